package org.primitiva.compiler.internal.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** The static fields of one generated class. Each name has an inner underscore, which no name in rule text has. */
final class Constants {
    private static final Map<Term, String> SHARED =
            Map.of(Rat.ZERO, "ZERO", Rat.ONE, "ONE", Cx.I, "I", Sym.TRUE, "TRUE", Sym.FALSE, "FALSE", Sym.NULL, "NULL");

    /** Not keyed by code: the text of a CodeBlock, on which its equality rests, ends at its last wrapping space. */
    private final Map<Object, String> names = new HashMap<>();

    private final List<FieldSpec> fields = new ArrayList<>();

    List<FieldSpec> fields() {
        return fields;
    }

    CodeBlock term(Term value) {
        String shared = SHARED.get(value);
        if (shared != null) {
            return CodeBlock.of("$T.$L", Terms.class, shared);
        }
        String known = names.get(value);
        return known != null
                ? CodeBlock.of("$L", known)
                : field(Term.class, value, nameFor(value), construction(value));
    }

    /** Masks of equal keys are one field. */
    CodeBlock mask(String meaning, Object key, CodeBlock initialiser) {
        String name = meaning.replaceAll("\\W", "").toUpperCase(Locale.ROOT);
        return field(long.class, key, name + "_" + fields.size(), initialiser);
    }

    private CodeBlock field(Class<?> type, Object key, String name, CodeBlock initialiser) {
        if (names.putIfAbsent(key, name) == null) {
            fields.add(FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                    .initializer(initialiser)
                    .build());
        }
        return CodeBlock.of("$L", names.get(key));
    }

    private String nameFor(Term value) {
        if (value instanceof Rat number && number.bitLength() < 32) {
            return (number.signum() < 0 ? "MINUS_" : "NUMBER_")
                    + number.abs().toString().replace("/", "_OVER_");
        }
        return value instanceof Sym sym && sym.name().chars().allMatch(c -> c < 128 && Character.isLetterOrDigit(c))
                ? "SYMBOL_" + sym.name()
                : "TERM_" + fields.size();
    }

    private static CodeBlock construction(Term value) {
        if (value instanceof Rat number) {
            if (number.bitLength() < 32) {
                return number.isInteger()
                        ? Java.terms("integer", CodeBlock.of("$L", number))
                        : Java.terms("rational", CodeBlock.of("$L, $L", number.numerator(), number.denominator()));
            }
            return number.isInteger()
                    ? Java.terms("integer", CodeBlock.of("$S", number))
                    : Java.terms("divide", construction(number.numerator()), construction(number.denominator()));
        }
        if (value instanceof Cx number) {
            CodeBlock imaginary = Java.terms("times", construction(number.im()), CodeBlock.of("$T.I", Terms.class));
            return Java.terms("plus", construction(number.re()), imaginary);
        }
        if (value instanceof Sym sym) {
            return Java.terms("symbol", Java.string(sym.name()));
        }
        List<CodeBlock> parts = new ArrayList<>(List.of(construction(value.head())));
        Arrays.stream(value.args()).map(Constants::construction).forEach(parts::add);
        return Java.terms("call", parts);
    }
}
