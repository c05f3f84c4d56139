package org.toricity.internal.distribution.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Compares one answer of the program with the oracles. It throws at the first difference. */
record CrossExamination(ComplexOracle singular, Dialogue z3, TextSystem system, String domain) {
  /** Checks as much as a line of JSON, or one component in it, asserts. */
  void check(JsonNode answer) {
    assertTrue(Set.of("decided", "undecided").contains(answer.get("status").asText()), "status");
    if (answer.has("components")) {
      checkComponents(answer);
    }
    if (!answer.hasNonNull("letter")) {
      return;
    }
    String letter = answer.get("letter").asText();
    String shape = letter.toUpperCase(Locale.ROOT);
    List<String> kept = texts(answer.get("kept"));
    assertEquals(
        kept.size() == system.variables().size(), letter.equals(shape), "the letter's case");
    Optional<List<String>> binomials =
        Optional.of(answer.path("binomials"))
            .filter(JsonNode::isArray)
            .map(CrossExamination::texts);
    if (domain.equals("complex")) {
      checkComplex(shape, kept, binomials);
    } else {
      checkReal(shape, kept, binomials);
    }
    if (answer.hasNonNull("structure")) {
      checkStructure(answer.get("structure"), shape, kept, binomials.orElseThrow());
    }
  }

  private void checkComponents(JsonNode answer) {
    Set<List<String>> missing = new HashSet<>(singular.primes(system));
    for (JsonNode component : answer.get("components")) {
      TextSystem prime =
          system.with(texts(component.get("basis")), texts(component.path("saturate_by")));
      assertTrue(missing.remove(singular.ideal(prime)), "no minimal prime: " + prime.lines());
      assertEquals(singular.dimension(prime), component.get("dimension").asInt(), "dimension");
      new CrossExamination(singular, z3, prime, domain).check(component);
    }
    if (answer.path("components_complete").asBoolean()) {
      assertEquals(Set.of(), missing, "lost components");
    }
  }

  private void checkComplex(String shape, List<String> kept, Optional<List<String>> binomials) {
    assertEquals(Set.copyOf(singular.kept(system)), Set.copyOf(kept), "kept");
    assertEquals(singular.shape(system), shape, "letter");
    binomials.ifPresent(
        list -> assertEquals(singular.torusPart(system), closure(list, kept), "binomials"));
  }

  private void checkReal(String shape, List<String> kept, Optional<List<String>> binomials) {
    RealOracle real = real();
    system.variables().forEach(x -> agree(real.isKept(x), kept.contains(x), x + " is kept"));
    agree(real.hasTorusPoint(kept), !shape.equals("O"), "V* has a point");
    if (shape.equals("G") || shape.equals("C")) {
      agree(real.holdsOnes(kept), shape.equals("G"), "V* holds the point of ones");
    }
    if (binomials.isPresent()) {
      // What binomials cut out is a coset, and this asks for one point instead of three.
      assertNotEquals("X", shape, "binomials");
      agree(real.differsFrom(binomials.get(), kept), false, "the binomials cut out another set");
    } else if (!shape.equals("O")) {
      agree(real.hasEscapingQuotient(kept), shape.equals("X"), "some a*b/c leaves V*");
    }
  }

  private void checkStructure(
      JsonNode structure, String shape, List<String> kept, List<String> binomials) {
    DiagonalForm form = DiagonalForm.of(binomials, kept);
    assertEquals(kept.size() - form.rank(), structure.get("dimension").asInt(), "dimension");
    assertEquals(form.pieces(domain), structure.get("pieces").asLong(), "pieces");
    Optional<Boolean> shifted =
        form.pieces(domain) == 1 ? isClosureOfTorusPart(kept, binomials) : Optional.of(false);
    if (structure.hasNonNull("shifted_toric")) {
      agree(shifted, structure.get("shifted_toric").asBoolean(), "shifted_toric");
    }
    if (structure.hasNonNull("toric")) {
      agree(
          shifted.map(yes -> yes && shape.equals("G")),
          structure.get("toric").asBoolean(),
          "toric");
    }
  }

  /**
   * Whether V is the closure of a V* of one piece. Over real, only the two clear cases are told.
   */
  private Optional<Boolean> isClosureOfTorusPart(List<String> kept, List<String> binomials) {
    return switch (domain) {
      case "complex" -> Optional.of(singular.primes(system).size() == 1);
      case "positive" -> Optional.of(true);
      default ->
          real()
              .hasBoundaryPoint(kept)
              .filter(found -> !found)
              .or(() -> real().hasPointOutside(closure(binomials, kept)).filter(found -> found))
              .map(found -> !found);
    };
  }

  /** Returns the ideal of the complex coset that binomials cut out. */
  private List<String> closure(List<String> binomials, List<String> kept) {
    List<String> equations = new ArrayList<>(binomials);
    system.variables().stream().filter(x -> !kept.contains(x)).forEach(equations::add);
    return singular.ideal(system.with(equations, kept));
  }

  private RealOracle real() {
    List<String> equations =
        system.denominators().isEmpty() ? system.equations() : singular.ideal(system);
    return new RealOracle(
        z3,
        new TextSystem(system.variables(), equations, List.of(), system.inequalities()),
        domain.equals("positive"));
  }

  private static void agree(Optional<Boolean> opinion, boolean said, String statement) {
    opinion.ifPresent(right -> assertEquals(right, said, statement));
  }

  private static List<String> texts(JsonNode list) {
    return list.valueStream().map(JsonNode::asText).toList();
  }
}
