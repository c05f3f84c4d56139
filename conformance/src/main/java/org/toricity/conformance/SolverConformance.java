package org.toricity.conformance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.toricity.api.BasisEngine;
import org.toricity.api.Decomposer;
import org.toricity.api.QuantifierEliminator;
import org.toricity.api.RealDecider;
import org.toricity.api.Solver;
import org.toricity.internal.engine.backend.Capabilities;

/**
 * Tests a solver according to what it declares. Extend it in a plugin's tests:
 *
 * <pre>{@code
 * class MySolverTest extends SolverConformance {
 *   protected Solver solver() {
 *     return new MySolver();
 *   }
 * }
 * }</pre>
 *
 * <p>Each interface of the SPI that the solver implements adds its tests. No finding may be false.
 * A real decider, and a classifier that declares itself complete, must also decide every case.
 */
public abstract class SolverConformance {
  /** Creates the suite. */
  protected SolverConformance() {}

  /** Returns the solver under test. */
  protected abstract Solver solver();

  /** Returns the tests for what the solver declares. */
  @TestFactory
  public final Stream<DynamicTest> conformance() {
    Solver solver = solver();
    solver.prepare();
    List<DynamicTest> tests = new ArrayList<>();
    tests.add(
        DynamicTest.dynamicTest(
            "the id fits on a command line",
            () -> assertTrue(solver.id().matches("[a-z0-9][a-z0-9-]*"), solver.id())));
    Capabilities.classifierOf(solver)
        .ifPresent(classifier -> tests.addAll(new ClassifierChecks(classifier).tests()));
    if (solver instanceof RealDecider decider) {
      tests.addAll(FormulaChecks.of(decider));
    }
    if (solver instanceof QuantifierEliminator eliminator) {
      tests.addAll(FormulaChecks.ofEliminator(eliminator));
    }
    if (solver instanceof Decomposer decomposer) {
      tests.addAll(IdealChecks.of(decomposer));
    }
    if (solver instanceof BasisEngine engine) {
      tests.addAll(IdealChecks.ofBasisEngine(engine));
    }
    return tests.stream();
  }
}
