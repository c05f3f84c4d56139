package org.toricity.internal.smtlib;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toricity.api.Budget;
import org.toricity.api.Decision;
import org.toricity.api.Enclosure;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Relation;

class SmtLibSolverTest {
  private static final Formula TWO_THIRDS =
      new Formula.Atom(Polynomial.parse("3*x + 2", List.of("x")), Relation.EQ);

  private static Decision decide(String script, Duration limit) {
    return new SmtLibSolver("sh -c '" + script + "'").decide(TWO_THIRDS, Budget.of(limit));
  }

  @Test
  void commandIsSplitIntoWordsAndNothingElse() {
    assertEquals(
        List.of("my solver", "--in=a b", "$HOME;", "*"),
        SmtLibSolver.words(" 'my solver'  --in=\"a b\" $HOME; *"));
    assertThrows(UncheckedIOException.class, () -> SmtLibSolver.words("z3 'open"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(- (/ 2 3))", "(/ (- 2) 3)", "(- (/ 4.0 6.0))"})
  void readsEachSpellingOfAValue(String value) {
    assertEquals(
        Decision.sat(Map.of(0, Enclosure.of(Rational.of(-2, 3)))),
        decide("echo success; echo sat; echo \"((x0 " + value + "))\"", Duration.ofMinutes(1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
   echo unknown | answered 'unknown'
   echo "(error oops)" | reported (error oops)
   echo hello | not SMT-LIB: hello
   exit 7 | exit code 7
   echo sat; echo "((x0 1.0))" | does not satisfy
   """)
  void faultNamesItsCause(String script, String cause) {
    String message =
        assertThrows(RuntimeException.class, () -> decide(script, Duration.ofMinutes(1)))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void hangEndsWithTheBudget() {
    assertThrows(Budget.Exceeded.class, () -> decide("sleep 600", Duration.ofMillis(100)));
  }
}
