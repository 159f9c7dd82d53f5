package org.primitiva.internal.function;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The formulas of a function with one number of arguments. They are text, in which {@code #k} is argument k, and the
 * layer that needs one parses it then. {@link Declaration} sets them, and says what each means.
 */
public final class Form {
    final int arity;

    @Nullable
    String[] partials = {};

    @Nullable
    String definition;

    @Nullable
    String near;

    @Nullable
    String far;

    @Nullable
    String apfloat;

    @Nullable
    String through;

    List<Integer> step = List.of();
    List<String> recurrence = List.of();
    List<String> equation = List.of();
    List<String> cuts = List.of();
    List<String> breaks = List.of();
    String latex;
    String infix;

    Form(int arity, String latex, String infix) {
        this.arity = arity;
        this.latex = latex;
        this.infix = infix;
    }

    /** The derivative in the argument of this index, from 0; null if none is known. */
    public @Nullable String partial(int index) {
        return index < partials.length ? partials[index] : null;
    }

    public @Nullable String definition() {
        return definition;
    }

    /** An identity that suits a last argument that is far from zero, or one that is not; or else null. */
    public @Nullable String identity(boolean farOut) {
        return farOut && far != null ? far : near != null ? near : definition;
    }

    public List<String> equation() {
        return equation;
    }

    public List<Integer> step() {
        return step;
    }

    public List<String> recurrence() {
        return recurrence;
    }

    public @Nullable String through() {
        return through;
    }

    public List<String> cuts() {
        return cuts;
    }

    public List<String> breaks() {
        return breaks;
    }

    public String latex() {
        return latex.contains("#") ? latex : latex + "(##)";
    }

    public String infix() {
        return infix.contains("#") ? infix : infix + "(##)";
    }
}
