package org.primitiva.internal.integrate.real;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Sym;
import org.primitiva.link.Term;

/**
 * A few points of a region, with values of both signs and many sizes. A sign that is seen at one cannot be ruled out, so
 * no proof of that need be tried. They prove nothing else.
 */
final class Specimens {
    private static final int WANTED = 24;
    private static final int DRAWS = 160;

    private record Point(int draw, Map<Term, Double> parameters, double place) {}

    private final Curves curves;
    private final List<Term> facts;
    private final List<Point> points = new ArrayList<>();
    private int draws;

    Specimens(Curves curves, List<Term> facts) {
        this.curves = curves;
        this.facts = facts;
    }

    boolean exist() {
        return has(0);
    }

    /** The signs that the term is seen to have. The look ends once all the sought ones are. */
    int signs(Term u, int sought) {
        int seen = 0;
        for (int i = 0; (seen & sought) != sought && !u.contains(Kind.SPECIAL) && has(i); i++) {
            seen |= FormalSigns.mask(sign(u, points.get(i)));
        }
        return seen;
    }

    private boolean has(int index) {
        while (points.size() <= index && index < WANTED && draws < DRAWS) {
            Point point = new Point(draws, new HashMap<>(), value(curves.x, draws++));
            if (meetsFacts(point)) {
                points.add(point);
            }
        }
        return index < points.size();
    }

    private boolean meetsFacts(Point point) {
        for (Term fact : facts) {
            if (fact.contains(Kind.SPECIAL) || sign(fact, point) <= 0) {
                return false;
            }
        }
        return true;
    }

    private int sign(Term u, Point point) {
        for (Term symbol : curves.parameters(u)) {
            if (!point.parameters.containsKey(symbol)) {
                double value = value(symbol, point.draw);
                point.parameters.put(symbol, facts.contains(symbol) ? Math.abs(value) : value);
            }
        }
        return curves.operation(u).signAt(point.parameters, point.place);
    }

    /** It depends on the name alone, so the points are the same whatever was asked before. */
    private static double value(Term symbol, int draw) {
        long bits = (((Sym) symbol).name().hashCode() * 1009L + draw + 1) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ bits >>> 31) * 0xD6E8FEB86659FD93L;
        bits = (bits ^ bits >>> 32) * 0xD6E8FEB86659FD93L;
        double size = Math.exp((bits >> 11) * 0x1p-52 * (draw % 2 == 0 ? 1.2 : 3.5));
        return draw % 4 > 0 && (bits >> 40 & 1) != 0 ? -size : size;
    }
}
