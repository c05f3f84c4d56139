package org.toricity.internal.distribution;

import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Who may use what, read from the compiled classes with {@code jdeps}. */
class ModuleRulesTest {
  private static final Path PROJECT = Path.of(System.getProperty("toricity.project"));
  private static final Pattern USE = Pattern.compile("\\s+(\\S+)\\s+-> (\\S+).*");
  private static final Set<String> PUBLIC_PACKAGES =
      Set.of(
          "org.toricity",
          "org.toricity.api",
          "org.toricity.query",
          "org.toricity.formats",
          "org.toricity.conformance");

  /** Beside these, every module may use {@code api}. None may use a solver. */
  private static final Map<String, Set<String>> MAY_USE =
      Map.ofEntries(
          entry("api", Set.of()),
          entry("algebra", Set.of()),
          entry("prover", Set.of("algebra")),
          entry("certificate", Set.of()),
          entry("formats", Set.of("algebra")),
          entry("parametric", Set.of("algebra")),
          entry("engine", Set.of("algebra", "certificate", "formats", "parametric")),
          entry("plugins", Set.of("engine", "formats")),
          entry("conformance", Set.of("algebra", "engine")),
          entry("survey", Set.of("certificate", "formats", "engine", "plugins")),
          entry("cli", Set.of("formats", "engine", "plugins", "survey")),
          entry("solver-z3", Set.of()));

  private static final Map<String, String> moduleOfClass = new TreeMap<>();
  private static final List<Use> uses = new ArrayList<>();

  private record Use(String module, String user, String used) {}

  @BeforeAll
  static void readTheClasses() throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-verbose:class", "-filter:none"));
    for (String module : PROJECT.toFile().list()) {
      Path classes = PROJECT.resolve(module).resolve("target/classes");
      // The benchmarks are no part of the program, and reach into the solvers.
      if (Files.isDirectory(classes) && !module.equals("bench")) {
        arguments.add(classes.toString());
        namesIn(classes).forEach(name -> moduleOfClass.put(name, module));
      }
    }
    StringWriter report = new StringWriter();
    PrintWriter out = new PrintWriter(report, true);
    ToolProvider jdeps = ToolProvider.findFirst("jdeps").orElseThrow();
    assertEquals(0, jdeps.run(out, out, arguments.toArray(String[]::new)), report::toString);
    report
        .toString()
        .lines()
        .map(USE::matcher)
        .filter(Matcher::matches)
        .forEach(
            line ->
                uses.add(new Use(moduleOfClass.get(line.group(1)), line.group(1), line.group(2))));

    Set<String> seen = uses.stream().map(Use::module).collect(Collectors.toSet());
    assertTrue(
        seen.containsAll(List.of("api", "certificate", "cli", "solver-z3")), seen.toString());
  }

  private static List<String> namesIn(Path classes) throws IOException {
    try (Stream<Path> files = Files.walk(classes)) {
      return files
          .map(file -> classes.relativize(file).toString())
          .filter(file -> file.endsWith(".class"))
          .map(file -> file.replaceFirst("\\.class$", "").replace('/', '.'))
          .toList();
    }
  }

  @Test
  void aModuleUsesOnlyTheModulesBelowIt() {
    assertNone(
        use -> {
          String used = moduleOfClass.getOrDefault(use.used(), use.module());
          Set<String> allowed =
              MAY_USE.getOrDefault(use.module(), Set.of("algebra", "prover", "certificate"));
          return !used.equals(use.module()) && !used.equals("api") && !allowed.contains(used);
        });
  }

  @Test
  void theApiUsesOnlyTheJdkTheExtensionMarkerAndJspecify() {
    assertNone(
        use ->
            use.module().equals("api")
                && !use.used()
                    .matches("(java|org.toricity.api|org.jspecify)\\..*|org.pf4j.ExtensionPoint"));
  }

  @Test
  void theCertificateCheckerUsesNoLibraryOfMathematics() {
    assertNone(
        use ->
            use.module().equals("certificate")
                && !use.used()
                    .matches(
                        "(java|org.toricity.api|org.toricity.internal.certificate|org.jspecify|com.fasterxml.jackson.core)\\..*"));
  }

  @Test
  void ringsAndWhatItBringsStayBehindOnePackage() {
    assertNone(
        use ->
            use.used().matches("(cc.redberry|gnu.trove|org.apache.commons.math3)\\..*")
                && !packageOf(use.user()).equals("org.toricity.internal.algebra.factor"));
  }

  @Test
  void everythingOutsideThePublicPackagesIsInternal() {
    assertNone(
        use ->
            !PUBLIC_PACKAGES.contains(packageOf(use.user()))
                && !use.user().startsWith("org.toricity.internal."));
  }

  @Test
  void theCommandsUseThePublicLibraryAndNothingBehindIt() {
    assertNone(
        use ->
            use.module().equals("cli")
                && use.used().matches("org\\.toricity\\.internal\\.(?!cli\\.|survey\\.).*"));
  }

  @Test
  void nothingUsesJavaSerialization() {
    assertNone(use -> use.used().matches("java\\.io\\.Object(In|Out)putStream"));
  }

  @Test
  void noImportsLeadInACircleOfPackages() {
    Map<String, Set<String>> imports = new TreeMap<>();
    uses.stream()
        .filter(use -> moduleOfClass.containsKey(use.used()))
        .filter(use -> !packageOf(use.user()).equals(packageOf(use.used())))
        .forEach(
            use ->
                imports
                    .computeIfAbsent(packageOf(use.user()), key -> new TreeSet<>())
                    .add(packageOf(use.used())));
    // What is left after removing, again and again, those that import nothing lies on a circle.
    for (int before = -1; imports.size() != before; ) {
      before = imports.size();
      imports.values().removeIf(used -> Collections.disjoint(used, imports.keySet()));
    }
    assertEquals(Set.of(), imports.keySet());
  }

  @Test
  void noTwoClassesShareAName() {
    Map<String, List<String>> byName =
        moduleOfClass.keySet().stream()
            .filter(name -> !name.contains("$") && !name.endsWith("package-info"))
            .collect(Collectors.groupingBy(name -> name.substring(name.lastIndexOf('.') + 1)));
    assertEquals(List.of(), byName.values().stream().filter(names -> names.size() > 1).toList());
  }

  private static String packageOf(String className) {
    return className.substring(0, className.lastIndexOf('.'));
  }

  private static void assertNone(Predicate<Use> forbidden) {
    assertEquals(List.of(), uses.stream().filter(forbidden).toList());
  }
}
