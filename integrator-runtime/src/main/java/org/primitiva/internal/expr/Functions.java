package org.primitiva.internal.expr;

import static org.primitiva.link.Terms.divide;

import org.jspecify.annotations.Nullable;
import org.primitiva.link.Term;

/** Canonical calls. A known function's declaration gives their special values and symmetries. */
public final class Functions {
    private Functions() {}

    /** Applies any head. It takes over the array. */
    public static Term call(Term head, Term[] args) {
        Signature function = head instanceof Sym sym ? sym.signature() : null;
        if (function != null) {
            return known(function, head, args);
        }
        if (head.kind() == Kind.FUNCTION) {
            return Trees.applyFunction(head, args);
        }
        Term alias = head instanceof Sym sym ? alias(sym.name(), args) : null;
        return alias != null ? alias : Call.raw(Kind.OTHER, head, args);
    }

    /** Applies a function that has a kind of its own. It takes over the array. */
    public static Term call(Kind kind, Term... args) {
        Sym head = Sym.of(kind);
        Signature function = head.signature();
        if (function == null) {
            throw new IllegalArgumentException(kind + " is no single function: call the head");
        }
        return known(function, head, args);
    }

    private static Term known(Signature function, Term head, Term[] args) {
        if (args.length < function.minArity() || args.length > function.maxArity()) {
            throw new Undefined(head + " does not take " + args.length + " arguments");
        }
        Kind kind = function.kind();
        if (kind == Kind.PLUS || kind == Kind.TIMES) {
            return kind == Kind.PLUS ? Sums.of(args) : Products.of(args);
        }
        if (kind == Kind.POWER) {
            return Powers.of(args[0], args[1]);
        }
        Term simpler = function.simplify(args);
        return simpler != null ? simpler : Call.raw(kind, head, args);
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

    /** The same call with other arguments. It takes over the array. */
    public static Term withArgs(Term call, Term[] args) {
        return call(call.head(), args);
    }

    /** A call exactly as given, which is not canonical and so is fit for printing only. It takes over the array. */
    public static Term verbatim(Kind kind, Term[] args) {
        return Call.raw(kind, args);
    }

    /** A call of a declared function exactly as given. It takes over the array. */
    public static Term verbatim(Signature function, Term[] args) {
        return Call.raw(function.kind(), Sym.headOf(function), args);
    }

    /** The same call with other arguments, exactly as given. It takes over the array. */
    public static Term verbatim(Term call, Term[] args) {
        return Call.raw(call.kind(), call.head(), args);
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
