package org.primitiva.compiler.internal.load;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.primitiva.link.RuleSet;

/** Compiles and loads generated sources in memory, for when no build does so. */
public final class Javac {
    private Javac() {}

    /** Whether this Java runtime has a compiler. */
    public static boolean isAvailable() {
        return ToolProvider.getSystemJavaCompiler() != null;
    }

    /** The rule set of the given name among sources that are keyed by their paths. */
    public static RuleSet load(Map<String, String> sources, String className) {
        return instance(className, loaderOf(sources));
    }

    /** Any class of the given name among such sources. */
    public static Class<?> loadClass(Map<String, String> sources, String className) {
        try {
            return loaderOf(sources).loadClass(className);
        } catch (ClassNotFoundException missing) {
            throw new IllegalStateException("the sources have no class " + className, missing);
        }
    }

    private static ClassLoader loaderOf(Map<String, String> sources) {
        Map<String, byte[]> classes = compile(sources);
        return new ClassLoader(RuleSet.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] code = classes.get(name);
                if (code == null) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, code, 0, code.length);
            }
        };
    }

    /** A new instance of a generated rule set. */
    public static RuleSet instance(String className, ClassLoader loader) {
        try {
            return loader.loadClass(className)
                    .asSubclass(RuleSet.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(
                    "cannot load the rule set " + className + "; is it generated and compiled?", failure);
        }
    }

    /** The class files by class name. */
    public static Map<String, byte[]> compile(Map<String, String> sources) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        List<JavaFileObject> units = sources.entrySet().stream()
                .map(source -> sourceFile(source.getKey(), source.getValue()))
                .toList();
        List<String> options = List.of(
                "-proc:none",
                "-nowarn",
                "-g:none",
                "-classpath",
                locationOf(RuleSet.class).toString());
        StringWriter messages = new StringWriter();
        try (Memory memory = new Memory(compiler.getStandardFileManager(null, null, null))) {
            if (!compiler.getTask(messages, memory, null, options, null, units).call()) {
                throw new IllegalStateException("the generated Java does not compile:\n" + messages);
            }
            return memory.classes;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The jar or folder that a class was loaded from. */
    public static Path locationOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException failure) {
            throw new IllegalStateException("cannot find the class file of " + type, failure);
        }
    }

    private static JavaFileObject sourceFile(String path, String text) {
        return new SimpleJavaFileObject(URI.create("memory:///" + path), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }

    private static final class Memory extends ForwardingJavaFileManager<JavaFileManager> {
        private final Map<String, byte[]> classes = new TreeMap<>();

        Memory(JavaFileManager files) {
            super(files);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:///" + name + kind.extension), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return new ByteArrayOutputStream() {
                        @Override
                        public void close() {
                            classes.put(name, toByteArray());
                        }
                    };
                }
            };
        }
    }
}
