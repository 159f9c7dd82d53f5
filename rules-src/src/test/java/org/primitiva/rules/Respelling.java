package org.primitiva.rules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.primitiva.Integrator;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Algebra;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;
import org.primitiva.link.Trigonometry;

/** Equal forms of an integral, as another person or program might write it. */
enum Respelling {
    EXPANDED,
    FACTORED,
    TOGETHER,
    SINES_AND_COSINES,
    EXPONENTIALS,
    OTHER_VARIABLE;

    /** Takes and gives {@code {integrand, variable}}. */
    Term of(Term integral) {
        Term u = integral.arg(0);
        Term x = integral.arg(1);
        return switch (this) {
            case EXPANDED ->
                Terms.list(
                        Terms.divide(Algebra.expand(Algebra.numerator(u)), Algebra.expand(Algebra.denominator(u))), x);
            case FACTORED -> Terms.list(Algebra.factor(u), x);
            case TOGETHER -> Terms.list(Algebra.together(u), x);
            case SINES_AND_COSINES -> Terms.list(Trigonometry.sinCosForm(u, x), x);
            case EXPONENTIALS -> {
                Map<Term, Term> forms = new HashMap<>();
                Trees.calls(u, Kind.HYPERBOLIC).forEach(call -> forms.put(call, Trigonometry.trigToExp(call)));
                yield Terms.list(Trees.replace(u, forms), x);
            }
            case OTHER_VARIABLE -> Trees.replace(integral, x, Terms.symbol("Ax"));
        };
    }

    /** One of the forms that differ from the given one, each as likely as the others. */
    static Term atRandom(Term integral, Random random) {
        List<Respelling> ways = new ArrayList<>(List.of(values()));
        Collections.shuffle(ways, random);
        return ways.stream()
                .map(way -> way.of(integral))
                .filter(form -> !form.equals(integral))
                .findFirst()
                .orElseThrow();
    }

    /** Prints a problem file: COUNT of the solved problems of the FILES, drawn with a fixed seed and respelt. */
    public static void main(String[] countAndFiles) throws IOException {
        List<String> lines = new ArrayList<>();
        for (int i = 1; i < countAndFiles.length; i++) {
            lines.addAll(Files.readAllLines(Path.of(countAndFiles[i])));
        }
        Random random = new Random(1);
        Collections.shuffle(lines, random);
        Integrator integrator = Integrator.create();
        lines.stream()
                .filter(line -> line.startsWith("{"))
                .map(Syntax::parse)
                .map(problem -> Terms.list(Syntax.term(problem.arg(0)), Syntax.term(problem.arg(1))))
                .filter(it -> integrator
                        .integrate("Int[" + it.arg(0) + ", " + it.arg(1) + "]")
                        .isSolved())
                .limit(Integer.parseInt(countAndFiles[0]))
                .map(integral -> atRandom(integral, random))
                .forEach(it -> System.out.println("{" + it.arg(0) + ", " + it.arg(1) + ", 0, None}"));
    }
}
