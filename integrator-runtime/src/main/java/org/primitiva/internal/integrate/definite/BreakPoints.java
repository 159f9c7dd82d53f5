package org.primitiva.internal.integrate.definite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.piecewise.Point;
import org.primitiva.link.Term;

/** Where the range of an integral may have to be split. */
public final class BreakPoints {
    private BreakPoints() {}

    /** The points from the first bound to the second, with both. Throws {@link Undefined} if not all are found. */
    public static List<Point> along(Term integral, Witness witness) {
        Pieces pieces = Pieces.of(integral, witness);
        List<Point> points = new ArrayList<>(pieces.allPoints());
        if (pieces.orientation() < 0) {
            Collections.reverse(points);
        }
        return points;
    }
}
