package org.toricity.internal.distribution.classify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Rate laws and networks, from the text to a verified certificate. A slash between spaces ends a
 * line.
 */
class FluxFormTest {
  @TempDir Path folder;

  private Path write(String name, String model) throws IOException {
    return Files.writeString(folder.resolve(name + ".txt"), model.replace(" / ", "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
   x' = 2/(1 + y^2.5) - x / y' = x - 3*y            | positive | C
   x' = 4*x^2.5/(1 + x^2.5) - x                     | positive | X
   x' = exp(-x) - x                                 | real     | C
   x' = x^0.5 - 2*y / y' = 0*x                      | positive | C
   x' = piecewise(2 - x, x <= 2, 4 - 2*x)           | real     | C
   x' = piecewise(2 - x, x < 2, 1)                  | real     | o
   x' = piecewise(0, x < 3, 3 - x)                  | positive | X
   sqrt(x) = x - 2                                  | real     | C
   sqrt(x) = -2                                     | real     | o
   x' = x*ln(3/x)                                   | positive | C
   x' = -x^0.5                                      | positive | o
   (sqrt(x) - 2)*(sqrt(x) - 2 - 1e-30)              | positive | X
   sin(x)                                           | positive | X
   x' = 1 - x / y' = 2 - x*y - exp(y)               | positive | C
   """)
  void trapGetsItsLetter(String model, String domain, String letter) throws IOException {
    assertEquals(
        List.of(letter),
        Run.of("classify", write("trap", model), "--json", "--over", domain, "--timeout", 120)
            .column("/letter"));
  }

  @Test
  void quotientsThatCancelInASumOfRatesGiveAComplexCertificate() throws IOException {
    Path model =
        write(
            "cycle",
            "x' = y/(1 + y^2) - x/(2 + x*y) / y' = x/(2 + x*y) - y/(1 + y^2) - y / z' = x - z / w' = z - w");
    Path proofs = folder.resolve("proofs");
    Run run =
        Run.of(
            "classify",
            model,
            "--json",
            "--over",
            "complex",
            "--solver",
            "flow",
            "--certificates",
            proofs,
            "--timeout",
            120);
    assertEquals(List.of("o"), run.column("/letter"));
    try (Stream<Path> files = Files.list(proofs)) {
      Path proof = files.findFirst().orElseThrow();
      assertTrue(Files.readString(proof).contains("lifted"));
      assertEquals(0, Run.of("verify", proof).code());
    }
  }

  @Test
  void theCheckerAcceptsTheRatesThatAreGuessedFromClearedEquations() throws IOException {
    ObjectNode proof =
        certificate(
            "cleared",
            "7 - y*(x^4 + 2) / 3*y*(x + 1) - 2*x - x*(x + 1) / x^4 + 2 != 0 / x + 1 != 0");
    assertTrue(proof.get("fluxes").toString().contains("[\"power\",-1,"), proof::toString);
  }

  @Test
  void complexIsLeftOutUnlessAskedFor() throws IOException {
    Path model = write("hill", "x' = 3 - x^2.5 - x");
    Run run = Run.of("classify", model, "--json", "--timeout", 120);
    assertEquals(0, run.code());
    assertEquals(List.of("real", "positive"), run.column("/over"));
    assertEquals(2, Run.of("classify", model, "--over", "complex").code());
  }

  private ObjectNode certificate(String name, String model) throws IOException {
    Path file = write(name, model);
    Run run =
        Run.of(
            "classify",
            file,
            "--over",
            "positive",
            "--solver",
            "network,flow",
            "--timeout",
            120,
            "--certificates",
            folder);
    Path certificate = folder.resolve(name + ".positive.json");
    assertEquals(0, Run.of("verify", certificate, "--input", file).code(), run.out() + run.err());
    return (ObjectNode) new ObjectMapper().readTree(certificate.toFile());
  }

  /** The first model has a proof of the kind, and its claims are false of the second. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
   sweep           | x' = 2 - x + 0.01*exp(-x)                | x' = 2 - x + 0.01*exp(x)
   sweep           | x' = 2*x/(1 + x) - exp(x)                  | x' = 9*x/(1 + x) - exp(x)
   sweep           | x' = 1/(2 - x) - 3                       | x' = 1/(2 - x) - 3*x
   flux-cone       | x' = -1/(1 + 2/x) - x*y/y / y' = 2 - y   | x' = 3/(1 + 2/x) - x*y/y / y' = 2 - y
   complex-balance | A <-> B, exp(3 + ln(2)/2), exp(3 - ln(2)/2) | A <-> B, exp(3 + ln(5)/2), exp(3 - ln(5)/2)
   enclosures      | x' = 3*x - exp(x)                        | x' = 3 - x - exp(x)
   enclosure       | x*y / exp(x) + exp(y) - 3                | x*y / exp(x) + exp(y) - 2
   flux-cone       | x' = -x - x^2.5                          | x' = 2*x - x^2.5
   flux-cone       | x' = 2 - x - x*y / y' = -x*y             | x' = 2*x - x^2 - x*y / y' = -x*y
   lifted          | x*y / exp(x) + exp(y) - 2                | x*y / exp(x) + exp(y) - 3
   power-law       | x^0.5 - 2*y^1.5                          | x^0.5 - 3*y^1.5
   complex-balance | A + B <-> C, 2, 3                        | A + B <-> C, 2, 5
   linear-block    | S + E <-> C, 1, 2 / C -> P + E, 3 / P -> S, 4 | S + E <-> C, 1, 2 / C -> P + E, 3 / P -> S, 5
   """)
  void proofHoldsOfItsModelAndOfNoOther(String kind, String model, String other)
      throws IOException {
    ObjectNode proof = certificate("model", model);
    assertTrue(
        proof.findValuesAsText("kind").contains(kind), proof.findValuesAsText("kind").toString());
    ObjectNode forged =
        certificate("other", other).setAll(proof.retain("letter", "kept", "claims"));
    Run run = Run.of("verify", Files.writeString(folder.resolve("forged.json"), forged.toString()));
    assertEquals(4, run.code(), run.out());
  }

  @Test
  void sweepThatLeavesOutAStepIsRejected() throws IOException {
    ObjectNode proof = certificate("model", "x' = 2/(1 + y^2.5) - x / y' = x - 3*y");
    ((ArrayNode) proof.findValue("steps")).remove(0);
    assertEquals(
        4,
        Run.of("verify", Files.writeString(folder.resolve("forged.json"), proof.toString()))
            .code());
  }
}
