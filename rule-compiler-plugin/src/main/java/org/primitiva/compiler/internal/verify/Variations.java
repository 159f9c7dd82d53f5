package org.primitiva.compiler.internal.verify;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Makes neighbours of a rule's examples. They serve where the conditions, not the pattern, describe the integrand. */
final class Variations {
    private final List<Term> examples;
    private final Random random;

    Variations(List<Term> examples, Random random) {
        this.examples = examples;
        this.random = random;
    }

    /** The parts of the examples that hold x, and each example without one of its factors. */
    List<Term> parts() {
        Set<Term> parts = new LinkedHashSet<>();
        for (Term example : examples) {
            addParts(example, parts);
            List.of(Parts.factors(example)).forEach(factor -> parts.add(Terms.divide(example, factor)));
        }
        return parts.stream().filter(part -> !part.freeOf(Samples.X)).toList();
    }

    /** An example after one or two changes. */
    Term next() {
        Term changed = change(Samples.pick(examples, random));
        return random.nextBoolean() ? changed : change(changed);
    }

    private Term change(Term term) {
        Set<Term> found = new LinkedHashSet<>();
        addParts(term, found);
        Term part = Samples.pick(new ArrayList<>(found), random);
        Term x = Samples.X;
        return switch (random.nextInt(6)) {
            case 0 -> Trees.replace(term, x, Terms.times(coefficient(), x));
            case 1 -> Trees.replace(term, x, Terms.plus(coefficient(), Terms.times(coefficient(), x)));
            case 2, 3 -> Trees.replace(term, part, withOtherExponent(part));
            default -> Trees.replace(term, part, withOtherCoefficient(part));
        };
    }

    /** A shift by an integer keeps the kind of exponent, on which most conditions rest. */
    private Term withOtherExponent(Term part) {
        if (part.base().freeOf(Samples.X)) {
            return part;
        }
        Term exponent =
                switch (random.nextInt(5)) {
                    case 0 -> Sym.of("k");
                    case 1, 2 -> Samples.pick(Samples.EXPONENTS, random);
                    default -> Terms.plus(part.exponent(), Rat.of(Samples.pick(List.of(-2, -1, 1, 2), random)));
                };
        return Terms.power(part.base(), exponent);
    }

    private Term withOtherCoefficient(Term part) {
        if (part.isPlus()) {
            int index = random.nextInt(part.size());
            return Functions.withArg(part, index, Terms.times(coefficient(), part.arg(index)));
        }
        return part.freeOf(Samples.X) ? coefficient() : part;
    }

    private Term coefficient() {
        return random.nextInt(3) == 0
                ? Sym.of(Samples.pick(List.of("r", "s", "t"), random))
                : Samples.pick(Samples.COEFFICIENTS, random);
    }

    private static void addParts(Term term, Set<Term> parts) {
        if (parts.isEmpty() || !term.freeOf(Samples.X) || (term instanceof Sym sym && !sym.isConstant())) {
            parts.add(term);
        }
        List.of(term.args()).forEach(arg -> addParts(arg, parts));
    }
}
