package org.primitiva.internal.code;

import static org.primitiva.internal.code.Op.ONE;
import static org.primitiva.internal.code.Op.TWO;
import static org.primitiva.internal.code.Op.ZERO;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.code.Op.Code;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Branches;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.internal.numeric.Numeric;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * Turns a term into operations on real numbers that {@link Math} has. Where the term is reached through real values
 * alone they give its value, and elsewhere NaN.
 */
public final class Lowering {
    private static final int LARGEST_WHOLE_POWER = 1000;

    private final Map<Term, Op> known = new HashMap<>();

    private Lowering() {}

    /** A value or a condition. Null if it needs complex numbers, or a function that {@link Math} cannot supply. */
    public static @Nullable Op of(Term term) {
        try {
            return Conditions.isCondition(term) ? new Lowering().condition(term) : new Lowering().value(term);
        } catch (Undefined beyondMath) {
            return null;
        }
    }

    private Op value(Term term) {
        Op op = known.get(term);
        if (op == null) {
            Deadline.check();
            try {
                op = compute(term);
            } catch (Undefined beyondMath) {
                op = constant(term, beyondMath);
            }
            known.put(term, op);
        }
        return op;
    }

    /** A real constant such as Zeta[3] needs no library once it is a number. */
    private static Op constant(Term term, Undefined otherwise) {
        if (term instanceof Cx
                || !Trees.symbols(term).isEmpty()
                || term.contains(Kind.SLOT.bit())
                || !term.freeOf(Sym.INFINITY)) {
            throw otherwise;
        }
        Complex value = Numeric.refined(term, Map.of());
        if (Math.abs(value.im()) > 1e-15 * Math.abs(value.re()) || Math.abs(value.re()) < Double.MIN_NORMAL) {
            throw otherwise;
        }
        return value.re() < 0 ? Op.decimal(-value.re()).negate() : Op.decimal(value.re());
    }

    private Op compute(Term term) {
        if (term instanceof Rat number) {
            return number.signum() < 0
                    ? value(number.negate()).negate()
                    : Op.integer(number.numerator()).over(Op.integer(number.denominator()));
        }
        if (term == Sym.PI || term == Sym.E) {
            return term == Sym.PI ? Code.PI.of() : Code.E.of();
        }
        if (term instanceof Sym symbol && !symbol.isConstant()) {
            return Op.variable(symbol);
        }
        return switch (term.kind()) {
            case PLUS -> sum(term);
            case TIMES -> product(term.args());
            case POWER -> isDivisor(term) ? product(term) : power(term.base(), term.exponent());
            case PIECES -> piece(term);
            case FURTHER -> {
                if (!Branches.nameOf(term).equals("Sinc")) {
                    throw beyondMath(term);
                }
                Op u = value(term.arg(0));
                yield Code.IF.of(Code.EQUAL.of(u, ZERO), ONE, Code.SIN.of(u).over(u));
            }
            default -> function(term);
        };
    }

    private Op sum(Term sum) {
        if (sum.size() == 2 && sum.arg(0) instanceof Rat constant) {
            Term rest = Terms.divide(sum.arg(1), constant.negate());
            if (rest.isPower() && rest.base() == Sym.E) {
                Op product = value(constant.abs()).times(Code.EXPM1.of(value(rest.exponent())));
                return constant.signum() < 0 ? product : product.negate();
            }
        }
        List<Op> terms = new ArrayList<>();
        for (Term term : sum.args()) {
            Op op = value(term);
            boolean leads =
                    op.code() != Code.NEGATE && !terms.isEmpty() && terms.get(0).code() == Code.NEGATE;
            terms.add(leads ? 0 : terms.size(), op);
        }
        return Code.SUM.of(terms);
    }

    private static boolean isDivisor(Term factor) {
        return factor.isPower() && factor.base() != Sym.E && factor.exponent() instanceof Rat n && n.signum() < 0;
    }

    private Op product(Term... factors) {
        Op above = ONE;
        Op below = ONE;
        boolean negative = false;
        for (Term factor : factors) {
            if (factor instanceof Rat number) {
                negative = number.signum() < 0;
                above = above.times(Op.integer(number.numerator().abs()));
                below = below.times(Op.integer(number.denominator()));
            } else if (isDivisor(factor)) {
                below = below.times(power(factor.base(), Terms.negate(factor.exponent())));
            } else {
                above = above.times(value(factor));
            }
        }
        return negative ? above.over(below).negate() : above.over(below);
    }

    private Op power(Term base, Term exponent) {
        if (base == Sym.E) {
            return Code.EXP.of(value(exponent));
        }
        if (base instanceof Rat number && number.signum() < 0 && exponent instanceof Rat) {
            throw beyondMath(base);
        }
        Op u = value(base);
        if (exponent instanceof Rat n && n.signum() > 0 && n.compareTo(Rat.of(LARGEST_WHOLE_POWER)) <= 0) {
            if (n.isInteger()) {
                return u.power(n.intValue());
            }
            if (n.denominator().equals(Rat.TWO)) {
                int whole = n.floor().intValue();
                return (whole == 0 ? ONE : u.power(whole)).times(Code.SQRT.of(u));
            }
        }
        return Code.POW.of(u, value(exponent));
    }

    private Op function(Term call) {
        Kind kind = call.kind();
        if (call.size() == 0 || kind.ordinal() > Kind.FLOOR.ordinal()) {
            throw beyondMath(call);
        }
        if (call.size() == 2) {
            return kind == Kind.LOG
                    ? logarithm(call.arg(1)).over(logarithm(call.arg(0)))
                    : Code.ATAN2.of(value(call.arg(1)), value(call.arg(0)));
        }
        return kind == Kind.LOG ? logarithm(call.arg(0)) : function(kind, value(call.arg(0)));
    }

    private Op logarithm(Term u) {
        return u.isPlus() && u.arg(0).equals(Rat.ONE)
                ? Code.LOG1P.of(value(Terms.subtract(u, Rat.ONE)))
                : Code.LOG.of(value(u));
    }

    private static Op function(Kind kind, Op u) {
        return switch (kind) {
            case SIN, COS, TAN, SINH, COSH, TANH, ABS, FLOOR ->
                Code.valueOf(kind.name()).of(u);
            case SIGN -> Code.SIGNUM.of(u);
            case COT -> Code.COS.of(u).over(Code.SIN.of(u));
            case SEC -> ONE.over(Code.COS.of(u));
            case CSC -> ONE.over(Code.SIN.of(u));
            case COTH -> ONE.over(Code.TANH.of(u));
            case SECH -> ONE.over(Code.COSH.of(u));
            case CSCH -> ONE.over(Code.SINH.of(u));
            case ARC_SIN -> Code.ASIN.of(u);
            case ARC_COS -> Code.ACOS.of(u);
            case ARC_TAN -> Code.ATAN.of(u);
            case ARC_COT -> Code.IF.of(Code.EQUAL.of(u, ZERO), Code.PI.of().over(TWO), Code.ATAN.of(ONE.over(u)));
            case ARC_SEC -> Code.ACOS.of(ONE.over(u));
            case ARC_CSC -> Code.ASIN.of(ONE.over(u));
            case ARC_SINH -> {
                Op excess = u.power(2).over(ONE.plus(Code.SQRT.of(ONE.plus(u.power(2)))));
                yield Code.SIGNUM.of(u).times(Code.LOG1P.of(u.abs().plus(excess)));
            }
            case ARC_COSH -> Code.LOG.of(u.plus(Code.SQRT.of(u.minus(ONE).times(u.plus(ONE)))));
            case ARC_TANH -> Code.LOG1P.of(TWO.times(u).over(ONE.minus(u))).over(TWO);
            case ARC_COTH -> Code.LOG1P.of(TWO.over(u.minus(ONE))).over(TWO);
            case ARC_SECH -> function(Kind.ARC_COSH, ONE.over(u));
            case ARC_CSCH -> function(Kind.ARC_SINH, ONE.over(u));
            default -> throw new IllegalArgumentException(kind.name());
        };
    }

    private Op piece(Term call) {
        String name = Branches.nameOf(call);
        if (name.equals("Piecewise")) {
            Op rest = value(call.arg(1));
            for (int i = call.arg(0).size() - 1; i >= 0; i--) {
                Term item = call.arg(0).arg(i);
                rest = Code.IF.of(condition(item.arg(1)), value(item.arg(0)), rest);
            }
            return rest;
        }
        if (name.equals("Boole")) {
            return Code.IF.of(condition(call.arg(0)), ONE, ZERO);
        }
        Op u = value(call.arg(0));
        return switch (name) {
            case "UnitStep" -> Code.IF.of(Code.LESS.of(u, ZERO), ZERO, ONE);
            case "HeavisideTheta" -> ONE.plus(Code.SIGNUM.of(u)).over(TWO);
            case "Ceiling" -> Code.FLOOR.of(u.negate()).negate();
            case "Round" -> Code.RINT.of(u);
            case "IntegerPart" -> truncated(u);
            case "FractionalPart" -> u.minus(truncated(u));
            case "Mod" -> u.minus(value(call.arg(1)).times(Code.FLOOR.of(u.over(value(call.arg(1))))));
            case "Re" -> u;
            case "CubeRoot" -> Code.CBRT.of(u);
            case "Surd" -> {
                if (!(call.arg(1) instanceof Rat degree)) {
                    throw beyondMath(call);
                }
                yield Code.SIGNUM.of(u).times(Code.POW.of(u.abs(), value(degree.reciprocal())));
            }
            case "Max", "Min" -> {
                for (int i = 1; i < call.size(); i++) {
                    u = (name.equals("Max") ? Code.MAX : Code.MIN).of(u, value(call.arg(i)));
                }
                yield u;
            }
            default -> throw beyondMath(call);
        };
    }

    private static Op truncated(Op u) {
        return Code.SIGNUM.of(u).times(Code.FLOOR.of(u.abs()));
    }

    private Op condition(Term condition) {
        if (condition == Sym.TRUE || condition == Sym.FALSE) {
            return condition == Sym.TRUE ? Code.AND.of() : Code.OR.of();
        }
        Relation relation = Relation.find(condition);
        if (relation != null) {
            return Code.valueOf(relation.name()).of(value(condition.arg(0)), value(condition.arg(1)));
        }
        if (Conditions.isElement(condition)) {
            Op u = value(condition.arg(0));
            return Conditions.INTEGERS.equals(condition.arg(1))
                    ? Code.EQUAL.of(u, Code.RINT.of(u))
                    : Code.GREATER_EQUAL.of(Code.ABS.of(u), ZERO);
        }
        if (!Conditions.isCondition(condition)) {
            throw beyondMath(condition);
        }
        List<Op> operands = new ArrayList<>();
        for (Term operand : condition.args()) {
            operands.add(condition(operand));
        }
        return (Conditions.isAnd(condition) ? Code.AND : Conditions.isOr(condition) ? Code.OR : Code.NOT).of(operands);
    }

    private static Undefined beyondMath(Term term) {
        return new Undefined("java.lang.Math has no " + term.head());
    }
}
