package org.toricity.internal.witness.elimination;

import java.util.BitSet;
import java.util.Set;
import java.util.TreeSet;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;

/**
 * The points at which exactly the variables of a support are non-zero.
 *
 * @param support the non-zero variables; never changed
 * @param system the conditions, with zero in the place of every other variable
 */
public record Stratum(BitSet support, PolynomialSystem system) {
  /** Returns the stratum of a system on which exactly these variables are non-zero. */
  public static Stratum of(PolynomialSystem system, BitSet support) {
    BitSet copy = (BitSet) support.clone();
    return new Stratum(
        copy,
        copy.cardinality() == system.size()
            ? system
            : system.map(polynomial -> polynomial.withZeros(variable -> !copy.get(variable))));
  }

  /** Returns the number of variables, zero or not. */
  public int size() {
    return system.size();
  }

  /** Returns the non-zero variables. */
  public Set<Integer> nonZeros() {
    return variables(true);
  }

  /** Returns the zero variables. */
  public Set<Integer> zeros() {
    return variables(false);
  }

  /** Returns whether some denominator is zero on the whole stratum. */
  public boolean isPole() {
    return system.denominators().contains(Polynomial.ZERO);
  }

  private Set<Integer> variables(boolean inSupport) {
    Set<Integer> variables = new TreeSet<>();
    for (int variable = 0; variable < size(); variable++) {
      if (support.get(variable) == inSupport) {
        variables.add(variable);
      }
    }
    return variables;
  }
}
