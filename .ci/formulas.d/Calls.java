import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.primitiva.Integrator;
import org.primitiva.compiler.internal.formulas.FormulaCompilation;
import org.primitiva.compiler.internal.load.Javac;
import org.primitiva.compiler.internal.read.Source;

/** Compiles a file of formulas and prints its errors. Then it answers each line "name argument..." with one line. */
public final class Calls {
    private Calls() {}

    public static void main(String[] args) throws Exception {
        List<Source> sources = List.of(Source.read(Path.of(args[0]), "formulas.m"));
        FormulaCompilation compiled =
                FormulaCompilation.of(sources, "Formulas", Integrator.create(), Duration.ofSeconds(10));
        compiled.diagnostics().forEach(error -> System.out.println("error " + error.line() + " " + error.message()));
        compiled.linking().forEach(name -> System.out.println("links " + name));
        Class<?> formulas = Javac.loadClass(compiled.javaFiles(), "Formulas");
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            String[] words = line.split(" ");
            Object[] values = Arrays.stream(words).skip(1).map(Double::valueOf).toArray();
            Class<?>[] types = new Class<?>[values.length];
            Arrays.fill(types, double.class);
            try {
                System.out.println("value " + formulas.getMethod(words[0], types).invoke(null, values));
            } catch (NoSuchMethodException failedTheBuild) {
                System.out.println("value missing");
            } catch (InvocationTargetException thrown) {
                System.out.println("value " + thrown.getCause().getClass().getSimpleName());
            }
        }
    }
}
