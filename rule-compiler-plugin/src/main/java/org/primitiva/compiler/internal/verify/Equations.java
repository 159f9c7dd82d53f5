package org.primitiva.compiler.internal.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primitiva.compiler.internal.check.Builtins;
import org.primitiva.compiler.internal.check.Guide;
import org.primitiva.compiler.internal.check.Vocabulary;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Builtin.Meaning;
import org.primitiva.internal.syntax.Node;
import org.primitiva.link.Algebra;
import org.primitiva.link.Polynomials;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Solves the equalities among a rule's conditions, which values drawn at random would hardly ever meet. */
final class Equations {
    private final Map<String, @Nullable Term> unknowns = new HashMap<>();
    private final Map<Term, Term> solution = new LinkedHashMap<>();
    private final Random random;

    private Equations(Set<String> names, Random random) {
        this.random = random;
        names.forEach(name -> unknowns.put(name, Sym.of(name)));
    }

    /** Some of the names in terms of the others. Alternatives, unknowns and roots are chosen at random. */
    static Map<Term, Term> solve(List<Node> conditions, Set<String> names, Random random) {
        Equations equations = new Equations(names, random);
        conditions.forEach(equations::impose);
        return equations.solution;
    }

    private void impose(Node condition) {
        if (condition.is("And")) {
            condition.args().forEach(this::impose);
        } else if (condition.is("Or")) {
            impose(Samples.pick(condition.args(), random));
        } else if (Builtins.meaning(condition) == Meaning.EQUAL || Builtins.meaning(condition) == Meaning.SAME) {
            equate(condition.arg(0), condition.arg(1));
        } else if (condition.is("ZeroQ")) {
            equate(condition.arg(0), Node.atom(Rat.ZERO, 0, 0));
        } else if (Builtins.asksInteger(condition) && condition.arg(0).callee() != null && random.nextBoolean()) {
            Node whole = Node.atom(Rat.of(random.nextInt(7) - 3), 0, 0);
            List<Node> args = new ArrayList<>(condition.args());
            args.set(0, whole);
            if (Guide.allows(Node.call(condition.head(), args, 0, 0), Map.of())) {
                equate(condition.arg(0), whole);
            }
        }
    }

    private void equate(Node left, Node right) {
        Node difference = left.here("Plus", left, left.here("Times", Node.atom(Rat.MINUS_ONE, 0, 0), right));
        if (!difference.walk().stream().allMatch(node -> node.callee() == null || isArithmetic(node))) {
            return;
        }
        try {
            Term goal = Guide.value(difference, unknowns);
            if (goal != null) {
                solveForOne(Algebra.numerator(Algebra.together(Trees.replace(goal, solution))));
            }
        } catch (Undefined noSolution) {
            // The draws that follow then fail this condition.
            solution.clear();
        }
    }

    private static boolean isArithmetic(Node call) {
        return Vocabulary.isConstructor(call.head()) || call.is("Simplify");
    }

    private void solveForOne(Term goal) {
        List<Term> candidates = new ArrayList<>(Trees.symbols(goal));
        candidates.retainAll(unknowns.values());
        Collections.shuffle(candidates, random);
        for (int degree = 1; degree <= 2; degree++) {
            for (Term unknown : candidates) {
                Term value = Polynomials.polynomialQ(goal, unknown, Rat.of(degree))
                        ? root(Polynomials.coefficientList(goal, unknown).args())
                        : null;
                if (value != null && (value != Rat.ZERO || candidates.size() == 1)) {
                    solution.replaceAll((name, earlier) -> Trees.replace(earlier, unknown, value));
                    solution.put(unknown, value);
                    return;
                }
            }
        }
    }

    private Term root(Term[] c) {
        if (c.length == 2) {
            return Terms.negate(Terms.divide(c[0], c[1]));
        }
        Term discriminant = Terms.subtract(Terms.times(c[1], c[1]), Terms.times(Rat.of(4), c[0], c[2]));
        Term radical = Algebra.root(Algebra.factor(discriminant), Rat.TWO);
        return Terms.divide(
                Terms.subtract(random.nextBoolean() ? radical : Terms.negate(radical), c[1]),
                Terms.times(Rat.TWO, c[2]));
    }
}
