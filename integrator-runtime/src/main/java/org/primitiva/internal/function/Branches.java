package org.primitiva.internal.function;

import static org.primitiva.link.Terms.divide;
import static org.primitiva.link.Terms.negate;
import static org.primitiva.link.Terms.plus;
import static org.primitiva.link.Terms.power;
import static org.primitiva.link.Terms.reciprocal;
import static org.primitiva.link.Terms.subtract;
import static org.primitiva.link.Terms.times;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Relation;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.link.Term;

/**
 * Which formula a step function follows at a place, and where it changes to another. Exact values, numbers, series and
 * integrals all ask here, each with its own kind of place.
 */
public final class Branches {
    private Branches() {}

    /** A point, or one side of a point. Both methods throw {@link Undefined} if they cannot tell. */
    public interface Place {
        int sign(Term real);

        Term floor(Term real);
    }

    /** Wolfram's name for the head of a call; empty if the head is no symbol. */
    public static String nameOf(Term call) {
        return call.size() > 0 && call.head() instanceof Sym head ? head.spelling() : "";
    }

    /** Whether the term calls the function of this name from {@link Kind#PIECES}. */
    public static boolean is(Term term, String name) {
        return term.kind() == Kind.PIECES && nameOf(term).equals(name);
    }

    /** Re and Im are functions of a real variable as the steps are, but do not switch. */
    public static boolean switches(Term term) {
        return term.kind().in(Kind.STEPS) && !is(term, "Re") && !is(term, "Im");
    }

    /** The formula that a call which {@link #switches} follows at the place. Steps in its arguments stay. */
    public static Term at(Term call, Place place) {
        Term u = call.arg(0);
        return switch (nameOf(call)) {
            case "Abs" -> times(Rat.of(place.sign(u)), u);
            case "Sign" -> Rat.of(place.sign(u));
            case "Floor" -> place.floor(u);
            case "UnitStep" -> place.sign(u) < 0 ? Rat.ZERO : Rat.ONE;
            case "HeavisideTheta" -> Rat.of(1L + place.sign(u), 2);
            case "DiracDelta" -> place.sign(u) == 0 ? Declaration.pole("DiracDelta") : Rat.ZERO;
            case "Ceiling" -> negate(place.floor(negate(u)));
            case "Round" -> nearest(u, place);
            case "IntegerPart" -> truncated(u, place);
            case "FractionalPart" -> subtract(u, truncated(u, place));
            case "Mod" -> subtract(u, times(call.arg(1), place.floor(divide(u, call.arg(1)))));
            case "Max" -> extreme(call, 1, place);
            case "Min" -> extreme(call, -1, place);
            case "CubeRoot", "Surd" -> realRoot(u, degree(call), Rat.of(place.sign(u)));
            case "Boole" -> holds(u, place) ? Rat.ONE : Rat.ZERO;
            case "Piecewise" -> firstCase(call, place);
            default -> throw new Undefined(call.head() + " does not switch");
        };
    }

    /** Of CubeRoot or Surd. */
    public static Term degree(Term root) {
        return root.size() == 1 ? Rat.of(3) : root.arg(1);
    }

    private static Term realRoot(Term u, Term degree, Term sign) {
        return times(sign, power(times(sign, u), reciprocal(degree)));
    }

    /** A tie goes to the even neighbour. */
    private static Term nearest(Term u, Place place) {
        Term raised = plus(u, Rat.HALF);
        Term floor = place.floor(raised);
        return place.sign(subtract(raised, floor)) != 0
                ? floor
                : times(Rat.TWO, place.floor(times(Rat.HALF, plus(u, Rat.ONE))));
    }

    private static Term truncated(Term u, Place place) {
        return place.sign(u) < 0 ? negate(place.floor(negate(u))) : place.floor(u);
    }

    private static Term extreme(Term call, int direction, Place place) {
        Term best = call.arg(0);
        for (int i = 1; i < call.size(); i++) {
            best = place.sign(subtract(call.arg(i), best)) == direction ? call.arg(i) : best;
        }
        return best;
    }

    private static Term firstCase(Term call, Place place) {
        for (Term item : call.arg(0).args()) {
            if (holds(item.arg(1), place)) {
                return item.arg(0);
            }
        }
        return call.arg(1);
    }

    /** Whether a condition is true at the place. And and Or stop at the first operand that decides. */
    public static boolean holds(Term condition, Place place) {
        if (condition == Sym.TRUE || condition == Sym.FALSE) {
            return condition == Sym.TRUE;
        }
        String name = nameOf(condition);
        if (name.equals("Not")) {
            return !holds(condition.arg(0), place);
        }
        if (name.equals("And") || name.equals("Or")) {
            boolean deciding = name.equals("Or");
            for (Term operand : condition.args()) {
                if (holds(operand, place) == deciding) {
                    return deciding;
                }
            }
            return !deciding;
        }
        if (Conditions.isElement(condition) && Conditions.INTEGERS.equals(condition.arg(1))) {
            return place.sign(subtract(condition.arg(0), place.floor(condition.arg(0)))) == 0;
        }
        return accepts(condition, place.sign(gap(condition)));
    }

    /** The left side of a relation less its right side. */
    public static Term gap(Term relation) {
        relationOf(relation);
        return subtract(relation.arg(0), relation.arg(1));
    }

    /** Whether a relation holds where its {@link #gap} has this sign. */
    public static boolean accepts(Term relation, int sign) {
        return relationOf(relation).holdsFor(sign);
    }

    private static Relation relationOf(Term condition) {
        Relation relation = Relation.find(condition);
        if (relation == null) {
            throw new Undefined(condition + " is no comparison of two values");
        }
        return relation;
    }

    /** The comparisons in the conditions of a Piecewise or Boole; none for any other term. */
    public static List<Term> relations(Term call) {
        List<Term> relations = new ArrayList<>();
        if (is(call, "Boole")) {
            addRelations(call.arg(0), relations);
        } else if (is(call, "Piecewise")) {
            for (Term item : call.arg(0).args()) {
                addRelations(item.arg(1), relations);
            }
        }
        return relations;
    }

    private static void addRelations(Term condition, List<Term> relations) {
        if (List.of("And", "Or", "Not").contains(nameOf(condition))) {
            for (Term operand : condition.args()) {
                addRelations(operand, relations);
            }
        } else if (condition != Sym.TRUE && condition != Sym.FALSE) {
            relations.add(condition);
        }
    }

    /** What is zero where a call with conditions, or with any number of arguments, may change its formula. */
    public static List<Term> breaks(Term call) {
        List<Term> breaks = new ArrayList<>();
        for (Term relation : relations(call)) {
            breaks.add(
                    Conditions.isElement(relation)
                            ? Functions.call(Kind.SIN, times(Sym.PI, relation.arg(0)))
                            : gap(relation));
        }
        List<Term> rivals = new ArrayList<>();
        addRivals(call, rivals);
        for (int i = 0; i < rivals.size(); i++) {
            for (int j = 0; j < i; j++) {
                breaks.add(subtract(rivals.get(i), rivals.get(j)));
            }
        }
        return breaks;
    }

    private static void addRivals(Term term, List<Term> rivals) {
        if (is(term, "Max") || is(term, "Min")) {
            for (Term arg : term.args()) {
                addRivals(arg, rivals);
            }
        } else if (!rivals.contains(term)) {
            rivals.add(term);
        }
    }

    /** Floor as a call, for a place that leaves it to be evaluated. */
    public static Term floorOf(Term u) {
        return Functions.call(Kind.FLOOR, u);
    }
}
