package org.toricity.internal.certificate;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.toricity.api.Domain;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.JsonText;
import org.toricity.api.Knowledge;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Shape;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;

/** Reads the systems, claims and proofs of the tests, and hands them to the checker. */
public final class Shorthand {
  private static final List<String> NAMES = FluxNotation.NAMES;
  private static final Evidence NONE = Evidence.proved("test");

  private Shorthand() {}

  public static Polynomial polynomial(String text) {
    return Polynomial.parse(text, NAMES);
  }

  /** Reads a system in x and y, with lines apart by {@code &}. */
  public static Knowledge known(String text) {
    Function<String, List<Polynomial>> lines =
        relation ->
            Stream.of(text.split("&", -1))
                .map(line -> line.contains("=") ? line.strip() : line + " == 0")
                .filter(line -> line.endsWith(relation))
                .map(line -> polynomial(line.replace(relation, "")))
                .toList();
    return Knowledge.of(
        new PolynomialSystem(
            NAMES.subList(0, 2), lines.apply("== 0"), lines.apply("!= 0"), lines.apply(">= 0")),
        List.of());
  }

  /** Reads a system in {@link FluxNotation}. */
  public static Knowledge fluxes(String text) {
    return Knowledge.of(FluxNotation.parse(text), List.of());
  }

  /**
   * Reads a domain, then {@code vanishing}, {@code kept} or a shape, then the variables or the
   * stratum's zeros, and after a colon any binomials: {@code positive coset z: x - 2*y}.
   */
  public static Finding claim(String text) {
    String[] parts = text.split(":", -1);
    List<String> words = List.of(parts[0].strip().split(" ", -1));
    Domain domain = Domain.valueOf(words.get(0).toUpperCase(Locale.ROOT));
    Set<Integer> variables = words.stream().skip(2).map(NAMES::indexOf).collect(Collectors.toSet());
    Optional<List<Polynomial>> binomials =
        Stream.of(parts)
            .skip(1)
            .findFirst()
            .map(list -> Stream.of(list.split(",", -1)).map(Shorthand::polynomial).toList());
    return switch (words.get(1)) {
      case "vanishing" -> new Finding.Vanishing(domain, variables, NONE);
      case "kept" -> new Finding.Kept(domain, variables, List.of(), NONE);
      default ->
          new Finding.Stratum(
              domain,
              variables,
              Shape.valueOf(words.get(1).toUpperCase(Locale.ROOT)),
              binomials,
              NONE);
    };
  }

  /**
   * Reads the members of an object, whose keys have no quotes. A polynomial stands in {@code <>}.
   */
  public static Json proof(String members) throws Rejection {
    String text = ("{" + members + "}").replaceAll("(\\w+):", "\"$1\":");
    return Json.parse(
        Pattern.compile("<(.*?)>")
            .matcher(text)
            .replaceAll(found -> JsonText.of(polynomial(found.group(1)))));
  }

  /** Reads a proof with a derivation. */
  public static Json proof(String members, String steps) throws Rejection {
    return proof(members + "," + steps(steps));
  }

  /** Returns the member that holds steps such as {@code equation index:0; closure from:[0]}. */
  public static String steps(String steps) {
    return Stream.of(steps.split(";", -1))
        .map(step -> step.strip().replaceFirst("(\\w+) (.*)", "{rule:\"$1\",$2}"))
        .collect(Collectors.joining(",", "steps:[", "]"));
  }

  /**
   * Asserts that a proof is "accepted", or is rejected for a reason with these words in it.
   *
   * @param claims apart by semicolons; the last is checked, and the others are believed
   */
  public static void assertOutcome(
      String expected, Knowledge system, String claims, String kind, String members)
      throws Rejection {
    List<Finding> all = Stream.of(claims.split(";", -1)).map(Shorthand::claim).toList();
    Json proof = proof("kind:\"" + kind + "\"," + members);
    String outcome = "accepted";
    try {
      Checker.checkProof(
          system.withOnly(all.subList(0, all.size() - 1)), all.get(all.size() - 1), proof);
    } catch (Rejection rejection) {
      outcome = rejection.getMessage();
    }
    assertTrue(outcome.contains(expected), "expected '" + expected + "', but: " + outcome);
  }
}
