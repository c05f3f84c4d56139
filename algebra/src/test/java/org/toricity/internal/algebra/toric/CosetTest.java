package org.toricity.internal.algebra.toric;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.linear.SparseVector;

class CosetTest {
  private static final List<String> NAMES = List.of("x", "y", "z", "w");
  private static final Budget BUDGET = Budget.unlimited();

  private static PolynomialSystem system(String text) {
    List<Polynomial> equations =
        Stream.of(text.split(";", -1)).map(p -> Polynomial.parse(p, NAMES)).toList();
    return PolynomialSystem.of(NAMES, equations);
  }

  private static Coset coset(String binomials, Domain domain) {
    PolynomialSystem system = system(binomials);
    Set<Integer> kept = system.occurring().stream().boxed().collect(Collectors.toSet());
    return Coset.of(system.equations(), kept, domain, BUDGET).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "x^2 - y^2, COMPLEX, 1, 2",
    "x^2 - y^2, REAL, 1, 2",
    "x^2 - y^2, POSITIVE, 1, 1",
    "x^2 + y^2, COMPLEX, 1, 2",
    "x*y - 1, COMPLEX, 1, 1",
    "x^2 - y^3, COMPLEX, 1, 1",
    "x^3 - 2, COMPLEX, 0, 3",
    "x^3 - 2, REAL, 0, 1",
    "x^4 - 1; y^6 - z^6, COMPLEX, 1, 24",
    "x^4 - 1; y^6 - z^6, REAL, 1, 4"
  })
  void dimensionAndPiecesComeFromTheSmithForm(
      String binomials, Domain domain, int dimension, int pieces) {
    Coset coset = coset(binomials, domain);
    assertEquals(dimension, coset.dimension());
    assertEquals(BigInteger.valueOf(pieces), coset.pieces());
  }

  @Test
  void thePositiveTorusHasTheSaturatedLattice() {
    assertEquals(
        List.of(new LaurentBinomial(SparseVector.of(1, -1), Rational.of(3, 2))),
        coset("4*x^2 - 9*y^2", Domain.POSITIVE).relations());
  }

  @Test
  void contradictoryBinomialsAreNoCoset() {
    assertEquals(
        Optional.empty(),
        Coset.of(system("x - 2; x^2 - 3").equations(), Set.of(0), Domain.COMPLEX, BUDGET));
  }

  @Test
  void aVariableThatNoParameterMovesIsFixed() {
    assertEquals(List.of(1), coset("x*y - 3*x; x - z", Domain.POSITIVE).fixedVariables());
  }

  @Test
  void everyParametrizationSolvesItsBinomials() {
    Random random = new Random(5);
    for (int round = 0; round < 300; round++) {
      List<Rational> point = random.ints(4, 1, 5).mapToObj(Rational::of).toList();
      List<Polynomial> binomials = new ArrayList<>();
      for (int i = random.nextInt(4); i >= 0; i--) {
        Polynomial left =
            Polynomial.of(Rational.ONE, Monomial.ofExponents(random.ints(4, 0, 3).toArray()));
        Polynomial right =
            Polynomial.of(Rational.ONE, Monomial.ofExponents(random.ints(4, 0, 3).toArray()));
        binomials.add(
            left.multiply(right.evaluate(point::get))
                .subtract(right.multiply(left.evaluate(point::get))));
      }
      binomials.removeIf(Polynomial::isZero);
      for (Domain domain : Domain.values()) {
        Coset coset = Coset.of(binomials, Set.of(0, 1, 2, 3), domain, BUDGET).orElseThrow();
        assertEquals(4 - coset.relations().size(), coset.dimension());
        binomials.forEach(binomial -> assertSolves(coset, LaurentBinomial.of(binomial)));
        coset.relations().forEach(relation -> assertSolves(coset, relation));
      }
    }
  }

  private static void assertSolves(Coset coset, LaurentBinomial relation) {
    MonomialCoordinate value = MonomialCoordinate.ONE;
    for (int i = 0; i < 4; i++) {
      value = value.times(relation.exponents().get(i).numerator(), coset.coordinates().get(i));
    }
    assertEquals(
        new MonomialCoordinate(relation.value(), SparseVector.ZERO, SparseVector.ZERO),
        value.reduced(coset.roots()));
  }

  /** The first column generates the lattice, and the second is its saturated ideal. */
  @ParameterizedTest
  @CsvSource({
    "x*z - y^2; y*w - z^2, x*z - y^2; y*w - z^2; x*w - y*z",
    "x*y - 2, x*y - 2",
    "x^2 - y^2*z, x^2 - y^2*z",
    "x*y - 2*x*z; x^2 - w^2, y - 2*z; x^2 - w^2"
  })
  void membersAreTheZerosOfTheSaturatedIdeal(String binomials, String saturated) {
    Coset coset = coset(binomials, Domain.COMPLEX);
    for (int code = 0; code < 256; code++) {
      int digits = code;
      IntFunction<Rational> point = i -> Rational.of((digits >> (2 * i) & 3) - 1L);
      boolean zero =
          system(saturated).equations().stream().allMatch(p -> p.evaluate(point).isZero());
      assertEquals(
          zero, ClosureMembership.of(coset, point, BUDGET) instanceof ClosureMembership.Limit);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "x*y - 1, x*y - 1, true",
    "x^2 - y^2*z, x^2 - y^2*z, true",
    "x^2 - x*y, x - y, false",
    "x*z - y^2; y*w - z^2, x*z - y^2; y*w - z^2, false",
    "x*z - y^2; y*w - z^2; x*w - y*z, x*z - y^2; y*w - z^2, true"
  })
  void aComponentOnTheAxesIsNotInTheClosure(String system, String binomials, boolean whole) {
    assertEquals(
        Optional.of(whole),
        Closure.isWhole(system(system), coset(binomials, Domain.COMPLEX), Domain.COMPLEX, BUDGET));
  }
}
