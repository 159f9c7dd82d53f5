package org.primitiva.cli.report;

import java.util.List;
import java.util.function.UnaryOperator;
import org.primitiva.Integrator;
import org.primitiva.internal.syntax.Syntax;
import org.primitiva.link.Context;
import org.primitiva.link.Rule;
import org.primitiva.link.RuleSet;
import org.primitiva.link.Search;
import org.primitiva.link.Term;

/** One rule that gives whatever a test wants: good answers, poor ones, wrong ones, or none in time. */
final class ScriptedRules extends Rule implements RuleSet {
    private final UnaryOperator<String> script;

    private ScriptedRules(UnaryOperator<String> script) {
        super("scripted", "Follow the script.", "script:1", "");
        this.script = script;
    }

    /** The script maps the text of an integrand to that of its answer, or to null. */
    static Integrator integrator(UnaryOperator<String> script) {
        return Integrator.of(new ScriptedRules(script));
    }

    @Override
    public Term apply(Term integrand, Term variable, Context context) {
        String answer = script.apply(integrand.toString());
        return answer == null ? null : Syntax.term(answer);
    }

    @Override
    public boolean find(Search search) {
        return search.tries(this);
    }

    @Override
    public List<Rule> rules() {
        return List.of(this);
    }
}
