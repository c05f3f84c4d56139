package org.toricity.internal.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.toricity.internal.certificate.Shorthand.known;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.FluxSystem;
import org.toricity.api.JsonText;
import org.toricity.internal.certificate.flux.FluxJson;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;

/** A certificate must not pass for that of another model. */
class SubjectTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2*y - 2*x & 1 - x != 0 & 3*y - 6 >= 0 |
          x - y & x - 2 != 0 & y - 2 >= 0       | the denominators differ
          x - y & y - 2 >= 0                    | the denominators differ
          x - y & x - 1 != 0 & 2 - y >= 0       | the inequalities differ
          """)
  void sideConditionsMustAgreeUpToAFactorThatKeepsThem(String model, String difference) {
    Subject subject = new Subject(known("x - y & x - 1 != 0 & y - 2 >= 0").system(), false);
    assertEquals(
        Optional.ofNullable(difference),
        subject.differenceFrom(FluxSystem.of(known(model).system())));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          exp(x) - 2*y          |
          exp(x) - 3*y          | the fluxes differ
          exp(x) + 2*y          | the fluxes differ
          exp(x) - 2*y & y >= 0 | the fluxes differ
          exp(x) - 2*z          | the variables differ
          """)
  void fluxFormsMustAgreeExactly(String model, String difference) {
    Subject subject = Subject.of(FluxNotation.parse("exp(x) - 2*y"), false);
    assertEquals(
        Optional.ofNullable(difference), subject.differenceFrom(FluxNotation.parse(model)));
  }

  @Test
  void polynomialsAreNoSubjectForAModelThatHasNone() {
    assertEquals(
        Optional.of("the model has no polynomials"),
        new Subject(known("x - y").system(), false)
            .differenceFrom(FluxNotation.parse("exp(x) - y")));
  }

  @Test
  void aFluxFormIsReadAsItWasWritten() throws Rejection {
    FluxSystem written =
        FluxNotation.parse("y: cbrt(x)/(1 + y^2) - 3/2*min(x, pi) & x^y & x - 1 != 0 & ln(y) >= 0");
    FluxSystem read =
        FluxJson.read(Json.parse(JsonText.of(FluxJson.write(written))), written.variables());
    assertEquals(written.nodes(), read.nodes());
    assertEquals(written.fluxes(), read.fluxes());
    assertEquals(written.balances(), read.balances());
    assertEquals(written.nonZero(), read.nonZero());
    assertEquals(written.nonNegative(), read.nonNegative());
  }
}
