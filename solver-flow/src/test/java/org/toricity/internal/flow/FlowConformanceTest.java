package org.toricity.internal.flow;

import org.toricity.api.Solver;
import org.toricity.conformance.SolverConformance;

class FlowConformanceTest extends SolverConformance {
  @Override
  protected Solver solver() {
    return new FlowSolver();
  }
}
