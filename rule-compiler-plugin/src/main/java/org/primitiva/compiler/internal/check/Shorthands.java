package org.primitiva.compiler.internal.check;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.syntax.Node;

/** Wolfram's forms that are written with those of the rule language, so that later passes need not know them. */
public final class Shorthands {
    /** By head and number of arguments. */
    private static final Map<String, String> TEMPLATES = Map.ofEntries(
            entry("Star/2", "Dist[$1, $2]"),
            entry("Identity/1", "$1"),
            entry("Evaluate/1", "$1"),
            entry("Unevaluated/1", "$1"),
            entry("Positive/1", "$1 > 0"),
            entry("Negative/1", "$1 < 0"),
            entry("AppendTo/2", "$1 = Append[$1, $2]; $1"),
            entry("PrependTo/2", "$1 = Prepend[$1, $2]; $1"),
            entry("AddTo/2", "$1 = $1 + $2; $1"),
            entry("SubtractFrom/2", "$1 = $1 - $2; $1"),
            entry("TimesBy/2", "$1 = $1*$2; $1"),
            entry("DivideBy/2", "$1 = $1/$2; $1"),
            entry("Increment/1", "With[{old = $1}, $1 = old + 1; old]"),
            entry("Decrement/1", "With[{old = $1}, $1 = old - 1; old]"),
            entry("For/4", "$1; While[$2, $4; $3]"),
            entry("MapApply/2", "Map[Function[{item}, $1 @@ item], $2]"),
            entry(
                    "Select/3",
                    "Module[{left = $3}, Select[$1, Function[{item}, left =!= 0 && $2[item] && (left = left - 1; True)]]]"),
            entry("DeleteCases/2", "With[{other = $2}, Select[$1, Function[{item}, item =!= other]]]"),
            entry("Cases/2", "With[{other = $2}, Select[Join[{}, $1], Function[{item}, item === other]]]"),
            entry("Count/2", "With[{other = $2}, Length[Select[Join[{}, $1], Function[{item}, item === other]]]]"),
            entry(
                    "Sort/2",
                    "With[{all = $1}, sortByTable[all, Table[Table[$2[a, b], {b, List @@ all}], {a, List @@ all}]]]"),
            entry("Exponent/3", "$3 @@ exponents[$1, $2]"),
            entry("Refine/1", "refined[{$1, True}]"),
            entry("Refine/2", "refined[{$1, $2}]"),
            entry("Reap/1", "bind[{\"sown\"}, {{}}, With[{value = $1}, reaped[value]]]"),
            entry("Quiet/1", "bind[{\"quiet\"}, {True}, $1]"),
            entry("Quiet/2", "bind[{\"quiet\"}, {True}, $1]"),
            entry("TimeConstrained/2", "limit[$2, $1, $Aborted]"),
            entry("TimeConstrained/3", "limit[$2, $1, $3]"));

    private static final Set<String> HEADS = TEMPLATES.keySet().stream()
            .map(signature -> signature.substring(0, signature.indexOf('/')))
            .collect(Collectors.toSet());

    /** Those that differ where the second argument is a pattern. */
    private static final Map<String, String> WITH_PATTERN = Map.of(
            "DeleteCases", "Select[$1, Function[{item}, !MatchQ[item, $2]]]",
            "Cases", "Select[Join[{}, $1], Function[{item}, MatchQ[item, $2]]]",
            "Count", "Length[Select[Join[{}, $1], Function[{item}, MatchQ[item, $2]]]]",
            "MemberQ", "AnyTrue[$1, Function[{item}, MatchQ[item, $2]]]",
            "FreeQ", "Module[{free = True}, $1 /. found : $2 :> (free = False; found); free]");

    private static final Set<String> HOLDING = Set.of("Hold", "HoldForm");
    private static final Set<String> ITERATING = Set.of("Sum", "Product", "Table", "Do");

    private Shorthands() {}

    /** Each as its head, a slash and its number of arguments. */
    public static Set<String> signatures() {
        Set<String> all = new TreeSet<>(TEMPLATES.keySet());
        all.addAll(List.of("Hold/1", "HoldForm/1", "Defer/1"));
        return all;
    }

    /** The numbers of arguments that a head takes as a shorthand. */
    static List<Integer> arities(String head) {
        return signatures().stream()
                .filter(signature -> signature.startsWith(head + "/"))
                .map(signature -> Integer.valueOf(signature.substring(head.length() + 1)))
                .toList();
    }

    /** Whether a call of this head can stand as a term, and so in a pattern. */
    static boolean isHolding(String head) {
        return HOLDING.contains(head);
    }

    /** What the call stands for; null if it is no shorthand. The predicate says which names the definition binds. */
    static @Nullable Node expanded(Node call, Predicate<String> bound) {
        String head = call.head();
        int count = call.args().size();
        if (count == 2 && WITH_PATTERN.containsKey(head) && isPattern(call.arg(1))) {
            // Cases with a replacement would be taken for one that looks for rules.
            boolean replaces = call.arg(1).is("Rule") || call.arg(1).is("RuleDelayed");
            return replaces ? null : Template.fill(WITH_PATTERN.get(head), call, call.args());
        }
        String template = HEADS.contains(head) ? TEMPLATES.get(head + "/" + count) : null;
        if (template != null) {
            return Template.fill(template, call, call.args());
        }
        if (count == 1) {
            return ofOne(call, call.arg(0), bound);
        }
        if (count > 2 && ITERATING.contains(head)) {
            Node inner = call.here(head, call.arg(0), call.arg(count - 1));
            for (int i = count - 2; i > 0; i--) {
                inner = call.here(head, inner, call.arg(i));
            }
            // Return would leave only the innermost of the loops.
            return call.is("Do") && call.walk().stream().anyMatch(part -> part.is("Return")) ? null : inner;
        }
        return count == 2 ? ofTwo(call, call.arg(0), call.arg(1)) : null;
    }

    private static @Nullable Node ofOne(Node call, Node arg, Predicate<String> bound) {
        if (isHolding(call.head())) {
            return quoted(call);
        }
        if (call.is("Defer")) {
            return arg.is("Int", 2) ? Template.fill("Unintegrable[$1, $2]", call, arg.args()) : quoted(arg);
        }
        if (call.is("Unique") && !arg.symbol().isEmpty() && !bound.test(arg.symbol())) {
            return call.here("Unique", Template.string(arg.symbol(), arg));
        }
        if (arg.is("Unevaluated", 1) && arg.arg(0).callee() != null) {
            Node written = arg.arg(0);
            if (call.is("Head")) {
                return written.callee();
            }
            return call.is("Length") ? Node.atom(Rat.of(written.args().size()), call.start(), call.end()) : null;
        }
        return null;
    }

    private static @Nullable Node ofTwo(Node call, Node first, Node second) {
        if (call.is("Part") && second.is("Span", 2)) {
            return Template.fill("Take[$1, {$2, $3}]", call, first, second.arg(0), second.arg(1));
        }
        if (call.is("D") && second.is("List", 2)) {
            return Template.fill(
                    "Module[{slope = $1}, Do[slope = D[slope, $2], {$3}]; slope]",
                    call,
                    first,
                    second.arg(0),
                    second.arg(1));
        }
        if (call.is("Set") && first.is("Part") && first.args().size() > 1) {
            Node place = Node.call("List", first.args().subList(1, first.args().size()), first.start(), first.end());
            return Template.fill(
                    "With[{value = $3}, $1 = ReplacePart[$1, $2 -> value]; value]", call, first.arg(0), place, second);
        }
        return null;
    }

    /** {@code Defer[f][args]}. To defer Int is to decline it, and Subst waits for its integrals anyway. */
    static Node deferredCall(Node call, Node function) {
        String name = function.symbol().equals("Int") ? "Unintegrable" : function.symbol();
        return name.equals("Unintegrable") || name.equals("Subst")
                ? Node.call(Builtins.SYSTEM + name, call.args(), call.start(), call.end())
                : construct(call, function, call.args());
    }

    /** The expression as a term, with the values of its names but with no helper, utility or form run. */
    private static Node quoted(Node node) {
        Node callee = node.callee();
        return callee == null || node.is("Slot")
                ? node
                : construct(
                        node,
                        quoted(callee),
                        node.args().stream().map(Shorthands::quoted).toList());
    }

    private static Node construct(Node place, Node head, List<Node> args) {
        List<Node> all = new ArrayList<>(args);
        all.add(0, head);
        return Node.call(Builtins.SYSTEM + "construct", all, place.start(), place.end());
    }

    private static boolean isPattern(Node node) {
        return node.callee() != null
                && (node.is("Alternatives")
                        || NameCheck.BLANKS.contains(node.head())
                        || (Form.named(node.head()) == null
                                && !WITH_PATTERN.containsKey(node.head())
                                && (node.args().stream().anyMatch(Shorthands::isPattern) || isPattern(node.callee()))));
    }
}
