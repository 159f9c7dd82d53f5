package org.primitiva.internal.lesson;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.Assumptions;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.engine.Engine;
import org.primitiva.internal.engine.RealAnswer;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Parts;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.definite.BreakPoints;
import org.primitiva.internal.integrate.definite.Verdict;
import org.primitiva.internal.integrate.piecewise.Point;
import org.primitiva.internal.integrate.piecewise.Stretch;
import org.primitiva.internal.integrate.piecewise.Values;
import org.primitiva.internal.numeric.Decimals;
import org.primitiva.internal.series.Limit;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.support.Portable;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * The lesson for a definite integral: any split of the range, and for each piece an antiderivative with its bounds put
 * in. The value is the main rules', and a lesson that does not come to it is dropped.
 */
public final class DefiniteLesson {
    private static final String METHOD = "evaluation";

    private final Teacher teacher;
    private final Term integral;
    private final Term x;
    private final Verdict verdict;
    private final Witness witness;
    private final Script script;
    private final Map<Term, Term> antiderivatives = new HashMap<>();

    /** The integrand has one formula on a piece, and is improper at one end at most. */
    private record Piece(Term integrand, Point from, Point to) {}

    private DefiniteLesson(Teacher teacher, Term integral, Verdict verdict, Map<Term, Term> parameters) {
        this.teacher = teacher;
        this.integral = integral;
        this.verdict = verdict;
        x = integral.arg(1).arg(0);
        witness = new Witness(parameters);
        script = new Script(integral, x);
    }

    /** It has no steps if the verdict is open, or is a divergence that school methods do not show. */
    public static Lesson of(Engine engine, Term integral, Verdict verdict) {
        Term x = integral.arg(1).arg(0);
        if (verdict.finding() == Verdict.Finding.OPEN) {
            return new Lesson(integral, List.of(), List.of(), List.of());
        }
        Teacher teacher = new Teacher(engine, x);
        boolean divergent = verdict.finding() == Verdict.Finding.DIVERGENT;
        Assumptions known =
                divergent ? Assumptions.current() : Assumptions.current().and(verdict.condition());
        List<Map<Term, Term>> instances = Instances.of(integral, x, known.conditions());
        Assumptions.Scope scope = known.without(x).enter();
        try (scope) {
            if (!instances.isEmpty() && (divergent || verdict.finding() == Verdict.Finding.EXACT)) {
                DefiniteLesson lesson = new DefiniteLesson(teacher, integral, verdict, instances.get(0));
                // The order of the points and the signs in a limit may depend on the parameters.
                if (lesson.write() && lesson.holdsFor(instances)) {
                    List<String> assumed = lesson.script.assumptions.stream()
                            .map(Term::toString)
                            .collect(Portable.toList());
                    return new Lesson(verdict.value(), lesson.script.steps, assumed, List.of());
                }
            }
        } catch (Undefined noLesson) {
            Deadline.check();
        }
        Term value = verdict.finding() == Verdict.Finding.EXACT || divergent
                ? verdict.value()
                : Decimals.shown(verdict.value());
        return new Lesson(value, divergent ? List.of() : teacher.generalStep(integral, value), List.of(), List.of());
    }

    private boolean holdsFor(List<Map<Term, Term>> instances) {
        for (Map<Term, Term> other : instances.subList(1, instances.size())) {
            DefiniteLesson again = new DefiniteLesson(teacher, integral, verdict, other);
            boolean meant = Instances.satisfy(other, List.copyOf(script.assumptions), x);
            if (meant && !(again.write() && results(again).equals(results(this)))) {
                return false;
            }
        }
        return true;
    }

    private static List<Term> results(DefiniteLesson lesson) {
        return lesson.script.steps.stream().map(TaughtStep::result).collect(Portable.toList());
    }

    private boolean write() {
        List<Piece> pieces = pieces();
        boolean whole = pieces.size() == 1;
        if (!whole || !pieces.get(0).integrand.equals(integral.arg(0))) {
            writeSplit(pieces);
        }
        List<Term> values = new ArrayList<>();
        for (Piece piece : pieces) {
            Term value = evaluated(piece, whole);
            if (value == null) {
                return verdict.finding() == Verdict.Finding.DIVERGENT;
            }
            values.add(value);
        }
        if (!verdict.hasValue() || !witness.isZero(Terms.subtract(Terms.plus(values), verdict.value()))) {
            return false;
        }
        if (!whole) {
            Formula sum = Formula.of(values.get(0));
            for (Term value : values.subList(1, values.size())) {
                sum = Formula.laidOut("#1 + #2", sum, operand(value));
            }
            script.add(Line.of(
                    List.of("Add the pieces:"), List.of(Formula.of(integral), sum, Formula.of(verdict.value()))));
        }
        return true;
    }

    private List<Piece> pieces() {
        List<Point> points = BreakPoints.along(integral, witness);
        if (points.size() < 2 || points.size() > 8 || !points.stream().allMatch(Point::exact)) {
            throw new Undefined("the range has no few pieces with exact ends");
        }
        List<Piece> pieces = new ArrayList<>();
        Point from = points.get(0);
        for (int i = 1; i < points.size(); i++) {
            Point to = points.get(i);
            Term f = smooth(integral.arg(0), points.get(i - 1), to);
            if (i < points.size() - 1 && f.equals(smooth(integral.arg(0), to, points.get(i + 1))) && isProper(f, to)) {
                continue;
            }
            if (!isProper(f, from) && !isProper(f, to)) {
                Point middle = Point.of(between(from, to), witness);
                pieces.add(new Piece(f, from, middle));
                from = middle;
            }
            pieces.add(new Piece(f, from, to));
            from = to;
        }
        return pieces;
    }

    private static Term between(Point one, Point other) {
        if (one.isInfinite()) {
            return other.isInfinite() ? Rat.ZERO : Terms.plus(other.term(), Rat.of(one.value() > 0 ? 1 : -1));
        }
        return other.isInfinite() ? between(other, one) : Terms.times(Rat.HALF, Terms.plus(one.term(), other.term()));
    }

    private Term smooth(Term term, Point one, Point other) {
        double place = one.compareTo(other) < 0 ? one.before(other) : other.before(one);
        return new Stretch(x, place, witness).smooth(term);
    }

    private boolean isProper(Term term, Point point) {
        try {
            return !point.isInfinite()
                    && Double.isFinite(
                            witness.value(Trees.replace(term, x, point.term())).abs());
        } catch (Undefined singular) {
            return false;
        }
    }

    private Term integralOf(Piece piece) {
        return Functions.call(Kind.INT, piece.integrand, Terms.list(x, piece.from.term(), piece.to.term()));
    }

    private void writeSplit(List<Piece> pieces) {
        List<Term> integrals = pieces.stream().map(this::integralOf).collect(Portable.toList());
        Formula sum = Formula.of(integrals.get(0));
        List<Object> prose = new ArrayList<>();
        boolean cases = integral.arg(0).contains(Kind.STEPS);
        for (int i = 1; i < pieces.size(); i++) {
            sum = Formula.laidOut("#1 + #2", sum, Formula.of(integrals.get(i)));
            prose.add(i == 1 ? "Split the range at " : i == pieces.size() - 1 ? " and " : ", ");
            prose.add(Formula.of(pieces.get(i).from.term()));
        }
        prose.add(
                prose.isEmpty()
                        ? "On this range the integrand has one formula."
                        : cases
                                ? ", so that the integrand has one formula on each piece."
                                : ", so that each piece is improper at one end at most.");
        add("split-range", integral, Terms.plus(integrals), Line.of(prose, List.of(Formula.of(integral), sum)));
    }

    /** Writes the steps for a piece and gives its value; null if it diverges. */
    private @Nullable Term evaluated(Piece piece, boolean whole) {
        Term antiderivative = antiderivatives.computeIfAbsent(piece.integrand, f -> {
            RealAnswer answer = teacher.write(f, script);
            if (answer == null) {
                throw new Undefined("school methods give no antiderivative");
            }
            return answer.result();
        });
        Term plain = smooth(antiderivative, piece.from, piece.to);
        boolean limitAtStart = !isProper(piece.integrand, piece.from) || !isProper(antiderivative, piece.from);
        boolean limitAtEnd = !isProper(piece.integrand, piece.to) || !isProper(antiderivative, piece.to);
        if (limitAtStart && limitAtEnd) {
            throw new Undefined("the antiderivative has no value at either end");
        }
        Point end = limitAtStart ? piece.from : piece.to;
        int side = Integer.signum((limitAtStart ? piece.to : piece.from).compareTo(end));
        Term t = script.letters().letter("bound", "t");
        Term lower = limitAtStart ? t : piece.from.term();
        Term upper = limitAtEnd ? t : piece.to.term();
        Term atLower = at(plain, lower);
        Term atUpper = at(plain, upper);
        Formula bracket = Formula.laidOut(
                "[#1] from #2 to #3",
                "\\left[#1\\right]_{#2}^{#3}",
                Formula.of(antiderivative),
                Formula.of(lower),
                Formula.of(upper));
        Formula difference =
                Formula.laidOut("#1 - #2", atUpper.isPlus() ? operand(atUpper) : Formula.of(atUpper), operand(atLower));
        Term value = Terms.subtract(atUpper, atLower);
        List<Object> prose = new ArrayList<>(List.of("Put the bounds into the antiderivative, and subtract."));
        if (limitAtStart || limitAtEnd) {
            value = Limit.of(value, t, end.term(), side, witness);
            bracket = limit(bracket, t, end, side);
            difference = limit(Formula.bracketed(difference), t, end, side);
            String reason = isProper(piece.integrand, end)
                    ? "The antiderivative has no value at "
                    : "The integral is improper at ";
            prose = new ArrayList<>(List.of(reason, Formula.of(end.term()), ", so take the limit there."));
        }
        List<Formula> sides = new ArrayList<>(List.of(Formula.of(integralOf(piece)), bracket, difference));
        if (value == null) {
            prose.add(" There is no finite limit, so the integral diverges.");
            add("limit", integralOf(piece), integralOf(piece), Line.of(prose, sides));
            return null;
        }
        boolean stated = whole && verdict.hasValue() && witness.isZero(Terms.subtract(value, verdict.value()));
        value = stated ? verdict.value() : Values.shortest(value);
        sides.add(Formula.of(value));
        add(limitAtStart || limitAtEnd ? "limit" : "bounds", integralOf(piece), value, Line.of(prose, sides));
        return value;
    }

    private Term at(Term antiderivative, Term bound) {
        Term value = Trees.replace(antiderivative, x, bound);
        return Trees.symbols(value).isEmpty() ? Values.shortest(value) : value;
    }

    private static Formula limit(Formula inner, Term t, Point end, int side) {
        String mark = end.isInfinite() ? "" : side > 0 ? "+" : "-";
        return Formula.laidOut(
                "lim(#2 -> #3" + mark + ") #1",
                "\\lim_{#2 \\to " + (mark.isEmpty() ? "#3" : "{#3}^{" + mark + "}") + "} #1",
                inner,
                Formula.of(t),
                Formula.of(end.term()));
    }

    private static Formula operand(Term term) {
        return term.isPlus() || Parts.looksNegative(term) ? Formula.bracketed(Formula.of(term)) : Formula.of(term);
    }

    private void add(String rule, Term from, Term to, Line line) {
        script.steps.add(TaughtStep.of(rule, METHOD, from, to, List.of(line)));
    }
}
