package org.toricity.internal.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Query;
import org.toricity.api.Rational;
import org.toricity.api.Shape;
import org.toricity.api.Term;
import org.toricity.api.Verdict;
import org.toricity.internal.certificate.Certificates;
import org.toricity.internal.certificate.Subject;
import org.toricity.internal.certificate.json.Rejection;

class LatticeSolverTest {
  private static Knowledge classify(PolynomialSystem system, Domain domain) {
    List<Finding> findings = new ArrayList<>();
    new LatticeSolver().classify(Query.of(system, domain), Budget.unlimited(), findings::add);
    return Knowledge.of(system, findings);
  }

  private static PolynomialSystem system(String... equations) {
    List<String> names = List.of("x", "y", "z");
    return PolynomialSystem.of(
        names, Stream.of(equations).map(text -> Polynomial.parse(text, names)).toList());
  }

  /** The distributive cycle of an enzyme E and a phosphatase F, whose steady states are a coset. */
  private static PolynomialSystem phosphorylation(int sites) {
    int size = 3 * sites + 3;
    Random random = new Random(sites);
    List<List<Term>> rates = Stream.<List<Term>>generate(ArrayList::new).limit(size).toList();
    BiConsumer<List<Integer>, List<Integer>> react =
        (left, right) -> {
          Monomial monomial =
              left.stream().map(x -> Monomial.of(x, 1)).reduce(Monomial.ONE, Monomial::multiply);
          Rational constant = Rational.of(2 + random.nextInt(98));
          left.forEach(x -> rates.get(x).add(new Term(constant.negate(), monomial)));
          right.forEach(x -> rates.get(x).add(new Term(constant, monomial)));
        };
    for (int site = 0; site < sites; site++) {
      for (int enzyme = 0; enzyme < 2; enzyme++) {
        List<Integer> source = List.of(enzyme, 2 + site + enzyme);
        List<Integer> bound = List.of(3 + sites + 2 * site + enzyme);
        react.accept(source, bound);
        react.accept(bound, source);
        react.accept(bound, List.of(enzyme, 3 + site - enzyme));
      }
    }
    return PolynomialSystem.of(
        IntStream.range(0, size).mapToObj(x -> "s" + x).toList(),
        rates.stream().map(Polynomial::of).toList());
  }

  @Test
  void oneQueryCertifiesALargeCycleInAllDomainsWithBinomialsOfLowDegree() throws Rejection {
    PolynomialSystem system = phosphorylation(150);
    Knowledge known = classify(system, Domain.POSITIVE);
    for (Domain domain : Domain.values()) {
      Verdict verdict = known.verdict(domain).orElseThrow();
      assertEquals("C:453", verdict.toString());
      assertEquals(
          verdict,
          Certificates.check(
                  Certificates.write(new Subject(system, false), domain, verdict, known.findings()))
              .verdict());
    }
    List<Polynomial> binomials = known.stratum(Domain.REAL).orElseThrow().binomials().orElseThrow();
    assertEquals(450, binomials.size());
    assertTrue(binomials.stream().allMatch(binomial -> binomial.degree() <= 2));
  }

  @Test
  void aComplexCosetWithNoRealPointIsEmptyThere() {
    Knowledge known = classify(system("x^2*y^2 + 3*z^2"), Domain.COMPLEX);
    assertEquals("C:3", known.verdict(Domain.COMPLEX).orElseThrow().toString());
    assertEquals(Shape.EMPTY, known.stratum(Domain.REAL).orElseThrow().shape());
  }

  @Test
  void findsTheCosetThatRemainsOnceAVariableHasVanished() {
    Knowledge known = classify(system("x*y - 2 + z", "x*y - 2 - z"), Domain.POSITIVE);
    assertEquals("c:2", known.verdict(Domain.COMPLEX).orElseThrow().toString());
  }

  @Test
  void givesUpOnExponentsTooLargeToWorkWith() {
    Knowledge known =
        classify(system("x^1000000000 + y^999999999 + z", "x - 3*y^2000000000"), Domain.REAL);
    assertEquals(Optional.empty(), known.verdict(Domain.REAL));
  }
}
