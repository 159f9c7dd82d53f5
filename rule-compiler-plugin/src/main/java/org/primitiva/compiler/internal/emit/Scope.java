package org.primitiva.compiler.internal.emit;

import java.util.HashMap;
import java.util.Map;

/**
 * What the names of rule text stand for at one place. The slot {@code #n} of a pure function is the name "#n".
 *
 * @param variable the name of the symbol that inner patterns are taken apart around, or empty
 * @param eager whether an integral here must be done at once, because something looks at its value
 * @param loopExit the label of the Do or Scan that Return leaves; empty if it leaves the definition
 */
record Scope(Map<String, Code> names, String variable, boolean eager, String loopExit) {
    static Scope around(String variable) {
        return new Scope(Map.of(), variable, false, "");
    }

    Scope with(String name, Code value) {
        return with(Map.of(name, value));
    }

    Scope with(Map<String, Code> more) {
        Map<String, Code> all = new HashMap<>(names);
        all.putAll(more);
        boolean hidden = names.containsKey(variable) && more.containsKey(variable);
        return new Scope(all, hidden ? "" : variable, eager, loopExit);
    }

    Scope withoutSlots() {
        Map<String, Code> all = new HashMap<>(names);
        all.keySet().removeIf(name -> name.startsWith("#"));
        return new Scope(all, variable, eager, loopExit);
    }

    Scope eagerly() {
        return new Scope(names, variable, true, loopExit);
    }

    Scope leaving(String label) {
        return new Scope(names, variable, eager, label);
    }
}
