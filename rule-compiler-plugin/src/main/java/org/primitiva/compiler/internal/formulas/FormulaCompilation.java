package org.primitiva.compiler.internal.formulas;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.primitiva.Integrator;
import org.primitiva.Options;
import org.primitiva.compiler.internal.load.Javac;
import org.primitiva.compiler.internal.read.Definition;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.read.ListingReader;
import org.primitiva.compiler.internal.read.Source;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.syntax.SyntaxError;

/**
 * One run over files of formulas: read, integrate, write Java, and compare the compiled methods with quadrature.
 *
 * @param javaFiles the source of each class by its relative path. It has the formulas that draw no error
 * @param linking the names of the methods that call the runtime
 */
public record FormulaCompilation(
        SortedMap<String, String> javaFiles, List<Diagnostic> diagnostics, int count, List<String> linking) {
    /** A formula is integrated for several cases, and checked at several points of each. */
    private static final int TIMEOUTS_FOR_A_FORMULA = 10;

    /** The timeout is for one integral. It needs a Java compiler. */
    public static FormulaCompilation of(
            List<Source> sources, String className, Integrator integrator, Duration timeout) {
        Solver solver = new Solver(integrator, Options.defaults().withReal(true).withTimeout(timeout));
        List<Diagnostic> diagnostics = new ArrayList<>();
        List<Checked> formulas = new ArrayList<>();
        for (Formula formula : read(sources, diagnostics)) {
            Deadline deadline = Deadline.after(timeout.toNanos() * TIMEOUTS_FOR_A_FORMULA);
            try (deadline) {
                formulas.add(Checked.of(formula, solver));
            } catch (Undefined | SyntaxError failure) {
                diagnostics.add(formula.error(String.valueOf(failure.getMessage())));
            } catch (Deadline.Expired late) {
                diagnostics.add(formula.error("out of time while the answer was checked"));
            }
        }
        Class<?> generated = Javac.loadClass(ClassWriter.write(className, formulas), className);
        List<Checked> sound = new ArrayList<>();
        for (Checked formula : formulas) {
            Diagnostic fault = formula.fault(generated);
            if (fault == null) {
                sound.add(formula);
            } else {
                diagnostics.add(fault);
            }
        }
        diagnostics.sort(Comparator.comparingInt((Diagnostic one) -> sources.indexOf(one.source()))
                .thenComparingInt(Diagnostic::offset));
        List<String> linking = sound.stream()
                .filter(Checked::needsRuntime)
                .map(formula -> MethodWriter.nameOf(formula.formula()))
                .toList();
        return new FormulaCompilation(ClassWriter.write(className, sound), diagnostics, sound.size(), linking);
    }

    private static List<Formula> read(List<Source> sources, List<Diagnostic> diagnostics) {
        List<Formula> formulas = new ArrayList<>();
        Map<String, Definition> signatures = new HashMap<>();
        for (Definition definition : ListingReader.read(sources, diagnostics).definitions()) {
            if (definition.isStandIn()) {
                continue;
            }
            try {
                Formula formula = Formula.of(definition);
                Definition earlier = signatures.putIfAbsent(
                        formula.name() + "/" + formula.parameters().size(), definition);
                if (earlier != null) {
                    throw new SyntaxError(
                            formula.name() + " is already defined with as many parameters, at " + earlier.place(),
                            definition.left().start());
                }
                formulas.add(formula);
            } catch (SyntaxError error) {
                diagnostics.add(new Diagnostic(definition.source(), error.offset(), error.getMessage()));
            }
        }
        return formulas;
    }
}
