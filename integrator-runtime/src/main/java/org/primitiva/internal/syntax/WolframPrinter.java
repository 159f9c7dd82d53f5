package org.primitiva.internal.syntax;

import java.util.Arrays;
import java.util.List;
import org.primitiva.internal.Deadline;
import org.primitiva.internal.expr.Cx;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Num;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.link.Term;

/** Writes Wolfram syntax that parses back to the same term. */
public final class WolframPrinter {
    private static final int LOOSE = 0;
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int POWER = 3;
    private static final int ATOM = 4;

    private final StringBuilder out = new StringBuilder();

    private WolframPrinter() {}

    public static String print(Term term) {
        WolframPrinter printer = new WolframPrinter();
        printer.write(term, LOOSE);
        return printer.out.toString();
    }

    private static int binding(Term term) {
        if (term instanceof Rat number) {
            return number.isInteger() && number.signum() >= 0 ? ATOM : PRODUCT;
        }
        if (term instanceof Cx number) {
            return number.equals(Cx.I) ? ATOM : number.re().isZero() ? PRODUCT : SUM;
        }
        if (term.isPower()) {
            return term.exponent() instanceof Rat exponent && exponent.signum() < 0
                    ? PRODUCT
                    : term.exponent().equals(Rat.HALF) ? ATOM : POWER;
        }
        return term.isPlus() ? SUM : term.isTimes() ? PRODUCT : isPureFunction(term) ? LOOSE : ATOM;
    }

    private static boolean isPureFunction(Term term) {
        return term.kind() == Kind.FUNCTION && term.size() == 1;
    }

    private void write(Term term, int required) {
        int binding = binding(term);
        if (binding < required) {
            out.append('(');
            write(term, LOOSE);
            out.append(')');
        } else if (binding == SUM) {
            sum(term);
        } else if (binding == PRODUCT) {
            product(term, true);
        } else if (binding == POWER) {
            write(term.base(), ATOM);
            out.append('^');
            write(term.exponent(), ATOM);
        } else if (term instanceof Num) {
            out.append(term instanceof Rat number ? number.bigNumerator().toString() : "I");
        } else if (term instanceof Sym sym) {
            out.append(sym.name());
        } else {
            call(term);
        }
    }

    private void sum(Term sum) {
        Deadline.check();
        if (sum instanceof Cx number) {
            product(number.re(), true);
            product(Cx.of(Rat.ZERO, number.im()), false);
            return;
        }
        write(sum.arg(0), SUM);
        for (int i = 1; i < sum.size(); i++) {
            product(sum.arg(i), false);
        }
    }

    private void product(Term product, boolean leading) {
        Quotient quotient = Quotient.of(product);
        out.append(leading ? (quotient.negative() ? "-" : "") : quotient.negative() ? " - " : " + ");
        join(quotient.above(), "*", POWER);
        if (!quotient.below().isEmpty()) {
            boolean several = quotient.below().size() > 1;
            out.append(several ? "/(" : "/");
            join(quotient.below(), "*", POWER);
            out.append(several ? ")" : "");
        }
    }

    private void call(Term call) {
        if (call.isPower()) {
            out.append("Sqrt[");
            write(call.base(), LOOSE);
            out.append(']');
        } else if (isPureFunction(call)) {
            write(call.arg(0), SUM);
            out.append(" &");
        } else if (call.kind() == Kind.SLOT && call.arg(0) instanceof Rat index && index.isInteger()) {
            out.append('#').append(index.bigNumerator());
        } else if (call.kind() == Kind.LIST) {
            out.append('{');
            join(Arrays.asList(call.args()), ", ", LOOSE);
            out.append('}');
        } else {
            write(call.head(), ATOM);
            out.append('[');
            join(Arrays.asList(call.args()), ", ", LOOSE);
            out.append(']');
        }
    }

    private void join(List<Term> items, String separator, int required) {
        for (int i = 0; i < items.size(); i++) {
            out.append(i == 0 ? "" : separator);
            write(items.get(i), required);
        }
    }
}
