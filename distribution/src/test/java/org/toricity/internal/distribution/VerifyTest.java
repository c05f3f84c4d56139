package org.toricity.internal.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.toricity.Toricity;
import org.toricity.api.Domain;
import org.toricity.query.Verification;

/** Writes certificates with {@code classify}, and checks them and their forgeries. */
class VerifyTest {
  private static final String MODEL = "variables: x, y, z\nx^2*y - 2*x + z\nz^2\n";

  @TempDir static Path folder = Path.of("");

  private static Program.Run run(String command) throws Exception {
    return Program.built(folder).run(command);
  }

  @BeforeAll
  static void classify() throws Exception {
    Files.writeString(folder.resolve("model.txt"), MODEL);
    assertEquals(0, run("classify model.txt --certificates .").exit());
  }

  @Test
  void acceptsWhatClassifyWrites() throws Exception {
    Program.Run run =
        run("verify model.complex.json model.real.json model.positive.json --input model.txt");
    assertEquals(0, run.exit(), run.out());
    assertEquals(
        Stream.of(Domain.values())
            .map(d -> "model." + d + ".json: verified: c over " + d + ", 2 of 3 variables kept")
            .toList(),
        run.out().lines().toList());
  }

  @Test
  void rejectsEachForgeryAndGoesOn() throws Exception {
    String genuine = Files.readString(folder.resolve("model.real.json"));
    Files.writeString(folder.resolve("coefficient"), genuine.replaceFirst("\"-2\"", "\"-1\""));
    Files.writeString(folder.resolve("step"), genuine.replaceFirst("\"index\":1", "\"index\":0"));
    Files.writeString(
        folder.resolve("letter"), genuine.replace("\"letter\": \"c\"", "\"letter\": \"x\""));
    Files.writeString(folder.resolve("cut"), genuine.substring(0, genuine.length() / 2));
    Files.write(folder.resolve("binary"), new byte[] {(byte) 0xff, 0, 1});

    Program.Run run = run("verify coefficient step letter cut binary model.real.json");

    assertEquals(4, run.exit());
    assertEquals(
        5, run.out().lines().filter(line -> line.contains(": rejected: ")).count(), run.out());
    assertTrue(run.out().contains("model.real.json: verified"));
    assertEquals("", run.err());
  }

  @Test
  void rejectsACertificateAboutAnotherModel() throws Exception {
    Files.writeString(folder.resolve("other.txt"), MODEL.replace("2*x", "3*x"));
    Program.Run run = run("verify model.real.json --input other.txt");
    assertEquals(4, run.exit());
    assertTrue(run.out().contains("not about other.txt: the equations differ"), run.out());
  }

  @Test
  void aMissingFileIsBadUsage() throws Exception {
    Program.Run run = run("verify absent.json");
    assertEquals(2, run.exit());
    assertEquals("toricity: absent.json: no such file", run.err().strip());
  }

  @Test
  void optionsOfAModelNeedTheModel() throws Exception {
    Program.Run run = run("verify model.real.json --set k=1");
    assertEquals(2, run.exit());
    assertTrue(run.err().contains("--input"), run.err());
  }

  @Test
  void aVastComputationIsRefusedByTheNameOfItsLimit() throws Exception {
    String squaring = ",{\"rule\":\"product\",\"from\":[%d,%<d]}";
    String steps =
        IntStream.range(0, 40).mapToObj(squaring::formatted).collect(Collectors.joining());
    String genuine = Files.readString(folder.resolve("model.real.json"));
    Files.writeString(
        folder.resolve("vast"),
        genuine.replaceFirst(
            "\"steps\":\\[",
            "$0{\"rule\":\"nonzero\",\"polynomial\":[[\"1\",0,1],[\"3\"]]}" + steps + ","));
    Files.writeString(folder.resolve("unrelated.txt"), "x - 1");

    Program.Run run = run("verify vast");
    assertEquals(2, run.exit());
    assertTrue(run.out().contains("refused: checking it would pass the limit of"), run.out());
    assertTrue(run("verify vast --input unrelated.txt").out().contains("the variables differ"));
  }

  @Test
  void certificatesOfAnotherModelWithTheSameNameStay() throws Exception {
    Files.createDirectories(folder.resolve("second"));
    Files.writeString(folder.resolve("second/model.txt"), "x - 3");
    for (int again = 0; again < 2; again++) {
      Program.Run run = run("classify second/model.txt --over real --json --certificates .");
      assertEquals("./model-2.real.json", run.json().get(0).get("certificate").asText());
    }
    assertEquals(0, run("verify model.real.json --input model.txt").exit());
  }

  @Test
  void theDocumentedCertificatesFitTheSchemaAndAreJudgedAsDocumented() throws Exception {
    Path docs = Path.of(System.getProperty("toricity.project"), "docs", "certificates");
    JsonSchema schema =
        JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
            .getSchema(Files.readString(docs.resolve("schema.json")));
    for (String kind : List.of("accept", "reject")) {
      List<Path> files;
      try (Stream<Path> listing = Files.list(docs.resolve(kind))) {
        files = listing.toList();
      }
      assertFalse(files.isEmpty());
      for (Path file : files) {
        JsonNode json = new ObjectMapper().readTree(file.toFile());
        Verification found = Toricity.verify(Files.readString(file), Duration.ofMinutes(1));
        assertEquals(Set.of(), schema.validate(json), file.toString());
        assertEquals(
            kind.equals("accept"),
            found.result() == Verification.Result.VERIFIED,
            file + ": " + found);
        assertTrue(found.message().contains(json.path("flaw").asText()), file + ": " + found);
      }
    }
    assertFalse(
        schema
            .validate(
                new ObjectMapper()
                    .readTree(
                        Files.readString(docs.resolve("accept/coset.json"))
                            .replace("\"index\"", "\"other\"")))
            .isEmpty());
  }
}
