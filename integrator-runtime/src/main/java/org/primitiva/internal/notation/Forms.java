package org.primitiva.internal.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.calculus.Derivative;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;

/** Calls that stand for a formula in the declared functions, or that lay their arguments out in another way. */
final class Forms {
    private static final int MAX_ORDER = 20;

    /** Each line is a formula, and the names that stand for it, in lower case and without underscores. */
    private static final String TABLE = """
            #1 = integer float mpf sym sympify parseexpr nsimplify sr double evaluate
            #1^#2 = power floatpower expt
            #1^2 = square sqr
            1/#1 = reciprocal
            #1/#2 = fraction qq
            #1^(1/4) = root4
            2^#1 = exp2
            10^#1 = exp10
            E^#1-1 = expm1
            E^(I*#1) = cis
            Log[1+#1] = log1p
            Log[10,#1] = lg
            Log[2,#1] = ld lb
            Log[#2,#1] = logb
            Sqrt[#1^2+#2^2] = hypot
            Abs[#1] = fabs absolute
            Abs[#1]^2 = abs2
            Sin[Pi*#1/180] = sind
            Cos[Pi*#1/180] = cosd
            Tan[Pi*#1/180] = tand
            Pi*#1/180 = radians deg2rad
            Sin[Pi*#1] = sinpi
            Cos[Pi*#1] = cospi
            Sinc[Pi*#1] = sincpi
            Sinh[#1] = sh
            Cosh[#1] = ch
            Tanh[#1] = th
            Coth[#1] = cth
            1/(1+E^(-#1)) = expit sigmoid
            E^(#1^2)*Erfc[#1] = erfcx
            Sqrt[Pi]/2*E^(-#1^2)*Erfi[#1] = dawson dawsn dawsonf
            Gamma[#1] = tgamma
            Gamma[#1,#2] = igamma gammaincupper
            Gamma[#1]-Gamma[#1,#2] = lowergamma gammaincompletelower gammainclower
            LogGamma[#1] = lgamma gammaln
            PolyGamma[1,#1] = trigamma
            HurwitzZeta[#1,#2] = zeta
            SinIntegral[#1] = sinint
            CosIntegral[#1] = cosint
            SinhIntegral[#1] = sinhint
            CoshIntegral[#1] = coshint
            LogIntegral[#1] = logint
            ExpIntegralEi[#1] = expi expinti
            ExpIntegralE[1,#1] = expint exp1 expintegrale1
            ExpIntegralE[#1,#2] = expn
            EllipticK[#1] = ellipk
            EllipticE[#1] = ellipe
            BesselJ[#1,#2] = jv
            BesselY[#1,#2] = yv
            BesselI[#1,#2] = iv
            BesselK[#1,#2] = kv kn
            BesselJ[0,#1] = besselj0
            BesselJ[1,#1] = besselj1
            AiryAi[#1] = airy
            LegendreP[#1,#2] = evallegendre
            ChebyshevT[#1,#2] = evalchebyt
            ChebyshevU[#1,#2] = evalchebyu
            HermiteH[#1,#2] = evalhermite
            LaguerreL[#1,#2] = evallaguerre
            Binomial[#1,#2] = binom comb ncr choose
            Max[#1,#2] = fmax maxsymbolic pmax
            Min[#1,#2] = fmin minsymbolic pmin
            Min[Max[#1,#2],#3] = clip clamp
            Max[#1,0] = ramp relu
            Re[#1] = real realpart
            Im[#1] = imag imagpart
            #1-Floor[#1] = frac
            Floor[#1] = entier
            HeavisideTheta[#1+1/2]-HeavisideTheta[#1-1/2] = rect rectangularpulse unitbox heavisidepi
            HeavisideTheta[#3-#1]-HeavisideTheta[#3-#2] = rectangularpulse
            Max[1-Abs[#1],0] = tri triangularpulse unittriangle heavisidelambda
            """;

    /** Read only when a name is no declared function's. */
    private static final class Table {
        /** By the name, and by the name with the number of its arguments. */
        static final Map<String, String> FORMULAS = new HashMap<>();

        static {
            for (String line : TABLE.split("\n")) {
                String[] words = line.split(" ");
                int arity = line.contains("#3") ? 3 : line.contains("#2") ? 2 : 1;
                for (int i = 2; i < words.length; i++) {
                    FORMULAS.put(words[i], words[0]);
                    FORMULAS.put(words[i] + "/" + arity, words[0]);
                }
            }
        }
    }

    private Forms() {}

    static boolean knows(String name) {
        return Table.FORMULAS.containsKey(name.toLowerCase(Locale.ROOT));
    }

    /** The formula that a call stands for; null if the name has none with this number of arguments. */
    static @Nullable Term apply(String name, Term[] args) {
        if (name.equalsIgnoreCase("SingularityFunction") && args.length == 3) {
            // Macaulay's bracket. Its powers below zero are the impulse and its derivatives.
            boolean impulse = args[2] instanceof Rat power && power.isInteger() && power.signum() < 0;
            return filled(impulse ? "DiracDelta[#1-#2,-1-#3]" : "(#1-#2)^#3*HeavisideTheta[#1-#2]", args);
        }
        if (name.equals("Subscript") && args.length == 2 && Reader.isVariable(args[0])) {
            String joined = args[0].toString() + args[1];
            Sym symbol = joined.chars().allMatch(Character::isLetterOrDigit) ? Sym.of(joined) : Sym.PI;
            return Reader.isVariable(symbol) && !Vocabulary.isReserved(joined) ? symbol : null;
        }
        String formula = Table.FORMULAS.get(name.toLowerCase(Locale.ROOT) + "/" + args.length);
        return formula == null ? null : filled(formula, args);
    }

    private static Term filled(String formula, Term[] args) {
        return filled(Syntax.parse(formula), args);
    }

    private static Term filled(Node formula, Term[] args) {
        if (formula.callee() == null) {
            return Objects.requireNonNull(formula.atom());
        }
        Term[] operands = new Term[formula.args().size()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = filled(formula.arg(i), args);
        }
        return formula.is("Slot") ? args[((Rat) operands[0]).intValue() - 1] : Meaning.apply(formula.head(), operands);
    }

    /** The same call in Wolfram's layout, where another system has its own. */
    static Node standard(Node call) {
        int count = call.args().size();
        switch (call.head()) {
            case "where", "ifelse", "IF", "iff", "when", "if" -> {
                return count == 3 ? call.here("If", call.arg(0), call.arg(1), call.arg(2)) : call;
            }
            case "Piecewise", "piecewise" -> {
                return count == 0 || isWolframCases(call.arg(0)) ? call : piecewise(call);
            }
            case "Factorial" -> {
                Node inner = count == 1 ? call.arg(0) : call;
                boolean twice = inner.is("Factorial", 1)
                        && inner.start() == inner.arg(0).start();
                return twice && call.start() == inner.start() ? call.here("Factorial2", inner.arg(0)) : call;
            }
            case "Dirac", "dirac" -> {
                // Maple and MATLAB put the order of the derivative first.
                return count == 2 ? call.here("DiracDelta", call.arg(1), call.arg(0)) : call;
            }
            case "N" -> {
                // N[t] may be a function of which nothing is known.
                Term atom = count == 0 ? null : call.arg(0).atom();
                boolean digits = count == 1 || (count == 2 && call.arg(1).atom() instanceof Rat);
                return digits && (atom == null || !Reader.isVariable(atom)) ? call.here("Plus", call.arg(0)) : call;
            }
            default -> {
                return call;
            }
        }
    }

    private static boolean isWolframCases(Node first) {
        return first.is("List") && (first.args().isEmpty() || first.arg(0).is("List"));
    }

    /** SymPy has pairs of a value and a condition. Maple and MATLAB have conditions and values in turn. */
    private static Node piecewise(Node call) {
        List<Node> args = call.args();
        if (call.arg(0).is("List")) {
            return call.here("Piecewise", Node.call("List", args, call.start(), call.end()));
        }
        List<Node> cases = new ArrayList<>();
        for (int i = 0; i + 1 < args.size(); i += 2) {
            cases.add(args.get(i).here("List", args.get(i + 1), args.get(i)));
        }
        Node list = Node.call("List", cases, call.start(), call.end());
        return args.size() % 2 == 0
                ? call.here("Piecewise", list)
                : call.here("Piecewise", list, args.get(args.size() - 1));
    }

    static boolean isDerivative(Node call) {
        return switch (call.head()) {
            case "D", "diff", "Diff", "Derivative", "derivative" -> call.args().size() >= 2;
            default -> false;
        };
    }

    /** The variables come as {@code x}, {@code x, 2} or {@code {x, 2}}, and there may be several. */
    static Term derivative(Node call, List<String> declared) {
        Term value = Meaning.of(call.arg(0), false, declared);
        List<Node> rest = new ArrayList<>();
        for (Node arg : call.args().subList(1, call.args().size())) {
            rest.addAll(arg.operandsOf("List"));
        }
        Term given = value;
        for (int i = 0; i < rest.size(); i++) {
            Node node = rest.get(i);
            Term x = Meaning.of(node, false, declared);
            int order = 1;
            if (i + 1 < rest.size() && rest.get(i + 1).atom() instanceof Rat count) {
                order = count.isInt() ? count.intValue() : -1;
                i++;
            }
            if (!Reader.isVariable(x) || order < 0 || order > MAX_ORDER || rest.size() > MAX_ORDER) {
                throw new SyntaxError("expected a variable, and an order of at most " + MAX_ORDER, node.start());
            }
            if (Reader.isVariable(given) && !Trees.symbols(given).contains(x)) {
                throw new SyntaxError("write " + given + "[" + x + "] for a function of " + x, call.start());
            }
            try {
                for (int k = 0; k < order; k++) {
                    value = Derivative.of(value, x);
                }
            } catch (Undefined undefined) {
                throw new SyntaxError(String.valueOf(undefined.getMessage()), call.start());
            }
        }
        return value;
    }
}
