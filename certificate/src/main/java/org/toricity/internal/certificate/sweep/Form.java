package org.toricity.internal.certificate.sweep;

/**
 * Says that a value is some powers times a number in a range. Such bounds stay useful on unbounded
 * cells.
 */
record Form(Powers powers, Range factor) {
  static final Form ONE = of(Range.ONE);

  static Form of(Range range) {
    return new Form(Powers.ONE, range);
  }

  /** Returns this times an integer power of another. */
  Form times(Form other, int power) {
    return new Form(powers.times(other.powers, power), factor.multiply(other.factor.power(power)));
  }

  /** Returns the range of the value divided by some powers. */
  Range over(Powers divisor, Range[] logarithms) {
    return divisor.equals(powers)
        ? factor
        : factor.multiply(powers.times(divisor, -1).range(logarithms));
  }

  /** Returns about the logarithm of a size that it is sure to have. Nothing rests on it. */
  double size(Range[] logarithms) {
    double least = factor.abs().lower();
    return powers.size(logarithms)
        + 0.7
            * (least > 0
                ? Math.getExponent(least)
                : Math.min(0, Math.getExponent(factor.magnitude())) - 70);
  }
}
