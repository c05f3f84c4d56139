package org.toricity.internal.certificate.flux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toricity.api.Domain;
import org.toricity.api.FluxSystem;
import org.toricity.api.Rational;
import org.toricity.internal.certificate.FluxNotation;
import org.toricity.internal.certificate.interval.BoxValues;
import org.toricity.internal.certificate.interval.Interval;
import org.toricity.internal.certificate.interval.Jet;

class SignAnalysisTest {
  /** With x at least 0, these have each set of signs. */
  private static final List<String> OPERANDS =
      List.of("(-1 - x)", "0", "(-x)", "(1 + x)", "(x - 1)", "x");

  private static int signs(FluxSystem system, Domain domain, boolean strict) {
    return new SignAnalysis(system, domain, Set.of(), strict).flux(0);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x*y                | POSITIVE | true  | +
          x*y                | POSITIVE | false | 0+
          x*y                | REAL     | true  | -+
          x^2 + 1            | REAL     | false | +
          -x - y             | POSITIVE | false | -0
          x - y              | POSITIVE | true  | -0+
          1/x                | REAL     | false | -+
          sqrt(x)            | REAL     | true  | +
          cbrt(x)            | REAL     | true  | -+
          x^(1/3)            | REAL     | false | 0+
          x^y                | REAL     | true  | -0+
          exp(x)             | REAL     | false | +
          ln(1/2)*x          | POSITIVE | true  | -
          abs(x)             | REAL     | true  | +
          arctan(-x)         | POSITIVE | true  | -
          floor(x)           | POSITIVE | true  | 0+
          max(x, 0)          | REAL     | true  | 0+
          min(x, -1)         | REAL     | false | -
          cases(x, -1, 0, 1) | REAL     | true  | -+
          """)
  void aNodeHasTheSignsThatItsOperatorAllows(
      String text, Domain domain, boolean strict, String expected) {
    int signs = signs(FluxNotation.parse("(" + text + ")"), domain, strict);
    assertEquals(
        expected,
        IntStream.rangeClosed(-1, 1)
            .filter(sign -> (signs & SignAnalysis.of(sign)) != 0)
            .mapToObj(sign -> "-0+".substring(sign + 1, sign + 2))
            .collect(Collectors.joining()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A + B",
        "A*B",
        "A/B",
        "A^2*B^3",
        "A^B",
        "A^(1/2)",
        "sqrt(A)",
        "cbrt(A)",
        "abs(A)",
        "floor(A)",
        "arctan(A)",
        "ln(A)",
        "min(A, B)",
        "max(A, B)",
        "cases(A, B, 1, -B)"
      })
  void noSignThatOccursIsLeftOut(String pattern) {
    int seen = 0;
    for (String a : OPERANDS) {
      for (String b : OPERANDS) {
        String text = "(" + pattern.replace("A", a).replace("B", b.replace('x', 'y')) + ")";
        FluxSystem system = FluxNotation.parse(text);
        int allowed = signs(system, Domain.POSITIVE, false);
        for (int point = 0; point < 16; point++) {
          List<Rational> at = List.of(Rational.of(point / 4, 2), Rational.of(point % 4, 2));
          int sign =
              new BoxValues(system, x -> Jet.constant(Interval.of(at.get(x))))
                  .flux(0)
                  .filter(jet -> jet.isZero() || jet.value().sign() != 0)
                  .map(jet -> SignAnalysis.of(jet.value().sign()))
                  .orElse(0);
          assertEquals(sign, sign & allowed, text + " at " + at);
          seen |= sign;
        }
      }
    }
    assertTrue(Integer.bitCount(seen) >= 2, "too few points have a value");
  }
}
