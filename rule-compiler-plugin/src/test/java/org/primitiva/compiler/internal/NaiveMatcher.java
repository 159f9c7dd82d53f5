package org.primitiva.compiler.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** The meaning of patterns, by brute force. It shares no code with the compiler, and works on the parsed pattern. */
final class NaiveMatcher {
    private NaiveMatcher() {}

    /** Every way to extend the bindings so that the pattern matches the subject. */
    static List<Map<Term, Term>> match(Term pattern, Term subject, Map<Term, Term> bound) {
        if (isAtom(pattern)) {
            return pattern.equals(subject) ? List.of(bound) : List.of();
        }
        List<Map<Term, Term>> found = new ArrayList<>();
        switch (pattern.head().toString()) {
            case "Blank" -> {
                if (pattern.size() == 0 || pattern.arg(0).equals(subject.head())) {
                    found.add(bound);
                }
            }
            case "Pattern" -> {
                Map<Term, Term> more = new HashMap<>(bound);
                if (more.computeIfAbsent(pattern.arg(0), name -> subject).equals(subject)) {
                    found.addAll(match(pattern.arg(1), subject, more));
                }
            }
            case "Optional" -> found.addAll(match(pattern.arg(0), subject, bound));
            case "Alternatives" -> List.of(pattern.args()).forEach(one -> found.addAll(match(one, subject, bound)));
            case "Plus", "Times" -> {
                Term[] operands = subject.kind() == pattern.kind() ? subject.args() : new Term[] {subject};
                deal(pattern, 0, List.of(operands), bound, found);
            }
            default -> {
                if (!isAtom(subject) && subject.size() == pattern.size()) {
                    found.addAll(inOrder(withHead(pattern), withHead(subject), bound));
                }
                if (pattern.isPower() && is(pattern.exponent(), "Optional")) {
                    found.addAll(inOrder(List.of(pattern.args()), List.of(subject, Rat.ONE), bound));
                }
            }
        }
        return found;
    }

    /** Gives each subset of the remaining operands to the pattern's operand at the index. */
    private static void deal(
            Term pattern, int index, List<Term> operands, Map<Term, Term> bound, List<Map<Term, Term>> found) {
        if (index == pattern.size()) {
            if (operands.isEmpty()) {
                found.add(bound);
            }
            return;
        }
        Term part = pattern.arg(index);
        boolean optional = is(part, "Optional");
        boolean plain = optional || (is(part, "Pattern") && part.arg(1).equals(Syntax.term("_")));
        for (int subset = optional ? 0 : 1; subset < 1 << operands.size(); subset++) {
            if (!plain && Integer.bitCount(subset) != 1) {
                continue;
            }
            List<Term> taken = new ArrayList<>();
            List<Term> rest = new ArrayList<>();
            for (int i = 0; i < operands.size(); i++) {
                ((subset >> i & 1) == 1 ? taken : rest).add(operands.get(i));
            }
            for (Map<Term, Term> more : match(part, pattern.isPlus() ? Terms.plus(taken) : Terms.times(taken), bound)) {
                deal(pattern, index + 1, rest, more, found);
            }
        }
    }

    private static List<Map<Term, Term>> inOrder(List<Term> patterns, List<Term> subjects, Map<Term, Term> bound) {
        List<Map<Term, Term>> found = List.of(bound);
        for (int i = 0; i < patterns.size(); i++) {
            Term pattern = patterns.get(i);
            Term subject = subjects.get(i);
            found = found.stream()
                    .flatMap(some -> match(pattern, subject, some).stream())
                    .toList();
        }
        return found;
    }

    private static List<Term> withHead(Term call) {
        List<Term> parts = new ArrayList<>(List.of(call.args()));
        parts.add(call.head());
        return parts;
    }

    private static boolean isAtom(Term term) {
        return term.kind() == Kind.NUMBER || term.kind() == Kind.SYMBOL;
    }

    private static boolean is(Term term, String head) {
        return term.head().toString().equals(head);
    }
}
