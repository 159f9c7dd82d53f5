package org.primitiva.internal.expr;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.times;

import org.jspecify.annotations.Nullable;
import org.primitiva.link.Term;

/** Canonical calls: the sign and the imaginary unit leave the argument where they can, and special values are known. */
public final class Functions {
    private static final long ODD = bits(
            Kind.SIN,
            Kind.TAN,
            Kind.COT,
            Kind.CSC,
            Kind.SINH,
            Kind.TANH,
            Kind.COTH,
            Kind.CSCH,
            Kind.ARC_SIN,
            Kind.ARC_TAN,
            Kind.ARC_COT,
            Kind.ARC_CSC,
            Kind.ARC_SINH,
            Kind.ARC_TANH,
            Kind.ARC_COTH,
            Kind.ARC_CSCH,
            Kind.SIGN,
            Kind.ERF,
            Kind.ERFI,
            Kind.FRESNEL_S,
            Kind.FRESNEL_C,
            Kind.SIN_INTEGRAL,
            Kind.SINH_INTEGRAL);
    private static final long EVEN = bits(Kind.COS, Kind.SEC, Kind.COSH, Kind.SECH, Kind.ABS);

    /** The odd functions for which f[I*z] is -I*twin[z] rather than I*twin[z]. */
    private static final long WITH_POLE_AT_ZERO =
            bits(Kind.COT, Kind.CSC, Kind.COTH, Kind.CSCH, Kind.ARC_COT, Kind.ARC_CSC, Kind.ARC_COTH, Kind.ARC_CSCH);

    private Functions() {}

    /** Applies any head. It takes over the array. */
    public static Term call(Term head, Term[] args) {
        Kind kind = head instanceof Sym sym ? sym.callKind() : Kind.OTHER;
        if (kind != Kind.OTHER) {
            return call(kind, args);
        }
        if (head.kind() == Kind.FUNCTION) {
            return Trees.applyFunction(head, args);
        }
        Term alias = head instanceof Sym sym ? alias(sym.name(), args) : null;
        return alias != null ? alias : Call.raw(Kind.OTHER, head, args);
    }

    /** Applies a known function. It takes over the array. */
    public static Term call(Kind kind, Term... args) {
        if (args.length < kind.minArity() || args.length > kind.maxArity()) {
            throw new Undefined(kind.wolframName() + " does not take " + args.length + " arguments");
        }
        if (kind == Kind.PLUS || kind == Kind.TIMES) {
            return kind == Kind.PLUS ? Sums.of(args) : Products.of(args);
        }
        if (kind == Kind.POWER) {
            return Powers.of(args[0], args[1]);
        }
        Term simpler = SpecialValues.of(kind, args);
        if (simpler == null && args.length == 1 && kind.in(ODD | EVEN)) {
            simpler = bySymmetry(kind, args[0]);
        }
        return simpler != null ? simpler : Call.raw(kind, args);
    }

    /** The number of arguments of a name that stands for another form, as Sqrt does; -1 for any other name. */
    public static int aliasArity(String name) {
        return switch (name) {
            case "Sqrt", "Exp", "Factorial" -> 1;
            case "Complex", "Rational" -> 2;
            default -> -1;
        };
    }

    private static @Nullable Term alias(String name, Term[] args) {
        if (aliasArity(name) != args.length) {
            return null;
        }
        boolean numeric = args.length == 2 && args[0] instanceof Rat && args[1] instanceof Rat;
        return switch (name) {
            case "Sqrt" -> Powers.of(args[0], Rat.HALF);
            case "Exp" -> Powers.of(Sym.E, args[0]);
            case "Factorial" -> call(Kind.GAMMA, Sums.of(new Term[] {args[0], Rat.ONE}));
            case "Complex" -> numeric ? Cx.of((Rat) args[0], (Rat) args[1]) : null;
            default -> numeric ? divide(args[0], args[1]) : null;
        };
    }

    private static @Nullable Term bySymmetry(Kind kind, Term argument) {
        if (Parts.looksNegative(argument)) {
            Term mirrored = call(kind, negate(argument));
            return kind.in(ODD) ? negate(mirrored) : mirrored;
        }
        Kind twin = imaginaryTwin(kind);
        if (twin == null || !isImaginary(argument)) {
            return null;
        }
        Term turned = call(twin, Sums.distribute(Cx.I.negate(), argument));
        return kind.in(EVEN) ? turned : times(kind.in(WITH_POLE_AT_ZERO) ? Cx.I.negate() : Cx.I, turned);
    }

    private static @Nullable Kind imaginaryTwin(Kind kind) {
        return switch (kind) {
            case ERF -> Kind.ERFI;
            case ERFI -> Kind.ERF;
            case SIN_INTEGRAL -> Kind.SINH_INTEGRAL;
            case SINH_INTEGRAL -> Kind.SIN_INTEGRAL;
            default -> kind.in(Kind.TRIGONOMETRIC | Kind.INVERSE_TRIGONOMETRIC) ? kind.twin() : null;
        };
    }

    private static boolean isImaginary(Term argument) {
        for (Term term : Parts.terms(argument)) {
            if (!(Parts.coefficient(term) instanceof Cx number && number.re().isZero())) {
                return false;
            }
        }
        return true;
    }

    /** The same call with other arguments. It takes over the array. */
    public static Term withArgs(Term call, Term[] args) {
        return call.kind() == Kind.OTHER ? call(call.head(), args) : call(call.kind(), args);
    }

    /** A call exactly as given, which is not canonical and so is fit for printing only. It takes over the array. */
    public static Term verbatim(Kind kind, Term[] args) {
        return Call.raw(kind, args);
    }

    /** The same call with one argument replaced. */
    public static Term withArg(Term call, int index, Term arg) {
        Term[] args = call.args();
        args[index] = arg;
        return withArgs(call, args);
    }

    /** The union of the kinds' bits. */
    public static long bits(Kind... kinds) {
        long mask = 0;
        for (Kind kind : kinds) {
            mask |= kind.bit();
        }
        return mask;
    }
}
