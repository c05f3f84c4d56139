package org.toricity.internal.prover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Knowledge;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.prover.branch.Branch;
import org.toricity.internal.prover.calculus.Calculus;
import org.toricity.internal.prover.calculus.Fact;

class CaseSearchTest {
  private final WuElimination elimination =
      new WuElimination(CaseFactors::none, new PivotChoice(0), Integer.MAX_VALUE);

  /** Returns the refutation of a system, in which the first variable is assumed not to be zero. */
  private Optional<Fact> refute(String text, Domain domain, Support support) {
    PolynomialSystem system = Systems.parse(text);
    Calculus calculus = new Calculus(system, new Effort(1_000_000, Budget.unlimited()));
    Branch branch = Premises.of(calculus, Knowledge.of(system, List.of()), domain, Set.of(0));
    Optional<Fact> absurd =
        new CaseSearch(elimination, support, CaseSearch.Visitor.GIVE_UP).refute(branch);
    absurd.ifPresent(
        fact ->
            assertTrue(
                calculus
                    .assumptionsOf(fact)
                    .allMatch(assumed -> assumed.polynomial().equals(Polynomial.variable(0))),
                "a case is left open"));
    return absurd;
  }

  @ParameterizedTest
  @EnumSource(Support.class)
  void bothCasesOfAProductAreRefutedAndDischarged(Support support) {
    // b*c = 0, and either factor being zero makes a zero.
    assertTrue(
        refute("b*c; a - b*d - b*e; a - c*f - c*g", Domain.COMPLEX, support)
            .orElseThrow()
            .isAbsurd());
  }

  @ParameterizedTest
  @EnumSource(Support.class)
  void oneCaseWithAPointPreventsARefutation(Support support) {
    assertEquals(Optional.empty(), refute("b*c; a - b*d - b*e", Domain.COMPLEX, support));
  }

  @Test
  void signsRefuteOnlyWhereTheyHold() {
    assertTrue(refute("a + b*c", Domain.POSITIVE, Support.LARGE).isPresent());
    assertEquals(Optional.empty(), refute("a + b*c", Domain.REAL, Support.LARGE));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a coefficient that may be zero | a*c + b*c - 1; a*d + b*d + a + b; d*c + c + d^2 + 2*d + 3            | COMPLEX
          each factor of an equation     | a^2 + 2*a*b + b^2 - 3*a - 3*b + 2; a^3 + 3*a^2*b + 3*a*b^2 + b^3 - 5 | COMPLEX
          a pole, by the closure         | a^2 - b^2 + a*c - b*c; a + b + c - 1; a - b != 0                     | COMPLEX
          signs of binomials             | a^2*b - 1; b*c^2 + 1                                                 | REAL
          a discriminant in each case    | a*b; a^2 + a*c + c^2 + b^2 - b + 1                                   | REAL
          """)
  void theCheckerAcceptsARefutationByCases(String name, String text, Domain domain) {
    PolynomialSystem system = Systems.parse(text);
    Calculus calculus = new Calculus(system, new Effort(Budget.unlimited()));
    Branch branch = Premises.of(calculus, Knowledge.of(system, List.of()), domain, Set.of());
    Fact absurd =
        new CaseSearch(
                Prover.elimination(1, calculus.effort()), Support.LARGE, CaseSearch.Visitor.GIVE_UP)
            .refute(branch, system.denominators())
            .orElseThrow();
    assertEquals(List.of(), calculus.assumptionsOf(absurd).toList(), name);
    assertTrue(Systems.showsEmpty(system, domain, absurd), name);
  }

  /** A clause is a product of variables that is zero, and variable i + n is 1 less variable i. */
  @ParameterizedTest
  @EnumSource(Support.class)
  void clausesAreRefutedJustIfNoAssignmentMeetsThem(Support support) {
    int n = 5;
    Random random = new Random(1);
    Set<Boolean> seen = new HashSet<>();
    for (int trial = 0; trial < 40; trial++) {
      List<Polynomial> clauses = products(random, 2 * n, 24);
      boolean solvable =
          IntStream.range(0, 1 << n).anyMatch(bits -> solves(clauses, bits | (~bits << n)));
      List<Polynomial> equations = new ArrayList<>(clauses);
      for (int i = 0; i < n; i++) {
        Polynomial opposite = Polynomial.variable(i + n);
        equations.add(Polynomial.variable(i).multiply(opposite));
        equations.add(Polynomial.variable(i).add(opposite).subtract(Polynomial.ONE));
      }
      Branch branch = start(equations, 2 * n);
      Optional<Fact> absurd =
          new CaseSearch(elimination, support, CaseSearch.Visitor.GIVE_UP).refute(branch);
      assertEquals(!solvable, absurd.isPresent(), clauses::toString);
      absurd.ifPresent(
          fact -> assertTrue(Systems.showsEmpty(branch.calculus().system(), Domain.COMPLEX, fact)));
      seen.add(solvable);
    }
    assertEquals(Set.of(false, true), seen);
  }

  @ParameterizedTest
  @EnumSource(Support.class)
  void aVisitorThatNeverStopsSeesEachZeroPatternInJustOneCase(Support support) {
    int size = 6;
    Random random = new Random(2);
    for (int trial = 0; trial < 20; trial++) {
      List<Polynomial> equations = products(random, size, 5);
      int[] cases = new int[1 << size];
      CaseSearch.Visitor counter =
          new CaseSearch.Visitor() {
            @Override
            public boolean atSolved(Branch branch) {
              IntStream.range(0, cases.length)
                  .filter(bits -> fits(branch, bits))
                  .forEach(bits -> cases[bits]++);
              return false;
            }

            @Override
            public boolean atPattern(Branch branch) {
              return false;
            }
          };
      assertEquals(
          Optional.empty(),
          new CaseSearch(elimination, support, counter).refute(start(equations, size)));
      for (int bits = 0; bits < cases.length; bits++) {
        assertEquals(solves(equations, bits) ? 1 : 0, cases[bits], equations + " at " + bits);
      }
    }
  }

  private static Branch start(List<Polynomial> equations, int size) {
    PolynomialSystem system =
        PolynomialSystem.of(IntStream.range(0, size).mapToObj(i -> "x" + i).toList(), equations);
    Calculus calculus = new Calculus(system, new Effort(Budget.unlimited()));
    return Premises.of(calculus, Knowledge.of(system, List.of()), Domain.COMPLEX, Set.of());
  }

  private static List<Polynomial> products(Random random, int variables, int count) {
    return Stream.generate(
            () ->
                random
                    .ints(3, 0, variables)
                    .mapToObj(Polynomial::variable)
                    .reduce(Polynomial.ONE, Polynomial::multiply))
        .limit(count)
        .toList();
  }

  private static boolean solves(List<Polynomial> equations, int bits) {
    return equations.stream().allMatch(p -> p.evaluate(i -> Rational.of((bits >> i) & 1)).isZero());
  }

  private static boolean fits(Branch branch, int bits) {
    return IntStream.range(0, branch.calculus().system().size())
        .noneMatch(
            i ->
                ((bits >> i) & 1) == 1
                    ? branch.pattern().isZero(i)
                    : branch.pattern().isNonzero(i));
  }
}
