package org.toricity.internal.formats.kinetics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.toricity.internal.formats.graph.Quantity;
import org.toricity.internal.formats.reading.Context;
import org.toricity.internal.formats.reading.Overrides;

/** Matches the names in the user's overrides with the symbols of a model. */
final class Overriding {
  private Overriding() {}

  /** Returns the value for each overridden id. */
  static Map<String, Quantity> values(Document document, Context context) {
    Overrides overrides = context.overrides();
    if (overrides.values().isEmpty() && overrides.free().isEmpty()) {
      return Map.of();
    }
    Map<String, String> ids = ids(document);
    overrides.requireKnown(ids.keySet());
    Map<String, Quantity> values = new HashMap<>();
    overrides.values().forEach((name, value) -> values.put(ids.get(name), Quantity.of(value)));
    Set<String> taken = new HashSet<>(ids.keySet());
    for (String name : overrides.free()) {
      // A variable's name must read back, so it cannot have a dot.
      String variable = name.replace('.', '_');
      while (name.contains(".") && !taken.add(variable)) {
        variable += "_";
      }
      values.put(ids.get(name), context.parameter(variable));
    }
    return values;
  }

  /** The id for each name. A local parameter needs no prefix if nothing else has its name. */
  private static Map<String, String> ids(Document document) {
    Map<String, String> ids = new LinkedHashMap<>();
    Map<String, List<String>> byShortName = new LinkedHashMap<>();
    for (String id : document.symbols().keySet()) {
      ids.put(id, id);
      byShortName
          .computeIfAbsent(id.substring(id.indexOf('.') + 1), key -> new ArrayList<>())
          .add(id);
    }
    byShortName.forEach(
        (name, sharing) -> {
          if (sharing.size() == 1) {
            ids.put(name, sharing.get(0));
          }
        });
    return ids;
  }
}
