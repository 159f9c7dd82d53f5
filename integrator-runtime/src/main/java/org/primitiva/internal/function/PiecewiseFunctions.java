package org.primitiva.internal.function;

import static org.primitiva.internal.function.Declaration.Trait.ODD;
import static org.primitiva.internal.function.Declaration.Trait.REAL_ON_REALS;
import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.list;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.reciprocal;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.apfloat.Apcomplex;
import org.apfloat.FixedPrecisionApcomplexHelper;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Arguments;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Order;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Powers;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.doubles.Complex;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Steps, impulses, cases, roundings and real roots, with their canonical forms. {@link Branches} has their values. */
public final class PiecewiseFunctions {
    private static final String AT_INTEGERS = "Sin[Pi*#]";

    private PiecewiseFunctions() {}

    static Declaration[] all() {
        return new Declaration[] {
            piece("UnitStep", 1)
                    .derivative("0")
                    .breaks("#")
                    .spelled("unit_step")
                    .latex("\\operatorname{u}")
                    .infix("Heaviside(#1, 1)")
                    .orMore(),
            piece("HeavisideTheta", 1)
                    .derivative("DiracDelta[#]")
                    .breaks("#")
                    .spelled("heaviside", "hstep")
                    .latex("\\theta")
                    .infix("Heaviside")
                    .orMore(),
            piece("DiracDelta", 1)
                    .derivative("DiracDelta[#, 1]")
                    .breaks("#")
                    .spelled("dirac", "dirac_delta")
                    .latex("\\delta")
                    .infix("DiracDelta")
                    .withOneMore()
                    .derivative(1, "DiracDelta[#1, #2 + 1]")
                    .breaks("#1")
                    .latex("\\delta^{(#2)}(#1)"),
            piece("Ceiling", 1)
                    .derivative("0")
                    .breaks(AT_INTEGERS)
                    .spelled("ceil")
                    .latex("\\left\\lceil #1\\right\\rceil")
                    .withOneMore(),
            // SymPy has no function that rounds. The second floor moves a tie to the even neighbour.
            piece("Round", 1)
                    .is(ODD)
                    .derivative("0")
                    .breaks("Cos[Pi*#]")
                    .infix("(floor(#1 + 1/2) - 1 + ceiling(frac((#1)/2 - 1/4)))")
                    .withOneMore(),
            piece("IntegerPart", 1)
                    .is(ODD)
                    .derivative("0")
                    .breaks(AT_INTEGERS)
                    .spelled("trunc")
                    .latex("\\operatorname{trunc}")
                    .infix("(sign(#1)*floor(Abs(#1)))"),
            piece("FractionalPart", 1)
                    .is(ODD)
                    .derivative("1")
                    .breaks(AT_INTEGERS)
                    .latex("\\operatorname{frac}")
                    .infix("(sign(#1)*frac(Abs(#1)))"),
            piece("Mod", 2)
                    .derivative(1, "1")
                    .derivative(2, "-Floor[#1/#2]")
                    .breaks("Sin[Pi*#1/#2]", "#2")
                    .infix("Mod")
                    .withOneMore(),
            piece("Max", 1).spelled("maximum").latex("\\max").infix("Max").orMore(),
            piece("Min", 1).spelled("minimum").latex("\\min").infix("Min").orMore(),
            piece("CubeRoot", 1)
                    .is(ODD)
                    .derivative("1/(3*CubeRoot[#]^2)")
                    .breaks("#")
                    .latex("\\sqrt[3]{#1}")
                    .infix("real_root(#1, 3)"),
            piece("Surd", 2)
                    .derivative(1, "Surd[#1, #2]/(#1*#2)")
                    .breaks("#1")
                    .spelled("real_root", "nthroot")
                    .latex("\\sqrt[{#2}]{#1}")
                    .infix("real_root"),
            piece("Boole", 1).latex("\\left[#1\\right]").infix("Piecewise((1, #1), (0, True))"),
            piece("If", 3),
            piece("Piecewise", 1).withOneMore(),
            new ComplexPart("Re").latex("\\operatorname{Re}"),
            new ComplexPart("Im").latex("\\operatorname{Im}")
        };
    }

    /** The canonical call of one of these functions. */
    public static Term call(String name, Term... args) {
        return Objects.requireNonNull(Declarations.named(name)).of(args);
    }

    private static Declaration piece(String name, int arity) {
        return new Piece(name, arity).is(REAL_ON_REALS);
    }

    private static final class Piece extends Declaration implements Branches.Place {
        Piece(String name, int arity) {
            super(Kind.PIECES, name, arity);
        }

        @Override
        public int sign(Term real) {
            return ((Rat) real).signum();
        }

        @Override
        public Term floor(Term real) {
            return ((Rat) real).floor();
        }

        @Override
        @Nullable
        Term exact(Term[] args) {
            Term other =
                    switch (name()) {
                        case "UnitStep", "HeavisideTheta" -> step(args);
                        case "DiracDelta" -> impulse(args);
                        case "Ceiling", "Round" ->
                            args.length == 1 ? null : times(args[1], of(divide(args[0], args[1])));
                        case "Mod" -> remainder(args);
                        case "Max", "Min" -> extreme(args);
                        case "Surd" -> root(args[0], args[1]);
                        case "If" -> call("Piecewise", list(list(args[1], args[0])), args[2]);
                        case "Piecewise" -> cases(args[0], args.length == 1 ? Rat.ZERO : args[1], args.length == 2);
                        case "Boole" -> truthValue(args[0]);
                        default -> null;
                    };
            if (other != null) {
                return other;
            }
            for (Term arg : args) {
                if (!(arg instanceof Rat)) {
                    return null;
                }
            }
            boolean stays = name().equals("DiracDelta") && args[0] == Rat.ZERO;
            return stays ? null : Branches.at(verbatim(args), this);
        }

        /** Several arguments make a product. SymPy's second one, the value at zero, is a number and is dropped. */
        private @Nullable Term step(Term[] args) {
            if (args.length == 1) {
                return Powers.isPlainlyPositive(args[0])
                        ? Rat.ONE
                        : Powers.isPlainlyPositive(negate(args[0])) ? Rat.ZERO : null;
            }
            Term product = of(args[0]);
            for (int i = 1; i < args.length; i++) {
                product = args[i] == Rat.ZERO ? product : times(product, of(args[i]));
            }
            return product;
        }

        /** A whole second argument is the order of a derivative, as in SymPy. Any other makes a product. */
        private @Nullable Term impulse(Term[] args) {
            if (args.length == 1 || args[1].contains(Kind.SLOT.bit())) {
                return null;
            }
            boolean order = args[1] instanceof Rat n && n.isInteger() && n.signum() >= 0;
            return !order ? times(of(args[0]), of(args[1])) : args[1] == Rat.ZERO ? of(args[0]) : null;
        }

        private @Nullable Term remainder(Term[] args) {
            if (args[1] == Rat.ZERO) {
                throw new Undefined("Mod has no value for the modulus 0");
            }
            if (args.length == 3) {
                return plus(args[2], of(plus(args[0], negate(args[2])), args[1]));
            }
            return divide(args[0], args[1]) instanceof Rat ratio
                    ? times(args[1], plus(ratio, ratio.floor().negate()))
                    : null;
        }

        /** Flat, sorted, without repeats, and with one rational number at most. */
        private @Nullable Term extreme(Term[] args) {
            TreeSet<Term> rivals = new TreeSet<>(Order.CANONICAL);
            Term best = null;
            for (Term arg : args) {
                for (Term rival : Branches.is(arg, name()) ? arg.args() : Arguments.items(arg)) {
                    if (rival instanceof Rat) {
                        best = best == null ? rival : Branches.at(verbatim(best, rival), this);
                    } else {
                        rivals.add(rival);
                    }
                }
            }
            if (best != null) {
                rivals.add(best);
            }
            if (rivals.isEmpty()) {
                throw new Undefined(name() + " needs a value");
            }
            Term[] sorted = rivals.toArray(new Term[0]);
            return sorted.length == 1 ? sorted[0] : List.of(sorted).equals(List.of(args)) ? null : of(sorted);
        }

        /** An even root is real only where it is the principal one. */
        private @Nullable Term root(Term u, Term degree) {
            if (!(degree instanceof Num)) {
                return u instanceof Rat number && number.signum() >= 0 ? power(u, reciprocal(degree)) : null;
            }
            if (!(degree instanceof Rat n) || !n.isInteger() || n.isZero()) {
                throw new Undefined("the degree of Surd must be an integer other than 0");
            }
            if (n.signum() < 0) {
                return reciprocal(of(u, n.negate()));
            }
            if (n.isOne() || n.multiply(Rat.HALF).isInteger()) {
                if (!n.isOne() && u instanceof Rat number && number.signum() < 0) {
                    throw new Undefined("a negative number has no real root of even degree");
                }
                return power(u, reciprocal(n));
            }
            return n.equals(Rat.of(3)) ? call("CubeRoot", u) : Parts.looksNegative(u) ? negate(of(negate(u), n)) : null;
        }

        private @Nullable Term truthValue(Term given) {
            Term condition = settled(given);
            return condition == Sym.TRUE
                    ? Rat.ONE
                    : condition == Sym.FALSE ? Rat.ZERO : condition.equals(given) ? null : of(condition);
        }

        /** With its default, and with only the cases that can apply and that differ from what follows. */
        private @Nullable Term cases(Term cases, Term otherwise, boolean complete) {
            List<Term> open = new ArrayList<>();
            Term last = otherwise;
            for (Term item : cases.kind() == Kind.LIST ? cases.args() : new Term[] {Rat.ZERO}) {
                if (item.kind() != Kind.LIST || item.size() != 2) {
                    throw new Undefined("Piecewise takes a list of pairs {value, condition}");
                }
                Term condition = settled(item.arg(1));
                if (condition == Sym.TRUE) {
                    last = item.arg(0);
                    break;
                }
                if (condition != Sym.FALSE) {
                    open.add(list(item.arg(0), condition));
                }
            }
            while (!open.isEmpty() && open.get(open.size() - 1).arg(0).equals(last)) {
                open.remove(open.size() - 1);
            }
            return open.isEmpty() ? last : complete && list(open).equals(cases) ? null : of(list(open), last);
        }

        /** The condition with each comparison of rational numbers decided. */
        private static Term settled(Term condition) {
            if (condition instanceof Num || condition.isPlus() || condition.isTimes() || condition.isPower()) {
                throw new Undefined(condition + " is no condition");
            }
            if (Relation.find(condition) != null) {
                return Branches.gap(condition) instanceof Rat gap
                        ? Terms.truth(Branches.accepts(condition, gap.signum()))
                        : condition;
            }
            boolean compound = Conditions.isAnd(condition) || Conditions.isOr(condition) || Conditions.isNot(condition);
            return compound ? Conditions.normal(Trees.mapArgs(condition, Piece::settled)) : condition;
        }

        private Term verbatim(Term... args) {
            return Functions.verbatim(this, args);
        }
    }

    private static final class ComplexPart extends Declaration {
        private final boolean real;

        ComplexPart(String name) {
            super(Kind.PIECES, name, 1);
            real = name.equals("Re");
            is(ODD, REAL_ON_REALS);
        }

        @Override
        @Nullable
        Term exact(Term[] args) {
            if (args[0] instanceof Num number) {
                return real ? number.re() : number.im();
            }
            boolean isReal = Powers.isPlainlyPositive(args[0])
                    || Branches.is(args[0], "Re")
                    || Branches.is(args[0], "Im")
                    || args[0].kind() == Kind.ABS;
            return !isReal ? null : real ? args[0] : Rat.ZERO;
        }

        @Override
        public Complex inDoubles(Complex[] args) {
            return Complex.of(real ? args[0].re() : args[0].im());
        }

        @Override
        public Apcomplex precisely(List<Apcomplex> args, FixedPrecisionApcomplexHelper math) {
            return real ? args.get(0).real() : args.get(0).imag();
        }
    }
}
