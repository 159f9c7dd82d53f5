package org.primitiva.internal.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.primitiva.internal.syntax.InfixPrinter;
import org.primitiva.internal.syntax.LatexPrinter;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.internal.syntax.SyntaxError;
import org.primitiva.link.Term;

/** Any text gives an integral that prints and parses back, or a message with a place in that text. */
class ReaderFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 4000);
    private static final List<String> PIECES = List.of(
            ("x~x~x~e~t~f~2~0~1.5~1e-3~ ~ ~+~-~*~/~^~**~(~)~(~)~[~]~{~}~|~,~.~..~'~!~_~#~&~;~=~%~\"~\\~@~//~(*~*)~sin~ln"
                            + "~;~$~:~:=~->~<~ from ~ to ~ of ~ if ~ else ~ assuming ~lambda x:~@(x)~.integrate(~np.~f = ~syms ~J_0(~⌊~〖~₋~ⅆ~d~ dt~\n"
                            + "~log~Sin[~Int[~int(~RootSum~hyper~Lambda~Derivative~Symbol('~dx~pi~oo~²~⁻~⁽~₂~√~∫~°~π~½~𝑥~\ud835")
                    .split("~"));

    @Test
    void randomText() {
        Random random = new Random(1);
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            StringBuilder text = new StringBuilder();
            for (int count = random.nextInt(9); count > 0; count--) {
                text.append(PIECES.get(random.nextInt(PIECES.size())));
            }
            read += check(text.toString()) ? 1 : 0;
        }
        assertTrue(read > ROUNDS / 50, "only " + read + " texts were read");
    }

    @Test
    void mutatedText() throws IOException {
        Random random = new Random(2);
        int read = 0;
        List<String[]> rows = new ArrayList<>(NotationTest.table("notations.txt"));
        rows.addAll(NotationTest.table("pasted.txt"));
        for (int round = 0; round < ROUNDS; round++) {
            StringBuilder text = new StringBuilder(rows.get(random.nextInt(rows.size()))[random.nextInt(4) / 3]);
            for (int count = 1 + random.nextInt(2); count > 0; count--) {
                int at = random.nextInt(text.length() + 1);
                String piece = random.nextBoolean() ? "" : PIECES.get(random.nextInt(PIECES.size()));
                text.replace(at, at + random.nextInt(3), piece);
            }
            read += check(text.toString()) ? 1 : 0;
        }
        assertTrue(read > ROUNDS / 10, "only " + read + " texts were read");
    }

    /** Whether the text was read. */
    private static boolean check(String text) {
        Term integrand = null;
        try {
            integrand = Reader.integral(text).integrand();
            assertEquals(integrand, Syntax.term(integrand.toString()), text);
            assertFalse(InfixPrinter.print(integrand).isEmpty(), text);
            assertFalse(LatexPrinter.print(integrand).isEmpty(), text);
            return true;
        } catch (SyntaxError error) {
            assertNull(integrand, () -> text + " prints as text that cannot be read");
            assertTrue(error.offset() >= 0 && error.offset() <= text.length(), text);
            return false;
        } catch (RuntimeException fault) {
            throw new AssertionError(text + " gives " + fault + " at " + fault.getStackTrace()[0], fault);
        }
    }
}
