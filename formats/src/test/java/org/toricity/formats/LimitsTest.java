package org.toricity.formats;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toricity.formats.Expect.refused;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toricity.api.Budget;

class LimitsTest {
  @ParameterizedTest
  @CsvSource({
    "x^100001, degree",
    "x^99999999999999999999, degree",
    "1e999999999*x, digits",
    "9^9^5*x, digits",
    "exp(1e9)*x, digits",
    "factorial(90000)*x, digits"
  })
  void aShortTextCannotAskForMuchWork(String text, String limit) {
    refused(text, "input:1: ", "limit", limit);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(x^1000)^1000",
        "(a + b + c + d + e + f + g + h)^60",
        "(x^600 - 1)/(x^400 - 1)",
        "(a^999 - 1)(b^999 - 1)(c^999 - 1)/(a*b*c - a*b - a*c - b*c + a + b + c - 1)"
      })
  void whatIsTooLargeToExpandKeepsItsFluxForm(String text) throws InputException {
    Model model = Models.parse(text);
    assertTrue(model.fluxes().isRational());
    assertFalse(model.hasPolynomials());
  }

  @Test
  void nestingIsReadUpToTheLimitAndRefusedBeyond() throws InputException {
    Expect.equations(Models.parse("(".repeat(4_900) + "x" + ")".repeat(4_900)), "x");
    refused("(".repeat(100_000) + "x", "nested");
    refused("x" + "/2".repeat(100_000), "nested");
    refused("<sbml>" + "<a>".repeat(100_000), "nested");
  }

  @Test
  void aChainOfRulesIsReadUpToTheLimitAndRefusedBeyond() throws InputException {
    Expect.equations(chain(4_900).read(), "-A");
    refused(chain(5_100).text(), "nested");
  }

  @Test
  void aRuleIsExpandedOnceHoweverOftenItIsUsed() throws InputException {
    Sbml sbml = Sbml.with("A").define("u0", "A");
    for (int i = 1; i <= 60; i++) {
      sbml.define("u" + i, "(plus u" + (i - 1) + " u" + (i - 1) + ")");
    }
    Expect.equations(sbml.reaction("r", "", "A", "(minus u60 1)").read(), (1L << 60) + "*A - 1");
  }

  @Test
  void aRefusedRuleIsTriedOnceHoweverOftenItIsUsed() {
    StringBuilder text = new StringBuilder("x' = u60; u0 = sin(t)");
    for (int i = 1; i <= 60; i++) {
      text.append("; u" + i + " = u" + (i - 1) + "*u" + (i - 1));
    }
    refused(text.toString(), "'sin(t)' depends on time");
  }

  private static Sbml chain(int length) {
    Sbml sbml = Sbml.with("A").define("u0", "A");
    for (int i = 1; i <= length; i++) {
      sbml.define("u" + i, "u" + (i - 1));
    }
    return sbml.reaction("r", "A", "", "u" + length);
  }

  @Test
  void aBudgetThatIsCancelledDuringTheReadingStopsIt() {
    Budget budget = Budget.unlimited();
    InputStream cancelling =
        new ByteArrayInputStream("x - 1".getBytes(StandardCharsets.UTF_8)) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            budget.cancel();
            return super.read(into, offset, length);
          }
        };
    assertThrows(
        Budget.Exceeded.class,
        () -> Models.read("input", cancelling, ReadOptions.defaults().withBudget(budget)));
  }

  @Test
  void aStreamThatNeverEndsDoesNotOutlastTheBudget() throws IOException {
    try (PipedOutputStream silent = new PipedOutputStream()) {
      InputStream stream = new PipedInputStream(silent);
      ReadOptions options = ReadOptions.defaults().withBudget(Budget.of(Duration.ofMillis(50)));
      assertThrows(Budget.Exceeded.class, () -> Models.read("input", stream, options));
    }
  }
}
