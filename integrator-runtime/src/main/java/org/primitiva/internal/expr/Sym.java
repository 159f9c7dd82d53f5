package org.primitiva.internal.expr;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.function.Declarations;
import org.primitiva.link.Term;

/** A symbol. Only the fixed vocabulary is interned, so that memory stays flat whatever names users bring. */
public final class Sym extends Term {
    /** The mask bits that several names share. Each one-letter name has a bit of its own below these. */
    public static final long SHARED_BITS = -1L << 52;

    /**
     * Ends the name of the head of each {@link Kind#FURTHER} function. No text can spell it, so a listing's own function
     * or symbol, in source or in a jar, is never taken for a function that was built in after it was written.
     */
    public static final String BUILT_IN_MARK = "`";

    private static final Map<String, Sym> INTERNED = new HashMap<>();
    private static final Sym[] HEADS = new Sym[Kind.values().length];

    static {
        for (char letter = 'a'; letter <= 'z'; letter++) {
            intern(String.valueOf(letter));
            intern(String.valueOf(Character.toUpperCase(letter)));
        }
        Arrays.fill(HEADS, intern(""));
        for (Signature function : Declarations.all()) {
            Sym head = headOf(function);
            INTERNED.put(head.name, head);
            if (!function.kind().isShared()) {
                HEADS[function.kind().ordinal()] = head;
            }
        }
    }

    public static final Sym E = of("E");
    public static final Sym PI = intern("Pi");
    public static final Sym EULER_GAMMA = intern("EulerGamma");
    public static final Sym CATALAN = intern("Catalan");
    public static final Sym INFINITY = intern("Infinity");
    public static final Sym TRUE = intern("True");
    public static final Sym FALSE = intern("False");
    public static final Sym NULL = intern("Null");
    public static final Sym INTEGER = intern("Integer");
    public static final Sym RATIONAL = intern("Rational");
    public static final Sym COMPLEX = intern("Complex");
    public static final Sym SYMBOL = intern("Symbol");
    public static final Sym STRING = intern("String");
    public static final Sym SEQUENCE = intern("Sequence");

    private final String name;
    private final @Nullable Signature signature;

    private Sym(String name, @Nullable Signature signature) {
        super(Kind.SYMBOL, Order.symbolKey(name), name.hashCode() * 0x9E3779B1, 1, bitOf(name));
        this.name = name;
        this.signature = signature;
    }

    public static Sym of(String name) {
        Sym known = INTERNED.get(name);
        return known != null ? known : new Sym(name, null);
    }

    /** The head symbol of a declared function. */
    public static Sym headOf(Signature function) {
        Sym known = INTERNED.get(function.headName());
        return known != null ? known : new Sym(function.headName(), function);
    }

    /** The head symbol of a known function. */
    public static Sym of(Kind kind) {
        return HEADS[kind.ordinal()];
    }

    /** A string, which is held as a symbol whose name is the quoted text. */
    public static Sym string(String text) {
        return new Sym('"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"', null);
    }

    public String name() {
        return name;
    }

    /** The kind of a call that has this symbol for its head. */
    public Kind callKind() {
        return signature == null ? Kind.OTHER : signature.kind();
    }

    /** Null unless this is the head of a known function. */
    public @Nullable Signature signature() {
        return signature;
    }

    /** The name as it is written. */
    public String spelling() {
        return callKind().isShared() ? name.substring(0, name.length() - BUILT_IN_MARK.length()) : name;
    }

    public boolean isString() {
        return !name.isEmpty() && name.charAt(0) == '"';
    }

    /** Whether this names a mathematical constant, all of which are positive. */
    public boolean isConstant() {
        return this == E || this == PI || this == EULER_GAMMA || this == CATALAN;
    }

    @Override
    public Term head() {
        return isString() ? STRING : SYMBOL;
    }

    @Override
    public boolean equals(Object other) {
        return this == other || (other instanceof Sym sym && hashCode() == sym.hashCode() && name.equals(sym.name));
    }

    private static Sym intern(String name) {
        Sym sym = of(name);
        INTERNED.put(name, sym);
        return sym;
    }

    private static long bitOf(String name) {
        char letter = name.length() == 1 ? name.charAt(0) : ' ';
        if (letter >= 'a' && letter <= 'z') {
            return 1L << (letter - 'a');
        }
        if (letter >= 'A' && letter <= 'Z') {
            return 1L << (26 + letter - 'A');
        }
        return 1L << (52 + Math.floorMod(name.hashCode(), 12));
    }
}
