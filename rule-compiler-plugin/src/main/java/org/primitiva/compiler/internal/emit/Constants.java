package org.primitiva.compiler.internal.emit;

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
import org.primitiva.link.Search;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** The static fields of one generated class. Each name has an inner underscore, which no name in rule text has. */
final class Constants {
    private static final Map<Term, String> SHARED =
            Map.of(Rat.ZERO, "ZERO", Rat.ONE, "ONE", Cx.I, "I", Sym.TRUE, "TRUE", Sym.FALSE, "FALSE", Sym.NULL, "NULL");

    private final Map<Object, String> names = new HashMap<>();

    private final List<Field> fields = new ArrayList<>();

    private record Field(Class<?> type, String name, Code initialiser) {}

    List<FieldSpec> fields() {
        return fields.stream()
                .map(field -> FieldSpec.builder(
                                field.type, field.name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .initializer(field.initialiser.block())
                        .build())
                .toList();
    }

    /** Writes the fields and the other members of a class that is open, and closes it. */
    Body complete(Body type, Body members) {
        for (Field field : fields) {
            String format =
                    field.type.isPrimitive() ? "private static final $L $L = $L" : "private static final $T $L = $L";
            type.statement(format, field.type, field.name, field.initialiser);
            type.blankLine();
        }
        type.include(members);
        type.close();
        return type;
    }

    Code term(Term value) {
        String shared = SHARED.get(value);
        if (shared != null) {
            return Code.of("$T.$L", Terms.class, shared);
        }
        String known = names.get(value);
        return known != null ? Code.of("$L", known) : field(Term.class, value, nameFor(value), construction(value));
    }

    /** The bits that a method of {@link Search} gives these names. */
    Code mask(String method, List<String> of) {
        List<Object> key = List.of(method, of);
        if (names.containsKey(key)) {
            return Code.of("$L", names.get(key));
        }
        String meaning = of.size() > 2 ? of.get(0) + "_AND_OTHERS" : String.join("_OR_", of);
        String name = meaning.replace(' ', '_').replaceAll("\\W", "").toUpperCase(Locale.ROOT);
        Code initialiser =
                Java.call(Search.class, method, of.stream().map(Java::string).toList());
        return field(long.class, key, name + "_" + fields.size(), initialiser);
    }

    private Code field(Class<?> type, Object key, String name, Code initialiser) {
        names.put(key, name);
        fields.add(new Field(type, name, initialiser));
        return Code.of("$L", name);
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

    private static Code construction(Term value) {
        if (value instanceof Rat number) {
            if (number.bitLength() < 32) {
                return number.isInteger()
                        ? Java.terms("integer", Code.of("$L", number))
                        : Java.terms("rational", Code.of("$L, $L", number.numerator(), number.denominator()));
            }
            return number.isInteger()
                    ? Java.terms("integer", Code.of("\"$L\"", number))
                    : Java.terms("divide", construction(number.numerator()), construction(number.denominator()));
        }
        if (value instanceof Cx number) {
            Code imaginary = Java.terms("times", construction(number.im()), Code.of("$T.I", Terms.class));
            return Java.terms("plus", construction(number.re()), imaginary);
        }
        if (value instanceof Sym sym) {
            return Java.terms("symbol", Java.string(sym.name()));
        }
        List<Code> parts = new ArrayList<>(List.of(construction(value.head())));
        Arrays.stream(value.args()).map(Constants::construction).forEach(parts::add);
        return Java.terms("call", parts);
    }
}
