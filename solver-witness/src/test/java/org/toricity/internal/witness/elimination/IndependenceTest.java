package org.toricity.internal.witness.elimination;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.witness.Systems;
import org.toricity.internal.witness.sampling.PointSearch;

class IndependenceTest {
  private static final Polynomial X = Polynomial.variable(0);
  private static final Polynomial Y = Polynomial.variable(1);
  private static final Polynomial Z = Polynomial.variable(2);

  private static Polynomial plus(Polynomial variable, int constant) {
    return variable.add(Polynomial.constant(Rational.of(constant)));
  }

  /** The cycle x -> y -> z -> x with the rates x/(x + 1), 2y/(y + 3) and z/(z + 5). */
  private static PolynomialSystem cycle(Polynomial leak) {
    Polynomial twoY = Y.add(Y);
    return new PolynomialSystem(
        List.of("x", "y", "z"),
        List.of(
            Z.multiply(plus(X, 1)).subtract(X.multiply(plus(Z, 5))),
            X.multiply(plus(Y, 3)).subtract(twoY.multiply(plus(X, 1))).multiply(Rational.of(-7)),
            twoY.multiply(plus(Z, 5)).subtract(Z.multiply(plus(Y, 3))).add(leak)),
        List.of(
            plus(X, 1).multiply(plus(Z, 5)),
            plus(X, 1).multiply(plus(Y, 3)),
            plus(Y, 3).multiply(plus(Z, 5))),
        List.of());
  }

  private static Chart independent(Stratum stratum) {
    Budget budget = Budget.unlimited();
    return Independence.rational(Independence.linear(stratum, List.of(), budget), stratum, budget);
  }

  @Test
  void aConservationLawBetweenRationalRatesDropsOneEquationWithProof() throws Rejection {
    PolynomialSystem system = cycle(Polynomial.ZERO);
    Stratum stratum = Systems.fullStratum(system);
    assertEquals(2, independent(stratum).core().size());

    List<Finding> findings = new ArrayList<>();
    Budget budget = Budget.unlimited();
    List<Domain> starts = List.of(Domain.POSITIVE);
    new PointSearch(
            stratum,
            starts,
            PointSearch.Goal.REFUTATION,
            new SplittableRandom(1),
            budget,
            findings::add)
        .drawGiven(20);
    assertEquals('X', Systems.verified(system, Domain.POSITIVE, findings).letter());
  }

  @Test
  void aLeakThatIsZeroModuloTheGuidingPrimeBreaksTheLaw() {
    Polynomial leak = Z.multiply(Rational.of(Integer.MAX_VALUE));
    assertEquals(3, independent(Systems.fullStratum(cycle(leak))).core().size());
  }
}
