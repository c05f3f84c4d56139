package org.toricity.internal.witness.krawczyk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.algebra.interval.Ball;
import org.toricity.internal.algebra.interval.Box;

/**
 * Refines an approximate zero of independent equations g, and proves that a true one is near.
 *
 * <p>Write the unknowns as {@code c * (1 + w)}. If {@code w - Y g} contracts the polydisc {@code
 * |w| <= r} into itself, it has one fixed point there, and Y is regular, so that g is zero at it.
 * With a real c the conjugate of that point is another, so it is real.
 */
final class Krawczyk {
  /** The precision at which doubles suffice as a start, with no refinement. */
  static final int QUICK_BITS = 96;

  private static final int SPARE_BITS = 7;
  private static final int MAX_ITERATIONS = 60;

  private final List<Polynomial> equations;
  private final int bits;
  private final int accuracy;
  private final Budget budget;

  /** The power of two by which each equation is divided. */
  private final int[] scales;

  private Krawczyk(List<Polynomial> equations, int bits, Budget budget) {
    this.equations = equations;
    this.bits = bits;
    this.accuracy = bits / 2 - 6;
    this.budget = budget;
    this.scales = new int[equations.size()];
  }

  /** Works with the precision of the start, whose zero coordinates occur in no equation. */
  static Optional<EnclosedZero> enclose(List<Polynomial> equations, Box start, Budget budget) {
    return new Krawczyk(equations, start.precision(), budget).refine(start);
  }

  private Optional<EnclosedZero> refine(Box start) {
    Box centre = centre(start);
    Ball[][] terms = terms(centre);
    for (int i = 0; i < scales.length; i++) {
      scales[i] = Integer.MIN_VALUE;
      for (Ball term : terms[i]) {
        scales[i] = Math.max(scales[i], term.magnitude());
      }
    }
    Optional<Preconditioner> preconditioner = invert(jacobian(terms, start.size()), start.size());
    int previous = 0;
    for (int i = 0; i < MAX_ITERATIONS && preconditioner.isPresent(); i++) {
      Ball[] correction = correction(preconditioner.get(), terms);
      int size = Integer.MIN_VALUE;
      for (Ball part : correction) {
        size = Math.max(size, part.magnitude());
      }
      if (size <= -accuracy - 2) {
        return prove(centre, preconditioner.get());
      }
      if (size > previous - 3) {
        break;
      }
      previous = size;
      centre = corrected(centre, preconditioner.get().columns(), correction);
      terms = terms(centre);
      if (bits > QUICK_BITS) {
        preconditioner = invert(jacobian(terms, start.size()), start.size());
      }
    }
    return Optional.empty();
  }

  private Optional<Preconditioner> invert(Ball[][] jacobian, int width) {
    if (jacobian.length > width) {
      return Optional.empty();
    }
    return bits > QUICK_BITS
        ? Preconditioner.precise(jacobian, width, bits, budget)
        : Preconditioner.quick(jacobian, width, bits, budget);
  }

  /** Given {@code |Y g(c)| <= r/4}, checks that the rows of {@code I - Y g'} sum below 1/4. */
  private Optional<EnclosedZero> prove(Box centre, Preconditioner preconditioner) {
    List<Ball> discs = new ArrayList<>();
    for (int j = 0; j < centre.size(); j++) {
      Ball disc = centre.get(j);
      discs.add(disc.isZero() ? disc : disc.widen(disc.magnitude() - accuracy + SPARE_BITS));
    }
    Box box = new Box(discs, bits);
    // The derivative by w is c * dg/dx, and c lies in the box, so x * dg/dx on the box holds it.
    Ball[][] jacobian = jacobian(terms(box), box.size());
    int[] unknowns = preconditioner.columns();
    double[] rowSums = new double[unknowns.length];
    for (int column = 0; column < unknowns.length; column++) {
      Ball[] derivatives = new Ball[unknowns.length];
      for (int i = 0; i < derivatives.length; i++) {
        derivatives[i] = jacobian[i][unknowns[column]];
      }
      Ball[] product = apply(preconditioner.inverse(), derivatives);
      product[column] = product[column].subtract(Ball.ONE);
      for (int row = 0; row < product.length; row++) {
        rowSums[row] += product[row].upperModulus();
        if (!(rowSums[row] < 0.25)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(new EnclosedZero(centre, accuracy, unknowns, unscaled(preconditioner), box));
  }

  private Ball[][] terms(Box box) {
    Ball[][] terms = new Ball[equations.size()][];
    for (int i = 0; i < terms.length; i++) {
      List<Term> given = equations.get(i).terms();
      terms[i] = new Ball[given.size()];
      for (int k = 0; k < given.size(); k++) {
        if (k % 64 == 0) {
          budget.check();
        }
        terms[i][k] = box.evaluate(given.get(k));
      }
    }
    return terms;
  }

  /** Returns {@code x * dg/dx} for each scaled equation and each variable. */
  private Ball[][] jacobian(Ball[][] terms, int variables) {
    Ball[][] jacobian = new Ball[terms.length][variables];
    for (int i = 0; i < terms.length; i++) {
      budget.check();
      Arrays.fill(jacobian[i], Ball.ZERO);
      for (int k = 0; k < terms[i].length; k++) {
        Monomial monomial = equations.get(i).terms().get(k).monomial();
        Ball term = terms[i][k].scale(-scales[i]);
        for (int at = 0; at < monomial.size(); at++) {
          int power = monomial.exponentAt(at);
          Ball part = power == 1 ? term : term.multiply(Ball.of(Rational.of(power), bits));
          jacobian[i][monomial.variableAt(at)] = jacobian[i][monomial.variableAt(at)].add(part);
        }
      }
    }
    return jacobian;
  }

  private Ball[] correction(Preconditioner preconditioner, Ball[][] terms) {
    Ball[] values = new Ball[terms.length];
    for (int i = 0; i < terms.length; i++) {
      Ball sum = Ball.ZERO;
      for (Ball term : terms[i]) {
        sum = sum.add(term);
      }
      values[i] = sum.scale(-scales[i]);
    }
    return apply(preconditioner.inverse(), values);
  }

  private Ball[] apply(Ball[][] matrix, Ball[] vector) {
    budget.check();
    Ball[] product = new Ball[matrix.length];
    Arrays.fill(product, Ball.ZERO);
    for (int k = 0; k < vector.length; k++) {
      if (!vector[k].isZero()) {
        for (int row = 0; row < matrix.length; row++) {
          product[row] = product[row].add(matrix[row][k].multiply(vector[k]));
        }
      }
    }
    return product;
  }

  private Box corrected(Box centre, int[] unknowns, Ball[] correction) {
    Box moved = centre;
    for (int i = 0; i < unknowns.length; i++) {
      Ball old = centre.get(unknowns[i]);
      moved = moved.with(unknowns[i], old.subtract(old.multiply(correction[i])).centre(bits));
    }
    return moved;
  }

  private Box centre(Box box) {
    List<Ball> centres = new ArrayList<>();
    for (int j = 0; j < box.size(); j++) {
      centres.add(box.get(j).centre(bits));
    }
    return new Box(centres, bits);
  }

  private Ball[][] unscaled(Preconditioner preconditioner) {
    Ball[][] inverse = new Ball[scales.length][scales.length];
    for (int row = 0; row < scales.length; row++) {
      for (int i = 0; i < scales.length; i++) {
        Ball entry = preconditioner.inverse()[row][i];
        inverse[row][i] = entry.isZero() ? entry : entry.scale(-scales[i]);
      }
    }
    return inverse;
  }
}
