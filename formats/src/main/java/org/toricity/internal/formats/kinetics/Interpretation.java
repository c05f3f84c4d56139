package org.toricity.internal.formats.kinetics;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.toricity.internal.formats.expression.Evaluator;
import org.toricity.internal.formats.expression.Expression;
import org.toricity.internal.formats.expression.Expression.Call;
import org.toricity.internal.formats.expression.Expression.Name;
import org.toricity.internal.formats.expression.Memo;
import org.toricity.internal.formats.expression.Scope;
import org.toricity.internal.formats.graph.Quantity;
import org.toricity.internal.formats.reading.Context;
import org.toricity.internal.formats.source.Refusal;

/** The meaning of a model's symbols at one moment: at the start, or in a general state. */
abstract class Interpretation {
  final Document document;
  final Context context;
  private final Evaluator evaluator;
  private final Memo memo = new Memo();

  /** The value of each symbol that the user overrides. */
  final Map<String, Quantity> overrides;

  Interpretation(
      Document document, Context context, Evaluator evaluator, Map<String, Quantity> overrides) {
    this.document = document;
    this.context = context;
    this.evaluator = evaluator;
    this.overrides = overrides;
  }

  /** Returns the value of a symbol that is no reaction and has no assignment rule. */
  abstract Quantity unassigned(Symbol symbol);

  abstract Quantity time(int line);

  /** Returns the value of {@code delay} or {@code rateOf}. */
  abstract Quantity history(Call call, Scope frame);

  final Quantity value(String id, int line) {
    Quantity override = overrides.get(id);
    return override != null ? override : memo.get(id, () -> define(document.symbol(id, line)));
  }

  final Quantity evaluate(Expression formula) {
    return evaluate(formula, new Frame(null));
  }

  final Quantity evaluate(Expression formula, Scope scope) {
    return evaluator.evaluate(formula, scope);
  }

  /** Evaluates a formula that a message calls the subject, and that {@code --set id} replaces. */
  final Quantity evaluate(Expression formula, String subject, @Nullable String id) {
    try {
      return evaluate(formula);
    } catch (Refusal refusal) {
      throw refusal.within(subject, id);
    }
  }

  final Quantity stoichiometry(Symbol.Reaction reaction, Expression formula) {
    return evaluate(formula, "a stoichiometry of reaction " + reaction.id(), null);
  }

  /** Divides by the size of a species' compartment. */
  final Quantity perSize(Quantity amount, Quantity size, Symbol.Species species) {
    if (size.isZero()) {
      throw new Refusal(
          species.line(),
          species.id() + " has no concentration, as its compartment has size 0",
          "give a size with --set " + species.compartment() + "=VALUE");
    }
    return context.arithmetic().divide(amount, size);
  }

  private Quantity define(Symbol symbol) {
    String id = symbol.id();
    if (symbol instanceof Symbol.Reaction reaction) {
      return rate(reaction);
    }
    Expression rule = document.assignmentRules().get(id);
    return rule == null ? unassigned(symbol) : evaluate(rule, "the rule for " + id, id);
  }

  private Quantity rate(Symbol.Reaction reaction) {
    String id = reaction.id();
    if (reaction.law() == null) {
      throw new Refusal(
          reaction.line(),
          "reaction " + id + " has no kinetic law",
          "add one, switch it off with --set "
              + id
              + "=0, or assume mass action with 'toricity parametric --mass-action'");
    }
    try {
      return evaluate(reaction.law(), new Frame(id));
    } catch (Refusal refusal) {
      throw refusal.within("the rate of reaction " + id, id);
    }
  }

  /** The scope of a rule, or of a kinetic law with its local parameters. */
  private class Frame implements Scope {
    private final @Nullable String reaction;

    Frame(@Nullable String reaction) {
      this.reaction = reaction;
    }

    /** Returns the id that a name stands for. */
    private String resolve(Name name) {
      String local = reaction + "." + name.name();
      return reaction != null && document.symbols().containsKey(local) ? local : name.name();
    }

    /** Returns the functions whose bodies lead here, the outermost first. */
    Set<String> callers() {
      return Set.of();
    }

    @Override
    public Quantity value(Name name) {
      return Interpretation.this.value(resolve(name), name.line());
    }

    @Override
    public Quantity call(Call call) {
      return switch (call.function()) {
        case Document.TIME -> time(call.line());
        case Document.DELAY, Document.RATE_OF -> history(call, this);
        default -> {
          Body body = new Body(call, this);
          yield evaluate(body.lambda.body(), body);
        }
      };
    }
  }

  /** The scope of a function's body. An argument is evaluated once, and only if it is used. */
  private final class Body extends Frame {
    private final Document.Lambda lambda;
    private final Map<String, Expression> arguments = new HashMap<>();
    private final Map<String, Quantity> values = new HashMap<>();
    private final Set<String> callers;
    private final Frame caller;

    Body(Call call, Frame caller) {
      super(null);
      this.caller = caller;
      Document.Lambda found = document.functions().get(call.function());
      if (found == null || found.parameters().size() != call.arguments().size()) {
        throw new Refusal(
            call.line(),
            "the model defines no function "
                + Refusal.quote(call.function())
                + " of "
                + call.arguments().size()
                + " arguments",
            "define it, or write the formula out");
      }
      lambda = found;
      context.meter().charge((long) call.arguments().size() + caller.callers().size());
      callers = new LinkedHashSet<>(caller.callers());
      if (!callers.add(call.function())) {
        throw Memo.cycle(callers, call.function());
      }
      for (int i = 0; i < call.arguments().size(); i++) {
        arguments.put(lambda.parameters().get(i), call.arguments().get(i));
      }
    }

    @Override
    Set<String> callers() {
      return callers;
    }

    @Override
    public Quantity value(Name name) {
      Expression argument = arguments.get(name.name());
      if (argument == null) {
        return super.value(name);
      }
      Quantity value = values.get(name.name());
      if (value == null) {
        value = evaluate(argument, caller);
        values.put(name.name(), value);
      }
      return value;
    }
  }
}
