package org.primitiva.compiler.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.primitiva.compiler.internal.read.Diagnostic;
import org.primitiva.compiler.internal.read.Source;

/** Any text in a rule file gives Java, or messages with places in that text. */
class ListingFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 500);
    private static final List<String> PIECES = List.of(
            ("Int[~Int[u_, x_Symbol] := ~x_Symbol~x~x_~a_.~u__~v___~_~n_Integer~F_[~f[~0~1/0~2~1.5~I~ ~\n~\n\n~:=~=~/;~/.~->~:>~:"
                            + "~+~-~*~/~^~(~)~[~]~]~[[~{~}~,~;~'~!~?~|~&&~#~##~&~@@~/@~<~==~\"~\\~$~`~(*~*)~```~With[{~Module[{~If[~Sum["
                            + "~Switch[~MatchQ[~FreeQ[~Function[~Complex[~Derivative[~Sqrt[~Return[~Example:~√~\ud835")
                    .split("~"));

    @Test
    void randomText() {
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            StringBuilder text = new StringBuilder();
            for (int count = random.nextInt(12); count > 0; count--) {
                text.append(PIECES.get(random.nextInt(PIECES.size())));
            }
            String name = round % 8 == 0 ? "random.md" : "random.m";
            refused += check(name, text.toString()).isEmpty() ? 0 : 1;
        }
        assertTrue(refused > ROUNDS / 2, "only " + refused + " texts got a message");
    }

    @Test
    void mutatedListings() throws IOException {
        Random random = new Random(2);
        int accepted = 0;
        List<Source> listings = Compilation.sourcesIn(Path.of("src/test/resources/listings"));
        for (int round = 0; round < ROUNDS; round++) {
            Source listing = listings.get(random.nextInt(listings.size()));
            StringBuilder text = new StringBuilder(listing.text());
            for (int count = 1 + random.nextInt(6); count > 0; count--) {
                int at = random.nextInt(text.length() + 1);
                String piece = random.nextInt(3) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size()));
                text.replace(at, at + random.nextInt(3), piece);
            }
            accepted += check(listing.name(), text.toString()).isEmpty() ? 1 : 0;
        }
        assertTrue(accepted > ROUNDS / 100, "only " + accepted + " listings passed every pass");
        assertTrue(accepted < ROUNDS / 2, accepted + " damaged listings got no message");
    }

    @Test
    void deepNestingIsRefused() {
        for (String opener : List.of("(", "f[", "{", "-", "x^", "!", "a = ", "f@")) {
            String text = "Int[x_, x_Symbol] := " + opener.repeat(5000) + "x";
            assertFalse(check("deep.m", text).isEmpty(), opener);
        }
    }

    private static List<Diagnostic> check(String name, String text) {
        try {
            Source source = new Source(Path.of(name), name, text);
            List<Diagnostic> diagnostics =
                    Compilation.of(List.of(source), "fuzz.Rules").diagnostics();
            for (Diagnostic diagnostic : diagnostics) {
                assertTrue(diagnostic.offset() >= 0 && diagnostic.offset() <= text.length(), text);
                assertFalse(diagnostic.render().contains("Exception"), text);
            }
            return diagnostics;
        } catch (RuntimeException fault) {
            throw new AssertionError(fault + " at " + fault.getStackTrace()[0] + " from\n" + text, fault);
        }
    }
}
