package org.toricity.internal.certificate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;

/**
 * Reads the points of a proof that a stratum is no coset, to show them. The checker does not depend
 * on it.
 */
public final class Counterexample {
  private static final MathContext DIGITS = new MathContext(6);

  private Counterexample() {}

  /** Returns a, b and c, with each coordinate as a short decimal or as {@code re+imi}. */
  public static Optional<List<List<String>>> points(String proof) {
    try {
      Json json = Json.parse(proof);
      List<List<String>> points =
          json.get("points")
              .list(
                  point ->
                      point
                          .get("centre")
                          .list(
                              json.get("kind").text().equals("enclosures")
                                  ? Counterexample::decimal
                                  : Counterexample::dyadic));
      List<List<String>> chosen = new ArrayList<>();
      for (String key : List.of("a", "b", "c")) {
        chosen.add(points.get(json.get(key).index(points.size())));
      }
      return Optional.of(chosen);
    } catch (Rejection | ArithmeticException | NumberFormatException otherProof) {
      return Optional.empty();
    }
  }

  private static String decimal(Json number) throws Rejection {
    return text(new BigDecimal(number.text()));
  }

  private static String dyadic(Json number) throws Rejection {
    if (number.list().isEmpty()) {
      return "0";
    }
    BigDecimal unit = BigDecimal.valueOf(2).pow(number.get(2).integer(), MathContext.DECIMAL128);
    BigDecimal imaginary = new BigDecimal(number.get(1).text()).multiply(unit);
    return text(new BigDecimal(number.get(0).text()).multiply(unit))
        + (imaginary.signum() == 0
            ? ""
            : (imaginary.signum() > 0 ? "+" : "") + text(imaginary) + "i");
  }

  private static String text(BigDecimal value) {
    BigDecimal rounded = value.round(DIGITS).stripTrailingZeros();
    return rounded.scale() < 0 && rounded.precision() - rounded.scale() < DIGITS.getPrecision()
        ? rounded.toPlainString()
        : rounded.toString();
  }
}
