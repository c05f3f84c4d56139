package org.toricity.internal.prover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.prover.branch.Branch;
import org.toricity.internal.prover.calculus.Calculus;

class OrthantsTest {
  private static Orthants of(PolynomialSystem system) {
    Calculus calculus = new Calculus(system, new Effort(Budget.unlimited()));
    Branch branch = new Branch(calculus, Domain.REAL);
    IntStream.range(0, system.size())
        .forEach(x -> branch.impose(calculus.assumeNonzero(Polynomial.variable(x))));
    return new Orthants(
        branch,
        IntStream.range(0, system.equations().size()).mapToObj(calculus::equation).toList());
  }

  @Test
  void binomialsWhoseProductMakesASquareNegativeHaveNoRealPoint() {
    PolynomialSystem system = Systems.parse("a*b - 2; b*c - 3; a*c + 5");
    assertTrue(
        Systems.showsEmpty(system, Domain.REAL, of(system).absurdity(Domain.REAL).orElseThrow()));
    assertEquals(Optional.empty(), of(system).absurdity(Domain.COMPLEX));
  }

  @Test
  void theSignsOfARealPointFollowFromTheOddExponents() {
    Orthants orthants = of(Systems.parse("a*b + 2; b*c - 3; a^2*c + 5"));
    assertEquals(Optional.empty(), orthants.absurdity(Domain.REAL));
    assertEquals(List.of(1, 2), orthants.negative());
  }
}
