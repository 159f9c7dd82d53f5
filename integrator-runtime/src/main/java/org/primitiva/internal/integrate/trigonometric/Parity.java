package org.primitiva.internal.integrate.trigonometric;

import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Trees;
import org.primitiva.link.Term;

/** What the form of a term shows about it when a coordinate's companion changes sign. Later constants are worse. */
enum Parity {
    EVEN,
    ODD,
    /** A sum of an even and an odd part, over a denominator that is even or odd. */
    MIXED,
    MIXED_DENOMINATOR,
    /** Not a rational function times powers of even or odd ones. */
    OTHER;

    /** The parity of the rational factors. A radical counts as even if its base is even or odd. */
    static Parity of(Term term, TrigCoordinate coordinate) {
        return of(term, coordinate, true);
    }

    /** The parity of a rational function; {@link #OTHER} for anything else. */
    static Parity ofRational(Term term, TrigCoordinate coordinate) {
        return of(term, coordinate, false);
    }

    boolean isPure() {
        return this == EVEN || this == ODD;
    }

    private static Parity of(Term term, TrigCoordinate coordinate, boolean radicals) {
        if (term.freeOf(coordinate.x)) {
            return EVEN;
        }
        if (term.kind().in(Kind.TRIGONOMETRIC)) {
            return CommonAngle.isNested(term, coordinate.x) ? OTHER : ofCall(term, coordinate);
        }
        if (term.isPower()) {
            Parity base = of(term.base(), coordinate, radicals);
            if (!Trees.isIntegerPower(term)) {
                return radicals && base.isPure() && term.exponent().freeOf(coordinate.x) ? EVEN : OTHER;
            }
            int exponent = Conic.wholeExponent(term);
            return base == ODD && exponent % 2 == 0 ? EVEN : base == MIXED && exponent < 0 ? MIXED_DENOMINATOR : base;
        }
        if (!term.isPlus() && !term.isTimes()) {
            return OTHER;
        }
        Parity whole = of(term.arg(0), coordinate, radicals && term.isTimes());
        for (int i = 1; i < term.size(); i++) {
            Parity next = of(term.arg(i), coordinate, radicals && term.isTimes());
            if (!whole.isPure() || !next.isPure()) {
                whole = whole.compareTo(next) > 0 ? whole : next;
            } else if (term.isTimes()) {
                whole = whole == next ? EVEN : ODD;
            } else if (whole != next) {
                whole = MIXED;
            }
        }
        return whole;
    }

    private static Parity ofCall(Term call, TrigCoordinate coordinate) {
        int multiple = coordinate.multiple(call);
        int sine = coordinate.ys(1, multiple - 1);
        int cosine = coordinate.ys(0, multiple);
        return (TrigCoordinate.sines(call.kind()) * sine + TrigCoordinate.cosines(call.kind()) * cosine) % 2 == 0
                ? EVEN
                : ODD;
    }
}
