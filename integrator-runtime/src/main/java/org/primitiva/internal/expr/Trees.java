package org.primitiva.internal.expr;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Term;

/** Walks over terms: mapping, substitution and the search for parts. */
public final class Trees {
    /** Smaller terms are walked without looking at the clock. */
    private static final int CLOCKED_SIZE = 200;

    /** In smaller terms, remembering the parts that recur costs more than it saves. */
    private static final int UNSHARED_SIZE = 60;

    private Trees() {}

    /** The term with the function applied to each argument; the same object if none changes. */
    public static Term mapArgs(Term term, UnaryOperator<Term> function) {
        if (term.leafCount() > CLOCKED_SIZE) {
            Deadline.check();
        }
        Term[] changed = null;
        for (int i = 0; i < term.size(); i++) {
            Term mapped = function.apply(term.arg(i));
            if (mapped != term.arg(i)) {
                changed = changed == null ? term.args() : changed;
                changed[i] = mapped;
            }
        }
        return changed == null ? term : Functions.withArgs(term, changed);
    }

    /** Replaces each part that equals {@code from}. It does not look for it among the operands of a larger sum. */
    public static Term replace(Term term, Term from, Term to) {
        boolean plain = from.kind() == Kind.SYMBOL && term.leafCount() <= UNSHARED_SIZE;
        return plain ? withSymbol(term, from, to) : replace(term, Map.of(from, to));
    }

    private static Term withSymbol(Term term, Term symbol, Term value) {
        if ((term.symbolMask() & symbol.symbolMask()) == 0 || term.size() == 0) {
            return term.equals(symbol) ? value : term;
        }
        Term[] args = term.args();
        boolean changed = false;
        for (int i = 0; i < args.length; i++) {
            args[i] = withSymbol(args[i], symbol, value);
            changed |= args[i] != term.arg(i);
        }
        return changed ? Functions.withArgs(term, args) : term;
    }

    /** Makes all replacements at once, outermost first. */
    public static Term replace(Term term, Map<Term, Term> replacements) {
        return new Replacement(replacements).apply(term);
    }

    /** Applies {@code Function[body]} or {@code Function[parameters, body]}. */
    static Term applyFunction(Term function, Term[] args) {
        Map<Term, Term> replacements = new HashMap<>();
        Term[] names = Arguments.items(function.arg(0));
        for (int i = 0; i < args.length; i++) {
            if (function.size() == 1) {
                replacements.put(slot(i + 1), args[i]);
            } else if (i < names.length) {
                replacements.put(names[i], args[i]);
            }
        }
        return replace(function.arg(function.size() - 1), replacements);
    }

    /** The parameter {@code #n} of a pure function. */
    public static Term slot(int number) {
        return Call.raw(Kind.SLOT, Rat.of(number));
    }

    /** The symbols in order of first appearance, without heads and without constants such as Pi. */
    public static Set<Term> symbols(Term term) {
        Set<Term> found = new LinkedHashSet<>();
        addSymbols(term, found);
        return found;
    }

    /** The calls of the given kinds, a union of bits, outermost first. */
    public static Set<Term> calls(Term term, long kinds) {
        Set<Term> found = new LinkedHashSet<>();
        addCalls(term, kinds, found);
        return found;
    }

    /** The union of the bits of those calls that hold x. */
    public static long kindsHolding(Term term, Term x) {
        if (term.kindMask() == 0 || term.freeOf(x)) {
            return 0;
        }
        long kinds = isIntegerPower(term) ? 0 : term.kind().bit();
        for (int i = 0; i < term.size() && kinds != term.kindMask(); i++) {
            kinds |= kindsHolding(term.arg(i), x);
        }
        return kinds;
    }

    public static boolean isIntegerPower(Term term) {
        return term.isPower() && term.arg(1) instanceof Rat exponent && exponent.isInteger();
    }

    /** u with the replacements made at once, as {@code u /. a -> b} or {@code u /. {a -> b, c -> d}}. */
    public static Term replaceByRules(Term u, Term rules) {
        Map<Term, Term> replacements = new HashMap<>();
        for (Term rule : Arguments.items(rules)) {
            if (rule.size() != 2 || rule.kind() != Kind.OTHER) {
                throw new Undefined(rule + " is no replacement");
            }
            replacements.putIfAbsent(rule.arg(0), rule.arg(1));
        }
        return replace(u, replacements);
    }

    private static void addSymbols(Term term, Set<Term> found) {
        if (term instanceof Sym sym && !sym.isConstant()) {
            found.add(term);
        }
        int operands = term.kind() == Kind.OTHER && Conditions.isElement(term) ? 1 : term.size();
        for (int i = 0; i < operands && term.symbolMask() != 0; i++) {
            addSymbols(term.arg(i), found);
        }
    }

    private static void addCalls(Term term, long kinds, Set<Term> found) {
        if (!term.contains(kinds) || (term.kind().in(kinds) && !isIntegerPower(term) && !found.add(term))) {
            return;
        }
        for (int i = 0; i < term.size(); i++) {
            addCalls(term.arg(i), kinds, found);
        }
    }

    private static final class Replacement implements UnaryOperator<Term> {
        private final Map<Term, Term> known;
        private long symbols;
        private boolean everywhere;
        private boolean slots;

        Replacement(Map<Term, Term> replacements) {
            known = new HashMap<>(replacements);
            for (Term from : replacements.keySet()) {
                symbols |= from.symbolMask();
                everywhere |= from.symbolMask() == 0;
                slots |= from.kind() == Kind.SLOT;
            }
        }

        @Override
        public Term apply(Term term) {
            if ((!everywhere && (term.symbolMask() & symbols) == 0) || (slots && term.kind() == Kind.FUNCTION)) {
                return term;
            }
            Term result = known.get(term);
            if (result == null) {
                result = mapArgs(term, this);
                known.put(term, result);
            }
            return result;
        }
    }
}
