package org.toricity.internal.prover.calculus;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toricity.api.Evidence;
import org.toricity.api.Polynomial;
import org.toricity.api.Term;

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
    StringJoiner steps = new StringJoiner(",\n      ", ",\"steps\":[\n      ", "]");
    ordered.forEach(fact -> steps.add(step(fact.step())));
    return "{" + members(members) + steps.setEmptyValue(",\"steps\":[]") + "}";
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

  private String step(Fact.Step step) {
    String from = step.from().isEmpty() ? "" : ",\"from\":" + json(step.from());
    String rest = step.members().isEmpty() ? "" : "," + members(step.members());
    return "{\"rule\":" + json(step.rule()) + from + rest + "}";
  }

  private String members(Map<?, ?> members) {
    return members.entrySet().stream()
        .map(member -> json(member.getKey()) + ":" + json(member.getValue()))
        .sorted(
            Comparator.<String, Boolean>comparing(m -> !m.startsWith("\"kind\""))
                .thenComparing(m -> m))
        .collect(Collectors.joining(","));
  }

  private String json(Object value) {
    if (value instanceof Fact fact) {
      return String.valueOf(lines.get(fact));
    } else if (value instanceof Polynomial polynomial) {
      return json(polynomial.terms());
    } else if (value instanceof Term term) {
      StringJoiner parts = new StringJoiner(",", "[", "]").add(json(term.coefficient()));
      for (int i = 0; i < term.monomial().size(); i++) {
        parts.add(term.monomial().variableAt(i) + "," + term.monomial().exponentAt(i));
      }
      return parts.toString();
    } else if (value instanceof Map<?, ?> map) {
      return "{" + members(map) + "}";
    } else if (value instanceof Collection<?> collection) {
      return collection.stream().map(this::json).collect(Collectors.joining(",", "[", "]"));
    }
    // The strings are the format's own words, so none needs escaping.
    return value instanceof Integer ? value.toString() : "\"" + value + "\"";
  }
}
