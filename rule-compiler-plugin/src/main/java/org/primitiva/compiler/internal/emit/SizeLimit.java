package org.primitiva.compiler.internal.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.compiler.internal.load.Javac;
import org.primitiva.compiler.internal.read.Definition;

/** Keeps generated classes within the JVM's limits on a method's code and on a class's constants. */
final class SizeLimit {
    /** A node gives well under 26 bytes of code, so this many are sure to fit the 65,535 of a method. */
    private static final int SAFE_NODES = 2_500;

    private SizeLimit() {}

    /** Cuts the definitions of a helper into runs that each fit a class. */
    static List<List<Definition>> runs(List<Definition> definitions) {
        List<List<Definition>> runs = new ArrayList<>();
        int room = -1;
        for (Definition definition : definitions) {
            int nodes = definition.nodes().size();
            if (nodes > room) {
                runs.add(new ArrayList<>());
                room = SAFE_NODES;
            }
            runs.get(runs.size() - 1).add(definition);
            room -= nodes;
        }
        return runs;
    }

    /** Whether only javac can tell that the definition fits. Without one, the build's own will. */
    static boolean isInDoubt(Definition definition) {
        return definition.nodes().size() > SAFE_NODES && Javac.isAvailable();
    }

    /** Whether the class compiles beside empty ones for the listing's other helpers. */
    static boolean compiles(JavaSource source, ClassNames classes) {
        Map<String, String> sources = new HashMap<>();
        classes.helpers()
                .forEach(helper -> sources.put(
                        helper.simpleName() + ".java",
                        (helper.packageName().isEmpty() ? "" : "package " + helper.packageName() + ";")
                                + "import org.primitiva.link.*; class " + helper.simpleName()
                                + " { static Term evaluate(Context context, Term... args) { return null; } }"));
        sources.put(source.name().simpleName() + ".java", source.text());
        try {
            Javac.compile(sources);
            return true;
        } catch (IllegalStateException tooLarge) {
            return false;
        }
    }
}
