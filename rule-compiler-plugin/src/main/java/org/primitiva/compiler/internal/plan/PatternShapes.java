package org.primitiva.compiler.internal.plan;

import static org.primitiva.compiler.internal.plan.ShapeSets.mayBeConstant;
import static org.primitiva.compiler.internal.plan.ShapeSets.mayVary;
import static org.primitiva.internal.engine.Shape.ANY;
import static org.primitiva.internal.engine.Shape.CONSTANTS;
import static org.primitiva.internal.engine.Shape.FORMS;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.primitiva.internal.engine.Shape;
import org.primitiva.internal.expr.Kind;
import org.primitiva.internal.expr.Sym;

/** The shapes of all that a part of a rule's pattern can match, given what the conditions say of its names. */
final class PatternShapes {
    private static final int MANY_TERMS = 3;

    private final Clause clause;
    private final Facts facts;
    private final Map<Pattern, Integer> known = new IdentityHashMap<>();

    PatternShapes(Clause clause, Facts facts) {
        this.clause = clause;
        this.facts = facts;
    }

    int of(Pattern pattern) {
        Integer shapes = known.get(pattern);
        if (shapes == null) {
            shapes = workedOut(pattern);
            known.put(pattern, shapes);
        }
        return shapes;
    }

    private int workedOut(Pattern pattern) {
        if (clause.isVariable(pattern)) {
            return Shape.LINEAR.bit() | Shape.VARIABLE.bit() | (pattern.optional() ? CONSTANTS : 0);
        } else if (pattern instanceof Pattern.Literal literal) {
            // A literal may hold a symbol such as E, but no one integrates in a constant.
            return Shape.ofConstant(literal.value());
        } else if (pattern instanceof Pattern.Blank blank) {
            return ofBlank(blank);
        } else if (pattern instanceof Pattern.Named named && !isSequence(named)) {
            return ShapeSets.normal(of(named.inner()) & facts.shapesOf(named.name()));
        } else if (pattern.core() != pattern) {
            return of(pattern.children().get(0));
        } else if (pattern instanceof Pattern.Either either) {
            return either.choices().stream().mapToInt(this::of).reduce(0, (a, b) -> a | b);
        } else if (pattern instanceof Pattern.Power power) {
            int base = of(power.base());
            int forms = Shape.POWER.bit() | (power.exponent().optional() ? base & FORMS : 0);
            return ShapeSets.normal(ShapeSets.power(base, of(power.exponent())) | forms);
        } else if (pattern instanceof Pattern.Flat flat) {
            return ofFlat(flat);
        } else if (pattern instanceof Pattern.Call call && isFunction(call)) {
            boolean varies = call.args().stream().anyMatch(arg -> !mayBeConstant(of(arg)) && !arg.optional());
            return Shape.TRANSCENDENTAL.bit() | Shape.CALL.bit() | (varies ? 0 : CONSTANTS);
        }
        return ANY;
    }

    private static boolean isSequence(Pattern pattern) {
        return pattern.core() instanceof Pattern.Blank blank && blank.span() != Pattern.Span.ONE;
    }

    /** Whether all that the pattern matches is neither a number nor a sum, product or power. */
    private static boolean isFunction(Pattern.Call call) {
        return call.head() instanceof Pattern.Literal head
                ? head.value() != Sym.COMPLEX && head.value() != Sym.RATIONAL
                : call.args().size() == 1 && !isSequence(call.args().get(0));
    }

    private static int ofBlank(Pattern.Blank blank) {
        return switch (blank.span() == Pattern.Span.ONE ? blank.head() : "") {
            case "Integer" -> Shape.INTEGERS;
            case "Rational" -> Shape.RATIONALS & ~Shape.INTEGERS;
            case "Complex" -> Shape.OTHER_CONSTANT.bit();
            case "Plus" -> ~FORMS | Shape.SUMS;
            case "Times" -> ~FORMS | Shape.PRODUCT.bit();
            case "Power" -> ~FORMS | Shape.POWER.bit();
            default -> ANY;
        };
    }

    private int ofFlat(Pattern.Flat flat) {
        int levels = CONSTANTS;
        int forms = flat.sum() ? formsOfSum(flat.operands()) : Shape.PRODUCT.bit();
        for (Pattern operand : flat.operands()) {
            levels = flat.sum() ? ShapeSets.plus(levels, of(operand)) : ShapeSets.times(levels, of(operand));
            forms |= mayStandAlone(operand, flat) ? of(operand) & FORMS : 0;
        }
        return ShapeSets.normal(levels | forms);
    }

    /** Whether defaults can fill all other places. */
    static boolean mayStandAlone(Pattern operand, Pattern.Flat flat) {
        return flat.operands().stream().filter(other -> !other.optional()).count() <= (operand.optional() ? 0 : 1);
    }

    private int formsOfSum(List<Pattern> operands) {
        int least = 0;
        int most = 0;
        boolean mayHaveConstants = false;
        boolean hasConstants = false;
        for (Pattern operand : operands) {
            int shapes = of(operand);
            boolean several = clause.takesGroup(operand) && (shapes & Shape.SUMS) != 0;
            least += mayBeConstant(shapes) || operand.optional() ? 0 : 1;
            most += several ? MANY_TERMS : mayVary(shapes) ? 1 : 0;
            mayHaveConstants |= several || mayBeConstant(shapes);
            hasConstants |= !mayVary(shapes) && !operand.optional();
        }
        int forms = 0;
        for (int varying = Math.max(least, 1); varying <= most; varying++) {
            forms |= mayHaveConstants ? Shape.ofSum(varying, true).bit() : 0;
            forms |= hasConstants || varying == 1
                    ? 0
                    : Shape.ofSum(varying, false).bit();
        }
        return forms;
    }

    /** The factor that the pattern matches, given that it holds the variable. */
    Factor asFactor(Pattern pattern) {
        Pattern core = pattern.core();
        if (core instanceof Pattern.Either either) {
            return either.choices().stream()
                    .map(this::asFactor)
                    .reduce(Factor::or)
                    .orElse(Factor.UNKNOWN);
        }
        int whole = of(pattern) & ~CONSTANTS;
        if (core instanceof Pattern.Power power) {
            int base = of(power.base());
            int exponent = of(power.exponent());
            Factor split = factor(
                    pattern, mayVary(exponent) ? base : base & ~CONSTANTS, exponent, innerExponent(power.base()));
            boolean mayBeWhole = power.exponent().optional() && (base & Shape.POWER.bit()) != 0;
            return mayBeWhole ? split.or(asFactor(power.base())) : split;
        }
        return (whole & Shape.POWER.bit()) == 0
                ? factor(pattern, whole, Shape.ONE.bit(), innerExponent(pattern))
                : factor(pattern, ANY, ANY, ANY);
    }

    private Factor factor(Pattern pattern, int base, int exponent, int innerExponent) {
        Pattern.Call call = builtOn(pattern);
        Pattern last = call == null || call.args().isEmpty()
                ? null
                : call.args().get(call.args().size() - 1);
        return new Factor(
                call == null ? List.of() : List.copyOf(heads(call.head())),
                of(pattern),
                base,
                exponent,
                innerExponent,
                last == null || last.optional() ? ANY : of(last));
    }

    /** The call under constant exponents, terms and factors; null if it is not sure that there is one. */
    private Pattern.@Nullable Call builtOn(Pattern pattern) {
        Pattern core = pattern.core();
        if (core instanceof Pattern.Power power) {
            return mayVary(of(power.exponent())) ? null : builtOn(power.base());
        }
        if (core instanceof Pattern.Flat flat) {
            Pattern only = onlyVarying(flat, flat.sum());
            return only == null ? null : builtOn(only);
        }
        return core instanceof Pattern.Call call && isFunction(call) ? call : null;
    }

    /** The one operand that may hold the variable, or null. A pattern of another kind is its own operand. */
    private @Nullable Pattern onlyVarying(Pattern pattern, boolean ofSum) {
        if (!(pattern.core() instanceof Pattern.Flat flat && flat.sum() == ofSum)) {
            return pattern;
        }
        List<Pattern> varying =
                flat.operands().stream().filter(operand -> mayVary(of(operand))).toList();
        return varying.size() == 1 ? varying.get(0) : null;
    }

    private int innerExponent(Pattern base) {
        Pattern term = onlyVarying(base, true);
        Pattern inner = term == null ? null : onlyVarying(term, false);
        if (inner == null || (of(inner) & (Shape.SUMS | Shape.PRODUCT.bit())) != 0) {
            return ANY;
        }
        if (inner.core() instanceof Pattern.Power power) {
            boolean mayBeWhole = power.exponent().optional() && (of(power.base()) & Shape.POWER.bit()) != 0;
            return mayBeWhole ? ANY : of(power.exponent());
        }
        return (of(inner) & Shape.POWER.bit()) == 0 ? Shape.ONE.bit() : ANY;
    }

    /** The functions that the pattern of a head matches, sorted; empty if they are not known. */
    Set<String> heads(Pattern head) {
        Set<String> heads = new TreeSet<>();
        if (head instanceof Pattern.Literal literal) {
            heads.add(literal.value() instanceof Sym symbol ? symbol.name() : "");
        } else if (head instanceof Pattern.Named named && facts.heads().containsKey(named.name())) {
            heads.addAll(facts.heads().get(named.name()));
        } else if (head instanceof Pattern.Either || head.core() != head) {
            head.children().stream().map(this::heads).forEach(some -> heads.addAll(some.isEmpty() ? Set.of("") : some));
        }
        return heads.stream().allMatch(PatternShapes::hasBit) ? heads : Set.of();
    }

    private static boolean hasBit(String function) {
        Kind kind = Kind.named(function);
        return kind != null && kind != Kind.POWER && kind.bit() != 0;
    }
}
