package org.primitiva.compiler.internal.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.primitiva.compiler.internal.check.Builtins;
import org.primitiva.compiler.internal.check.Guide;
import org.primitiva.compiler.internal.check.Vocabulary;
import org.primitiva.compiler.internal.plan.Clause;
import org.primitiva.compiler.internal.plan.Clause.Dependence;
import org.primitiva.compiler.internal.plan.Pattern;
import org.primitiva.internal.expr.Rat;
import org.primitiva.internal.expr.Sym;
import org.primitiva.internal.expr.Trees;
import org.primitiva.internal.expr.Undefined;
import org.primitiva.internal.integrate.definite.Results;
import org.primitiva.internal.support.Builtin.Meaning;
import org.primitiva.internal.syntax.Node;
import org.primitiva.link.Term;
import org.primitiva.link.Terms;

/** Makes integrands in the shape of a rule's pattern, with values that its conditions are likely to accept. */
final class PatternInstances {
    private static final int DRAWS = 25;

    /** Where a name stands, which decides the values worth trying. */
    private enum Role {
        TERM,
        OPERAND,
        EXPONENT
    }

    /** The values of one name that the conditions on it alone allow, by sort. No sort is empty. */
    private record Domain(Role role, List<Term> symbols, List<List<Term>> others) {}

    private final Clause clause;
    private final Random random;
    private final List<Term> exampleParts;
    private final List<Node> conditions;
    private final Map<String, @Nullable Term> unknown = new HashMap<>();
    private final Map<String, Domain> domains = new TreeMap<>();
    private final Set<String> solvable = new TreeSet<>();
    private final Set<String> open = new TreeSet<>();
    private final List<Node> mentioned = new ArrayList<>();
    private int made;

    /** Names that stand for whole expressions get parts of the examples, and factors that the rule mentions. */
    PatternInstances(Node result, Clause clause, List<Term> exampleParts, Random random) {
        this.clause = clause;
        this.random = random;
        this.exampleParts = exampleParts;
        Pattern integrand = clause.patterns().get(0);
        conditions = new ArrayList<>(clause.conditions());
        addGuards(integrand);
        integrand.names().forEach(name -> unknown.put(name, null));
        unknown.put(clause.variable(), Samples.X);
        addDomains(integrand, Role.OPERAND);
        for (Pattern bound : clause.patterns()
                .subList(
                        Math.min(2, clause.patterns().size()), clause.patterns().size())) {
            bound.names().forEach(name -> unknown.putIfAbsent(name, null));
        }
        addMentioned(result, false);
        conditions.forEach(condition -> addMentioned(condition, false));
    }

    /** Collects the formulas in x and the constants that the rule hands to other functions, to look for in its input. */
    private void addMentioned(Node node, boolean handed) {
        List<Node> parts = node.walk();
        boolean formula = parts.stream().allMatch(this::isOfFormula);
        if (!formula) {
            node.args().forEach(arg -> addMentioned(arg, !Vocabulary.isConstructor(node.head())));
        } else if (handed
                && node.callee() != null
                && parts.stream().anyMatch(part -> part.symbol().equals(clause.variable()))) {
            mentioned.add(node);
        }
    }

    private boolean isOfFormula(Node part) {
        if (part.callee() != null) {
            return Vocabulary.isConstructor(part.head()) && !part.is("Int") && !part.is("List") && !part.is("Rule");
        }
        String name = part.symbol();
        return name.isEmpty()
                || name.equals(clause.variable())
                || solvable.contains(name)
                || Vocabulary.isConstructor(name)
                || (part.atom() instanceof Sym sym && sym.isConstant());
    }

    /** Null if this try found none. Symbolic, numeric and mixed coefficients take turns. */
    @Nullable
    Term next() {
        return next(false);
    }

    /** The same for a definite rule: a whole integral. A bound that the integrand does not name is a number. */
    @Nullable
    Term nextDefinite() {
        return next(true);
    }

    private Term range(Map<String, @Nullable Term> values) {
        for (int i = 2; i < 4; i++) {
            Term number = Rat.of(i - 2 + random.nextInt(2) * (i - 1L));
            clause.patterns().get(i).names().forEach(name -> values.putIfAbsent(name, number));
        }
        return Terms.list(
                Samples.X,
                build(clause.patterns().get(2), values),
                build(clause.patterns().get(3), values));
    }

    private @Nullable Term next(boolean definite) {
        double symbolic = new double[] {1, 0, 0.5}[made++ % 3];
        Map<Term, Term> solution = Equations.solve(conditions, solvable, random);
        for (int draw = 0; draw < DRAWS; draw++) {
            try {
                Map<String, @Nullable Term> values = draw(solution, draw < DRAWS / 3 ? symbolic : symbolic / 2);
                if (conditions.stream().allMatch(condition -> Guide.allows(condition, values))) {
                    Term integrand = build(clause.patterns().get(0), values);
                    return definite ? Results.integral(integrand, range(values)) : integrand;
                }
            } catch (Undefined divisionByZero) {
                symbolic = 0.5;
            }
        }
        return null;
    }

    private Map<String, @Nullable Term> draw(Map<Term, Term> solution, double symbolic) {
        Map<String, @Nullable Term> values = new HashMap<>(unknown);
        Map<Term, Term> drawn = new HashMap<>();
        domains.forEach((name, domain) -> {
            double chance = domain.role() == Role.EXPONENT ? 0.25 : symbolic;
            boolean symbol = !domain.symbols().isEmpty() && (domain.others().isEmpty() || random.nextDouble() < chance);
            if (!symbol && domain.others().isEmpty()) {
                throw new Undefined("no value of " + name + " is known");
            }
            List<Term> choices = symbol ? domain.symbols() : Samples.pick(domain.others(), random);
            // The first instance has plain symbols, which make the most readable counterexample.
            Term value = symbol && made == 1 ? choices.get(0) : Samples.pick(choices, random);
            values.put(name, value);
            drawn.put(Sym.of(name), value);
        });
        solution.forEach((name, value) -> values.put(((Sym) name).name(), Trees.replace(value, drawn)));
        for (String name : open) {
            Term factor = mentioned.isEmpty() || random.nextBoolean()
                    ? null
                    : Guide.value(Samples.pick(mentioned, random), values);
            Term value = values.get(name);
            if (factor != null && value != null) {
                values.put(name, random.nextBoolean() ? Terms.times(value, factor) : Terms.divide(value, factor));
            }
        }
        return values;
    }

    private void addGuards(Pattern pattern) {
        if (pattern instanceof Pattern.Guarded guarded) {
            conditions.addAll(guarded.test().operandsOf("And"));
        }
        pattern.children().forEach(this::addGuards);
    }

    private void addDomains(Pattern pattern, Role role) {
        if (clause.isVariable(pattern)) {
            return;
        }
        if (pattern instanceof Pattern.Named named && named.core() instanceof Pattern.Blank blank) {
            if (role == Role.EXPONENT || !domains.containsKey(named.name())) {
                domains.put(named.name(), domain(named.name(), blank.head(), role));
            }
        } else if (pattern instanceof Pattern.Power power) {
            addDomains(power.base(), Role.OPERAND);
            addDomains(power.exponent(), Role.EXPONENT);
        } else if (pattern instanceof Pattern.Call call) {
            if (call.head() instanceof Pattern.Named head && head.core() instanceof Pattern.Blank) {
                List<Term> heads = Samples.heads(call.args().size());
                domains.put(head.name(), allowed(head.name(), "", Role.OPERAND, List.of(), List.of(heads)));
            }
            call.args().forEach(arg -> addDomains(arg, call.args().size() > 1 ? Role.EXPONENT : Role.OPERAND));
        } else if (pattern instanceof Pattern.Flat flat) {
            for (Pattern operand : flat.operands()) {
                addDomains(operand, flat.sum() && operand.optional() ? Role.TERM : Role.OPERAND);
            }
        } else {
            pattern.children().forEach(child -> addDomains(child, role));
        }
    }

    private Domain domain(String name, String head, Role role) {
        Term symbol = name.equals("x") ? Sym.of("x0") : Sym.of(name.replaceAll("[ $]", ""));
        List<Term> numbers = new ArrayList<>(role == Role.EXPONENT ? Samples.EXPONENTS : Samples.COEFFICIENTS);
        if (role == Role.TERM) {
            numbers.addAll(List.of(Rat.ZERO, Rat.ZERO, Rat.ZERO));
        }
        List<Term> symbols = List.of(symbol, symbol, symbol, Terms.negate(symbol));
        if (!clause.constants().contains(name)) {
            Domain varying =
                    allowed(name, head, role, List.of(), List.of(Samples.EXPRESSIONS, exampleParts, exampleParts));
            if (!varying.others().isEmpty() && (role != Role.EXPONENT || !isInEquality(name))) {
                if (role != Role.EXPONENT && head.isEmpty()) {
                    open.add(name);
                }
                List<Term> constants = role == Role.EXPONENT ? numbers : List.of(Rat.ONE, symbol);
                return allowed(
                        name,
                        head,
                        role,
                        List.of(),
                        List.of(Samples.EXPRESSIONS, exampleParts, exampleParts, constants));
            }
        }
        solvable.add(name);
        return allowed(name, head, role, symbols, List.of(numbers));
    }

    private boolean isInEquality(String name) {
        return conditions.stream()
                .filter(condition -> Builtins.meaning(condition) == Meaning.EQUAL)
                .flatMap(condition -> condition.walk().stream())
                .anyMatch(node -> node.symbol().equals(name));
    }

    private Domain allowed(String name, String head, Role role, List<Term> symbols, List<List<Term>> sorts) {
        List<List<Term>> others = sorts.stream()
                .map(sort -> allowed(name, head, sort))
                .filter(sort -> !sort.isEmpty())
                .toList();
        return new Domain(role, allowed(name, head, symbols), others);
    }

    private List<Term> allowed(String name, String head, List<Term> candidates) {
        List<Node> own = conditions.stream()
                .filter(condition ->
                        condition.walk().stream().anyMatch(node -> node.symbol().equals(name)))
                .toList();
        Map<String, @Nullable Term> values = new HashMap<>(unknown);
        List<Term> allowed = new ArrayList<>();
        for (Term candidate : candidates) {
            values.put(name, candidate);
            if ((head.isEmpty() || candidate.head().equals(Sym.of(head)))
                    && own.stream().allMatch(condition -> Guide.allows(condition, values))) {
                allowed.add(candidate);
            }
        }
        return allowed;
    }

    private Term build(Pattern pattern, Map<String, @Nullable Term> values) {
        if (pattern instanceof Pattern.Literal literal) {
            return literal.value();
        } else if (pattern instanceof Pattern.Named named && values.get(named.name()) != null) {
            return Objects.requireNonNull(values.get(named.name()));
        } else if (pattern instanceof Pattern.Named named) {
            Term value = build(named.inner(), values);
            values.put(named.name(), value);
            return value;
        } else if (pattern instanceof Pattern.Blank) {
            boolean constant = clause.dependence(pattern) == Dependence.CONSTANT;
            return Samples.pick(constant ? Samples.EXPONENTS : Samples.EXPRESSIONS, random);
        } else if (pattern instanceof Pattern.Either either) {
            return build(Samples.pick(either.choices(), random), values);
        }
        List<Term> parts =
                pattern.children().stream().map(child -> build(child, values)).toList();
        if (pattern instanceof Pattern.Flat flat) {
            return flat.sum() ? Terms.plus(parts) : Terms.times(parts);
        } else if (pattern instanceof Pattern.Call) {
            return Terms.call(parts.get(0), parts.subList(1, parts.size()).toArray(new Term[0]));
        }
        return pattern instanceof Pattern.Power ? Terms.power(parts.get(0), parts.get(1)) : parts.get(0);
    }
}
