package org.toricity.internal.prover;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.api.Shape;
import org.toricity.api.Term;
import org.toricity.internal.certificate.Certificates;

/** Compares the prover with the checker, and with all points of a small grid. */
class RandomSystemsTest {
  private static final List<String> NAMES = List.of("x", "y", "z");
  private static final int SYSTEMS = Integer.getInteger("toricity.randomSystems", 80);

  @ParameterizedTest
  @EnumSource
  void noGridPointContradictsAFindingAndEveryProofIsAccepted(Domain domain) {
    Random random = new Random(domain.toString().hashCode());
    int decided = 0;
    for (int i = 0; i < SYSTEMS; i++) {
      PolynomialSystem system = system(random, domain);
      Knowledge known = Systems.settle(system, domain);
      assertDoesNotThrow(() -> Certificates.checkEach(system, known.findings()), system.toString());
      for (Finding finding : known.findings()) {
        grid(system, finding.domain())
            .forEach(point -> assertTrue(allows(finding, point), system + " at " + point));
      }
      if (known.verdict(domain).isPresent()) {
        assertEquals(
            known.verdict(domain).get(),
            assertDoesNotThrow(() -> Systems.verify(known, domain), system.toString()));
        decided++;
      }
    }
    // The prover is not complete, but a run that decides next to nothing would check nothing.
    assertTrue(decided > SYSTEMS / 3, "decided " + decided);
  }

  private static boolean allows(Finding finding, List<Rational> point) {
    if (finding instanceof Finding.Vanishing vanishing) {
      return vanishing.variables().stream().allMatch(x -> point.get(x).isZero());
    }
    if (finding instanceof Finding.Stratum stratum
        && IntStream.range(0, point.size())
            .allMatch(x -> point.get(x).isZero() == stratum.zeros().contains(x))) {
      return stratum.shape() != Shape.EMPTY
          && hold(stratum.binomials().orElse(List.of()), Relation.EQ, point);
    }
    return true;
  }

  /** Returns the solutions with coordinates from -2 to 2. */
  private static Stream<List<Rational>> grid(PolynomialSystem system, Domain domain) {
    return IntStream.range(0, 125)
        .mapToObj(
            n -> Stream.of(n % 5, n / 5 % 5, n / 25).map(digit -> Rational.of(digit - 2)).toList())
        .filter(point -> domain != Domain.POSITIVE || point.stream().allMatch(x -> x.signum() >= 0))
        .filter(point -> hold(system.equations(), Relation.EQ, point))
        .filter(point -> hold(system.denominators(), Relation.NE, point))
        .filter(point -> hold(system.inequalities(), Relation.GE, point));
  }

  private static boolean hold(List<Polynomial> list, Relation relation, List<Rational> point) {
    return list.stream().allMatch(p -> relation.holds(p.evaluate(point::get).signum()));
  }

  private static PolynomialSystem system(Random random, Domain domain) {
    Supplier<Polynomial> any = () -> polynomial(random);
    Supplier<Polynomial> equation =
        () -> random.nextInt(4) == 0 ? any.get().multiply(any.get()) : any.get();
    return new PolynomialSystem(
        NAMES,
        Stream.generate(equation).limit(1 + random.nextInt(3)).toList(),
        Stream.generate(any).limit(random.nextInt(5) / 2).toList(),
        Stream.generate(any).limit(domain == Domain.COMPLEX ? 0 : random.nextInt(5) / 2).toList());
  }

  private static Polynomial polynomial(Random random) {
    List<Term> terms = new ArrayList<>();
    for (int count = 2 + random.nextInt(4) / 3; count > 0; count--) {
      int[] exponents =
          IntStream.range(0, NAMES.size()).map(x -> Math.max(0, random.nextInt(5) - 2)).toArray();
      int coefficient = (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(3) / 2);
      terms.add(new Term(Rational.of(coefficient), Monomial.ofExponents(exponents)));
    }
    return Polynomial.of(terms);
  }
}
