package org.toricity.internal.survey.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.Domain;
import org.toricity.query.Status;
import org.toricity.query.Strategy;

class AttemptTest {
  @ParameterizedTest
  @CsvSource({
    // The earlier attempt had 10 s, 64 MB, the automatic strategy, solvers a and b, and version
    // 1.0.
    "UNDECIDED, 10, 64, AUTO, a b, 1.0, false",
    "UNDECIDED, 5, 32, AUTO, a b, 1.0, false",
    "UNDECIDED, 11, 64, AUTO, a b, 1.0, true",
    "UNDECIDED, 10, 65, AUTO, a b, 1.0, true",
    "UNDECIDED, 10, 64, AUTO, a b c, 1.0, true",
    "UNDECIDED, 10, 64, AUTO, a b, 1.1, true",
    "REFUSED, 99, 64, AUTO, a b, 1.0, false",
    "REFUSED, 10, 64, AUTO, a b, 1.1, true",
    "DECIDED, 99, 99, RACE, c, 1.1, false",
    "DECIDED, 10, 64, CROSS_CHECK, a b, 1.0, true",
    "DISAGREEMENT, 99, 99, RACE, a, 1.1, false",
    "DISAGREEMENT, 10, 64, CROSS_CHECK, a, 1.0, true"
  })
  void onlyARunThatCouldTellMoreRepeatsAnAttempt(
      Status status,
      int seconds,
      int megabytes,
      Strategy strategy,
      String solvers,
      String version,
      boolean repeats) {
    Attempt earlier = Samples.attempt(Samples.open(Domain.REAL, status), Samples.EFFORT);

    assertEquals(
        repeats,
        earlier.isWorthRepeating(
            new Allowance(seconds, megabytes, strategy, List.of(solvers.split(" ", -1)), version)));
  }

  @Test
  void aCrossCheckIsRepeatedOnlyForANewSolver() {
    Attempt checked =
        Samples.attempt(Samples.decided(Domain.REAL, "C", 1, "x"), crossCheck("a", "b"));

    assertFalse(checked.isWorthRepeating(crossCheck("b", "a")));
    assertTrue(checked.isWorthRepeating(crossCheck("a", "c")));
  }

  @Test
  void aRepetitionThatFailsLeavesTheAnswer() {
    Attempt decided = Samples.attempt(Samples.decided(Domain.REAL, "C", 1, "x"), Samples.EFFORT);

    assertEquals(
        decided,
        decided.repeatedBy(
            Samples.attempt(Samples.open(Domain.REAL, Status.UNDECIDED), crossCheck("a"))));
  }

  @Test
  void theSameLetterWithOtherKeptVariablesIsADisagreement() {
    Attempt first = Samples.attempt(Samples.decided(Domain.REAL, "c", 1, "x"), Samples.EFFORT);
    Attempt second = Samples.attempt(Samples.decided(Domain.REAL, "c", 1, "y"), crossCheck("a"));

    assertEquals(Status.DISAGREEMENT, first.repeatedBy(second).result().status());
  }

  private static Allowance crossCheck(String... solvers) {
    return new Allowance(10, 64, Strategy.CROSS_CHECK, List.of(solvers), "1.0");
  }
}
