package org.primitiva.compiler.internal.emit;

import java.util.Set;
import org.primitiva.compiler.internal.check.Vocabulary;
import org.primitiva.compiler.internal.plan.Clause;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.internal.syntax.Node;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;

/** Tells the few definitions in which writing the code could find a fault, so that a check need write no others. */
final class LateFaults {
    private static final Set<String> WITH_PATTERNS = Set.of("MatchQ", "Switch", "ReplaceAll", "ReplaceRepeated");

    private LateFaults() {}

    /** The fault is a constant with no value: in an expression, in an inner pattern or in an example. */
    static boolean arePossible(Definition definition, Clause clause) {
        Set<String> names = clause.names();
        try {
            definition.heading().examples().forEach(Syntax::term);
            for (Node node : definition.nodes()) {
                if (WITH_PATTERNS.contains(node.head())) {
                    return true;
                }
                if (node.callee() != null && mayBeConstant(node, names)) {
                    Syntax.term(node);
                }
            }
            return false;
        } catch (SyntaxError valueless) {
            return true;
        }
    }

    private static boolean mayBeConstant(Node node, Set<String> names) {
        if (node.callee() == null) {
            return !names.contains(node.symbol());
        }
        for (Node arg : node.args()) {
            if (!mayBeConstant(arg, names)) {
                return false;
            }
        }
        return Vocabulary.isConstructor(node.head());
    }
}
