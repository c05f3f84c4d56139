package org.toricity.internal.prover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.prover.calculus.Fact;

class RefuterTest {
  /** The point a = b = d = 1, c = 0 solves it, and c is zero wherever a is not. */
  private static final PolynomialSystem SYSTEM = Systems.parse("b*c; a - b*d");

  private static Refuter whereAIsNotZero(int round) {
    return new Refuter(SYSTEM, Domain.REAL, Set.of(0), round, Budget.unlimited());
  }

  @Test
  void aFurtherVariableHoldsForOneQuestionOnly() {
    Refuter refuter = whereAIsNotZero(0);
    Fact absurd = refuter.refute(Set.of(2), zeros -> false).orElseThrow();
    assertTrue(Systems.showsEmpty(SYSTEM, Domain.REAL, absurd));
    assertEquals(Optional.empty(), refuter.refute(Set.of(1), zeros -> false));
  }

  @Test
  void theSearchEndsAtTheFirstPatternWithAPoint() {
    List<Set<Integer>> shown = new ArrayList<>();
    assertEquals(Optional.empty(), whereAIsNotZero(3).refute(Set.of(), shown::add));
    assertEquals(List.of(Set.of(2)), shown);
  }

  @Test
  void aPatternWithNoPointInSightIsNotRefuted() {
    Set<Set<Integer>> shown = new HashSet<>();
    Optional<Fact> absurd =
        new Refuter(
                Systems.parse("a*b; a^2 + b^2 - 2"), Domain.REAL, Set.of(), 3, Budget.unlimited())
            .refute(
                Set.of(),
                zeros -> {
                  shown.add(zeros);
                  return false;
                });
    assertEquals(Optional.empty(), absurd);
    assertEquals(Set.of(Set.of(0), Set.of(1)), shown);
  }
}
