package org.primitiva.internal.notation;

import static org.primitiva.internal.syntax.Names.isDigit;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.primitiva.internal.notation.Token.Type;
import org.primitiva.internal.support.Deadline;
import org.primitiva.internal.syntax.Names;
import org.primitiva.internal.syntax.SyntaxError;

/** Splits text of any notation into tokens, and spells pasted characters in ASCII. */
final class Tokenizer {
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᐟᵃᵇᶜᵈᵉᶦⁱʲᵏᵐⁿᵖʳˢᵗᵘᵛʷˣʸᶻ";
    private static final String UNRAISED = "0123456789+-()/abcdeiijkmnprstuvwxyz";
    private static final String PASTED = "−–—‐‑·×∙⋅∗•\u2062÷⁄∕′’‘∣⟮⟯ˆµϕϵϑ〖〗“”";
    private static final String TYPED = "-----*******///'''|()^μφεθ()\"\"";
    private static final String INVISIBLE = "\u200b\u200c\u200d\u2060\u2061\ufeff\u00ad▒";
    private static final List<String> MODULES =
            List.of(("sympy sp sym smp sy math cmath Math np numpy scipy special integrate mp"
                            + " mpmath jnp torch Base SymPy Symbolics QuadGK SpecialFunctions")
                    .split(" "));
    private static final List<String> NUMERIC_MODULES =
            List.of("math", "cmath", "Math", "np", "numpy", "special", "jnp", "torch");

    /** The argument in quotes of these is a formula. */
    private static final List<String> PARSERS = List.of("S", "sympify", "expr", "str2sym", "inline", "SR");

    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼ";
    private static final String UNLOWERED = "0123456789+-aeoxhklmnpstij";

    private final String source;
    /** The source with each look-alike character replaced by the plain one, index for index. */
    private final char[] chars;

    private final Notes notes;
    private final List<Token> tokens = new ArrayList<>();
    /** The Greek letters that stand in the source as themselves, by their names. */
    private final Map<String, String> greekLetters = new HashMap<>();

    private final int lastAmpersand;
    /** In a text with MATLAB's elementwise operators, the point of {@code 1./x} is no decimal point. */
    private final boolean elementwise;

    private String module = "";
    private int at;

    private Tokenizer(String source, Notes notes) {
        this.source = source;
        this.notes = notes;
        lastAmpersand = source.lastIndexOf('&');
        elementwise = source.contains(".^") || source.contains("@(") || source.contains(").");
        chars = source.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            if (c >= 128 && PASTED.indexOf(c) >= 0) {
                chars[i] = TYPED.charAt(PASTED.indexOf(c));
            } else if (c >= '\uff01' && c <= '\uff5e') {
                chars[i] = (char) (c - '\uff01' + '!');
            }
            String greek = chars[i] < 128 ? null : Names.greekName(String.valueOf(chars[i]));
            if (greek != null && letterLength(i) > 0) {
                greekLetters.put(greek, String.valueOf(chars[i]));
            }
        }
    }

    static List<Token> tokens(String source, Notes notes) {
        Tokenizer tokenizer = new Tokenizer(source, notes);
        boolean broken = false;
        while (tokenizer.at < source.length()) {
            Deadline.check();
            int count = tokenizer.tokens.size();
            broken |= source.charAt(tokenizer.at) == '\n';
            tokenizer.next();
            if (broken && tokenizer.tokens.size() > count) {
                tokenizer.tokens.get(count).startsLine = true;
                broken = false;
            }
        }
        return tokenizer.tokens;
    }

    private void next() {
        char c = chars[at];
        if (Character.isWhitespace(c) || Character.isSpaceChar(c) || INVISIBLE.indexOf(c) >= 0) {
            at++;
        } else if ((c == '(' || c == '/') && peek(1) == '*') {
            comment(c == '(' ? "*)" : "*/");
        } else if (c == '#') {
            slotOrComment();
        } else if (isDigit(c) || (c == '.' && isDigit(peek(1)))) {
            number();
        } else if (RAISED.indexOf(c) >= 0) {
            superscript();
        } else if (LOWERED.indexOf(c) >= 0) {
            subscript();
        } else if (c == '%'
                && at > 0
                && letterLength(at + 1) == 0
                && previous(1).is(";")) {
            skipLine();
        } else if ((c | ' ') == 'w' && source.regionMatches(true, at, "w.r.t", 0, 5)) {
            add(Type.NAME, "wrt", peek(5) == '.' ? 6 : 5);
        } else if (c == '\\' && source.startsWith("\\[Integral]", at)) {
            add(Type.MARK, "∫", 11);
        } else if (c == '\\' && source.startsWith("\\[DifferentialD]", at)) {
            add(Type.NAME, "d", 16);
        } else if (letterLength(at) > 0 || (c == '%' && letterLength(at + 1) > 0)) {
            name();
        } else if (c == '"'
                || (c == '\'' && !previous(1).endsOperand() && !previous(1).is("'"))) {
            quoted(c);
        } else if (c == ':' && (peek(1) == '=' || peek(1) == ':')) {
            add(Type.MARK, ":" + peek(1), 2);
        } else if (c >= 128) {
            pasted(source.codePointAt(at));
        } else if ((c == '*' || c == '/' || c == '.') && peek(1) == c) {
            add(Type.MARK, c == '*' ? "^" : c == '/' ? "//" : "..", 2);
        } else {
            Type type = "([{".indexOf(c) >= 0 ? Type.OPEN : ")]}".indexOf(c) >= 0 ? Type.CLOSE : Type.MARK;
            add(type, String.valueOf(c), 1);
        }
    }

    private void comment(String closer) {
        int start = at;
        int depth = 0;
        do {
            if (at >= chars.length) {
                throw new SyntaxError("this comment is never closed", start);
            }
            boolean opens = at == start || (closer.equals("*)") && source.startsWith("(*", at));
            boolean closes = !opens && source.startsWith(closer, at);
            depth += opens ? 1 : closes ? -1 : 0;
            at += opens || closes ? 2 : 1;
        } while (depth > 0);
    }

    /** Only a pure function has slots, and it ends with an ampersand. */
    private void slotOrComment() {
        if (at > 0 && Character.isWhitespace(chars[at - 1]) && lastAmpersand < at) {
            skipLine();
        } else {
            int end = afterDigits(at + 1);
            add(Type.LITERAL, new String(chars, at, end - at), end - at);
        }
    }

    private void skipLine() {
        int lineEnd = source.indexOf('\n', at);
        at = lineEnd < 0 ? chars.length : lineEnd;
    }

    private Token previous(int back) {
        return back <= tokens.size() ? tokens.get(tokens.size() - back) : Token.END;
    }

    /** Text in quotes is an option's name or value, or a formula; Maxima's lone quote only delays an evaluation. */
    private void quoted(char mark) {
        int end = at + 1;
        while (end < chars.length && chars[end] != mark) {
            end++;
        }
        int word = at + 1;
        while (Names.isLatin(charAt(word))) {
            word++;
        }
        boolean formula =
                previous(1).is("(") && (PARSERS.contains(previous(2).text) || Integrals.isName(previous(2).text));
        if (end < chars.length && formula) {
            chars[end] = ' ';
            at++;
            if (previous(2).is("S") || previous(2).is("inline") || previous(2).is("str2sym")) {
                tokens.set(tokens.size() - 2, previous(2).made("sympify"));
            }
        } else if (mark == '\'' && word > at + 1 && charAt(word) == '(') {
            at++;
        } else if (end < chars.length) {
            add(
                    Type.LITERAL,
                    '"' + new String(chars, at + 1, end - at - 1).replaceAll("[^\\p{L}\\w ,]", " ") + '"',
                    end + 1 - at);
        } else if (mark == '"') {
            throw new SyntaxError("unexpected quotation mark", at);
        } else {
            add(Type.MARK, "'", 1);
        }
    }

    private void number() {
        int end = afterDigits(at);
        boolean point =
                charAt(end) == '.' && charAt(end + 1) != '.' && !(elementwise && "*/^".indexOf(charAt(end + 1)) >= 0);
        end = point ? afterDigits(end + 1) : end;
        String digits = new String(chars, at, end - at);
        boolean wolfram = charAt(end) == '*' && charAt(end + 1) == '^';
        int sign = end + (wolfram ? 2 : 1);
        int first = charAt(sign) == '-' || charAt(sign) == '+' ? sign + 1 : sign;
        // Maxima's 1.5b0, Fortran's 1.5d0 and Julia's 1.5f0. With a sign, 2.5b-3 is more likely a difference.
        boolean lettered = point && "bdfD".indexOf(charAt(end)) >= 0 && isDigit(charAt(first));
        boolean foreign = lettered && (first == sign || source.indexOf('*') >= 0);
        if (lettered && !foreign) {
            notes.add("read " + new String(chars, at, afterDigits(first) - at) + " as a sum, not as one number");
        }
        if ((wolfram || foreign || charAt(end) == 'e' || charAt(end) == 'E') && isDigit(charAt(first))) {
            end = afterDigits(first);
            String exponent = (charAt(sign) == '-' ? "-" : "") + new String(chars, first, end - first);
            Token token = add(Type.NUMBER, digits + "*^" + exponent, end - at);
            if (foreign || (!wolfram && !point && !digits.equals("1"))) {
                notes.read(token, token, digits + "*10^" + exponent);
            }
        } else {
            add(Type.NUMBER, digits, end - at);
        }
        if (peek(0) == '.' && isDigit(peek(1))) {
            throw new SyntaxError("this number has a second decimal point", at);
        }
    }

    private void name() {
        int start = at;
        StringBuilder letters = new StringBuilder(chars[at] == '%' ? "%" : "");
        at += letters.length();
        for (int length = letterLength(at); length > 0 || isDigit(peek(0)); length = letterLength(at)) {
            String letter = new String(chars, at, Math.max(length, 1));
            letters.append(spelling(letter));
            at += letter.length();
        }
        String name = letters.toString();
        String prefix = module;
        module = "";
        if (peek(0) == '.' && letterLength(at + 1) > 0 && MODULES.contains(name)) {
            module = name;
            at++;
        } else if (name.equals("minf")) {
            tokens.addAll(Token.spelt("( - Infinity )", start, at));
        } else if (!((name.equals("Symbol") || name.equals("Function")) && quotedName(start, name))) {
            String known = name.startsWith("%") ? maximaConstant(name, start) : inModule(prefix, name);
            tokens.add(new Token(Type.NAME, known.startsWith("\\") ? Vocabulary.constant(known) : known, start, at));
        }
    }

    /** The module settles what a name alone leaves open. */
    private static String inModule(String module, String name) {
        if (module.isEmpty()) {
            return name;
        }
        boolean numeric = NUMERIC_MODULES.contains(module);
        return switch (name) {
            case "e" -> "E";
            case "cbrt" -> numeric ? "CubeRoot" : name;
            case "sinc" -> numeric ? "sincpi" : name;
            case "jn" -> numeric ? "jv" : name;
            case "yn" -> numeric ? "yv" : name;
            case "j0", "j1" -> "besselj" + name.charAt(1);
            default -> name;
        };
    }

    /** One spelling for each letter, so that a text with both θ and {@code \[Theta]} has one symbol. */
    private String spelling(String letter) {
        if (letter.charAt(0) == '\\') {
            String greek = Names.greekName(letter);
            return greek == null ? letter : greekLetters.getOrDefault(greek, letter);
        }
        return letter.charAt(0) < 0x2000 ? letter : Normalizer.normalize(letter, Normalizer.Form.NFKC);
    }

    /** SymPy's {@code Symbol('beta')}, which the infix format writes. */
    private boolean quotedName(int start, String constructor) {
        int end = at + 2;
        while (letterLength(end) > 0 || isDigit(charAt(end))) {
            end++;
        }
        boolean quoted = peek(0) == '(' && (peek(1) == '\'' || peek(1) == '"') && charAt(end) == peek(1);
        if (!quoted || letterLength(at + 2) == 0 || charAt(end + 1) != ')') {
            return false;
        }
        String name = new String(chars, at + 2, end - at - 2);
        at = end + 2;
        tokens.add(new Token(constructor.equals("Symbol") ? Type.LITERAL : Type.NAME, name, start, at));
        return true;
    }

    private static String maximaConstant(String name, int start) {
        return switch (name) {
            case "%pi" -> "Pi";
            case "%e" -> "E";
            case "%i" -> "I";
            case "%inf", "%plusInfinity" -> "Infinity";
            case "%gamma" -> "EulerGamma";
            case "%phi" -> "GoldenRatio";
            default ->
                throw new SyntaxError(
                        "unknown constant " + Vocabulary.shortened(name) + "; %pi, %e, %i, %gamma and %phi are known",
                        start);
        };
    }

    private void superscript() {
        add(Type.MARK, "^", 0);
        add(Type.OPEN, "(", 0);
        while (RAISED.indexOf(peek(0)) >= 0) {
            char c = unraised(at);
            int length = 1;
            StringBuilder text = new StringBuilder().append(c);
            while (isDigit(c) && isDigit(unraised(at + length))) {
                text.append(unraised(at + length++));
            }
            Type bracket = c == '(' ? Type.OPEN : c == ')' ? Type.CLOSE : Type.MARK;
            add(isDigit(c) ? Type.NUMBER : c >= 'a' ? Type.NAME : bracket, text.toString(), length);
            if (peek(0) == '/' && isDigit(unraised(at + 1))) {
                add(Type.MARK, "/", 1);
            }
        }
        add(Type.CLOSE, ")", 0);
    }

    private char unraised(int index) {
        int place = RAISED.indexOf(charAt(index));
        return place < 0 ? ' ' : UNRAISED.charAt(place);
    }

    private void subscript() {
        add(Type.MARK, "_", 0);
        for (int place = LOWERED.indexOf(peek(0)); place >= 0; place = LOWERED.indexOf(peek(0))) {
            StringBuilder text = new StringBuilder().append(UNLOWERED.charAt(place));
            while (place < 10 && peek(text.length()) >= '₀' && peek(text.length()) <= '₉') {
                text.append((char) (peek(text.length()) - '₀' + '0'));
            }
            add(place < 10 ? Type.NUMBER : place < 12 ? Type.MARK : Type.NAME, text.toString(), text.length());
        }
    }

    private void pasted(int codePoint) {
        String character = Character.toString(codePoint);
        switch (character) {
            case "π", "𝜋" -> add(Type.NAME, "Pi", character.length());
            case "ℯ", "ⅇ" -> add(Type.NAME, "E", 1);
            case "ⅈ" -> add(Type.NAME, "I", 1);
            case "∞" -> add(Type.NAME, "Infinity", 1);
            case "√" -> add(Type.ROOT, "Sqrt", 1);
            case "∛" -> add(Type.ROOT, "CubeRoot", 1);
            case "∜" -> add(Type.ROOT, "root4", 1);
            case "ⅆ" -> {
                chars[at] = 'd';
                name();
            }
            case "⌊", "⌈" -> tokens.addAll(Token.spelt(character.equals("⌊") ? "Floor (" : "Ceiling (", at, ++at));
            case "⌋", "⌉" -> add(Type.CLOSE, ")", 1);
            case "→", "↦" -> add(Type.MARK, "->", 1);
            case "∬", "∭" -> tokens.addAll(Token.spelt(character.equals("∬") ? "∫ ∫" : "∫ ∫ ∫", at, ++at));
            case "∮", "∯" -> throw new SyntaxError("integrals along a closed path are not supported", at);
            case "∫", "°", "∈" -> add(Type.MARK, character, 1);
            case "≤", "≥", "≠" -> add(Type.MARK, "<>!".charAt("≤≥≠".indexOf(character)) + "=", 1);
            case "ℤ", "ℝ", "ℂ" -> add(Type.NAME, Normalizer.normalize(character, Normalizer.Form.NFKC), 1);
            default -> {
                String[] parts =
                        Normalizer.normalize(character, Normalizer.Form.NFKC).split("⁄");
                if (parts.length != 2) {
                    throw new SyntaxError("unexpected character '" + character + "'", at);
                }
                if (at > 0 && isDigit(chars[at - 1])) {
                    throw new SyntaxError("write + or * between a number and " + character, at);
                }
                add(Type.LITERAL, "(" + parts[0] + "/" + parts[1] + ")", 1);
            }
        }
    }

    /** The number of chars in the letter at an index; 0 if there is none. Pi is no part of a name. */
    private int letterLength(int index) {
        char c = charAt(index);
        if (c == '\\' && charAt(index + 1) == '[') {
            int end = index + 2;
            while (Names.isLatin(charAt(end))) {
                end++;
            }
            return charAt(end) == ']' ? end + 1 - index : 0;
        }
        int codePoint = Character.isHighSurrogate(c) ? source.codePointAt(index) : c;
        boolean italic = codePoint >= 0x1d400 && codePoint < 0x1d7cc && codePoint != 0x1d70b;
        boolean greek = (c >= 'Α' && c <= 'Ω') || (c >= 'α' && c <= 'ω' && c != 'π');
        return italic ? 2 : greek || c == 'ℎ' || Names.isLatin(c) ? 1 : 0;
    }

    private Token add(Type type, String text, int length) {
        Token token = new Token(type, text, at, at + length);
        tokens.add(token);
        at += length;
        return token;
    }

    private int afterDigits(int from) {
        int end = from;
        while (isDigit(charAt(end))) {
            end++;
        }
        return end;
    }

    private char peek(int ahead) {
        return charAt(at + ahead);
    }

    private char charAt(int index) {
        return index < chars.length ? chars[index] : ' ';
    }
}
