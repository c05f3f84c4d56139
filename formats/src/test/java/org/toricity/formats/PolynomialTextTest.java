package org.toricity.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.toricity.formats.Expect.denominators;
import static org.toricity.formats.Expect.equations;
import static org.toricity.formats.Expect.refused;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.Polynomial;

class PolynomialTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x**2 = 2x              | x^2 - 2*x
          1.5e-3*x − .25y        | 3*x - 500*y
          2e - 3                 | 2*e - 3
          (x + 1)(x – 1)         | x^2 - 1
          -x^2 + 2^3^2           | -x^2 + 512
          x²·y₁ × 3 == 2^-1      | 6*x^2*y₁ - 1
          α*β = 1/2 γ            | 2*α*β - γ
          x/2*y - 1              | x*y - 2
          x - y - z + --w        | x - y - z + w
          sqrt(9/4)*pow(x,2) - 1 | 3*x^2 - 2
          x - 18446744073709551617;, | x - 18446744073709551617
          """)
  void typedFormsMeanWhatTheyDoOnPaper(String typed, String expanded) throws InputException {
    equations(Models.parse(typed), expanded);
  }

  @Test
  void variablesAreThoseThatOccurInTheDeclaredOrderWithParametersLast() throws InputException {
    Model model = Models.parse("parameters: k, unused\nvariables: z, y, x\nx*k - z\ny - y");
    assertEquals(List.of("z", "x", "k"), model.system().variables());
    assertEquals(List.of("k"), model.parameters());
    equations(model, "x*k - z");
  }

  @Test
  void parametersTakeValuesFromTheTextOrTheOptions() throws InputException {
    String text = "parameters: a, b\na = 3\na*x - b";
    equations(Expect.read(text, Expect.set("b", 2)), "3*x - 2");
    refused(text, Expect.set("B", 2), "'B'", "write b");
  }

  @Test
  void fractionsAreBroughtToLowestTerms() throws InputException {
    Model model = Models.parse("(x^2 - 1)/(x^2 + 3x + 2) = 0\nx^3/x/y - 1/y");
    equations(model, "x - 1", "x^2 - 1");
    denominators(model, "x + 2", "y");
  }

  @Test
  void aPoleThatCancelsInASumIsNoDenominator() throws InputException {
    Model model = Models.parse("1/(x - 1) - 2/(x^2 - 1) = y");
    equations(model, "-x*y - y + 1");
    denominators(model, "x + 1");
  }

  @Test
  void aRandomFractionLosesExactlyItsCommonFactor() throws InputException {
    Random random = new Random(1);
    List<String> names = List.of("x", "y");
    for (int round = 0; round < 25; round++) {
      // Lines with different slopes are irreducible and distinct.
      Polynomial[] lines = new Polynomial[3];
      for (int i = 0; i < 3; i++) {
        String line = "x + " + (3 * random.nextInt(9) + i + 1) + "*y + " + (1 + random.nextInt(9));
        lines[i] = Polynomial.parse(line, names);
      }
      Polynomial common = lines[2].pow(1 + random.nextInt(3));
      Model model =
          Models.parse(
              "variables: x, y\n(%s)/(%s)"
                  .formatted(
                      common.multiply(lines[0]).toString(names),
                      common.multiply(lines[1]).toString(names)));
      assertEquals(List.of(lines[0]), model.system().equations());
      assertEquals(List.of(lines[1]), model.system().denominators());
    }
  }

  @Test
  void aDenominatorThatIsTooLongToExpandIsGivenAsFactors() throws InputException {
    denominators(Models.parse("x/((x + 1)^500*(y + 1)^500)"), "x + 1", "y + 1");
  }

  @Test
  void conditionsKeepTheirMeaning() throws InputException {
    Model model = Models.parse("x*(y + 1)^2 ≠ 0\n3 != 0\n2x ≤ 4y");
    denominators(model, "x*y^2 + 2*x*y + x");
    assertEquals(
        List.of(Polynomial.parse("2*y - x", List.of("x", "y"))), model.system().inequalities());
    equations(Models.parse("x - x != 0"), "1");
  }

  @Test
  void printedTextReadsBack() throws InputException {
    for (String text :
        List.of("parameters: k\nk/(1 + β)^2 = x/(x + β)\nx >= 1/3", "x - x", "A <-> 2 B")) {
      Model model = Models.parse(text);
      Model again = Models.parse(model.toText());
      assertEquals(model.system(), again.system());
      assertEquals(model.parameters(), again.parameters());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,5*x - 1         | decimal comma
          (1,5*x)           | decimal comma
          My model          | no operator stands between
          a/2x              | belongs to the divisor
          1 000*x           | found '000'
          x(y + 1)          | write * before
          x +               | the end of the line
          x = y = z         | found '='
          x > 0             | strict inequality
          1/x >= 1          | has a denominator
          x/(y - y)         | division by zero
          sqrt(-1)*x        | no finite real value
          x % 2             | U+0025
          variables: x; x*y | 'y' is not declared
          variables: x; y   | separate names by commas
          """)
  void doubtfulTextIsRefusedWithItsLineAndCause(String line, String cause) {
    refused("# comment\n\n" + line, "input:3: ", cause);
  }

  @Test
  void textWithoutAnEquationIsRefused() {
    refused("# nothing\nvariables: x", "no equation");
  }
}
