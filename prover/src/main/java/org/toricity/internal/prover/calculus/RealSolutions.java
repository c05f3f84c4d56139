package org.toricity.internal.prover.calculus;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.real.IntPolynomial;
import org.toricity.internal.algebra.work.Effort;

/**
 * The common real solutions of facts in one variable, counted so that Descartes' rule of signs
 * confirms the count between any two neighbouring cuts.
 */
public final class RealSolutions {
  private static final int MOST_CUTS = 2_000;

  private final List<Fact> facts;
  private final Effort effort;
  private final List<Rational> cuts = new ArrayList<>();
  private int count;

  /**
   * The open interval between two points of the projective line, each a numerator and a denominator
   * that is zero at infinity.
   */
  private record Interval(BigInteger p, BigInteger q, BigInteger r, BigInteger s) {
    /** Returns a point within: it halves the exponent of the ends while they are far apart. */
    Rational middle() {
      if (r.signum() <= 0) {
        return new Interval(r.negate(), s, p.negate(), q).middle().negate();
      }
      if (p.signum() == 0) {
        return s.signum() == 0 ? Rational.ONE : Rational.of(r, s).pow(2).divide(Rational.of(4));
      }
      Rational lower = Rational.of(p, q);
      if (s.signum() == 0) {
        return lower.pow(2).multiply(Rational.of(4));
      }
      Rational upper = Rational.of(r, s);
      int octaves = r.bitLength() - s.bitLength() - p.bitLength() + q.bitLength();
      return octaves > 3
          ? lower.multiply(Rational.of(2).pow(octaves / 2))
          : lower.add(upper).divide(Rational.of(2));
    }

    /** Whether it lies between zero and infinity, where the terms themselves show the signs. */
    boolean isHalfLine() {
      return (p.signum() == 0 && s.signum() == 0) || (q.signum() == 0 && r.signum() == 0);
    }

    Interval below(Rational cut) {
      return new Interval(p, q, cut.numerator(), cut.denominator());
    }

    Interval above(Rational cut) {
      return new Interval(cut.numerator(), cut.denominator(), r, s);
    }
  }

  private RealSolutions(List<Fact> facts, Effort effort) {
    this.facts = List.copyOf(facts);
    this.effort = effort;
  }

  /**
   * Counts the solutions, unless that needs too many cuts, as it does at a multiple root.
   *
   * @param facts all in the same one variable; the first is an equation
   */
  public static Optional<RealSolutions> of(List<Fact> facts, Effort effort) {
    RealSolutions line = new RealSolutions(facts, effort);
    BigInteger one = BigInteger.ONE;
    Deque<Interval> pending = new ArrayDeque<>();
    line.cut(
        new Interval(one.negate(), BigInteger.ZERO, one, BigInteger.ZERO), Rational.ZERO, pending);
    while (!pending.isEmpty() && line.cuts.size() < MOST_CUTS) {
      Interval interval = pending.pop();
      if (!line.settle(interval)) {
        line.cut(interval, interval.middle(), pending);
      }
    }
    Collections.sort(line.cuts);
    return pending.isEmpty() ? Optional.of(line) : Optional.empty();
  }

  /** Returns the facts. */
  public List<Fact> facts() {
    return facts;
  }

  /** Returns the cuts, ascending. */
  public List<Rational> cuts() {
    return List.copyOf(cuts);
  }

  /** Returns the number of solutions. */
  public int count() {
    return count;
  }

  private void cut(Interval interval, Rational cut, Deque<Interval> pending) {
    cuts.add(cut);
    if (facts.stream()
        .allMatch(f -> f.relation().holds(IntPolynomial.of(f.polynomial()).signAt(cut)))) {
      count++;
    }
    pending.push(interval.above(cut));
    pending.push(interval.below(cut));
  }

  /** Returns whether some fact fails throughout, or else one root is left at which all hold. */
  private boolean settle(Interval interval) {
    long roots = changes(signs(facts.get(0), interval));
    if (roots == 0) {
      return true;
    }
    boolean isolated = roots == 1;
    for (Fact condition : facts.subList(1, facts.size())) {
      // A long condition is costly, and rarely has one sign before the roots are apart.
      if (roots == 1 || condition.size() <= 2) {
        int[] signs = signs(condition, interval);
        if (changes(signs) == 0 && !condition.relation().holds(signs[0])) {
          return true;
        }
        isolated &= changes(signs) == 0;
      }
    }
    count += isolated ? 1 : 0;
    return isolated;
  }

  private static long changes(int[] signs) {
    return IntStream.range(1, signs.length).filter(k -> signs[k] != signs[k - 1]).count();
  }

  /** Returns the signs, but zeros, in the numerator of {@code f((p + r y) / (q + s y))}. */
  private int[] signs(Fact fact, Interval at) {
    if (at.isHalfLine()) {
      boolean negative = at.p().signum() < 0;
      return fact.polynomial().terms().stream()
          .mapToInt(
              t -> t.coefficient().signum() * (negative && t.monomial().degree() % 2 != 0 ? -1 : 1))
          .toArray();
    }
    IntPolynomial f = IntPolynomial.of(fact.polynomial());
    BigInteger[] image = {f.coefficient(f.degree())};
    BigInteger[] power = {BigInteger.ONE};
    for (int i = f.degree() - 1; i >= 0; i--) {
      effort.spend(image.length * (1L + image[0].bitLength() / 2048));
      image = timesLinear(image, at.p(), at.r());
      power = timesLinear(power, at.q(), at.s());
      for (int k = 0; k < image.length; k++) {
        image[k] = image[k].add(power[k].multiply(f.coefficient(i)));
      }
    }
    return Arrays.stream(image).mapToInt(BigInteger::signum).filter(sign -> sign != 0).toArray();
  }

  private static BigInteger[] timesLinear(BigInteger[] f, BigInteger constant, BigInteger slope) {
    BigInteger[] product = new BigInteger[f.length + 1];
    product[0] = BigInteger.ZERO;
    for (int k = 0; k < f.length; k++) {
      product[k] = product[k].add(f[k].multiply(constant));
      product[k + 1] = f[k].multiply(slope);
    }
    return product;
  }
}
