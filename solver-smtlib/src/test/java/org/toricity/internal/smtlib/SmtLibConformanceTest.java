package org.toricity.internal.smtlib;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledIf;
import org.toricity.api.Solver;
import org.toricity.conformance.SolverConformance;

@EnabledIf("hasZ3")
class SmtLibConformanceTest extends SolverConformance {
  static boolean hasZ3() {
    return Files.isExecutable(Path.of("/usr/bin/z3"));
  }

  @Override
  protected Solver solver() {
    return new SmtLibSolver("/usr/bin/z3 -in");
  }
}
