package org.toricity.internal.distribution.classify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClassifyTest {
  private static final Path EXAMPLES =
      Path.of(System.getProperty("toricity.home"), "examples", "models");

  @TempDir Path folder;

  private Path file(String lines) throws IOException {
    return Files.writeString(
        Files.createTempFile(folder, "system", ".txt"), lines.replace(';', '\n'));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "chain", "race", "cross-check"})
  void everyStrategyGivesTheSameLetters(String strategy) throws IOException {
    Run run =
        Run.of(
            "classify",
            "--json",
            "--timeout=60",
            "--strategy",
            strategy,
            file("(x - y)*(x^2 + 7)"),
            file("x + 2*y"));
    assertEquals(List.of("X", "G", "G", "C", "C", "o"), run.column("/letter"), run.toString());
    assertEquals(0, run.code());
  }

  @Test
  void aBadFileDoesNotStopTheOthers() throws IOException {
    Run run =
        Run.of(
            "classify",
            "--json",
            "--over=real",
            folder.resolve("missing.xml"),
            file("x +* y"),
            file("x - 1"));
    assertEquals(List.of("refused", "refused", "decided"), run.column("/status"));
    assertEquals(2, run.err().lines().count(), run.err());
    assertEquals(2, run.code());
  }

  @ParameterizedTest
  @CsvSource({
    "--solver=maple, unknown solver 'maple'",
    "--solver=groebner --over=real, works over real",
    "--solver=z3 --decompose, finds prime components",
    "--timeout=0, not a positive number",
    "--jobs=none, not a positive whole number",
    "--over=rational, rational",
    "--plugins=nowhere, not a readable folder"
  })
  void badUsageGetsOneLine(String flags, String cause) throws IOException {
    Run run =
        Run.of(
            Stream.concat(Stream.of("classify", file("x - 1")), Stream.of(flags.split(" ", -1)))
                .toArray());
    assertEquals(2, run.code());
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void inequalitiesAreRefusedOverComplexAlone() throws IOException {
    assertEquals(
        List.of("refused", "decided", "decided"),
        Run.of("classify", "--json", "--timeout=60", file("x >= 2")).column("/status"));
  }

  @Test
  void aSolverThatCannotTellLeavesTheAnswerUndecided() throws IOException {
    Run run =
        Run.of(
            "classify",
            "--json",
            "--over=complex",
            "--solver=lattice",
            file("x^3 + y^3 + x*y - 5"));
    assertEquals(List.of("undecided"), run.column("/status"));
    assertEquals(3, run.code());
  }

  @ParameterizedTest
  @CsvSource({
    "x*y - 1, 1, true, true",
    "x*y - 2, 1, false, true",
    "x^2 - y^2, 2, false, false",
    "x^2 + y^2, 2, false, false",
    "x^2 - x*y, 1, false, false"
  })
  void toricMeansOnePieceAndNothingBeyondItsClosure(
      String system, String pieces, String toric, String shifted) throws IOException {
    Map<String, String> line =
        Run.of("classify", "--json", "--over=complex", file(system)).json().get(0);
    assertEquals(
        List.of(pieces, toric, shifted),
        Stream.of("pieces", "toric", "shifted_toric")
            .map(key -> line.get("/structure/" + key))
            .toList());
  }

  @Test
  void aSpeciesThatIsMadeAndUsedAtRatesOfAnotherIsRobust() throws IOException {
    Run run = Run.of("classify", "--over=positive", file("A + B -> 2 B, 2; B -> A, 3"));
    assertTrue(run.out().contains("A = 3/2"), run.out());
    assertTrue(run.out().contains("steady states): A\n"), run.out());
  }

  @Test
  void componentsComeLargestFirstInEveryDomain() throws IOException {
    Run run = Run.of("classify", "--json", "--timeout=60", "--decompose", file("x*(x + y)"));
    assertEquals(List.of("C", "C", "o"), run.column("/components/0/letter"));
    assertEquals(List.of("g", "g", "g"), run.column("/components/1/letter"));
    assertEquals(List.of("C", "C", "g"), run.column("/letter"));
  }

  @Test
  void thePapersTableDoesNotCountAFreeVariable() throws IOException {
    Path subspace = file("x; x*y");
    assertEquals(
        List.of("g"), Run.of("classify", "--json", "--over=real", subspace).column("/letter"));
    assertEquals(
        List.of("o"),
        Run.of("classify", "--json", "--over=real", "--as-published", subspace).column("/letter"));
  }

  @Test
  void theCertificatesOfTheExamplesVerifyAgainstTheirFiles() throws IOException {
    for (String name :
        List.of("receptor.xml", "phosphorylation.crn", "competition.txt", "epidemic.crn")) {
      List<String> written =
          Run.of(
                  "classify",
                  "--json",
                  "--timeout=60",
                  "--certificates",
                  folder,
                  EXAMPLES.resolve(name))
              .column("/certificate");
      assertEquals(3, written.size());
      for (String certificate : written) {
        assertEquals(0, Run.of("verify", certificate, "--input", EXAMPLES.resolve(name)).code());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"x=0,y=0,z=5|true", "x=2,y=1,z=4|true", "x=1,y=0,z=0|false", "x=1,y=1,z=2|false"})
  void membersAreTheLimitsOfTheCoset(String point, String member) throws IOException {
    assertEquals(
        List.of(member),
        Run.of("member", "--json", file("x^2 - y^2*z"), "--point", point).column("/member"));
  }

  @Test
  void aBasisReadsBackAsItself() throws IOException {
    String basis = Run.of("groebner", file("x^2 + y^2 - 1; x - y")).out();
    assertEquals("variables: x, y\nx - y\n2*y^2 - 1\n", basis);
    assertEquals(basis, Run.of("groebner", file(basis)).out());
  }
}
