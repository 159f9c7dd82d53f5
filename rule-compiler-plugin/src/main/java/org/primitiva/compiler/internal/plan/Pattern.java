package org.primitiva.compiler.internal.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.syntax.Node;
import org.primitiva.link.Term;

/** A pattern in canonical form. It exists at build time only. */
public sealed interface Pattern {
    /** Matches this term alone. */
    record Literal(Term value) implements Pattern {}

    /** Matches the value of a name from outside the pattern. */
    record Reference(String name) implements Pattern {}

    /**
     * {@code _}, {@code _h}, {@code __} or {@code ___}.
     *
     * @param head the required head, or empty
     */
    record Blank(String head, Span span) implements Pattern {}

    /** {@code name:inner}, of which {@code a_} is the commonest case. */
    record Named(String name, Pattern inner) implements Pattern {}

    /** {@code a_.}: 0 in a sum, 1 in a product or an exponent. */
    record Defaulted(Pattern inner) implements Pattern {}

    /** {@code inner /; test}. */
    record Guarded(Pattern inner, Node test) implements Pattern {}

    /** {@code p | q}. */
    record Either(List<Pattern> choices) implements Pattern {}

    /** A sum or a product, which matches in any order. */
    record Flat(boolean sum, List<Pattern> operands) implements Pattern {}

    record Power(Pattern base, Pattern exponent) implements Pattern {}

    /** Any other call, whose arguments match in order; also {@code Complex[...]} and {@code Rational[...]}. */
    record Call(Pattern head, List<Pattern> args) implements Pattern {}

    /** How many arguments a blank stands for. */
    enum Span {
        ONE,
        SOME,
        ANY
    }

    /** The patterns directly inside this one. */
    default List<Pattern> children() {
        Pattern inner = wrapped();
        if (inner != null) {
            return List.of(inner);
        } else if (this instanceof Either either) {
            return either.choices();
        } else if (this instanceof Flat flat) {
            return flat.operands();
        } else if (this instanceof Power power) {
            return List.of(power.base(), power.exponent());
        } else if (this instanceof Call call) {
            List<Pattern> all = new ArrayList<>(call.args());
            all.add(0, call.head());
            return all;
        }
        return List.of();
    }

    /** What this name, default or test wraps; null for any other pattern. */
    default @Nullable Pattern wrapped() {
        if (this instanceof Named named) {
            return named.inner();
        } else if (this instanceof Defaulted defaulted) {
            return defaulted.inner();
        }
        return this instanceof Guarded guarded ? guarded.inner() : null;
    }

    /** This pattern without the names, defaults and tests that wrap it. */
    default Pattern core() {
        Pattern inner = wrapped();
        return inner == null ? this : inner.core();
    }

    /** Whether a sum or product may lack this operand, or a power this exponent. */
    default boolean optional() {
        Pattern inner = wrapped();
        return this instanceof Defaulted
                || (this instanceof Blank blank && blank.span() == Span.ANY)
                || (inner != null && inner.optional());
    }

    /** The names that it binds, with repeats. */
    default Stream<String> names() {
        List<String> names = new ArrayList<>();
        addNamesTo(names);
        return names.stream();
    }

    default void addNamesTo(Collection<String> names) {
        if (this instanceof Named named) {
            names.add(named.name());
        }
        List<Pattern> children = children();
        for (int i = 0; i < children.size(); i++) {
            children.get(i).addNamesTo(names);
        }
    }
}
