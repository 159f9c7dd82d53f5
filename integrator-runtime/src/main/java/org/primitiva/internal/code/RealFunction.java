package org.primitiva.internal.code;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.primitiva.internal.code.Closures.Closure;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.link.Term;

/**
 * An elementary function of one variable, in plain doubles wherever those are shown to give twelve digits. The test of
 * that costs more than the value, so it is run once for a whole cell of nearby arguments.
 */
public final class RealFunction implements DoubleUnaryOperator {
    private static final double TOLERANCE = 4e-12;

    /** Where doubles keep this much, {@link DoubleDouble} has twelve digits. */
    private static final double ROUGH = 1e-5;

    private static final int MAX_LEAVES = 1_000;
    private static final int MAX_CLOSURES = 50_000;

    /** A cell is the doubles that share their sign, their exponent and the first 8 bits of their mantissa. */
    private static final int SHIFT = 44;

    private static final int FIRST_CELL = (int) (Double.doubleToRawLongBits(0x1p-16) >>> SHIFT);
    private static final int CELLS = (int) (Double.doubleToRawLongBits(0x1p16) >>> SHIFT) - FIRST_CELL;

    /** The closures round in another order, so no jump may lie just outside a cell. */
    private static final double MARGIN = 1e-9;

    /** Intervals overstate a range, most of all beside a zero, so a cell that fails is tested again in parts. */
    private static final int HALVINGS = 4;

    private static final byte UNTESTED = 0;
    private static final byte SOUND = 1;
    private static final byte DOUBTFUL = 2;

    private final Closure plain;
    private final Op value;
    private final Enclosures tested;
    private final Enclosures rough;
    private final DoubleUnaryOperator careful;

    /** Threads may race on an entry: each writes the same verdict. */
    private final byte[] verdicts = new byte[2 * CELLS];

    private RealFunction(Op value, DoubleUnaryOperator careful) {
        List<Op> tests = RoundingCheck.of(value, TOLERANCE);
        this.plain = Closures.of(value);
        this.tested = new Enclosures(value, tests);
        this.rough = new Enclosures(value, RoundingCheck.of(value, ROUGH));
        this.value = value;
        this.careful = careful;
    }

    /** The term has one symbol at most. The careful function gives its value wherever plain doubles do not. */
    public static DoubleUnaryOperator of(Term term, DoubleUnaryOperator careful) {
        Op value = term.leafCount() > MAX_LEAVES || Conditions.isCondition(term) ? null : Lowering.of(term);
        return value == null || value.writtenSize() > MAX_CLOSURES ? careful : new RealFunction(value, careful);
    }

    @Override
    public double applyAsDouble(double x) {
        long bits = Double.doubleToRawLongBits(x);
        int index = 2 * ((int) (bits << 1 >>> (SHIFT + 1)) - FIRST_CELL) + (int) (bits >>> 63);
        return index >= 0 && index < verdicts.length && verdicts[index] == SOUND
                ? plain.at(x, 0, 0, 0) + 0.0
                : withTest(x, index);
    }

    private boolean isSound(double from, double to, int halvings) {
        if (!Double.isNaN(tested.leastIfSound(from, to))) {
            return true;
        }
        // The halves overlap, as the cells do.
        double middle = (from + to) / 2;
        return halvings > 0
                && isSound(from, middle * (1 + MARGIN), halvings - 1)
                && isSound(middle * (1 - MARGIN), to, halvings - 1);
    }

    private double withTest(double x, int index) {
        if (index >= 0 && index < verdicts.length) {
            byte verdict = verdicts[index];
            if (verdict == UNTESTED) {
                long cell = Double.doubleToRawLongBits(x) >>> SHIFT;
                double near = Double.longBitsToDouble(cell << SHIFT) * (1 - MARGIN);
                double far = Double.longBitsToDouble((cell + 1) << SHIFT) * (1 + MARGIN);
                verdict = isSound(near, far, HALVINGS) ? SOUND : DOUBTFUL;
                verdicts[index] = verdict;
            }
            if (verdict == SOUND) {
                return plain.at(x, 0, 0, 0) + 0.0;
            }
        }
        double result = Double.isFinite(x) ? tested.leastIfSound(x, x) : Double.NaN;
        if (Double.isNaN(result) && Double.isFinite(x) && !Double.isNaN(rough.leastIfSound(x, x))) {
            result = DoubleDouble.at(value, x).high();
        }
        return Double.isFinite(result) ? result + 0.0 : careful.applyAsDouble(x);
    }
}
