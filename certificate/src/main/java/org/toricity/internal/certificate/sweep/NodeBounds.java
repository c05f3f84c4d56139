package org.toricity.internal.certificate.sweep;

import java.util.ArrayList;
import java.util.List;

/**
 * What is known of a quantity at those points of a cell where it has a value. Both forms hold: for
 * x/(1 + x) and a small x, the leading one is x times about 1, and the plain one is 1 times at most
 * 1.
 *
 * @param nonZero whether it is never zero, though it may come arbitrarily near
 * @param summands if it is a sum, its terms
 */
record NodeBounds(Form leading, Form plain, boolean nonZero, List<NodeBounds> summands) {
  static final NodeBounds ZERO = of(Form.of(Range.ZERO), false);

  static NodeBounds of(Form form, boolean nonZero) {
    return new NodeBounds(form, form, nonZero || form.factor().sign() != 0, List.of());
  }

  boolean isZero() {
    return plain.factor().isZero();
  }

  /** Returns the range of the quantity divided by some powers. */
  Range over(Powers divisor, Range[] logarithms) {
    Range range = leading.over(divisor, logarithms);
    return plain.equals(leading) ? range : range.meet(plain.over(divisor, logarithms));
  }

  /**
   * Returns a product of integer powers. In the plain form, a sum below the line is divided by a
   * term that stands above.
   */
  static NodeBounds product(List<NodeBounds> factors, int[] exponents, Range[] logarithms) {
    Form leading = Form.ONE;
    Form plain = Form.ONE;
    boolean nonZero = true;
    for (int i = 0; i < exponents.length; i++) {
      NodeBounds factor = factors.get(i);
      if (factor.isZero() && exponents[i] > 0) {
        return ZERO;
      }
      leading = leading.times(factor.leading, exponents[i]);
      plain = exponents[i] > 0 ? plain.times(factor.plain, exponents[i]) : plain;
      nonZero &= factor.nonZero || exponents[i] < 0;
    }
    for (int i = 0; i < exponents.length; i++) {
      if (exponents[i] < 0) {
        plain =
            plain.times(
                factors.get(i).asDivisorOf(plain.powers(), -exponents[i], logarithms),
                exponents[i]);
      }
    }
    return new NodeBounds(leading, plain, nonZero, List.of());
  }

  private Form asDivisorOf(Powers dividend, int power, Range[] logarithms) {
    Powers shared = plain.powers();
    for (NodeBounds summand : summands) {
      Powers candidate = summand.plain.powers();
      if (shared.divides(candidate) && Powers.ONE.times(candidate, power).divides(dividend)) {
        shared = candidate;
      }
    }
    return shared.equals(plain.powers())
        ? plain
        : new Form(shared, sumOver(summands, shared, logarithms));
  }

  /** Returns a sum, as a multiple of its greatest term and of what all terms share. */
  static NodeBounds sum(List<NodeBounds> all, Range[] logarithms) {
    List<NodeBounds> summands = new ArrayList<>(all);
    summands.removeIf(NodeBounds::isZero);
    if (summands.size() <= 1) {
      return summands.isEmpty() ? ZERO : summands.get(0);
    }
    Powers greatest = Powers.ONE;
    Powers shared = summands.get(0).plain.powers();
    double record = -Range.INFINITY;
    int signs = 0;
    boolean someNonZero = false;
    for (NodeBounds summand : summands) {
      double size = summand.leading.size(logarithms);
      greatest = size > record ? summand.leading.powers() : greatest;
      record = Math.max(record, size);
      shared = shared.gcd(summand.plain.powers());
      signs |=
          (summand.plain.factor().lower() < 0 ? 1 : 0)
              | (summand.plain.factor().upper() > 0 ? 2 : 0);
      someNonZero |= summand.nonZero;
    }
    Form leading = new Form(greatest, sumOver(summands, greatest, logarithms));
    Form plain =
        shared.equals(greatest) ? leading : new Form(shared, sumOver(summands, shared, logarithms));
    boolean nonZero =
        (someNonZero && signs != 3) || leading.factor().sign() != 0 || plain.factor().sign() != 0;
    return new NodeBounds(leading, plain, nonZero, summands);
  }

  static Range sumOver(List<NodeBounds> summands, Powers divisor, Range[] logarithms) {
    Range sum = Range.ZERO;
    for (NodeBounds summand : summands) {
      sum = sum.add(summand.over(divisor, logarithms));
    }
    return sum;
  }
}
