package org.primitiva.cli.serve;

import java.util.ArrayList;
import java.util.List;
import org.primitiva.InputException;
import org.primitiva.Options;
import org.primitiva.cli.JsonObject;
import org.primitiva.internal.expr.Conditions;
import org.primitiva.internal.expr.Functions;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.notation.Integral;
import org.primitiva.internal.notation.Reader;
import org.primitiva.internal.support.Excerpt;
import org.primitiva.internal.syntax.LatexPrinter;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** {@code POST /read}: how the page's fields are read, and the one line that asks for their integral. */
final class Preview {
    private static final Sym LETTER_E = Sym.of("e");

    private final Fields form;
    private final List<String> notes = new ArrayList<>();

    /** The field that is being read, to which a fault belongs. */
    private String field = "q";

    private Preview(Fields form) {
        this.form = form;
    }

    static JsonObject of(Fields form) {
        Preview preview = new Preview(form);
        try {
            return preview.read();
        } catch (SyntaxError error) {
            return preview.fault(String.valueOf(error.getMessage()))
                    .text("excerpt", Excerpt.caret(form.get(preview.field), error.offset()));
        } catch (InputException bad) {
            return preview.fault(bad.problem());
        } catch (Undefined undefined) {
            return preview.fault(String.valueOf(undefined.getMessage()));
        }
    }

    private JsonObject fault(String message) {
        return new JsonObject()
                .text("status", "error")
                .text("message", Excerpt.printable(message))
                .text("field", field);
    }

    private JsonObject read() {
        Integral typed = Reader.integral(form.get("q"));
        notes.addAll(typed.notes());
        boolean bounded = !(form.get("from") + form.get("to")).isBlank();
        if (bounded && !typed.bounds().isEmpty()) {
            field = form.get("from").isBlank() ? "to" : "from";
            throw new Undefined("the integral has bounds already; leave these two empty");
        }
        List<Term> bounds = bounded ? List.of(bound("from", typed), bound("to", typed)) : typed.bounds();
        field = "assume";
        Options.defaults().withAssumptions(form.get("assume"));
        field = "q";
        Term whole = integral(typed, bounds);
        StringBuilder latex = new StringBuilder(LatexPrinter.print(whole));
        for (Integral addend : typed.addends()) {
            latex.append(" + ").append(LatexPrinter.print(integral(addend, addend.bounds())));
        }
        JsonObject json = new JsonObject()
                .text("status", "read")
                .text("latex", latex.toString())
                .text("line", bounded ? line(whole, typed) : form.get("q"))
                .raw("definite", Boolean.toString(!bounds.isEmpty()))
                .array("notes", Display.quoted(notes));
        boolean single = typed.addends().isEmpty() && !typed.integrand().contains(Kind.INT.bit());
        if (single) {
            json.text("integral", whole.toString())
                    .text("integrand", LatexPrinter.print(typed.integrand()))
                    .text("indefinite", line(integral(typed, List.of()), typed));
        }
        return json;
    }

    private Term bound(String name, Integral typed) {
        field = name;
        if (form.get(name).isBlank()) {
            throw new Undefined("give both bounds, or neither");
        }
        Term bound = Reader.expression(form.get(name));
        if (!bound.freeOf(LETTER_E) && typed.integrand().freeOf(LETTER_E) && !LETTER_E.equals(typed.variable())) {
            notes.add("read the bound e as Euler's number E");
            bound = Trees.replace(bound, LETTER_E, Sym.E);
        }
        Reader.requireBound(bound, typed.variable());
        return bound;
    }

    private static Term integral(Integral typed, List<Term> bounds) {
        Term x = typed.variable();
        Term range = bounds.isEmpty() ? x : Terms.list(x, bounds.get(0), bounds.get(1));
        return Functions.call(Kind.INT, typed.integrand(), range);
    }

    /** In Wolfram syntax, which is read back with no guesses. */
    private static String line(Term integral, Integral typed) {
        return typed.assumptions().isEmpty()
                ? integral.toString()
                : "Assuming[" + Conditions.and(typed.assumptions()) + ", " + integral + "]";
    }
}
