import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.primitiva.Integrator;
import org.primitiva.Options;
import org.primitiva.Result;
import org.primitiva.internal.engine.Engine;
import org.primitiva.link.Context;
import org.primitiva.link.Rule;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Search;
import org.primitiva.link.Term;

/**
 * The built-in rules, with a note of each that is applied. The steps of an answer would not do: they omit the integrals
 * that a rule does for itself, and the real forms. A trial that is then dropped counts too. Twins count as one rule.
 */
public final class RuleUses implements RuleSet {
    private static final int FEW = 3;

    private final RuleSet rules = Engine.builtInRules();
    private final Set<String> applied = new TreeSet<>();

    public static void main(String[] args) throws IOException {
        int realEvery = 1;
        PrintStream answers = new PrintStream(OutputStream.nullOutputStream());
        List<String> problems = new ArrayList<>();
        for (int i = 0; i < args.length; i++) {
            switch (args[i]) {
                case "--real-every" -> realEvery = Integer.parseInt(args[++i]);
                case "--answers" -> answers = new PrintStream(args[++i], "UTF-8");
                default -> problems.addAll(problems(Path.of(args[i])));
            }
        }
        RuleUses watched = new RuleUses();
        Integrator integrator = Integrator.of(watched);
        Options options = Options.defaults().withTimeout(Duration.ofSeconds(10));
        Map<String, List<String>> users = new HashMap<>();
        for (int i = 0; i < problems.size(); i++) {
            String problem = problems.get(i);
            watched.applied.clear();
            Result result = integrator.integrate(problem, options);
            if (result.isSolved() && i % realEvery == 0) {
                integrator.integrate(problem, options.withReal(true));
            }
            if (result.isSolved() || result.status() == Result.Status.DIVERGENT) {
                watched.applied.forEach(name ->
                        users.computeIfAbsent(name, unused -> new ArrayList<>()).add(problem));
            }
            String answer = result.answer().map(Object::toString).orElse("");
            answers.println(String.join("\t", problem, result.status().name(), answer, String.join(" ", watched.applied)));
        }
        answers.close();
        watched.print(users);
    }

    private void print(Map<String, List<String>> users) {
        Map<String, String> places = new TreeMap<>();
        Stream.concat(rules().stream(), definiteRules().stream())
                .forEach(rule -> places.putIfAbsent(family(rule), rule.place()));
        List<String> names = new ArrayList<>(places.keySet());
        names.sort(Comparator.comparingInt(
                name -> users.getOrDefault(name, List.of()).size()));
        for (String name : names) {
            List<String> its = users.getOrDefault(name, List.of());
            String few = its.size() < FEW ? String.join("; ", its) : "";
            System.out.println(its.size() + "\t" + name + "\t" + places.get(name) + "\t" + few);
        }
    }

    private static List<String> problems(Path path) throws IOException {
        List<String> problems = new ArrayList<>();
        try (Stream<Path> files = Files.walk(path)) {
            for (Path file :
                    files.filter(p -> p.toString().endsWith(".m")).sorted().toList()) {
                Files.readAllLines(file).stream()
                        .filter(line -> line.startsWith("{"))
                        .forEach(line -> problems.add(integral(line)));
            }
        }
        return problems;
    }

    /** Int[integrand, variable] for a line {integrand, variable, ...}. */
    private static String integral(String line) {
        int depth = 0;
        int commas = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            if (c == ',' && depth == 1 && ++commas == 2) {
                return "Int[" + line.substring(1, i) + "]";
            }
        }
        throw new IllegalArgumentException("not a problem: " + line);
    }

    private static String family(Rule rule) {
        return rule.name().split("\\.")[0];
    }

    private boolean noted(boolean found, Search search) {
        if (found) {
            applied.add(family(search.rule()));
        }
        return found;
    }

    @Override
    public boolean find(Search search) {
        return noted(rules.find(search), search);
    }

    @Override
    public boolean findDefinite(Search search) {
        return noted(rules.findDefinite(search), search);
    }

    @Override
    public List<Rule> rules() {
        return rules.rules();
    }

    @Override
    public List<Rule> definiteRules() {
        return rules.definiteRules();
    }

    @Override
    public List<String> functions() {
        return rules.functions();
    }

    @Override
    public Term partial(Term call, int index, Context context) {
        return rules.partial(call, index, context);
    }
}
