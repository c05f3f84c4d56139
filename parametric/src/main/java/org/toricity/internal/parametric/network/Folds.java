package org.toricity.internal.parametric.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.toricity.api.Budget;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.linear.Feasibility;
import org.toricity.internal.algebra.linear.LinearProgram;
import org.toricity.internal.algebra.linear.RowEchelon;
import org.toricity.internal.algebra.linear.SparseVector;

/**
 * Proves that some rates have two steady states, from the signs of a Jacobian determinant.
 *
 * <p>Theorem: an injective smooth map between connected oriented manifolds of one dimension has a
 * Jacobian determinant that never takes both signs, since its local degree is constant. The maps
 * here send a positive flux v and a point x to the rates {@code v / x^B}. With x modulo the torus,
 * the map is injective exactly when the network is toric. With the conserved totals of x as further
 * values, it is injective exactly when there is no multistationarity.
 */
final class Folds {
  private static final int SAMPLES = 200;
  private static final int RAYS_PER_REACTION = 3;
  private static final int MAX_WEIGHT_BITS = 24;

  private final NetworkStructure structure;
  private final Budget budget;
  private final Random random = new Random(1);

  private Folds(NetworkStructure structure, Budget budget) {
    this.structure = structure;
    this.budget = budget;
  }

  /** Returns true only if some rates have two steady states in different cosets of the torus. */
  static boolean acrossCosets(NetworkStructure structure, Budget budget) {
    return structure.cone().rank() + structure.torus().size() == structure.network().size()
        && new Folds(structure, budget).changesSign(structure::torus);
  }

  /** Returns true only if some rates have two steady states with the same conserved totals. */
  static boolean inCompatibilityClasses(
      NetworkStructure structure, List<SparseVector> laws, Budget budget) {
    Folds folds = new Folds(structure, budget);
    return folds.changesSign(
        () -> {
          SparseVector x = SparseVector.of(structure.network().size(), i -> folds.weight());
          return laws.stream().map(law -> law.hadamard(x)).toList();
        });
  }

  /** Samples the exact determinant of J(v) above the rows that make it square. */
  private boolean changesSign(Supplier<List<SparseVector>> lowerRows) {
    List<SparseVector> rays = rays();
    int seen = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      // Few heavy rays at a time come near the faces of the cone, where rare signs live.
      SparseVector flux = structure.cone().interior();
      for (int heavy = 1 + random.nextInt(rays.size()); heavy > 0; heavy--) {
        flux = flux.addMultiple(weight(), rays.get(random.nextInt(rays.size())));
      }
      List<SparseVector> matrix = new ArrayList<>(structure.linearization().jacobian(flux));
      matrix.addAll(lowerRows.get());
      int sign = RowEchelon.sparse(matrix, budget).determinant().signum();
      if (sign * seen < 0) {
        return true;
      }
      seen = sign == 0 ? seen : sign;
    }
    return false;
  }

  /** Returns some extreme rays of the flux cone, at least one through each reaction. */
  private List<SparseVector> rays() {
    Set<SparseVector> rays = new LinkedHashSet<>();
    for (BitSet block : structure.cone().blocks()) {
      List<Integer> order = new ArrayList<>(block.stream().boxed().toList());
      for (int round = 0; round < RAYS_PER_REACTION; round++) {
        for (int reaction : block.stream().toArray()) {
          // The order of the columns decides which vertex the simplex method finds.
          Collections.shuffle(order, random);
          List<SparseVector> rows = new ArrayList<>(List.of(SparseVector.unit(reaction)));
          rows.addAll(structure.cone().equations(block));
          rows.replaceAll(row -> row.rename(order::indexOf));
          Feasibility vertex = LinearProgram.solve(rows, SparseVector.unit(0), budget);
          rays.add(((Feasibility.Feasible) vertex).point().rename(order::get).primitive());
        }
      }
    }
    return List.copyOf(rays);
  }

  private Rational weight() {
    return Rational.of(1L << random.nextInt(MAX_WEIGHT_BITS));
  }
}
