package org.primitiva.internal.notation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;

/** Takes a parsed text apart into its integrals, each with its factors, its variable and its bounds. */
final class Integrals {
    /** Commands of quadrature, in lower case and without underscores. */
    private static final Set<String> NUMERIC = words("nintegrate nintegral quad quadgk quadts quadgl quadl quadv quadcc"
            + " quadqags quadqagi romberg numericalintegral integralnumerical fnint nint vpaintegral");

    private static final Set<String> EXACT = words("antiderivative defint integralsymbolic risch manualintegrate");

    /** Around an integral, these change the form of its answer and not the value. */
    private static final Set<String> WRAPPERS = words("simplify fullsimplify simplifyfull refine expand factor together"
            + " apart cancel collect combine normal trigsimp ratsimp fullratsimp radcan trigreduce trigexpand logcontract"
            + " functionexpand doit value evaluate activate print println pprint pretty disp display show latex tex"
            + " texform traditionalform inputform");

    private static final Set<String> DECIMALS = words("n evalf float bfloat vpa double numericalapprox approx");

    /** Options that choose a method or a precision, and so leave the question as it is. */
    private static final Set<String> OPTIONS = words("conds meijerg risch manual heurisch algorithm hold method numeric"
            + " generateconditions workingprecision precisiongoal accuracygoal maxrecursion reltol abstol rtol atol epsabs"
            + " epsrel epsilon digits limit maxdegree arrayvalued ignoreanalyticconstraints ignorespecialcases"
            + " allsolutions subdivisions");

    /**
     * One integral. An integral inside its integrand has Wolfram's form.
     *
     * @param variable null if the text names none
     * @param bounds two or none
     */
    record Part(Node integrand, @Nullable Node variable, List<Node> bounds, List<Node> factors) {}

    final List<Part> parts = new ArrayList<>();

    /** The terms that are added outside all integrals, each with its factors. */
    final List<Node> addends = new ArrayList<>();

    final List<Node> assumptions = new ArrayList<>();
    boolean numeric;

    private final List<String> declared;

    Integrals(Node whole, List<String> declared) {
        this.declared = declared;
        collect(whole, List.of());
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" "));
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replace("_", "");
    }

    /** Whether some system integrates by this name. */
    static boolean isName(String name) {
        if (name.equals("Int")) {
            return true;
        }
        if (name.length() < 3 || "inqrfvdam".indexOf(name.charAt(0) | ' ') < 0 || Kind.named(name) != null) {
            return false;
        }
        String key = key(name);
        return NUMERIC.contains(key) || EXACT.contains(key) || "Int".equals(Vocabulary.meaning(name));
    }

    private boolean isIntegral(Node node) {
        return isName(node.head()) && !declared.contains(node.head());
    }

    private boolean holdsIntegral(Node node) {
        if (node.callee() == null) {
            return false;
        }
        for (int i = 0; i < node.args().size(); i++) {
            if (holdsIntegral(node.arg(i))) {
                return true;
            }
        }
        return isIntegral(node);
    }

    private void collect(Node node, List<Node> factors) {
        if (isIntegral(node)) {
            parts.add(part(node, factors));
        } else if (node.is("Assuming", 2) && !declared.contains("Assuming")) {
            assumptions.add(node.arg(0));
            collect(node.arg(1), factors);
        } else if (!holdsIntegral(node)) {
            boolean lambda = isLambda(node) && !node.is("Function");
            parts.add(new Part(lambda ? node.arg(1) : node, lambda ? node.arg(0) : null, List.of(), factors));
        } else if (node.is("Plus")) {
            for (Node term : node.args()) {
                if (holdsIntegral(term)) {
                    collect(term, factors);
                } else {
                    addends.add(product(factors, term));
                }
            }
        } else if (node.is("Times")) {
            factored(node, factors);
        } else {
            wrapped(node, factors);
        }
    }

    static Node product(List<Node> factors, Node last) {
        List<Node> all = new ArrayList<>(factors);
        all.add(last);
        return factors.isEmpty() ? last : Node.call("Times", all, last.start(), last.end());
    }

    private void factored(Node product, List<Node> factors) {
        List<Node> all = new ArrayList<>(factors);
        Node inner = product;
        for (Node factor : product.args()) {
            if (!holdsIntegral(factor)) {
                all.add(factor);
            } else if (inner == product) {
                inner = factor;
            } else {
                throw new SyntaxError("integrals may be added, but not multiplied or divided", factor.start());
            }
        }
        collect(inner, all);
    }

    private void wrapped(Node call, List<Node> factors) {
        String name = key(call.head());
        if (!(WRAPPERS.contains(name) || DECIMALS.contains(name)) || !holdsIntegral(call.arg(0))) {
            if (call.is("Set") || call.is("Equal") || call.is("List") || call.is("CompoundExpression")) {
                throw Meaning.misplaced(call, call.head());
            }
            throw new SyntaxError(
                    "the integral stands inside " + Vocabulary.shortened(name.isEmpty() ? "a call" : call.head())
                            + "; give the integral alone",
                    call.start());
        }
        numeric |= DECIMALS.contains(name);
        for (Node arg : call.args().subList(1, call.args().size())) {
            if (arg.callee() != null && !isOption(arg)) {
                assumptions.add(arg);
            } else if (arg.callee() != null && key(arg.arg(0).symbol()).equals("assumptions")) {
                assumptions.add(arg.arg(1));
            }
        }
        collect(call.arg(0), factors);
    }

    private static boolean isLambda(Node node) {
        return (node.is("Rule", 2) || node.is("Lambda", 2) || node.is("Function", 2))
                && !node.arg(0).symbol().isEmpty();
    }

    /** Maple's {@code x = 0..1} is none. */
    private static boolean isOption(Node arg) {
        return (arg.is("Rule", 2) || arg.is("RuleDelayed", 2) || (arg.is("Set", 2) && !isSpan(arg.arg(1))))
                && arg.arg(0).symbol().length() > 1;
    }

    private static boolean isSpan(Node node) {
        return node.is("Pattern", 2) || node.is("Optional", 2);
    }

    private Part part(Node call, List<Node> factors) {
        List<Node> rest = positional(call);
        boolean quadrature = NUMERIC.contains(key(call.head()));
        numeric |= quadrature;
        Node body = call.arg(0);
        Node parameter = isLambda(body) ? body.arg(0) : null;
        body = parameter == null ? body : body.arg(1);
        body = holdsIntegral(body) ? nested(body) : body;
        List<Part> ranges = ranges(call, body, parameter, rest);
        if (call.is("Int") || call.is("Integrate") || call.is("NIntegrate")) {
            // Wolfram names the outermost variable first. All others, and Maple's Int, name the innermost first.
            if (ranges.size() > 1 && !rest.get(0).is("Set")) {
                Collections.reverse(ranges);
            }
        }
        Part outer = ranges.remove(ranges.size() - 1);
        for (Part inner : ranges) {
            body = written(call, new Part(body, inner.variable(), inner.bounds(), List.of()));
        }
        if (quadrature && outer.bounds().isEmpty()) {
            throw new SyntaxError(call.head() + " takes an integrand and two bounds", call.start());
        }
        return new Part(body, outer.variable(), outer.bounds(), factors);
    }

    private Node nested(Node node) {
        if (isIntegral(node)) {
            return written(node, part(node, List.of()));
        }
        Node callee = node.callee();
        if (callee == null) {
            return node;
        }
        List<Node> args = new ArrayList<>();
        for (Node arg : node.args()) {
            args.add(nested(arg));
        }
        return Node.call(callee, args, node.start(), node.end());
    }

    private static Node written(Node place, Part part) {
        Node x = part.variable();
        if (x == null) {
            throw new SyntaxError("an inner integral must name its variable", place.start());
        }
        List<Node> bounds = part.bounds();
        Node range = bounds.isEmpty() ? x : x.here("List", x, bounds.get(0), bounds.get(1));
        Node head = Node.atom(Sym.of("Int"), place.start(), place.start());
        return Node.call(head, List.of(part.integrand(), range), place.start(), place.end());
    }

    /** The arguments after the integrand, without the options. */
    private List<Node> positional(Node call) {
        if (call.args().isEmpty()) {
            throw badCall(call);
        }
        List<Node> rest = new ArrayList<>();
        for (int i = 1; i < call.args().size(); i++) {
            Node arg = call.arg(i);
            boolean quoted = arg.atom() instanceof Sym sym && sym.isString();
            String name = isOption(arg)
                    ? arg.arg(0).symbol()
                    : quoted ? String.valueOf(arg.atom()).replace("\"", "") : "";
            if (name.isEmpty() && i > 1 && arg.symbol().matches("numeric|AllSolutions|\\w*PrincipalValue")) {
                name = arg.symbol();
            }
            String key = key(name);
            numeric |= key.equals("numeric");
            if (name.isEmpty()) {
                rest.add(arg);
            } else if (key.equals("assumptions") && isOption(arg)) {
                assumptions.add(arg.arg(1));
            } else if (isOption(arg) && key.equals(rest.isEmpty() ? "lower" : "upper")) {
                rest.add(arg.arg(1));
            } else if (!OPTIONS.contains(key)) {
                throw new SyntaxError("the option " + Vocabulary.shortened(name) + " is not supported", arg.start());
            } else if (quoted) {
                i++;
            }
        }
        return rest;
    }

    /** The variables with their bounds, in the order of the text. */
    private static List<Part> ranges(Node call, Node body, @Nullable Node parameter, List<Node> given) {
        List<Node> rest = given;
        if (rest.size() == 1
                && rest.get(0).is("List")
                && !rest.get(0).args().isEmpty()
                && rest.get(0).arg(0).is("Set")) {
            rest = rest.get(0).args();
        }
        List<Part> ranges = new ArrayList<>();
        int count = rest.size();
        Node first = count == 0 ? body : rest.get(0);
        Node last = count == 0 ? body : rest.get(count - 1);
        boolean plain = count > 0 && !isRange(first) && !isRange(last);
        if (count == 0) {
            ranges.add(new Part(body, parameter, List.of(), List.of()));
        } else if (count <= 2 && (last.is("List", 2) || isSpan(last)) && (count == 1 || !isRange(first))) {
            if (count == 1 && parameter == null && occurs(last.arg(0), body)) {
                throw new SyntaxError("expected a variable and two bounds", last.start());
            }
            ranges.add(new Part(body, count == 2 ? first : parameter, last.args(), List.of()));
        } else if (plain && count == 3 && (parameter == null || parameter.atom() == first.atom())) {
            if (call.is("Integrate") && rest.stream().allMatch(node -> occurs(node, body))) {
                throw badCall(call);
            }
            ranges.add(new Part(body, first, rest.subList(1, 3), List.of()));
        } else if (plain && count == 2 && (parameter != null || !isVariableOf(first, body))) {
            if (parameter == null
                    && (call.is("Int") || call.is("Integrate"))
                    && !first.symbol().isEmpty()) {
                throw badCall(call);
            }
            ranges.add(new Part(body, parameter, rest, List.of()));
        } else {
            for (Node node : rest) {
                if (plain && count > 1 && (count > 2 || node.symbol().isEmpty() || isBoundWord(call, node, body))) {
                    throw badCall(call);
                }
                ranges.add(range(node));
            }
            Node named = ranges.get(0).variable();
            if (parameter != null && (count > 1 || named == null || named.atom() != parameter.atom())) {
                throw new SyntaxError("the variable is not that of the function", first.start());
            }
        }
        return ranges;
    }

    /** In {@code integrate(f, x, a)}, a is more likely half of the bounds than a second variable. */
    private static boolean isBoundWord(Node call, Node node, Node body) {
        return !isVariableOf(node, body) || call.is("int");
    }

    private static boolean isRange(Node node) {
        return node.is("List") || node.is("Set", 2) || isSpan(node);
    }

    private static Part range(Node node) {
        if (node.is("List", 3) || node.is("List", 1)) {
            return new Part(
                    node, node.arg(0), node.args().subList(1, node.args().size()), List.of());
        }
        if (node.is("List")) {
            throw new SyntaxError("expected a variable and two bounds", node.start());
        }
        if (!node.is("Set", 2)) {
            return new Part(node, node, List.of(), List.of());
        }
        if (!isSpan(node.arg(1))) {
            throw new SyntaxError(
                    "expected a range, as in x = 0..1", node.arg(1).start());
        }
        return new Part(node, node.arg(0), node.arg(1).args(), List.of());
    }

    private static boolean isVariableOf(Node node, Node body) {
        return node.symbol().equals("x")
                || (occurs(node, body) && !Set.of("e", "a", "b").contains(node.symbol()));
    }

    /** Whether the node is a symbol that stands in the body. */
    static boolean occurs(Node node, Node body) {
        Term atom = node.atom();
        return atom != null && Reader.isVariable(atom) && holds(body, atom);
    }

    static boolean holds(Node body, Term symbol) {
        for (Node node : body.walk()) {
            if (node.atom() == symbol) {
                return true;
            }
        }
        return false;
    }

    private static SyntaxError badCall(Node call) {
        return new SyntaxError(call.head() + " takes an integrand and a variable", call.start());
    }
}
