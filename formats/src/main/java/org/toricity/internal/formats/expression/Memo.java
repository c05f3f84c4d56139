package org.toricity.internal.formats.expression;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.toricity.internal.formats.graph.Quantity;
import org.toricity.internal.formats.source.Refusal;

/** The values of named definitions. Each is computed once, on demand, and a cycle is named. */
public final class Memo {
  private static final int NAMES_SHOWN = 12;

  private final Map<String, Quantity> values = new HashMap<>();
  private final Map<String, Refusal> refusals = new HashMap<>();
  private final Set<String> open = new LinkedHashSet<>();

  public Quantity get(String name, Supplier<Quantity> definition) {
    Quantity value = values.get(name);
    if (value != null) {
      return value;
    }
    Refusal earlier = refusals.get(name);
    if (earlier != null) {
      throw earlier;
    }
    if (!open.add(name)) {
      throw cycle(open, name);
    }
    try {
      value = definition.get();
      values.put(name, value);
      return value;
    } catch (Refusal refusal) {
      // A product may survive a refused factor, and ask for it again.
      refusals.put(name, refusal);
      throw refusal;
    } finally {
      open.remove(name);
    }
  }

  /** Returns the refusal of a name that is needed again while a chain of names is being defined. */
  public static Refusal cycle(Collection<String> chain, String name) {
    List<String> cycle = chain.stream().dropWhile(other -> !other.equals(name)).toList();
    String shown = String.join(" -> ", cycle.subList(0, Math.min(cycle.size(), NAMES_SHOWN)));
    return new Refusal(
        0,
        "the definitions are cyclic: "
            + shown
            + (cycle.size() > NAMES_SHOWN ? " -> ... -> " : " -> ")
            + name,
        "rewrite one of them, or give a symbol of the cycle a value with --set");
  }
}
