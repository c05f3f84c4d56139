package org.toricity.internal.certificate.interval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.toricity.api.Rational;
import org.toricity.internal.certificate.FluxNotation;

class BoxValuesTest {
  private static Optional<Jet> at(String text, Interval x) {
    return new BoxValues(FluxNotation.parse(text), any -> new Jet(x, Map.of(0, Interval.ONE)))
        .flux(0);
  }

  /** The values are those of bc, which computed with 60 digits. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          exp(x)                          | 10   | 22026.465794806716516957900645284244366353512618557 | 22026.4657948
          exp(x)                          | -3   | 0.049787068367863942979342415650061776631699592     | 0.0497870683679
          ln(x)                           | 1/7  | -1.945910149055313305105352743443179729637084730    | 7
          sin(x)                          | 100  | -0.506365641109758793656557610459785432065032721    | 0.862318872288
          cos(x)                          | 2    | -0.416146836547142386997568229500762189766000771    | -0.909297426826
          arctan(x)                       | -3   | -1.249045772398254425829917077281090123077829404    | 0.1
          pi*x                            | 1    | 3.141592653589793238462643383279502884197169399     | 3.14159265359
          sqrt(x)                         | 2    | 1.414213562373095048801688724209698078569671875     | 0.353553390593
          cbrt(x)                         | -2   | -1.259921049894873164767210607278228350570251465    | 0.209986841649
          x^x                             | 3/2  | 1.837117307087383573647963056029418543974460610     | 2.58200427461
          x^(-3)                          | -3   | -0.037037037037037037037037037037037037037037037    | -0.037037037037
          abs(x)                          | -2   | 2                                                   | -1
          min(x^2, x)                     | 3    | 3                                                   | 1
          max(x^2, x)                     | 3    | 9                                                   | 6
          floor(x)                        | -1/2 | -1                                                  | 0
          cases(x, 2*x, undefined, ln(x)) | -2   | -4                                                  | 2
          """)
  void aValueIsEnclosedToThirtyDigitsWithItsSlope(
      String text, String x, BigDecimal value, double slope) {
    Jet jet = at(text, Interval.of(Rational.parse(x))).orElseThrow();
    Interval error = jet.value().subtract(Interval.of(value));
    assertEquals(0, error.sign(), jet.toString());
    assertTrue(
        error.magnitude().doubleValue() <= 1e-30 * value.abs().doubleValue(), jet.toString());
    assertEquals(
        slope,
        jet.gradient().getOrDefault(0, Interval.ZERO).lower().doubleValue(),
        1e-10 * Math.abs(slope));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/x",
        "ln(x)",
        "ln(x - 1)",
        "sqrt(x)",
        "sqrt(x - 1)",
        "cbrt(x)",
        "(x - 1)^(1/3)",
        "abs(x)",
        "floor(x)",
        "min(x, 0)",
        "max(x, 0)",
        "cases(x, 1, 1, 2)",
        "undefined"
      })
  void aBoxAroundZeroHasNoJetOfWhatIsNotSmoothThere(String text) {
    assertEquals(Optional.empty(), at(text, Interval.of(new BigDecimal("1e-25")).symmetric()));
  }

  @Test
  void aProductOfIntervalsHasTheExtremeProductsOfTheirEnds() {
    List<Interval> intervals = new ArrayList<>();
    for (int lower = -3; lower <= 3; lower++) {
      for (int upper = lower; upper <= 3; upper++) {
        intervals.add(Interval.of(lower).hull(Interval.of(upper)));
      }
    }
    for (Interval a : intervals) {
      for (Interval b : intervals) {
        Interval ends =
            Stream.of(a.lower(), a.upper())
                .flatMap(end -> Stream.of(b.lower(), b.upper()).map(end::multiply))
                .map(Interval::of)
                .reduce(Interval::hull)
                .orElseThrow();
        assertEquals(ends, a.multiply(b), a + " times " + b);
      }
    }
  }
}
