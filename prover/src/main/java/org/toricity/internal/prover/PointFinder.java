package org.toricity.internal.prover;

import java.util.Optional;
import java.util.Set;
import org.toricity.api.Finding;

/**
 * A search for points by other means, to which the exact search hands the cases it cannot close.
 */
@FunctionalInterface
public interface PointFinder {
  /** Finds nothing. */
  PointFinder NONE = zeros -> Optional.empty();

  /**
   * Looks briefly for a point of V, in the query's domain, whose zero coordinates are just these.
   * It is asked about each pattern once in a round, and need not report the finding itself.
   */
  Optional<Finding.Kept> find(Set<Integer> zeros);
}
