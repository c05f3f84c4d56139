package org.toricity.internal.formats.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.toricity.internal.formats.expression.Evaluator;
import org.toricity.internal.formats.expression.Memo;
import org.toricity.internal.formats.expression.Scope;
import org.toricity.internal.formats.graph.Quantity;
import org.toricity.internal.formats.reading.Context;
import org.toricity.internal.formats.source.Refusal;

/**
 * The named values of a text model. Overrides come first, then a parameter file, then the model.
 */
public final class Definitions {
  private final Context context;
  private final Evaluator evaluator;
  private final Map<String, Definition> byName = new LinkedHashMap<>();
  private final Memo memo = new Memo();

  public Definitions(
      Context context, Evaluator evaluator, List<Definition> own, List<Definition> given) {
    this.context = context;
    this.evaluator = evaluator;
    byName.putAll(index(own));
    byName.putAll(index(given));
  }

  public Set<String> names() {
    return byName.keySet();
  }

  /** Returns the value of a name, if it is overridden or defined. */
  public Optional<Quantity> value(String name, Scope scope) {
    Optional<Quantity> override = context.override(name);
    Definition definition = byName.get(name);
    if (override.isPresent() || definition == null) {
      return override;
    }
    try {
      return Optional.of(memo.get(name, () -> evaluator.evaluate(definition.formula(), scope)));
    } catch (Refusal refusal) {
      throw placed(refusal.within("the definition of " + name, name), definition);
    }
  }

  private static Map<String, Definition> index(List<Definition> definitions) {
    Map<String, Definition> index = new LinkedHashMap<>();
    for (Definition definition : definitions) {
      if (index.put(definition.name(), definition) != null) {
        int line = definition.formula().line();
        throw placed(
            new Refusal(line, definition.name() + " is defined twice", "keep one"), definition);
      }
    }
    return index;
  }

  private static Refusal placed(Refusal refusal, Definition definition) {
    return definition.file() == null ? refusal : refusal.inFile(definition.file());
  }
}
