package org.primitiva.internal.assume;

import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.algebra.field.Quotients;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.numeric.Curve;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.link.Term;

/**
 * Positive sample values of the parameters. They decide each sign that a computation asks for, and the decisions are
 * kept: the outcome holds for all positive parameters that would have decided alike.
 */
public final class Witness implements ComplexParts.Signs {
    private static final double NOISE = 1e-13;

    private static final int MAX_FACTORED_LEAVES = 80;

    private final Map<Term, Term> exact;
    private final Set<Term> branchesNoted = new HashSet<>();
    private final Map<Term, Complex> point = new HashMap<>();
    private final Map<Term, Curve> curves = new HashMap<>();
    private final Set<Term> decisions = new LinkedHashSet<>();

    public Witness(Map<Term, Term> rationals) {
        exact = rationals;
        for (Map.Entry<Term, Term> entry : rationals.entrySet()) {
            point.put(entry.getKey(), Complex.of(((Rat) entry.getValue()).doubleValue()));
        }
    }

    /** The terms that were found to be positive, in the order of asking. None is a product, or plainly positive. */
    public Set<Term> decisions() {
        return decisions;
    }

    public Set<Term> parameters() {
        return exact.keySet();
    }

    public boolean hasParameters(Term term) {
        for (Term parameter : exact.keySet()) {
            if (!term.freeOf(parameter)) {
                return true;
            }
        }
        return false;
    }

    /** Throws {@link Undefined} if the term has no finite value. */
    public Complex value(Term constant) {
        return Numeric.value(constant, point);
    }

    /** Throws {@link Undefined} if the term has no finite value. It spares the digits that {@link #value} would need. */
    public void requireValue(Term constant) {
        Numeric.coarse(constant, point);
    }

    /** Throws {@link Undefined} if the term has no finite value there. */
    public Complex value(Term term, Term x, double at) {
        return curve(term, x).value(at);
    }

    /** The value in plain doubles, or NaN. */
    public Complex rough(Term term, Term x, double at) {
        return curve(term, x).rough(at);
    }

    /** The term as a function of x, at the sample values. */
    public Curve curve(Term term, Term x) {
        Curve curve = curves.get(term);
        if (curve == null || !curve.variable().equals(x)) {
            curve = new Curve(term, x, point);
            curves.put(term, curve);
        }
        return curve;
    }

    /** The term with the sample values put in. */
    public Term valued(Term term) {
        return Trees.replace(term, exact);
    }

    public boolean isZero(Term constant) {
        boolean zero = Probe.isZero(hasParameters(constant) ? Trees.replace(constant, exact) : constant);
        if (zero) {
            // A sum of logarithms or roots may vanish on one side of a cut only.
            noteBranches(constant);
        }
        return zero;
    }

    /** The sign of the real part. */
    @Override
    public int sign(Term constant) {
        if (constant instanceof Num number) {
            return number.re().signum();
        }
        if (isZero(constant)) {
            return 0;
        }
        noteBranches(constant);
        Complex value = value(constant);
        if (Math.abs(value.re()) < NOISE * value.abs()) {
            return 0;
        }
        int sign = value.re() == 0 ? Probe.realSign(Trees.replace(constant, exact)) : value.re() > 0 ? 1 : -1;
        if (sign == Probe.NO_SIGN) {
            throw new Undefined("a sign could not be decided");
        }
        if (hasParameters(constant)) {
            noteRealPart(constant);
        }
        return sign;
    }

    public int imaginarySign(Term constant) {
        return isReal(constant) ? 0 : sign(times(Cx.I.negate(), constant));
    }

    @Override
    public boolean isReal(Term constant) {
        noteBranches(constant);
        Complex value = value(constant);
        return Math.abs(value.im()) <= NOISE * value.abs();
    }

    /** Whether a constant is real depends on the signs under its roots and logarithms. */
    private void noteBranches(Term constant) {
        if (constant.size() == 0
                || constant.kindMask() == 0
                || !hasParameters(constant)
                || !branchesNoted.add(constant)) {
            return;
        }
        for (Term arg : constant.args()) {
            noteBranches(arg);
        }
        if (constant.kind() == Kind.LOG || (constant.isPower() && !Trees.isIntegerPower(constant))) {
            if (hasParameters(constant.arg(0)) && sign(constant.arg(0)) <= 0) {
                imaginarySign(constant.arg(0));
            }
        } else if (constant.kind() == Kind.ABS || constant.kind() == Kind.SIGN) {
            sign(constant.arg(0));
        } else if (constant.kind().in(Kind.INVERSE_TRIGONOMETRIC)
                && !Declarations.has(constant, Declaration.Trait.REAL_ON_REALS)) {
            sign(subtract(Rat.ONE, times(constant.arg(0), constant.arg(0))));
        }
    }

    private void noteRealPart(Term constant) {
        if (isPlainlyPositive(constant) || isPlainlyPositive(negate(constant))) {
            return;
        }
        if (isReal(constant)) {
            noteFactors(constant);
            return;
        }
        Term real = Expansion.all(new ComplexParts(this).of(constant).re());
        if (!ComplexParts.isClosed(real)) {
            throw new Undefined("a sign could not be decided");
        }
        noteFactors(real);
    }

    private void noteFactors(Term real) {
        if (!hasParameters(real) || isPlainlyPositive(real) || isPlainlyPositive(negate(real))) {
            return;
        }
        Term product = real.isPlus() && real.leafCount() < MAX_FACTORED_LEAVES
                ? Quotients.factor(Quotients.together(real))
                : real;
        for (Term factor : Parts.factors(product)) {
            if (!isReal(factor)) {
                Term part = new ComplexParts(this).of(real).re();
                if (part.equals(real) || !ComplexParts.isClosed(part)) {
                    throw new Undefined("a sign could not be decided");
                }
                noteFactors(part);
                return;
            }
        }
        for (Term factor : Parts.factors(product)) {
            if (factor.isPower() && !isReal(factor.base())) {
                note(factor);
            } else if (factor.kind() == Kind.LOG) {
                noteFactors(subtract(factor.arg(0), Rat.ONE));
            } else if (factor.isPower()) {
                noteFactors(factor.base());
            } else if (product.isTimes() && factor.isPlus() && product == real) {
                noteFactors(factor);
            } else if (hasParameters(factor)) {
                note(factor);
            }
        }
    }

    private void note(Term real) {
        Term positive = Expansion.all(value(real).re() > 0 ? real : negate(real));
        if (!isPlainlyPositive(positive) && !noteWithoutRoot(positive)) {
            decisions.add(positive);
        }
    }

    /** The sign of A + B, where B has a square root, follows from those of A, B and A^2 - B^2. */
    private boolean noteWithoutRoot(Term sum) {
        List<Term> roots = new ArrayList<>();
        for (Term term : Parts.terms(sum)) {
            if (hasRoot(term)) {
                roots.add(term);
            }
        }
        if (!sum.isPlus() || roots.isEmpty() || roots.size() > (sum.size() == 2 ? 2 : 1) || !isReal(roots.get(0))) {
            return false;
        }
        Term root = roots.get(0);
        Term rest = subtract(sum, root);
        Term squares = Expansion.all(subtract(times(root, root), times(rest, rest)));
        if (List.of(Parts.terms(squares)).stream()
                .anyMatch(term -> hasRoot(term) && term.leafCount() >= root.leafCount())) {
            return false;
        }
        if (sign(root) != sign(rest)) {
            sign(squares);
        }
        return true;
    }

    private boolean hasRoot(Term product) {
        for (Term factor : Parts.factors(product)) {
            if (factor.exponent() instanceof Rat n && n.denominator() == Rat.TWO && hasParameters(factor)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the form of the term shows that it is positive when all its symbols are. */
    public static boolean isPlainlyPositive(Term term) {
        if (term.size() == 0) {
            return term instanceof Rat number ? number.signum() > 0 : term instanceof Sym;
        }
        if (term.isPower()) {
            return isPlainlyPositive(term.base()) && RealValues.isRealValued(term.exponent());
        }
        for (Term arg : term.args()) {
            if (!isPlainlyPositive(arg)) {
                return false;
            }
        }
        return term.isPlus() || term.isTimes() || term.kind() == Kind.GAMMA || term.kind() == Kind.COSH;
    }
}
