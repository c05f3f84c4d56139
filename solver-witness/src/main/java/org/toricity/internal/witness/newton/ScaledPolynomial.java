package org.toricity.internal.witness.newton;

import java.math.BigInteger;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;

/** One polynomial, prepared for evaluation at points of any size. Not for several threads. */
final class ScaledPolynomial {
  private final Monomial[] monomials;
  private final double[] logCoefficient;
  private final boolean[] negative;
  private final boolean oneSigned;

  /** The terms at the point last evaluated, divided by {@code exp(logScale)}. */
  private final double[] re;

  private final double[] im;
  private final double[] log;
  private double logScale;

  ScaledPolynomial(Polynomial polynomial) {
    int size = polynomial.size();
    monomials = new Monomial[size];
    logCoefficient = new double[size];
    negative = new boolean[size];
    re = new double[size];
    im = new double[size];
    log = new double[size];
    int negatives = 0;
    for (int k = 0; k < size; k++) {
      Term term = polynomial.terms().get(k);
      monomials[k] = term.monomial();
      Rational coefficient = term.coefficient();
      logCoefficient[k] = log(coefficient.numerator().abs()) - log(coefficient.denominator());
      negative[k] = coefficient.signum() < 0;
      negatives += negative[k] ? 1 : 0;
    }
    oneSigned = negatives == 0 || negatives == size;
  }

  /** Evaluates the terms, for the other methods to read. */
  void moveTo(Estimate point) {
    logScale = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < monomials.length; k++) {
      Monomial monomial = monomials[k];
      double size = logCoefficient[k];
      double turn = negative[k] ? 1 : 0;
      for (int i = 0; i < monomial.size(); i++) {
        size += monomial.exponentAt(i) * point.log[monomial.variableAt(i)];
        turn += monomial.exponentAt(i) * point.turn[monomial.variableAt(i)];
      }
      log[k] = size;
      im[k] = turn;
      logScale = Math.max(logScale, size);
    }
    for (int k = 0; k < monomials.length; k++) {
      double modulus = Math.exp(Math.max(log[k] - logScale, -300));
      re[k] = modulus * Estimate.cos(im[k]);
      im[k] = modulus * Estimate.sin(im[k]);
    }
  }

  /** Returns the logarithm of the greatest modulus of a term. */
  double logScale() {
    return logScale;
  }

  /** Returns the value, divided by the greatest modulus of a term. */
  Complex value() {
    double real = 0;
    double imaginary = 0;
    for (int k = 0; k < re.length; k++) {
      real += re[k];
      imaginary += im[k];
    }
    return new Complex(real, imaginary);
  }

  /** Writes Newton's equation for the polynomial as it is, in relative changes. */
  void plain(Linearisation system, int row) {
    system.setValue(row, value());
    for (int k = 0; k < re.length; k++) {
      system.addGradient(row, monomials[k], re[k], im[k]);
    }
  }

  /**
   * Writes Newton's equation for {@code log(gain / loss)}, where the polynomial is {@code gain -
   * loss}. That is nearly linear in logarithmic coordinates, whatever the sizes of the terms.
   */
  void balanced(Linearisation system, int row) {
    Complex gain = side(true, system.isReal());
    Complex loss = side(false, system.isReal());
    Complex overGain = gain.inverse();
    Complex overLoss = loss.inverse().negate();
    system.setValue(row, gain.multiply(overLoss).log());
    for (int k = 0; k < re.length; k++) {
      Complex weight = isGain(k, system.isReal()) ? overGain : overLoss;
      system.addGradient(
          row,
          monomials[k],
          re[k] * weight.re() - im[k] * weight.im(),
          re[k] * weight.im() + im[k] * weight.re());
    }
  }

  /** Does the same at a positive point for {@code gain + inertia = loss + inertia * new/old}. */
  void implicitEuler(Linearisation system, int row, int variable, double inertia) {
    double gain = inertia + side(true, true).re();
    double loss = inertia - side(false, true).re();
    system.setValue(row, new Complex(Math.log(gain / loss), 0));
    for (int k = 0; k < re.length; k++) {
      system.addGradient(row, monomials[k], re[k] / (re[k] > 0 ? gain : loss), 0);
    }
    system.addGradient(row, Monomial.of(variable, 1), -inertia / loss, 0);
  }

  private Complex side(boolean gain, boolean real) {
    double sumRe = 0;
    double sumIm = 0;
    for (int k = 0; k < re.length; k++) {
      if (isGain(k, real) == gain) {
        sumRe += re[k];
        sumIm += im[k];
      }
    }
    return new Complex(sumRe, sumIm);
  }

  private boolean isGain(int term, boolean real) {
    return real ? re[term] > 0 : oneSigned ? term == 0 : !negative[term];
  }

  private static double log(BigInteger positive) {
    int excess = Math.max(0, positive.bitLength() - 62);
    return Math.log((double) positive.shiftRight(excess).longValue()) + excess * Math.log(2);
  }
}
