package org.primitiva.internal.notation;

import java.util.List;
import java.util.Objects;
import org.primitiva.internal.expr.Arguments;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.function.Declaration;
import org.primitiva.internal.function.Declarations;
import org.primitiva.internal.function.PiecewiseFunctions;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.syntax.Names;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Turns parsed input into a term. It refuses all of Wolfram's language that is no mathematical expression. */
public final class Meaning {
    private static final int MAX_PRIMES = 20;

    private Meaning() {}

    /** Applies a function by any of its names. Throws {@link Undefined} or {@link SyntaxError} if it cannot. */
    public static Term apply(String name, Term[] args) {
        if (name.endsWith("'") && args.length == 1) {
            int order = Syntax.impulseOrder(Syntax.parse(name));
            if (order >= 0) {
                return PiecewiseFunctions.call("DiracDelta", args[0], Rat.of(order));
            }
            return Terms.call(derivedHead(Syntax.parse(name)), args);
        }
        String meaning = Vocabulary.meaning(name);
        Term formula = name.equals(meaning) || name.length() == 1 ? null : Forms.apply(name, args);
        if (formula != null) {
            return formula;
        }
        if (Vocabulary.FORMULA.equals(meaning)) {
            throw new Undefined(
                    name + " does not take " + args.length + (args.length == 1 ? " argument" : " arguments"));
        }
        if (meaning == null && !isUndefinedFunction(name)) {
            throw new Undefined(Vocabulary.unknown(name));
        }
        if (meaning == null) {
            requireArity(name, args, 1, Integer.MAX_VALUE);
            return Terms.call(Sym.of(name), args);
        }
        Declaration function = Declarations.named(meaning);
        if (function == null) {
            return form(meaning, name, args);
        }
        Kind kind = function.kind();
        if (kind == Kind.ROOT_SUM && args.length == 3 && args[1].kind() == Kind.FUNCTION) {
            return apply(meaning, new Term[] {pure(args[0], args[2]), args[1]});
        }
        requireArity(name, args, function.minArity(), function.maxArity());
        for (int i = 0; i < args.length; i++) {
            Kind needed =
                    kind == Kind.HYPERGEOMETRIC_PFQ && i < 2 ? Kind.LIST : kind == Kind.ROOT_SUM ? Kind.FUNCTION : null;
            boolean variable = i == 1 && (kind == Kind.INT || kind == Kind.SUBST);
            boolean range = kind == Kind.INT && args[i].kind() == Kind.LIST && args[i].size() == 3;
            if (variable
                    ? !Reader.isVariable(range ? args[i].arg(0) : args[i])
                    : needed != null && args[i].kind() != needed) {
                throw new Undefined("argument " + (i + 1) + " of " + name + " must be a "
                        + (variable ? "symbol" : needed == Kind.LIST ? "list" : "pure function"));
            }
        }
        if (kind == Kind.FUNCTION && args.length == 2) {
            return pure(args[1], args[0]);
        }
        return function.of(args);
    }

    /** Whether a name may stand for a function of which nothing is known: one letter, as in {@code f[x]}. */
    static boolean isUndefinedFunction(String name) {
        boolean letter = Names.isIndexedLetter(name) || (name.length() == 1 && Character.isLetter(name.charAt(0)));
        return letter && !name.equals("E") && !name.equals("I");
    }

    static Term of(Node node, boolean inFunction, List<String> declared) {
        if (node.callee() == null) {
            return atom(node);
        }
        String name = node.head();
        if (!name.equals("Times") && !name.equals("Plus") && !name.equals("Power") && !declared.contains(name)) {
            Node standard = Forms.standard(node);
            if (standard != node) {
                return of(standard, inFunction, declared);
            }
            if (Forms.isDerivative(node)) {
                return Forms.derivative(node, declared);
            }
        }
        if (name.equals("Piecewise")
                && !declared.contains(name)
                && !node.args().isEmpty()
                && node.arg(0).is("List")) {
            return piecewise(node, inFunction, declared);
        }
        // The head of a call that an operator made spans the operands.
        boolean written = node.args().isEmpty()
                ? !name.startsWith("Blank")
                : node.callee().end() <= node.arg(0).start();
        if (name.equals("Slot") ? !inFunction : !written && isSyntax(name)) {
            throw misplaced(node, name);
        }
        Term[] args = new Term[node.args().size()];
        for (int i = 0; i < args.length; i++) {
            Node arg = node.arg(i);
            Kind kind = arg.callee() == null ? null : Kind.named(arg.head());
            if ((kind == Kind.LIST && !takesLists(name, i))
                    || ((kind == Kind.FUNCTION || arg.is("Lambda")) && !name.equals("RootSum"))) {
                throw misplaced(arg, arg.head());
            }
            boolean condition = i == 0 && (name.equals("If") || name.equals("Boole")) && !declared.contains(name);
            args[i] = condition
                    ? ConditionMeaning.of(arg, declared)
                    : of(arg, inFunction || name.equals("Function"), declared);
        }
        if (args.length > 2) {
            Deadline.check();
        }
        try {
            if (declared.contains(name)) {
                return Terms.call(Sym.of(name), args);
            }
            int order = name.isEmpty() && args.length == 1 ? Syntax.impulseOrder(node.callee()) : -1;
            if (order >= 0) {
                return PiecewiseFunctions.call("DiracDelta", args[0], Rat.of(order));
            }
            return name.isEmpty() ? Terms.call(derivedHead(node.callee()), args) : apply(name, args);
        } catch (Undefined undefined) {
            throw new SyntaxError(String.valueOf(undefined.getMessage()), node.start());
        }
    }

    private static Term piecewise(Node node, boolean inFunction, List<String> declared) {
        Term[] args = new Term[node.args().size()];
        Term[] cases = new Term[node.arg(0).args().size()];
        for (int i = 0; i < cases.length; i++) {
            Node pair = node.arg(0).arg(i);
            if (!pair.is("List", 2)) {
                throw new SyntaxError("expected a pair {value, condition}", pair.start());
            }
            cases[i] = Terms.list(of(pair.arg(0), inFunction, declared), ConditionMeaning.of(pair.arg(1), declared));
        }
        for (int i = 0; i < args.length; i++) {
            args[i] = i == 0 ? Terms.list(cases) : of(node.arg(i), inFunction, declared);
        }
        try {
            return apply("Piecewise", args);
        } catch (Undefined undefined) {
            throw new SyntaxError(String.valueOf(undefined.getMessage()), node.start());
        }
    }

    private static Term atom(Node node) {
        Term atom = Objects.requireNonNull(node.atom());
        if (!(atom instanceof Sym sym) || sym.name().length() == 1) {
            return atom;
        }
        if (sym.isString()) {
            throw new SyntaxError("unexpected quoted text", node.start());
        }
        if (sym.callKind() != Kind.OTHER || Functions.aliasArity(sym.name()) >= 0) {
            throw new SyntaxError(sym.name() + " is a function and needs an argument", node.start());
        }
        return switch (sym.name()) {
            case "Degree" -> Terms.divide(Sym.PI, Rat.of(180));
            case "GoldenRatio" -> Terms.times(Rat.HALF, Terms.plus(Rat.ONE, Terms.sqrt(Rat.of(5))));
            case "True", "False", "Null", "Indeterminate", "ComplexInfinity" ->
                throw new SyntaxError(sym.name() + " is not a number", node.start());
            default -> sym;
        };
    }

    /** The head of {@code f'[x]}, {@code Derivative[f][x]} or {@code Derivative[2][f][x]}. */
    private static Term derivedHead(Node head) {
        Node inner = head.callee();
        if (inner == null && isUndefinedFunction(head.symbol())) {
            return Sym.of(head.symbol());
        }
        Term order = head.is("Derivative", 1)
                ? Rat.ONE
                : inner != null && inner.is("Derivative", 1) && head.args().size() == 1
                        ? inner.arg(0).atom()
                        : null;
        if (!(order instanceof Rat count && count.isInt() && count.signum() >= 0 && count.intValue() <= MAX_PRIMES)) {
            throw new SyntaxError("only a function's name, or one letter with primes, takes [...]", head.start());
        }
        Term derived = derivedHead(head.arg(0));
        for (int i = 0; i < count.intValue(); i++) {
            derived = Terms.call(Sym.of("Derivative"), derived);
        }
        return derived;
    }

    /** The functions that stand for another form, or whose arguments come in another order than Wolfram's. */
    private static Term form(String meaning, String name, Term[] args) {
        switch (meaning) {
            case "log", "atan", "ei" -> requireArity(name, args, 1, 2);
            case "root", "Complex", "Rational" -> requireArity(name, args, 2, 2);
            case "hyper" -> requireArity(name, args, 3, 3);
            default -> requireArity(name, args, 1, 1);
        }
        Term[] swapped = args.length == 2 ? new Term[] {args[1], args[0]} : args;
        return switch (meaning) {
            case "log" -> Functions.call(Kind.LOG, swapped);
            case "atan" -> Functions.call(Kind.ARC_TAN, swapped);
            case "ei" -> Functions.call(args.length == 1 ? Kind.EXP_INTEGRAL_EI : Kind.EXP_INTEGRAL_E, args);
            case "log2", "log10" -> Functions.call(Kind.LOG, Rat.of(meaning.equals("log2") ? 2 : 10), args[0]);
            case "cbrt" -> Terms.power(args[0], Rat.of(1, 3));
            case "root" -> Terms.power(args[0], Terms.reciprocal(args[1]));
            case "dilog" -> Functions.call(Kind.POLY_LOG, Rat.of(2), Terms.subtract(Rat.ONE, args[0]));
            case "Complex" -> Terms.plus(args[0], Terms.times(Cx.I, args[1]));
            case "Rational" -> Terms.divide(args[0], args[1]);
            case "hyper" -> hypergeometric(Arguments.items(args[0]), Arguments.items(args[1]), args[2]);
            default -> Terms.call(Sym.of(meaning), args);
        };
    }

    private static Term hypergeometric(Term[] upper, Term[] lower, Term z) {
        if (lower.length != 1 || upper.length < 1 || upper.length > 2) {
            return Functions.call(Kind.HYPERGEOMETRIC_PFQ, Terms.list(upper), Terms.list(lower), z);
        }
        return upper.length == 1
                ? Functions.call(Kind.HYPERGEOMETRIC_1F1, upper[0], lower[0], z)
                : Functions.call(Kind.HYPERGEOMETRIC_2F1, upper[0], upper[1], lower[0], z);
    }

    private static Term pure(Term body, Term parameter) {
        return Functions.call(Kind.FUNCTION, Trees.replace(body, parameter, Trees.slot(1)));
    }

    private static void requireArity(String name, Term[] args, int min, int max) {
        if (args.length < min || args.length > max) {
            String count = min == max ? "" + min : max == min + 1 ? min + " or " + max : "at least " + min;
            throw new Undefined(name + " takes " + count + (count.endsWith("1") ? " argument" : " arguments") + ", not "
                    + args.length);
        }
    }

    private static boolean takesLists(String name, int index) {
        return (index == 1 && name.equals("Int"))
                || index < 2 && (name.equals("HypergeometricPFQ") || "hyper".equals(Vocabulary.meaning(name)));
    }

    /** Whether a head that an operator made, and that nobody spelt out, is more than arithmetic. */
    private static boolean isSyntax(String name) {
        return !name.isEmpty()
                && Kind.named(name) == null
                && !name.equals("Factorial")
                && !isUndefinedFunction(name)
                && Vocabulary.meaning(name) == null;
    }

    static SyntaxError misplaced(Node node, String head) {
        String what =
                switch (head) {
                    case "List" -> "a list";
                    case "Function", "Lambda", "Slot" -> "a pure function outside RootSum";
                    case "Pattern", "Blank", "BlankSequence", "BlankNullSequence", "Optional" -> "a pattern";
                    case "Set", "SetDelayed", "Equal" -> "an equation";
                    case "Derivative" -> "a prime without an argument after it";
                    case "Part" -> "a part in double brackets";
                    case "CompoundExpression" -> "a sequence of statements";
                    default -> "an operator that is not arithmetic";
                };
        boolean infix = node.args().size() > 1 && !List.of("List", "Pattern").contains(head);
        return new SyntaxError(
                "expected an expression, but this is " + what,
                infix ? node.arg(0).end() : node.start());
    }
}
