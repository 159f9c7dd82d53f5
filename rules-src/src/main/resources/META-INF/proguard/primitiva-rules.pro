# For R8 and ProGuard. Android's build reads this file by itself.

# The runtime finds these rule sets by name.
-keep class org.primitiva.rules.internal.BuiltInRules, org.primitiva.rules.internal.teaching.TeachingRules {
    public <init>();
}
