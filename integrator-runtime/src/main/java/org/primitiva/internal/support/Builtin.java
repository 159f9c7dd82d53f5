package org.primitiva.internal.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.primitiva.link.Context;

/**
 * Makes a public static method a function of the rule language. Its parameters are terms, the last of which may be
 * variadic, after an optional {@link Context}. It returns a term or a boolean. Overloads differ in their number of terms.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Builtin {
    /** The name in rule text, and after it any older spellings. */
    String[] value();
}
