package org.primitiva.internal.assume;

import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primitiva.internal.algebra.field.Expansion;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.internal.numeric.Probe;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/**
 * Positive sample values of the parameters. They decide each sign that a computation asks for, and the decisions are
 * kept: the outcome holds for all positive parameters that would have decided alike.
 */
public final class Witness {
    private static final double NOISE = 1e-13;

    private final Map<Term, Term> exact;
    private final Map<Term, Complex> point = new HashMap<>();
    private final Set<String> assumptions = new LinkedHashSet<>();

    public Witness(Map<Term, Term> rationals) {
        exact = rationals;
        for (Map.Entry<Term, Term> entry : rationals.entrySet()) {
            point.put(entry.getKey(), Complex.of(((Rat) entry.getValue()).doubleValue()));
        }
    }

    public Set<String> assumptions() {
        return assumptions;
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

    /** Throws {@link Undefined} if the term has no finite value there. */
    public Complex value(Term term, Term x, double at) {
        return Numeric.value(term, with(x, at));
    }

    /** The same, where an absolute error up to the floor is good enough. */
    public Complex value(Term term, Term x, double at, double floor) {
        return Numeric.value(term, with(x, at), floor);
    }

    /** The value in plain doubles, or NaN. */
    public Complex rough(Term term, Term x, double at) {
        try {
            return Numeric.rough(term, with(x, at));
        } catch (Undefined undefined) {
            return Complex.of(Double.NaN, Double.NaN);
        }
    }

    private Map<Term, Complex> with(Term x, double at) {
        Deadline.check();
        Map<Term, Complex> all = new HashMap<>(point);
        all.put(x, Complex.of(at));
        return all;
    }

    public boolean isZero(Term constant) {
        return Probe.isZero(hasParameters(constant) ? Trees.replace(constant, exact) : constant);
    }

    /** The sign of the real part. */
    public int sign(Term constant) {
        if (constant instanceof Num number) {
            return number.re().signum();
        }
        if (isZero(constant)) {
            return 0;
        }
        Complex value = value(constant);
        if (Math.abs(value.re()) < NOISE * value.abs()) {
            return 0;
        }
        int sign = value.re() == 0 ? Probe.realSign(Trees.replace(constant, exact)) : value.re() > 0 ? 1 : -1;
        if (sign == Probe.NO_SIGN) {
            throw new Undefined("a sign could not be decided");
        }
        if (hasParameters(constant)) {
            assumePositive(sign > 0 ? constant : negate(constant));
        }
        return sign;
    }

    public int imaginarySign(Term constant) {
        return isReal(constant) ? 0 : sign(times(Cx.I.negate(), constant));
    }

    public boolean isReal(Term constant) {
        Complex value = value(constant);
        return Math.abs(value.im()) <= NOISE * value.abs();
    }

    private void assumePositive(Term constant) {
        List<Term> terms = new ArrayList<>();
        for (Term term : Parts.terms(Expansion.all(constant))) {
            Num number = Parts.coefficient(term);
            Term rest = Parts.withoutCoefficient(term);
            terms.add(isPlainlyPositive(rest) ? times(number.re(), rest) : term);
        }
        Term real = plus(terms);
        if (isPlainlyPositive(real)) {
            return;
        }
        Term right = Rat.ZERO;
        for (Term term : terms) {
            right = Parts.looksNegative(term) ? subtract(right, term) : right;
        }
        assumptions.add(isReal(real) ? plus(real, right) + " > " + right : "Re[" + real + "] > 0");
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
