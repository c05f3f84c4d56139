package org.toricity.internal.network;

import org.toricity.api.Solver;
import org.toricity.conformance.SolverConformance;

class NetworkConformanceTest extends SolverConformance {
  @Override
  protected Solver solver() {
    return new NetworkSolver();
  }
}
