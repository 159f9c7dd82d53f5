package org.primitiva.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.assume.Witness;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.real.RealLine;
import org.primitiva.internal.integrate.real.Slopes;
import org.primitiva.internal.simplify.Shortener;
import org.primitiva.internal.support.Deadline;
import org.primitiva.link.Context;
import org.primitiva.link.Rule;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/**
 * An antiderivative for the real line, and what has been established about it. The rules of {@code 0-answer-forms} make
 * the form, in stages; the verdict is reached afterwards and does not rest on them.
 *
 * @param positive the constants that the form takes to be positive, beyond what the integrand needs
 */
public record RealAnswer(Term result, List<Term> positive, Verdict verdict) {
    private static final long JOINING_STEPS = 250_000;

    /** What is known of the result where every part of the integrand is real. */
    public enum Verdict {
        REAL_AND_CONTINUOUS(""),
        MAY_JUMP("the answer is real, but no continuous form was found: it may jump where the integrand is continuous"),
        COMPLEX("no real form was found: this is the answer for complex values, and it may be complex or jump"),
        NO_REAL_INTEGRAND(
                "the integrand is not known to be real on any interval: this is the answer for complex values");

        private final String note;

        Verdict(String note) {
            this.note = note;
        }
    }

    /** The signs that the form takes, in Wolfram syntax. */
    public List<String> assumptions() {
        List<String> lines = new ArrayList<>();
        for (Term constant : positive) {
            boolean negated = Witness.isPlainlyPositive(Terms.negate(constant));
            lines.add(negated ? Terms.negate(constant) + " < 0" : constant + " > 0");
        }
        return lines;
    }

    public List<String> notes() {
        return verdict.note.isEmpty() ? List.of() : List.of(verdict.note);
    }

    /** The outcome with this result, and with a last step for the conversion if that changed anything. */
    public Outcome after(Outcome complex) {
        List<Application> steps = new ArrayList<>(complex.steps());
        if (!steps.isEmpty() && !result.equals(complex.result())) {
            steps.add(new Application(new Conversion(), steps.get(0).integral(), result));
        }
        return new Outcome(result, steps, complex.rightOfZero());
    }

    /** Stands for all the stages among the steps, since their heads mean nothing to a reader. */
    private static final class Conversion extends Rule {
        Conversion() {
            super(
                    "real-form",
                    "On the real line, take the real part and subtract any jumps; neither changes the slope.",
                    "0-answer-forms",
                    "");
        }

        @Override
        public @Nullable Term apply(Term integrand, Term variable, Context context) {
            return null;
        }
    }

    static RealAnswer of(Integration integration, Term antiderivative, Term integrand, Term x) {
        try {
            return inStages(integration, antiderivative, integrand, x);
        } catch (Undefined noForm) {
            return new RealAnswer(antiderivative, List.of(), Verdict.COMPLEX);
        }
    }

    private static RealAnswer inStages(Integration integration, Term antiderivative, Term integrand, Term x) {
        Term domain = RealLine.domain(integrand, x);
        if (domain == null) {
            return new RealAnswer(antiderivative, List.of(), Verdict.NO_REAL_INTEGRAND);
        }
        List<Term> positive = List.copyOf(RealLine.signsToAssume(antiderivative, domain, x));
        List<Term> facts = new ArrayList<>(List.of(domain.args()));
        facts.addAll(positive);
        Stages stages = new Stages(integration, Terms.list(facts), x);
        Term real = stages.hasHopelessCall(antiderivative) ? antiderivative : stages.real(antiderivative);
        if (!stages.isReal(real)) {
            return new RealAnswer(antiderivative, List.of(), Verdict.COMPLEX);
        }
        Term joined = stages.continuous(real);
        return stages.isUnbroken(joined)
                ? new RealAnswer(joined, positive, Verdict.REAL_AND_CONTINUOUS)
                : new RealAnswer(real, positive, Verdict.MAY_JUMP);
    }

    /** What the rules for one kind of slope make of an answer; the answer itself if they do not finish. */
    static Term converted(Integration integration, Term stage, Term answer, Term region, Term x) {
        Term result = integration.integrate(Functions.call(Kind.INT, Terms.call(stage, answer, region), x));
        return result.contains(Kind.INT.bit()) ? answer : Shortener.withoutConstant(result, x);
    }

    private record Stages(Integration integration, Term region, Term x) {
        /** No rule takes the imaginary part of a special function, so each must have a real form by itself. */
        boolean hasHopelessCall(Term answer) {
            for (Term call : Trees.calls(answer, Kind.SPECIAL | Kind.ROOT_SUM.bit())) {
                if (!call.freeOf(x) && !isReal(call) && !isReal(realPart(call))) {
                    return true;
                }
            }
            return false;
        }

        Term real(Term answer) {
            Term real = realPart(answer);
            return real.leafCount() > answer.leafCount() + 8 && isReal(real) ? shortened(real) : real;
        }

        private Term realPart(Term answer) {
            Term rooted = answer.contains(Kind.POWER.bit() | Kind.SPECIAL) ? after(Slopes.ROOT, answer) : answer;
            Term real = isReal(rooted) ? rooted : after(Slopes.REAL, rooted);
            return rooted.equals(answer) || isReal(real) ? real : after(Slopes.REAL, answer);
        }

        Term continuous(Term real) {
            if (isUnbroken(real)) {
                return real;
            }
            Term turned = after(Slopes.ANGLE, real);
            turned = turned.equals(real) || !isReal(turned) ? real : shortened(turned);
            return isUnbroken(turned) ? turned : joined(turned);
        }

        /** Beside an oscillation that has no limit, the search for the height of a jump is long and vain. */
        private Term joined(Term answer) {
            Deadline budget = Deadline.afterSteps(JOINING_STEPS);
            try (budget) {
                return after(Slopes.JOINED, answer);
            } catch (Deadline.Expired spent) {
                Deadline.check();
                return answer;
            }
        }

        private Term after(Term stage, Term answer) {
            return converted(integration, stage, answer, region, x);
        }

        private Term shortened(Term real) {
            Term shorter = Shortener.withoutConstant(Shortener.exactly(real, x), x);
            return shorter.leafCount() < real.leafCount() && isReal(shorter) ? shorter : real;
        }

        boolean isReal(Term term) {
            return RealLine.isReal(integration.analyses(), term, region, x);
        }

        boolean isUnbroken(Term term) {
            return isReal(term) && RealLine.isUnbroken(integration.analyses(), term, region, x);
        }
    }
}
