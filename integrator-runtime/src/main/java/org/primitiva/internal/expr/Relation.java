package org.primitiva.internal.expr;

import org.jspecify.annotations.Nullable;
import org.primitiva.link.Term;

/** The comparisons between two terms. A call of one is inert: only assumptions decide it. */
public enum Relation {
    LESS("Less", "<"),
    LESS_EQUAL("LessEqual", "<="),
    GREATER("Greater", ">"),
    GREATER_EQUAL("GreaterEqual", ">="),
    EQUAL("Equal", "=="),
    UNEQUAL("Unequal", "!=");

    private static final Relation[] ALL = values();

    private final Sym head;
    private final String sign;

    Relation(String head, String sign) {
        this.head = Sym.of(head);
        this.sign = sign;
    }

    /** The relation of Wolfram's name, or null. */
    public static @Nullable Relation named(String name) {
        for (Relation relation : ALL) {
            if (relation.head.name().equals(name)) {
                return relation;
            }
        }
        return null;
    }

    /** The relation that a term states between its two arguments, or null. */
    public static @Nullable Relation find(Term term) {
        return term.kind() == Kind.OTHER && term.size() == 2 && term.head() instanceof Sym sym
                ? named(sym.name())
                : null;
    }

    public Term of(Term left, Term right) {
        return Call.raw(Kind.OTHER, head, new Term[] {left, right});
    }

    /** The operator in Wolfram syntax. */
    public String sign() {
        return sign;
    }

    /** Whether it compares real numbers by size. */
    public boolean isOrder() {
        return this != EQUAL && this != UNEQUAL;
    }

    /** Whether it holds where the left side less the right has this sign. */
    public boolean holdsFor(int signum) {
        return switch (this) {
            case LESS -> signum < 0;
            case LESS_EQUAL -> signum <= 0;
            case GREATER -> signum > 0;
            case GREATER_EQUAL -> signum >= 0;
            case EQUAL -> signum == 0;
            case UNEQUAL -> signum != 0;
        };
    }

    /** The relation that holds between real numbers exactly when this one does not. */
    public Relation negated() {
        return switch (this) {
            case LESS -> GREATER_EQUAL;
            case LESS_EQUAL -> GREATER;
            case GREATER -> LESS_EQUAL;
            case GREATER_EQUAL -> LESS;
            case EQUAL -> UNEQUAL;
            case UNEQUAL -> EQUAL;
        };
    }

    /** The same relation with its sides exchanged. */
    public Relation mirrored() {
        return switch (this) {
            case LESS -> GREATER;
            case LESS_EQUAL -> GREATER_EQUAL;
            case GREATER -> LESS;
            case GREATER_EQUAL -> LESS_EQUAL;
            default -> this;
        };
    }
}
