package org.toricity.internal.nativeqe.formula;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Budget;
import org.toricity.api.Formula;
import org.toricity.api.Monomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.algebra.formula.SignSet;
import org.toricity.internal.algebra.interval.Ball;

/** Refutes conjunctions by propagating closed rational bounds on the variables. */
public final class Bounds {
  private static final int ROUNDS = 3;
  private static final int BITS = 64;

  private final Map<Integer, Range> box = new HashMap<>();

  private Bounds() {}

  /** A closed interval, with null for an infinite end. */
  private record Range(@Nullable Rational low, @Nullable Rational high) {
    static final Range ALL = new Range(null, null);

    Range add(Range other) {
      return new Range(
          low == null || other.low == null ? null : low.add(other.low),
          high == null || other.high == null ? null : high.add(other.high));
    }

    Range scale(Rational factor) {
      Rational a = low == null ? null : low.multiply(factor);
      Rational b = high == null ? null : high.multiply(factor);
      return factor.signum() < 0 ? new Range(b, a) : new Range(a, b);
    }

    Range multiply(Range other) {
      if (low == null || high == null || other.low == null || other.high == null) {
        boolean positive = isNonNegative() && other.isNonNegative();
        return positive && low != null && other.low != null
            ? new Range(low.multiply(other.low), null)
            : ALL;
      }
      List<Rational> corners =
          List.of(
              low.multiply(other.low),
              low.multiply(other.high),
              high.multiply(other.low),
              high.multiply(other.high));
      return new Range(Collections.min(corners), Collections.max(corners));
    }

    Range pow(int exponent) {
      Rational a = low == null ? null : low.pow(exponent);
      Rational b = high == null ? null : high.pow(exponent);
      if (exponent % 2 == 1 || isNonNegative()) {
        return new Range(a, b);
      }
      if (high != null && high.signum() <= 0) {
        return new Range(b, a);
      }
      return new Range(
          Rational.ZERO, a == null || b == null ? null : Collections.max(List.of(a, b)));
    }

    Range meet(Range other) {
      return new Range(
          low == null || (other.low != null && other.low.compareTo(low) > 0) ? other.low : low,
          high == null || (other.high != null && other.high.compareTo(high) < 0)
              ? other.high
              : high);
    }

    boolean isNonNegative() {
      return low != null && low.signum() >= 0;
    }

    boolean meets(SignSet signs) {
      int from = low == null ? -1 : low.signum();
      int to = high == null ? 1 : high.signum();
      return IntStream.rangeClosed(from, to).anyMatch(signs::has);
    }
  }

  /** Returns true only if the formula has no solution. */
  public static boolean refute(Formula formula, Budget budget) {
    Bounds bounds = new Bounds();
    for (int round = 0; round < ROUNDS; round++) {
      Map<Integer, Range> before = new HashMap<>(bounds.box);
      for (Formula conjunct : Formulas.conjuncts(formula)) {
        budget.check();
        if (conjunct instanceof Formula.Atom atom && !bounds.narrow(atom)) {
          return true;
        }
      }
      if (bounds.box.equals(before)) {
        break;
      }
    }
    return false;
  }

  /** Bounds each term that is a variable or its square by the others; false if the atom fails. */
  private boolean narrow(Formula.Atom atom) {
    SignSet signs = SignSet.of(atom.relation());
    if (signs == SignSet.NON_ZERO) {
      return true;
    }
    List<Term> terms = atom.polynomial().terms();
    List<Range> ranges = terms.stream().map(this::range).toList();
    Range[] tails = new Range[terms.size() + 1];
    tails[terms.size()] = new Range(Rational.ZERO, Rational.ZERO);
    for (int i = terms.size() - 1; i >= 0; i--) {
      tails[i] = tails[i + 1].add(ranges.get(i));
    }
    if (!tails[0].meets(signs)) {
      return false;
    }
    Range head =
        new Range(signs.has(1) ? null : Rational.ZERO, signs.has(-1) ? null : Rational.ZERO);
    for (int i = 0; i < terms.size(); i++) {
      Monomial monomial = terms.get(i).monomial();
      if (monomial.size() == 1 && monomial.degree() <= 2) {
        Range power = head.add(tails[i + 1]).scale(terms.get(i).coefficient().inverse().negate());
        box.merge(
            monomial.variableAt(0),
            monomial.degree() == 1 ? small(power) : root(power),
            Range::meet);
      }
      head = head.add(ranges.get(i));
    }
    return true;
  }

  private Range range(Term term) {
    Monomial monomial = term.monomial();
    Range product = new Range(Rational.ONE, Rational.ONE);
    for (int i = 0; i < monomial.size(); i++) {
      Range power = box.getOrDefault(monomial.variableAt(i), Range.ALL).pow(monomial.exponentAt(i));
      product = i == 0 ? power : product.multiply(power);
    }
    return product.scale(term.coefficient());
  }

  private static Range root(Range square) {
    if (square.high == null || square.high.signum() < 0) {
      return Range.ALL;
    }
    BigInteger product = square.high.numerator().multiply(square.high.denominator());
    BigInteger root = product.sqrt();
    Rational bound =
        Rational.of(
            root.pow(2).equals(product) ? root : root.add(BigInteger.ONE),
            square.high.denominator());
    return small(new Range(bound.negate(), bound));
  }

  /** Rounds long fractions outwards, lest they grow from one atom to the next. */
  private static Range small(Range range) {
    return new Range(
        range.low == null || isShort(range.low) ? range.low : Ball.of(range.low, BITS).lower(),
        range.high == null || isShort(range.high) ? range.high : Ball.of(range.high, BITS).upper());
  }

  private static boolean isShort(Rational value) {
    return value.denominator().bitLength() <= BITS;
  }
}
