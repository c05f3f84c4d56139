package org.toricity.internal.parametric.signs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.toricity.api.Budget;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.algebra.work.Effort;

class SignSearchTest {
  private static final int DIMENSION = 3;
  private static final int RADIUS = 6;

  /** With coefficients of size 1 in three dimensions, every cell has a point within the radius. */
  @Test
  void theSearchAgreesWithEnumeration() {
    Random random = new Random(1);
    List<SparseVector> basis = IntStream.range(0, DIMENSION).mapToObj(SparseVector::unit).toList();
    Set<Boolean> outcomes = new HashSet<>();
    for (int trial = 0; trial < 50; trial++) {
      List<SignBalance> conditions =
          Stream.generate(
                  () ->
                      new SignBalance(
                          Stream.generate(() -> form(random))
                              .limit(2 + random.nextInt(2))
                              .toList()))
              .limit(6)
              .toList();
      SparseVector goal = form(random);
      Predicate<SparseVector> admissible =
          point ->
              goal.dot(point).signum() > 0
                  && conditions.stream().allMatch(balance -> balance.excess(point) == 0);
      SignBalanceFamily family =
          new SignBalanceFamily(
              conditions.subList(0, 2),
              point ->
                  conditions.stream().filter(balance -> balance.excess(point) != 0).findFirst());
      SignSearch.Outcome<SparseVector> outcome =
          SignSearch.run(
              basis, goal, family, Optional::of, new Effort(100_000, Budget.unlimited()));
      assertEquals(grid().noneMatch(admissible), outcome.refuted());
      assertEquals(!outcome.refuted(), outcome.witness().filter(admissible).isPresent());
      outcomes.add(outcome.refuted());
    }
    assertEquals(Set.of(true, false), outcomes);
  }

  @Test
  void aPointThatComesToNothingIsNoRefutation() {
    SparseVector x = SparseVector.unit(0);
    SignBalanceFamily none = new SignBalanceFamily(List.of(), point -> Optional.empty());
    assertFalse(
        SignSearch.run(
                List.of(x), x, none, point -> Optional.empty(), new Effort(10, Budget.unlimited()))
            .refuted());
  }

  private static SparseVector form(Random random) {
    return SparseVector.of(random.longs(DIMENSION, -1, 2).toArray());
  }

  private static Stream<SparseVector> grid() {
    int side = 2 * RADIUS + 1;
    return IntStream.range(0, side * side * side)
        .mapToObj(
            i ->
                SparseVector.of(
                    i % side - RADIUS, i / side % side - RADIUS, i / side / side - RADIUS));
  }
}
