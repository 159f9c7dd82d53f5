# For R8 and ProGuard. Android's build reads this file by itself.

# Special functions at high precision are called by name.
-keepclassmembers,includedescriptorclasses class org.apfloat.FixedPrecisionApcomplexHelper {
    public org.apfloat.Apcomplex *(org.apfloat.Apcomplex);
    public org.apfloat.Apcomplex *(org.apfloat.Apcomplex, ...);
}

# apfloat makes its factory from a name in its settings.
-keep class org.apfloat.internal.*BuilderFactory {
    public <init>();
}

# EnumSet and EnumMap find the constants by reflection.
-keepclassmembers enum org.primitiva.**, cc.redberry.**, org.hipparchus.**, org.apfloat.** {
    public static **[] values();
}

# A deadline tells our frames from the application's by their packages.
-keeppackagenames org.primitiva, org.primitiva.**

# Android lacks these. apfloat does without the first, and the others are never reached.
-dontwarn java.lang.management.**
-dontwarn java.awt.geom.AffineTransform
-dontwarn java.lang.invoke.SerializedLambda
