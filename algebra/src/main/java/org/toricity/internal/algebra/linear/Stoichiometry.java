package org.toricity.internal.algebra.linear;

import java.util.List;
import java.util.function.Predicate;
import org.toricity.api.Balance;
import org.toricity.api.FluxSystem;

/** The matrix N of a flux form. */
public final class Stoichiometry {
  private Stoichiometry() {}

  /** Returns the columns, with only the entries in the rows that pass a test. */
  public static List<SparseVector> columns(FluxSystem system, Predicate<Balance> counts) {
    return Matrices.transpose(
        system.balances().stream()
            .map(row -> counts.test(row) ? SparseVector.of(row.coefficients()) : SparseVector.ZERO)
            .toList(),
        system.fluxes().size());
  }
}
