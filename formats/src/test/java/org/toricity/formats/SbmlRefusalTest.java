package org.toricity.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.toricity.formats.Expect.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SbmlRefusalTest {
  private static final String DECAY = Sbml.with("A").reaction("r", "A", "", "A").text();

  private static String withPackage(String name, boolean required) {
    String namespace = "http://www.sbml.org/sbml/level3/version1/" + name + "/version1";
    return DECAY.replace(
        "<sbml", "<sbml xmlns:p='" + namespace + "' p:required='" + required + "'");
  }

  @Test
  void whatIsNotReadIsNamedWithItsReactionLineAndRemedy() {
    refused(
        Sbml.with("A").reaction("hill", "A", "", "(times 2 (factorial A))").text(),
        "input:11: in the rate of reaction hill, 'factorial(A)' needs a constant argument",
        "--set hill=VALUE");
    refused(
        Sbml.with("A").define("u", "(sin time)").reaction("r", "A", "", "u").text(),
        "in the rule for u, 'sin(time)' depends on time",
        "--time T",
        "--set u=VALUE");
  }

  @Test
  void cyclesAreNamed() {
    Sbml rules = Sbml.with("A").define("u", "v").define("v", "w").define("w", "v");
    refused(rules.reaction("r", "A", "", "u").text(), "cyclic: v -> w -> v");
    Sbml functions = Sbml.with("A").function("f", "(g x)").function("g", "(f x)");
    refused(functions.reaction("r", "A", "", "(f A)").text(), "cyclic: f -> g -> f");
  }

  @Test
  void aMissingValueIsRefusedOnlyIfItIsNeeded() throws InputException {
    refused(
        Sbml.with("A").parameter("k", "").reaction("r", "A", "", "k").text(),
        "k has no value",
        "--set k=");
    Expect.equations(
        Sbml.with("A").parameter("k", "value='NaN'").reaction("r", "A", "", "A").read(), "-A");
  }

  @Test
  void faultsOfStructureAreNotPassedOver() {
    refused(DECAY.replace("listOfReactions", "listOfReaction"), "<listOfReaction> does not belong");
    refused(DECAY.replace("species='A'", "species='Z'"), "no species 'Z'");
    refused(DECAY.replace("<ci> A", "<ci> Z"), "no symbol 'Z'");
    refused(DECAY.replace("id='r'", "id='A'"), "'A' is defined twice");
    refused(DECAY.replace("size='1'", "size='0,5'"), "input:5: ", "decimal comma");
    refused(DECAY.replaceAll("<kineticLaw>.*</kineticLaw>", ""), "r has no kinetic law");
    refused(DECAY.substring(0, DECAY.indexOf("<listOfSpecies>")), "input:7: ", "cut short");
    refused("<sedML/>", "not SBML", "<sedML>");
  }

  @Test
  void packagesThatChangeTheMeaningAreNeverSilentlyIgnored() throws InputException {
    refused(withPackage("comp", true), "'comp'", "flatten");
    refused(withPackage("qual", true), "'qual'");
    refused(
        withPackage("fbc", false).replace("</model>", "<p:listOfObjectives/></model>"), "'fbc'");
    Expect.warns(Models.parse(withPackage("fbc", false)), "fbc");
    String layout = withPackage("layout", false).replace("</model>", "<p:listOfLayouts/></model>");
    assertEquals(List.of(), Models.parse(layout).warnings());
  }

  @Test
  void noDocumentTypeOrEntityIsLoaded(@TempDir Path folder) throws IOException, InputException {
    Path dtd = Files.writeString(folder.resolve("model.dtd"), "<!ENTITY name 'A'>");
    String external = DECAY.replace("<sbml", "<!DOCTYPE sbml SYSTEM '" + dtd.toUri() + "'><sbml");
    Expect.equations(Models.parse(external), "-A");
    refused(external.replace("<ci> A", "<ci> &name;"), "malformed");
    refused(DECAY.replace("<sbml", "<!DOCTYPE sbml [<!ENTITY name 'A'>]><sbml"), "DTD");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\n<!DOCTYPE html><p>404", "<?xml version='1.0'?>\n<!-- x --><HTML>", "<head>"})
  void aWebPageIsCalledThat(String page) {
    refused(page, "web page");
  }
}
