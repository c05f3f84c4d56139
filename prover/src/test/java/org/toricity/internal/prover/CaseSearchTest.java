package org.toricity.internal.prover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Knowledge;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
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
}
