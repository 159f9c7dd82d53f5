package org.primitiva.compiler.internal.emit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.primitiva.compiler.internal.plan.Clause;
import org.primitiva.compiler.internal.plan.Clause.Dependence;
import org.primitiva.compiler.internal.plan.Pattern;
import org.primitiva.compiler.internal.plan.Pattern.Span;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.syntax.Node;
import org.primitiva.link.Match;
import org.primitiva.link.Split;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Writes the statements that match a clause. What is written after them runs once for each binding that passes. */
final class MatchEmitter {
    private final ExpressionEmitter expressions;
    private final Body body;
    private final Clause clause;
    private final Scope outer;
    private final Attempt attempt;
    private final Set<String> names;
    private final Map<String, Code> bound = new HashMap<>();
    private final List<Node> pending = new ArrayList<>();

    MatchEmitter(ExpressionEmitter expressions, Clause clause, Scope outer, Attempt attempt) {
        this.expressions = expressions;
        this.body = expressions.body();
        this.clause = clause;
        this.outer = outer;
        this.attempt = attempt;
        this.names = clause.names();
        pending.addAll(clause.conditions());
    }

    /** Matches a rule's patterns to its parameters. The engine sees to it that the variable is a symbol. */
    Scope matchIntegral() {
        bound.put(clause.variable(), body.declare(body.name(clause.variable()), Code.of("variable")));
        return matchOne(Code.of("integrand"));
    }

    /** The same for a definite rule, whose second argument is the range. The bounds come first, being quick to test. */
    Scope matchDefinite() {
        attempt.failIf("variable.size() != 3");
        bound.put(clause.variable(), body.declare(body.name(clause.variable()), Code.of("variable.arg(0)")));
        match(clause.patterns().get(2), Code.of("variable.arg(1)"), true);
        match(clause.patterns().get(3), Code.of("variable.arg(2)"), true);
        return matchOne(Code.of("integrand"));
    }

    /** Matches the first pattern, and gives the scope with its names. */
    Scope matchOne(Code subject) {
        match(clause.patterns().get(0), subject, false);
        return finish();
    }

    /** Matches the patterns to an array of arguments. */
    Scope matchArguments(String array) {
        arguments(clause.patterns(), array);
        return finish();
    }

    private Scope finish() {
        runPending(true);
        return outer.with(bound);
    }

    private void runPending(boolean all) {
        for (Node condition : List.copyOf(pending)) {
            if (all || (isReady(condition) && Conditions.isCheap(condition, expressions::isHelper))) {
                pending.remove(condition);
                expressions.require(condition, outer.with(bound), attempt);
            }
        }
    }

    private boolean isReady(Node condition) {
        return !condition.has(
                node -> node.callee() == null && names.contains(node.symbol()) && !bound.containsKey(node.symbol()));
    }

    private Code variable() {
        return Objects.requireNonNull(
                bound.getOrDefault(clause.variable(), outer.names().get(clause.variable())));
    }

    private boolean knowsVariable() {
        return bound.containsKey(clause.variable()) || outer.names().containsKey(clause.variable());
    }

    /** The subject is evaluated once. If it is known to be free of the variable, that is not tested again. */
    private void match(Pattern pattern, Code subject, boolean free) {
        if (pattern instanceof Pattern.Literal literal) {
            attempt.failIf("!$L.equals($L)", subject, expressions.constant(literal.value()));
        } else if (pattern instanceof Pattern.Reference reference) {
            attempt.failIf(
                    "!$L.equals($L)",
                    subject,
                    Objects.requireNonNull(outer.names().get(reference.name())));
        } else if (pattern instanceof Pattern.Blank blank) {
            blank(blank, subject);
        } else if (pattern instanceof Pattern.Named named) {
            named(named, subject, free);
        } else if (pattern instanceof Pattern.Defaulted defaulted) {
            match(defaulted.inner(), subject, free);
        } else if (pattern instanceof Pattern.Guarded guarded) {
            match(guarded.inner(), subject, free);
            pending.addAll(0, guarded.test().operandsOf("And"));
            runPending(false);
        } else if (pattern instanceof Pattern.Either either) {
            either(either, body.hold("part", subject));
        } else if (pattern instanceof Pattern.Flat flat) {
            flat(flat, body.hold("part", subject));
        } else if (pattern instanceof Pattern.Power power) {
            power(power, body.hold("part", subject));
        } else if (pattern instanceof Pattern.Call call) {
            call(call, body.hold("part", subject));
        }
    }

    private void blank(Pattern.Blank blank, Code subject) {
        if (!blank.head().isEmpty()) {
            Code head = expressions.constant(Sym.of(blank.head()));
            if (blank.span() == Span.ONE) {
                attempt.failIf("!$L.head().equals($L)", subject, head);
            } else {
                attempt.failIf("!$T.allHave($L, $L)", Match.class, head, subject);
            }
        }
    }

    private void named(Pattern.Named named, Code subject, boolean free) {
        Code local = bound.get(named.name());
        if (local != null) {
            attempt.failIf("!$L.equals($L)", subject, local);
            match(named.inner(), local, free);
            return;
        }
        local = body.declare(body.name(named.name()), subject);
        bound.put(named.name(), local);
        if (clause.constants().contains(named.name()) && !free) {
            if (knowsVariable()) {
                attempt.failIf("!$L.freeOf($L)", local, variable());
            } else {
                Node name = Node.atom(Sym.of(named.name()), 0, 0);
                pending.add(0, name.here("FreeQ", name, Node.atom(Sym.of(clause.variable()), 0, 0)));
            }
        }
        match(named.inner(), local, free);
        runPending(false);
    }

    private void power(Pattern.Power power, Code subject) {
        Code base = Code.of("$L.base()", subject);
        Code exponent = Code.of("$L.exponent()", subject);
        if (!power.exponent().optional()) {
            attempt.failIf("!$L.isPower()", subject);
        } else if (mayBePower(power.base())) {
            String whole = body.temporary("whole");
            attempt.choose("for (int $1L = $2L.isPower() ? 0 : 1; $1L < 2; $1L++)", whole, subject);
            base = Code.of("($L == 0 ? $L : $L)", whole, base, subject);
            exponent = Code.of("($L == 0 ? $L : $T.ONE)", whole, exponent, Terms.class);
        }
        if (power.exponent().core() instanceof Pattern.Blank || power.exponent() instanceof Pattern.Literal) {
            match(power.exponent(), exponent, false);
            match(power.base(), base, false);
        } else {
            match(power.base(), base, false);
            match(power.exponent(), exponent, false);
        }
    }

    private boolean mayBePower(Pattern pattern) {
        if (pattern.core() instanceof Pattern.Flat flat) {
            List<Pattern> required = flat.operands().stream()
                    .filter(operand -> !operand.optional())
                    .toList();
            return required.isEmpty() || (required.size() == 1 && mayBePower(required.get(0)));
        }
        return !clause.isVariable(pattern)
                && !(pattern.core() instanceof Pattern.Call call && call.head() instanceof Pattern.Literal);
    }

    private void call(Pattern.Call call, Code subject) {
        boolean number = call.head() instanceof Pattern.Literal head
                && (head.value() == Sym.COMPLEX || head.value() == Sym.RATIONAL);
        if (!(call.head() instanceof Pattern.Literal)) {
            attempt.failIf("!$T.isCall($L)", Match.class, subject);
        }
        match(call.head(), Code.of("$L.head()", subject), false);
        if (number || call.args().stream().anyMatch(MatchEmitter::isSequence)) {
            arguments(call.args(), array("args", Code.of("$T.parts($L)", Match.class, subject)));
            return;
        }
        attempt.failIf("$L.size() != $L", subject, call.args().size());
        for (int i = 0; i < call.args().size(); i++) {
            match(call.args().get(i), Code.of("$L.arg($L)", subject, i), false);
        }
    }

    private static boolean isSequence(Pattern pattern) {
        return pattern.core() instanceof Pattern.Blank blank && blank.span() != Span.ONE;
    }

    private static int leastCount(List<Pattern> patterns) {
        return (int) patterns.stream()
                .filter(pattern -> !(isSequence(pattern) && pattern.optional()))
                .count();
    }

    /** Every sequence but the last tries each length in turn, the shortest first. */
    private void arguments(List<Pattern> patterns, String array) {
        long sequences = patterns.stream().filter(MatchEmitter::isSequence).count();
        attempt.failIf("$L.length $L $L", array, sequences == 0 ? "!=" : "<", leastCount(patterns));
        List<Code> subjects = new ArrayList<>();
        String origin = "";
        int distance = 0;
        for (int i = 0; i < patterns.size(); i++) {
            String from = origin.isEmpty() ? String.valueOf(distance) : origin + " + " + distance;
            if (!isSequence(patterns.get(i))) {
                subjects.add(Code.of("$L[$L]", array, from));
                distance++;
                continue;
            }
            String last = array + ".length - " + leastCount(patterns.subList(i + 1, patterns.size()));
            origin = body.temporary("end");
            distance = 0;
            if (--sequences == 0) {
                body.statement("int $L = $L", origin, last);
            } else {
                int least = leastCount(patterns.subList(i, i + 1));
                attempt.choose("for (int $1L = $2L + $3L; $1L <= $4L; $1L++)", origin, from, least, last);
            }
            subjects.add(Code.of("$T.sequence($L, $L, $L)", Match.class, array, from, origin));
        }
        for (boolean variable : new boolean[] {true, false}) {
            for (int i = 0; i < patterns.size(); i++) {
                if (clause.isVariable(patterns.get(i)) == variable) {
                    match(patterns.get(i), subjects.get(i), false);
                }
            }
        }
    }

    /** Collects the bindings of every choice first, so that what follows is written once. */
    private void either(Pattern.Either either, Code subject) {
        List<String> fresh = either.names()
                .distinct()
                .filter(name -> !bound.containsKey(name))
                .toList();
        String found = body.temporary("found");
        body.statement("$T<$T[]> $L = new $T<>()", List.class, Term.class, found, ArrayList.class);
        for (Pattern choice : either.choices()) {
            String label = body.temporary("choice");
            body.open("$L:", label);
            Attempt inner = new Attempt(body, "break " + label);
            Clause alone = new Clause(List.of(choice), clause.variable(), clause.constants(), List.of());
            MatchEmitter matcher = new MatchEmitter(expressions, alone, outer, inner);
            matcher.bound.putAll(bound);
            matcher.match(choice, subject, false);
            matcher.runPending(true);
            Code nothing = expressions.constant(Terms.call(Sym.SEQUENCE));
            Code values = Code.join(
                    fresh.stream()
                            .map(name -> matcher.bound.getOrDefault(name, nothing))
                            .toList(),
                    ", ");
            body.statement("$L.add(new $T[] {$L})", found, Term.class, values);
            inner.close();
            body.close();
        }
        String values = body.temporary("values");
        attempt.choose("for ($T[] $L : $L)", Term.class, values, found);
        for (int i = 0; i < fresh.size(); i++) {
            bound.put(fresh.get(i), body.declare(body.name(fresh.get(i)), Code.of("$L[$L]", values, i)));
        }
        runPending(false);
    }

    private void flat(Pattern.Flat flat, Code subject) {
        List<Pattern> singles = flat.operands().stream()
                .filter(operand -> !clause.takesGroup(operand))
                .sorted(Comparator.comparing(operand -> !holdsCall(operand)))
                .toList();
        List<Pattern> groups = flat.operands().stream()
                .filter(clause::takesGroup)
                .sorted(Comparator.comparing(operand -> !isConstant(operand)))
                .toList();
        if (singles.size() == 1
                && groups.size() == 1
                && isConstant(groups.get(0))
                && clause.dependence(singles.get(0)) == Dependence.VARIABLE) {
            splitAtVariable(flat.sum(), singles.get(0), groups.get(0), subject);
            return;
        }
        String operands = array(
                flat.sum() ? "terms" : "factors",
                Code.of("$T.$L($L)", Match.class, flat.sum() ? "terms" : "factors", subject));
        long required =
                flat.operands().stream().filter(operand -> !operand.optional()).count();
        attempt.failIf("$L.length $L $L", operands, groups.isEmpty() ? "!=" : "<", required);
        List<String> taken = new ArrayList<>();
        for (Pattern single : singles) {
            String index = body.temporary("at");
            attempt.choose("for (int $1L = 0; $3T.within($1L, $2L); $1L++)", index, operands, Match.class);
            if (!taken.isEmpty()) {
                attempt.failIf(
                        "$L",
                        taken.stream().map(other -> index + " == " + other).collect(Collectors.joining(" || ")));
            }
            taken.add(index);
            match(single, Code.of("$L[$L]", operands, index), false);
        }
        if (!groups.isEmpty()) {
            Code rest = Code.of("$T.without($L, $L)", Match.class, operands, String.join(", ", taken));
            shareOut(flat.sum(), groups, taken.isEmpty() ? operands : array("rest", rest));
        }
    }

    /** The commonest shape, {@code a_. + p} with a constant, needs no search. */
    private void splitAtVariable(boolean sum, Pattern variablePart, Pattern constantPart, Code subject) {
        String noun = sum ? "Term" : "Factor";
        Code only = body.hold("part", Code.of("$T.variable$L($L, $L)", Match.class, noun, subject, variable()));
        if (constantPart.optional()) {
            attempt.failIf("$L == null", only);
        } else {
            attempt.failIf("$1L == null || $1L == $2L", only, subject);
        }
        match(variablePart, only, false);
        match(constantPart, Code.of("$T.constant$Ls($L, $L)", Match.class, noun, subject, variable()), true);
    }

    private void shareOut(boolean sum, List<Pattern> groups, String operands) {
        String rest = operands;
        String join = sum ? "sum" : "product";
        for (Pattern group : groups.subList(0, groups.size() - 1)) {
            String split = body.temporary("split");
            Code ways = isConstant(group)
                    ? Code.of("constants($L, $L, $L)", rest, group.optional(), variable())
                    : Code.of("any($L, $L)", rest, group.optional());
            attempt.choose("for ($1T $2L = $1T.$3L; $2L.next(); )", Split.class, split, ways);
            match(group, Code.of("$T.$L($L.part())", Match.class, join, split), isConstant(group));
            rest = array("rest", Code.of("$L.rest()", split));
        }
        Pattern last = groups.get(groups.size() - 1);
        if (!last.optional()) {
            attempt.failIf("$L.length == 0", rest);
        }
        match(last, Code.of("$T.$L($L)", Match.class, join, rest), false);
    }

    private boolean isConstant(Pattern pattern) {
        return knowsVariable() && clause.dependence(pattern) == Dependence.CONSTANT;
    }

    private static boolean holdsCall(Pattern pattern) {
        return pattern instanceof Pattern.Call || pattern.children().stream().anyMatch(MatchEmitter::holdsCall);
    }

    private String array(String role, Code value) {
        String name = body.temporary(role);
        body.statement("$T[] $L = $L", Term.class, name, value);
        return name;
    }
}
