package org.toricity.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.toricity.api.Polynomial;

/**
 * Each text is compared with the same model in a format of our own. A slash between spaces ends a
 * line.
 */
class DialectsTest {
  private static Model read(String text, ReadOptions options) throws InputException {
    return Models.read(
        "text",
        new ByteArrayInputStream(text.replace(" / ", "\n").getBytes(StandardCharsets.UTF_8)),
        options);
  }

  private static Set<Polynomial> equations(Model model, List<String> names) {
    return model.system().equations().stream()
        .map(p -> p.rename(x -> names.indexOf(model.variables().get(x))).normalized())
        .collect(Collectors.toSet());
  }

  private static void assertSameSystem(String own, Model model) throws InputException {
    Model expected = read(own, ReadOptions.defaults());
    assertEquals(Set.copyOf(expected.variables()), Set.copyOf(model.variables()));
    assertEquals(equations(expected, expected.variables()), equations(model, expected.variables()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
   model m / J1: A + 2 B => C; k*A*B / C -> ; 3*C / k = 2; A = 1 / end | 2*A*B - 3*C / A*B
   $E + S -> P; E*S/(1 + S) / P -> S; P / E = 4                        | 4*S/(1 + S) - P
   function f(a, b) / a*b^2 / end / species S in c / c = 2 / -> S; 6 / S -> ; f(c, S) | 3 - S^2
   var x, y / x' = y - 2*x /* note */ / y := 3 mole + x^2 / x is "a; b" / x identity "u", / "v" | x^2 - 2*x + 3
   species A / A -> ; log(exp(2))*0 + A - 1 / E1: at time > 5: A = 2, k = 1 | A - 1
   rn = @reaction_network begin / @parameters a=2 / (a, 3), X + Y <--> Z / 1//2, Z --> 0 / end | X + Y <-> Z, 2, 3 / Z -> 0, 0.5
   A + B ->(2) C / C (3)<->(4) D                                       | A + B -> C, 2 / C <-> D, 4, 3
   E + 2 * S = ES / ES -> P; F                                         | E + 2 S <-> ES / ES + F -> P + F
   // a comment -> no arrow / x*y - 1 // another                       | x*y - 1
   x,y / 0 / x*y-2,3*x^2- / 4*y                                        | x*y - 2 / 3*x^2 - 4*y
   begin parameters / 1 k 2*3 / end parameters / begin species / 1 A(b) 1 / 2 $B() 5 / 3 C() 0 / end species / begin reactions / 1 1,1 3 0.5*k / 2 2,3 1 k / end reactions | S1' = -6*S1^2 + 30*S3 / S3' = 3*S1^2 - 30*S3
   """)
  void dialectMeansTheSame(String text, String own) throws InputException {
    assertSameSystem(own, read(text, ReadOptions.defaults()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
   J0: -> S; 6 / J1: S -> ; 2 | 6 - 2*S        | ANTIMONY | 0*S + 4
   A + B = C                  | A + B - C      | COPASI   | A + B <-> C
   S -> P; E / P -> S; F      | S <-> P, E, F  | COPASI   | S + E -> P + E / P + F -> S + F
   """)
  void doubtfulTextKeepsItsMeaningUntilAFormatIsNamed(
      String text, String plain, InputFormat format, String named) throws InputException {
    Model model = read(text, ReadOptions.defaults());
    assertSameSystem(plain, model);
    assertTrue(
        model.warnings().toString().contains("--from " + format.name().toLowerCase(Locale.ROOT)),
        model.warnings().toString());
    assertSameSystem(named, read(text, ReadOptions.defaults().withFormat(format)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
   x,y / 7 / x*y-2                                    | text:2: msolve's characteristic
   model a / end / model b / sub: a() / end           | submodels
   model a / A -> B; k*A / what is this for / end     | text:3:
   @reaction_network begin / k, A => B / end          | text:2:
   ring r = 0,(x,y),dp;                               | Singular
   <model xmlns="http://www.cellml.org/cellml/1.1#"/> | CellML
   begin model / end model                            | generate_network
   A -> B, 1//2                                       | text:1:
   species A / A -> ; 2 A                             | no unit
   """)
  void refusalNamesItsCause(String text, String cause) {
    String message =
        assertThrows(InputException.class, () -> read(text, ReadOptions.defaults())).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void modifiersAreDroppedWithAWarningOrCounted() throws InputException {
    String text = "species B / r: A => C; A*B";
    ReadOptions free = ReadOptions.defaults().withFreeRateConstants();
    assertTrue(read(text, free).warnings().toString().contains("--catalysts"));
    assertSameSystem("A + B -> C + B, k_r", read(text, free.withCatalysts()));
  }
}
