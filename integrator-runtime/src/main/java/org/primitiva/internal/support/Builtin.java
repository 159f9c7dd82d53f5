package org.primitiva.internal.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a public static method a function of the rule language, and tells the rule compiler all it knows of it. The
 * parameters are terms, the last of which may be variadic, after an optional context. It returns a term or a boolean.
 * Overloads differ in their number of terms. See docs/internals/builtins.md.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Builtin {
    /** The name in rule text, and after it any older spellings. */
    String[] value();

    /** Quick, and with a value for any arguments, so it may run before the conditions written ahead of it. */
    boolean cheap() default false;

    /** It can work on an integral that is not yet done. */
    boolean patient() default false;

    /** It fails unless its first argument has one of these shapes, as in "CONSTANTS LINEAR..RATIONAL". */
    String shapes() default "";

    /** It holds for every term of those shapes. */
    boolean exact() default false;

    /** It asks those shapes of each item of a list. */
    boolean eachItem() default false;

    /** It fails unless its first argument holds one of these functions or families; without a variable, is one. */
    String[] calls() default {};

    /** It fails unless its first argument has all these traits. */
    String[] traits() default {};

    /** The index of an argument that is a condition. Its comparisons are passed as terms, not decided. */
    int condition() default -1;

    /** Its value when it fails. */
    String failure() default "False";

    Meaning meaning() default Meaning.NONE;

    /** The operations that the planner reasons about one by one. */
    enum Meaning {
        NONE,
        GREATER,
        AT_LEAST,
        LESS,
        AT_MOST,
        EQUAL,
        SAME,
        UNSAME,
        MEMBER,
        LIST,
        FALSE,
        BASE,
        DEGREE,
        OF_DEGREE
    }
}
