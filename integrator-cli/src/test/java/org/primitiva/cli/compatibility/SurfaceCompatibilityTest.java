package org.primitiva.cli.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.primitiva.Integrator;
import org.primitiva.cli.Call;
import org.primitiva.compiler.internal.check.Builtins;
import org.primitiva.compiler.internal.check.Form;
import org.primitiva.compiler.internal.check.Shorthands;
import org.primitiva.compiler.internal.check.Vocabulary;
import org.primitiva.internal.expr.Kind;
import org.primitiva.link.Term;
import org.primitiva.link.wolfram.Session;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Everything that is public is as the checked-in lists have it. */
class SurfaceCompatibilityTest {
    /** Between them, their replies have every field. */
    private static final List<String> INTEGRALS =
            List.of("x*sin(x)", "x^x", "1/2x", "x)", "x^n", "Int[1/x, {x, 0, 1}]", "Int[E^(-a*x), {x, 0, Infinity}]");

    @Test
    void theApi() throws Exception {
        assertSelfContained("api.txt", Signatures.beside(Integrator.class));
    }

    @Test
    void theLinkPackage() throws Exception {
        assertSelfContained("link.txt", Signatures.beside(Term.class));
    }

    @Test
    void whatPublishedListingsCall() throws Exception {
        List<String> lines = new ArrayList<>(Signatures.beside(Session.class));
        Builtins.wolframNames().forEach(name -> lines.add("builtin " + name));
        Shorthands.signatures().forEach(signature -> lines.add("form " + signature));
        assertSelfContained("published-listings.txt", lines);
    }

    private static void assertSelfContained(String name, List<String> lines) throws Exception {
        assertEquals(
                List.of(),
                lines.stream().filter(line -> line.contains(".internal.")).toList());
        Kept.assertListed(name, lines);
    }

    @Test
    void theRuleLanguage() throws Exception {
        List<String> lines = new ArrayList<>();
        for (String name : Builtins.names()) {
            for (Method method : Builtins.named(name)) {
                if (!Builtins.isInternal(method)) {
                    lines.add("builtin " + name + "/" + Builtins.arity(method) + (method.isVarArgs() ? "+" : ""));
                }
            }
        }
        Set<String> reserved = new TreeSet<>(Form.names());
        for (String name : reserved) {
            Form form = Form.named(name);
            for (int arity = form.minArity(); arity <= Math.min(form.maxArity(), 4); arity++) {
                lines.add("form " + name + "/" + arity);
            }
        }
        Stream.of(Kind.values())
                .map(Kind::wolframName)
                .filter(name -> !name.isEmpty() && Vocabulary.isConstructor(name))
                .forEach(reserved::add);
        // On one line, because one more would break a listing that defines it.
        lines.add("no listing may define " + String.join(" ", reserved));
        Kept.assertListed("rule-language.txt", lines);
    }

    @Test
    void thePlugin() throws Exception {
        List<String> lines = new ArrayList<>();
        Element plugin;
        try (InputStream in = Builtins.class.getResourceAsStream("/META-INF/maven/plugin.xml")) {
            assertNotNull(in, "Maven has not made the plugin's descriptor");
            plugin = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(in)
                    .getDocumentElement();
        }
        lines.add("prefix " + text(plugin, "goalPrefix"));
        for (Element mojo : all(plugin, "mojo")) {
            String goal = text(mojo, "goal");
            lines.add((goal + " is a goal " + text(mojo, "phase")).strip());
            List<String> required = new ArrayList<>();
            for (Element parameter : all(mojo, "parameter")) {
                String name = text(parameter, "name");
                if (text(parameter, "editable").equals("true")) {
                    String line = goal + " takes " + name + ": " + text(parameter, "type");
                    for (Element setting : all(all(mojo, "configuration").get(0), name)) {
                        line += " from " + setting.getTextContent() + " or " + setting.getAttribute("default-value");
                    }
                    lines.add(line.strip());
                    required.addAll(text(parameter, "required").equals("true") ? List.of(name) : List.of());
                }
            }
            lines.add(goal + " requires " + required);
        }
        Kept.assertListed("plugin.txt", lines);
    }

    @Test
    void theCommandLine() throws Exception {
        List<String> lines = new ArrayList<>();
        String help = Call.of("--help").out();
        options(help).forEach(option -> lines.add("primitiva " + option));
        List<String> commands = found("(?m)^  ([a-z]+)  ", help.substring(help.indexOf("Commands:")));
        assertFalse(commands.isEmpty());
        for (String command : commands) {
            options(Call.of(command, "--help").out()).forEach(option -> lines.add(command + " " + option));
        }
        for (String format : List.of("wolfram", "infix", "latex", "java", "json")) {
            lines.add("--format " + format + " exits "
                    + Call.of("--format", format, "x").status());
        }
        for (String integral : INTEGRALS) {
            Call call = Call.of("--format", "json", "--steps", "--verify", "--conditions", integral);
            lines.add(found("^\\{\"status\": \"(\\w+)", call.out()).get(0) + " exits " + call.status());
            fields(call.out()).forEach(field -> lines.add("json " + field));
        }
        Call batch = Call.withInput(
                String.join("\n", INTEGRALS), "batch", "--steps", "--verify", "--conditions", "--numeric");
        fields(batch.out()).forEach(field -> lines.add("batch json " + field));
        fields(Call.withInput("x", "batch", "--teach").out()).forEach(field -> lines.add("teach json " + field));
        Kept.assertListed("command-line.txt", lines);
    }

    private static List<String> options(String help) {
        List<String> options = new ArrayList<>(found("(?m)^  (-\\w)\\b", help));
        options.addAll(found("(?m)^  (?:-\\w,|   ) (--[\\w-]+=?)", help));
        return options;
    }

    /** Each name with the type of its value. */
    private static List<String> fields(String json) {
        return Pattern.compile("\"(\\w+)\": (.)")
                .matcher(json)
                .results()
                .map(field -> field.group(1) + ": "
                        + switch (field.group(2)) {
                            case "\"" -> "string";
                            case "[" -> "array";
                            case "{" -> "object";
                            case "t", "f" -> "boolean";
                            default -> "number";
                        })
                .toList();
    }

    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<Element> all(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        List<Element> elements = new ArrayList<>();
        for (int i = 0; i < nodes.getLength(); i++) {
            elements.add((Element) nodes.item(i));
        }
        return elements;
    }

    private static String text(Element parent, String tag) {
        return all(parent, tag).stream()
                .findFirst()
                .map(Element::getTextContent)
                .orElse("");
    }
}
