package org.toricity.internal.certificate.sweep;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongBinaryOperator;

/**
 * A product of powers of positive quantities, the atoms. Exponents are exact, as multiples of a
 * small unit.
 */
final class Powers {
  static final Powers ONE = new Powers(new int[0], new long[0]);

  /** The exponent 1. Thirds and six decimals are whole numbers. */
  private static final long UNIT = 3_000_000;

  /** Where an atom is unbounded, it is thought of as so far out. */
  private static final double FAR = 40;

  private final int[] atoms;
  private final long[] exponents;

  private Powers(int[] atoms, long[] exponents) {
    this.atoms = atoms;
    this.exponents = exponents;
  }

  static Powers of(int atom) {
    return new Powers(new int[] {atom}, new long[] {UNIT});
  }

  /** Returns the exponent of an atom, if that is an integer. */
  int degree(int atom) {
    int at = Arrays.binarySearch(atoms, atom);
    return at < 0 ? 0 : Math.toIntExact(exponents[at] / UNIT);
  }

  /** Returns this times an integer power of another. */
  Powers times(Powers other, int power) {
    if (other.atoms.length == 0 || (atoms.length == 0 && power == 1)) {
      return other.atoms.length == 0 ? this : other;
    }
    return merge(other, (a, b) -> Math.addExact(a, Math.multiplyExact(b, power)));
  }

  Powers gcd(Powers other) {
    return merge(other, Math::min);
  }

  boolean divides(Powers other) {
    Powers common = gcd(other);
    return Arrays.equals(atoms, common.atoms) && Arrays.equals(exponents, common.exponents);
  }

  /** Returns a root, if its exponents can be written. */
  Optional<Powers> root(int degree) {
    return Arrays.stream(exponents).allMatch(exponent -> exponent % degree == 0)
        ? Optional.of(
            new Powers(
                atoms, Arrays.stream(exponents).map(exponent -> exponent / degree).toArray()))
        : Optional.empty();
  }

  /**
   * Returns its values, given the logarithms of the atoms. A sum of n products errs by less than (n
   * + 3) u of its terms' sizes.
   */
  Range range(Range[] logarithms) {
    if (atoms.length == 0) {
      return Range.ONE;
    }
    double slack = (atoms.length + 3) * 0x1p-52;
    double lower = 0;
    double upper = 0;
    for (int i = 0; i < atoms.length; i++) {
      Range logarithm = logarithms[atoms[i]];
      double exponent = (double) exponents[i] / UNIT;
      double least = exponent * (exponent > 0 ? logarithm.lower() : logarithm.upper());
      double most = exponent * (exponent > 0 ? logarithm.upper() : logarithm.lower());
      lower += least - slack * Math.abs(least);
      upper += most + slack * Math.abs(most);
    }
    // Terms that overflow leave no number.
    return lower <= upper ? new Range(lower, upper).exp() : Range.NON_NEGATIVE;
  }

  /** Returns about the logarithm of a typical value. Nothing rests on it. */
  double size(Range[] logarithms) {
    double size = 0;
    for (int i = 0; i < atoms.length; i++) {
      double lower = logarithms[atoms[i]].lower();
      double upper = logarithms[atoms[i]].upper();
      double typical =
          Double.isFinite(lower)
              ? (Double.isFinite(upper) ? (lower + upper) / 2 : lower + FAR)
              : Double.isFinite(upper) ? upper - FAR : 0;
      size += typical * exponents[i] / UNIT;
    }
    return size;
  }

  private Powers merge(Powers other, LongBinaryOperator rule) {
    int[] all = new int[atoms.length + other.atoms.length];
    long[] merged = new long[all.length];
    int count = 0;
    for (int i = 0, j = 0; i < atoms.length || j < other.atoms.length; ) {
      int order = i == atoms.length ? 1 : j == other.atoms.length ? -1 : atoms[i] - other.atoms[j];
      all[count] = order <= 0 ? atoms[i] : other.atoms[j];
      merged[count] =
          rule.applyAsLong(order <= 0 ? exponents[i++] : 0, order >= 0 ? other.exponents[j++] : 0);
      count += merged[count] == 0 ? 0 : 1;
    }
    return count == 0
        ? ONE
        : count == all.length
            ? new Powers(all, merged)
            : new Powers(Arrays.copyOf(all, count), Arrays.copyOf(merged, count));
  }
}
