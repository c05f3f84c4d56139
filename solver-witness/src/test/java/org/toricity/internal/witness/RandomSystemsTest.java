package org.toricity.internal.witness;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.api.Shape;
import org.toricity.api.Term;
import org.toricity.internal.certificate.Certificates;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.witness.counting.PointCount;
import org.toricity.internal.witness.elimination.Stratum;
import org.toricity.internal.witness.sampling.PointSearch;

/** The checker shares no code with the solver, so it is the oracle for all that has a proof. */
class RandomSystemsTest {
  private static final List<String> NAMES = List.of("x", "y", "z");

  private static Polynomial random(Random random) {
    List<Term> terms = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      terms.add(
          new Term(
              Rational.of(random.nextInt(9) - 4),
              Monomial.ofExponents(random.nextInt(3), random.nextInt(2), random.nextInt(2))));
    }
    return Polynomial.of(terms);
  }

  /** Returns equations, some with a further factor, that are zero at a given positive point. */
  private static PolynomialSystem planted(Rational[] point, Random random) {
    List<Polynomial> equations = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      Polynomial f = random(random);
      f = f.subtract(Polynomial.constant(f.evaluate(j -> point[j])));
      equations.add(random.nextInt(4) == 0 ? f.multiply(random(random)) : f);
    }
    Polynomial pole = random(random);
    boolean usable = random.nextBoolean() && !pole.evaluate(j -> point[j]).isZero();
    return new PolynomialSystem(NAMES, equations, usable ? List.of(pole) : List.of(), List.of());
  }

  @ParameterizedTest
  @EnumSource(
      names = {"REAL", "POSITIVE"},
      value = Domain.class)
  void countingMissesNoPlantedPointAndEveryProofIsAccepted(Domain domain) throws Rejection {
    Random random = new Random(1);
    Budget budget = Budget.unlimited();
    int counted = 0;
    for (int run = 0; run < 60; run++) {
      Rational[] point = new Rational[NAMES.size()];
      Arrays.setAll(point, j -> Rational.of(1 + random.nextInt(4), 1 + random.nextInt(2)));
      PolynomialSystem system = planted(point, random);
      Stratum stratum = Systems.fullStratum(system);
      List<Finding> findings = new ArrayList<>();
      PointSearch search =
          new PointSearch(
              stratum,
              List.of(domain),
              PointSearch.Goal.REFUTATION,
              new SplittableRandom(1),
              budget,
              findings::add);
      PointCount count =
          new PointCount(stratum, search.chart(), domain, true, run % 2 == 0, budget);
      List<PointCount.Part> parts = new ArrayList<>();
      count.advance(300, budget, parts::add);
      parts.forEach(part -> part.points().forEach(box -> search.offer(box, part.chart())));
      Certificates.checkEach(system, findings);

      assertNotEquals(Optional.of(Shape.EMPTY), count.shape(true), system::toString);
      if (count.shape(true).isPresent()) {
        counted++;
        search.drawGiven(10);
        assertFalse(search.isOver(), system::toString);
      }
    }
    assertTrue(counted >= 5, "only " + counted + " systems were counted");
  }
}
