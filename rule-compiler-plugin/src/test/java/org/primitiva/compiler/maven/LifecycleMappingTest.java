package org.primitiva.compiler.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.InputStream;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

/** Eclipse shows an error for a goal that the mapping leaves out. */
class LifecycleMappingTest {
    private static final String DESCRIPTOR = "/META-INF/maven/plugin.xml";
    private static final String MAPPING = "/META-INF/m2e/lifecycle-mapping-metadata.xml";

    @Test
    void everyGoalWithAPhaseIsMappedAndThoseThatGenerateAreRun() throws Exception {
        Set<String> generating = texts(DESCRIPTOR, "//mojo[phase='generate-sources']/goal");
        assertFalse(generating.isEmpty());
        assertEquals(generating, texts(MAPPING, "//pluginExecution[action/execute]//goal"));
        assertEquals(texts(DESCRIPTOR, "//mojo[phase]/goal"), texts(MAPPING, "//goal"));
    }

    private static Set<String> texts(String resource, String path) throws Exception {
        Set<String> texts = new TreeSet<>();
        try (InputStream in = GenerateMojo.class.getResourceAsStream(resource)) {
            XPathFactory.newInstance()
                    .newXPath()
                    .evaluateExpression(path, new InputSource(in), XPathNodes.class)
                    .forEach(node -> texts.add(node.getTextContent()));
        }
        return texts;
    }
}
