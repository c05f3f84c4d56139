package org.toricity.internal.prover.calculus;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.toricity.api.Evidence;
import org.toricity.api.JsonText;

/** Writes a proof: the steps behind some facts, and the members that say what they show. */
public final class Proof {
  private final Map<Fact, Integer> lines = new HashMap<>();

  private Proof() {}

  /**
   * Returns the evidence of a proof, which is certified unless it cites a finding that is not.
   *
   * @param members the members of the proof but its steps: strings, numbers, polynomials, facts,
   *     and lists and maps of these
   */
  public static Evidence evidence(String method, Map<String, Object> members) {
    boolean certified = facts(members).allMatch(fact -> fact.grounds().certified());
    return certified
        ? Evidence.certified(method, () -> new Proof().write(members))
        : Evidence.proved(method);
  }

  private String write(Map<String, Object> members) {
    Set<Fact> used = new HashSet<>();
    Deque<Fact> pending = new ArrayDeque<>(facts(members).toList());
    while (!pending.isEmpty()) {
      Fact fact = pending.pop();
      if (used.add(fact)) {
        pending.addAll(fact.step().from());
      }
    }
    List<Fact> ordered =
        used.stream().sorted(Comparator.comparingInt(f -> f.step().serial())).toList();
    ordered.forEach(fact -> lines.put(fact, lines.size()));
    Map<String, Object> proof = new LinkedHashMap<>(numbered(members));
    proof.put("steps", ordered.stream().map(fact -> step(fact.step())).toList());
    return JsonText.of(proof);
  }

  private static Stream<Fact> facts(Object value) {
    if (value instanceof Map<?, ?> map) {
      return facts(map.values());
    }
    if (value instanceof Collection<?> collection) {
      return collection.stream().flatMap(Proof::facts);
    }
    return value instanceof Fact fact ? Stream.of(fact) : Stream.empty();
  }

  private Map<String, Object> step(Fact.Step step) {
    Map<String, Object> members = new LinkedHashMap<>(Map.of("rule", step.rule()));
    if (!step.from().isEmpty()) {
      members.put("from", numbered(step.from()));
    }
    members.putAll(numbered(step.members()));
    return members;
  }

  private Map<String, Object> numbered(Map<?, ?> members) {
    Map<String, Object> sorted =
        new TreeMap<>(
            Comparator.comparing((String key) -> !key.equals("kind")).thenComparing(key -> key));
    members.forEach((key, value) -> sorted.put(key.toString(), numbered(value)));
    return sorted;
  }

  /** Puts the number of its line in the place of each fact. */
  private Object numbered(Object value) {
    if (value instanceof Map<?, ?> map) {
      return numbered(map);
    }
    if (value instanceof Collection<?> collection) {
      return collection.stream().map(this::numbered).toList();
    }
    return value instanceof Fact fact ? Objects.requireNonNull(lines.get(fact)) : value;
  }
}
