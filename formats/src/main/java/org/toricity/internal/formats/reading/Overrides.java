package org.toricity.internal.formats.reading;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.toricity.api.Rational;
import org.toricity.internal.formats.source.Refusal;

/**
 * What the user changes in a model.
 *
 * @param values the names that get a value
 * @param free the names that stay symbolic
 * @param time the time at which to freeze the model, if any
 * @param totals whether the conservation laws keep the values of the initial state
 * @param catalysts whether modifiers take part in reactions that lose their laws
 */
public record Overrides(
    Map<String, Rational> values,
    Set<String> free,
    Optional<Rational> time,
    boolean totals,
    boolean catalysts) {
  public static final Overrides NONE =
      new Overrides(Map.of(), Set.of(), Optional.empty(), false, false);

  public Overrides withValue(String name, Rational value) {
    Map<String, Rational> more = new LinkedHashMap<>(values);
    more.put(Objects.requireNonNull(name), Objects.requireNonNull(value));
    return new Overrides(more, free, time, totals, catalysts);
  }

  public Overrides withFree(Collection<String> names) {
    Set<String> more = new LinkedHashSet<>(free);
    more.addAll(List.copyOf(names));
    return new Overrides(values, more, time, totals, catalysts);
  }

  public Overrides withTime(Rational frozen) {
    return new Overrides(values, free, Optional.of(frozen), totals, catalysts);
  }

  public Overrides withTotals() {
    return new Overrides(values, free, time, true, catalysts);
  }

  public Overrides withCatalysts() {
    return new Overrides(values, free, time, totals, true);
  }

  /** Returns whether a name is given a value or kept symbolic. */
  public boolean covers(String name) {
    return values.containsKey(name) || free.contains(name);
  }

  /** Refuses an override of a name that the model lacks, since a typing error must not pass. */
  public void requireKnown(Collection<String> known) {
    for (String name : values.keySet()) {
      requireKnown(name, "--set", known);
      if (free.contains(name)) {
        throw new Refusal(0, name + " is both set and free", "choose one");
      }
    }
    for (String name : free) {
      requireKnown(name, "--free", known);
    }
  }

  private static void requireKnown(String name, String flag, Collection<String> known) {
    if (!known.contains(name)) {
      String suffix = "." + name;
      List<String> similar =
          known.stream()
              .filter(k -> k.equalsIgnoreCase(name) || k.endsWith(suffix))
              .limit(5)
              .toList();
      throw new Refusal(
          0,
          flag + " names " + Refusal.quote(name) + ", which is no symbol of this model",
          similar.isEmpty()
              ? "use an identifier as the file spells it"
              : "write " + String.join(" or ", similar));
    }
  }
}
