package org.toricity.internal.certificate.point;

import java.math.BigInteger;
import org.toricity.api.Rational;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.certificate.json.WorkLimits;

/** The exact complex number {@code (re + i*im) * 2^exponent}. */
record Dyadic(BigInteger re, BigInteger im, int exponent) {
  static final Dyadic ZERO = of(BigInteger.ZERO);
  static final Dyadic ONE = of(BigInteger.ONE);

  /** Keeps a short file from asking for numbers that fill the memory. */
  static final int MAX_EXPONENT = 1 << 22;

  static Dyadic of(BigInteger integer) {
    return new Dyadic(integer, BigInteger.ZERO, 0);
  }

  /** Reads {@code ["re", "im", exponent]}, or {@code []} for zero. */
  static Dyadic read(Json json) throws Rejection {
    if (json.list().isEmpty()) {
      return ZERO;
    }
    Rational re = json.get(0).rational();
    Rational im = json.get(1).rational();
    int exponent = json.get(2).integer();
    Rejection.require(re.isInteger() && im.isInteger(), "a mantissa is no integer");
    Rejection.require(Math.abs((long) exponent) <= MAX_EXPONENT, "an exponent is out of range");
    return new Dyadic(re.numerator(), im.numerator(), exponent);
  }

  boolean isZero() {
    return re.signum() == 0 && isReal();
  }

  boolean isReal() {
    return im.signum() == 0;
  }

  Dyadic add(Dyadic other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    int unit = Math.min(exponent, other.exponent);
    int mine = Math.subtractExact(exponent, unit);
    int theirs = Math.subtractExact(other.exponent, unit);
    return new Dyadic(
        re.shiftLeft(mine).add(other.re.shiftLeft(theirs)),
        im.shiftLeft(mine).add(other.im.shiftLeft(theirs)),
        unit);
  }

  Dyadic negate() {
    return new Dyadic(re.negate(), im.negate(), exponent);
  }

  Dyadic multiply(Dyadic other) {
    return new Dyadic(
        re.multiply(other.re).subtract(im.multiply(other.im)),
        re.multiply(other.im).add(im.multiply(other.re)),
        Math.addExact(exponent, other.exponent));
  }

  /** Returns the product with a power of two. */
  Dyadic scale(int power) {
    return new Dyadic(re, im, Math.addExact(exponent, power));
  }

  Dyadic pow(int power) {
    if (power <= 1) {
      return power == 0 ? ONE : this;
    }
    WorkLimits.checkPower(
        Math.max(re.bitLength(), im.bitLength()) + Math.abs((long) exponent), power);
    Dyadic half = multiply(this).pow(power / 2);
    return power % 2 == 0 ? half : half.multiply(this);
  }

  /** Returns {@code (1 + e) / this} for some real e with {@code |e| <= 2^-accuracy}. */
  Dyadic reciprocal(int accuracy) {
    BigInteger norm = re.pow(2).add(im.pow(2));
    int shift = norm.bitLength() + accuracy;
    Dyadic overNorm = of(BigInteger.ONE.shiftLeft(shift).divide(norm)).scale(-shift);
    return new Dyadic(re, im.negate(), -exponent).multiply(overNorm);
  }

  /** Returns a real number that is at least the modulus. */
  Dyadic upperModulus() {
    return of(re.abs().add(im.abs())).scale(exponent);
  }

  /** Returns a real number that is at most the modulus. */
  Dyadic lowerModulus() {
    return of(re.abs().max(im.abs())).scale(exponent);
  }

  /** Compares the real parts. */
  boolean exceeds(Dyadic other) {
    return add(other.negate()).re.signum() > 0;
  }
}
