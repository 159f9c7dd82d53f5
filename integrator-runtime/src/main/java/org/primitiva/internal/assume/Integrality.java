package org.primitiva.internal.assume;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.expr.Arithmetic;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Which terms are integers, and with what remainders. */
final class Integrality {
    private static final int MAX_EXPONENT = 32;
    private static final int MAX_RESIDUES = 600;

    private final Facts facts;
    private final Prover prover;

    Integrality(Facts facts, Prover prover) {
        this.facts = facts;
        this.prover = prover;
    }

    Truth isInteger(Term term) {
        Lattice lattice = lattice(term);
        if (lattice != null && lattice.integrality() != Truth.UNKNOWN) {
            return lattice.integrality();
        }
        Interval range = prover.range(term);
        if (range != null && (range.isPoint() || Lattice.INTEGERS.within(range).isEmpty())) {
            return range.isPoint() && range.low().value().isInteger() ? Truth.YES : Truth.NO;
        }
        for (Term fraction : facts.nonIntegers) {
            if (isPlainInteger(Terms.subtract(term, fraction)) || isPlainInteger(Terms.plus(term, fraction))) {
                return Truth.NO;
            }
        }
        return lattice == null ? Truth.UNKNOWN : byResidues(term);
    }

    private boolean isPlainInteger(Term term) {
        Lattice lattice = lattice(term);
        return lattice != null && lattice.integrality() == Truth.YES;
    }

    /** A lattice that holds every value of the term, or null. */
    @Nullable
    Lattice lattice(Term term) {
        LinearForm form = LinearForm.of(term);
        Lattice best = sum(form);
        for (LinearForm integer : facts.integers) {
            best = coarser(best, shifted(form, integer));
        }
        return best;
    }

    private @Nullable Lattice sum(LinearForm form) {
        Lattice sum = Lattice.point(form.constant());
        for (Map.Entry<Term, Rat> entry : form.slopes().entrySet()) {
            Lattice atom = ofAtom(entry.getKey());
            if (atom == null) {
                return null;
            }
            sum = sum.plus(atom.times(Lattice.point(entry.getValue())));
        }
        return sum;
    }

    /** The lattice of a form that is a number plus a multiple of a known integer. */
    static @Nullable Lattice shifted(LinearForm form, LinearForm integer) {
        Rat ratio = form.ratioTo(integer);
        return ratio.isZero()
                ? null
                : new Lattice(form.constant().subtract(ratio.multiply(integer.constant())), ratio.abs());
    }

    private static @Nullable Lattice coarser(@Nullable Lattice first, @Nullable Lattice second) {
        if (first == null || second == null) {
            return first == null ? second : first;
        }
        return first.step().isZero() || first.step().compareTo(second.step()) >= 0 ? first : second;
    }

    private @Nullable Lattice ofAtom(Term atom) {
        Lattice best = byStructure(atom);
        for (LinearForm integer : facts.integers) {
            best = coarser(best, shifted(LinearForm.of(atom), integer));
        }
        return best;
    }

    private @Nullable Lattice byStructure(Term atom) {
        if (atom.isTimes()) {
            Lattice product = Lattice.point(Rat.ONE);
            for (Term factor : atom.args()) {
                Lattice next = lattice(factor);
                if (next == null) {
                    return null;
                }
                product = product.times(next);
            }
            return product;
        }
        if (atom.kind() == Kind.FLOOR || atom.kind() == Kind.SIGN) {
            return prover.range(atom.arg(0)) == null ? null : Lattice.INTEGERS;
        }
        if (atom.kind() == Kind.ABS || (atom.kind() == Kind.GAMMA && atom.size() == 1)) {
            return isPlainInteger(atom.arg(0)) ? Lattice.INTEGERS : null;
        }
        Lattice base = atom.isPower() ? lattice(atom.base()) : null;
        if (base == null || !isPlainInteger(atom.exponent())) {
            return null;
        }
        if (atom.exponent() instanceof Rat n && n.isInt() && n.signum() > 0 && n.intValue() <= MAX_EXPONENT) {
            Lattice power = base;
            for (int i = 1; i < n.intValue(); i++) {
                power = power.times(base);
            }
            return power;
        }
        Interval exponent = prover.range(atom.exponent());
        boolean natural = exponent != null && !exponent.mayBeNegative() && base.integrality() == Truth.YES;
        return !natural && atom.base() != Rat.MINUS_ONE
                ? null
                : Arithmetic.isOdd(atom.base()) ? Lattice.ODD : Lattice.INTEGERS;
    }

    /** Modulo 1, a polynomial in integers repeats with its denominator, so its finitely many residues settle it. */
    private Truth byResidues(Term term) {
        if (term.kindMask() != 0 || !Prover.isSmall(term)) {
            return Truth.UNKNOWN;
        }
        LinearForm expanded = LinearForm.of(Expansion.all(term));
        Rat period = expanded.content().denominator();
        List<Term> values = List.of(expanded.toTerm());
        for (Term symbol : Trees.symbols(term)) {
            if (!isPlainInteger(symbol) || !isPolynomial(term) || period.doubleValue() * values.size() > MAX_RESIDUES) {
                return Truth.UNKNOWN;
            }
            List<Term> next = new ArrayList<>();
            for (Term value : values) {
                for (int k = 0; k < period.intValue(); k++) {
                    next.add(Trees.replace(value, symbol, Rat.of(k)));
                }
            }
            values = next;
        }
        if (!values.stream().allMatch(Rat.class::isInstance)) {
            return Truth.UNKNOWN;
        }
        long integers =
                values.stream().filter(value -> ((Rat) value).isInteger()).count();
        return integers == values.size() ? Truth.YES : integers == 0 ? Truth.NO : Truth.UNKNOWN;
    }

    private static boolean isPolynomial(Term term) {
        for (Term arg : term.args()) {
            if (!isPolynomial(arg)) {
                return false;
            }
        }
        return !(term instanceof Sym sym && sym.isConstant()) && term.exponent() instanceof Rat n && n.signum() > 0;
    }
}
