package org.toricity.internal.witness.branchandprune;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;

/** An equation with its exponents in a table, which narrows cells. Not for several threads. */
final class Constraint {
  /**
   * The share by which each computed bound is moved outwards: 9,007 times the unit roundoff u =
   * 2^-53. A term takes under 100 roundings and a sum of {@link #MAX_TERMS} another 2,000, so the
   * error is below 2,101 u times the sum of the terms' sizes. An entry of a {@link Bernstein} table
   * takes under 200 roundings, and an evaluation in {@link RootBounds} under 60, all on numbers of
   * one sign.
   */
  static final double MARGIN = 1e-12;

  static final int MAX_TERMS = 2000;
  static final int MAX_DEGREE = 24;

  /** With the range of cells, this keeps each term between 1e-300 and 1e300. */
  private static final double LEAST_COEFFICIENT = 1e-70;

  private static final double STALE = 1.05;

  /** The variables that occur. */
  final int[] variables;

  /** Relative to the greatest. */
  final double[] coefficients;

  /** By term, and by position in the variables. */
  final int[][] exponents;

  private final int[] degrees;

  /** The exponents of a monomial by which all terms are divided, so that they vary less. */
  private final int[] shifts;

  /** The bounds on the powers of each variable, by position and unshifted exponent. */
  private final double[][] least;

  private final double[][] most;

  /** The bounds on the size of each term. */
  private final double[] smallest;

  private final double[] largest;

  /** The bounds on each variable when it was last narrowed. */
  private final double[] lastLower;

  private final double[] lastUpper;

  private final double range;
  private final Optional<Bernstein> bernstein;

  private Constraint(Polynomial equation, double[] coefficients) {
    this.coefficients = coefficients;
    this.variables = equation.variables().stream().toArray();
    this.exponents = new int[equation.size()][];
    Arrays.setAll(
        exponents,
        k -> Arrays.stream(variables).map(equation.terms().get(k).monomial()::degree).toArray());
    this.degrees = Arrays.stream(variables).map(equation::degree).toArray();
    this.range = range(equation.degree());
    this.bernstein = Bernstein.of(variables, degrees, exponents, coefficients);
    this.shifts = new int[variables.length];
    this.smallest = new double[coefficients.length];
    this.largest = new double[coefficients.length];
    this.lastLower = new double[variables.length];
    this.lastUpper = new double[variables.length];
    this.least = new double[variables.length][];
    this.most = new double[variables.length][];
    Arrays.setAll(least, at -> new double[degrees[at] + 1]);
    Arrays.setAll(most, at -> new double[degrees[at] + 1]);
  }

  /** Returns nothing if doubles cannot hold the terms of a non-zero polynomial. */
  static Optional<Constraint> of(Polynomial equation) {
    if (equation.size() > MAX_TERMS || equation.degree() > MAX_DEGREE) {
      return Optional.empty();
    }
    Rational greatest =
        Collections.max(equation.terms().stream().map(term -> term.coefficient().abs()).toList());
    double[] coefficients =
        equation.terms().stream()
            .mapToDouble(term -> term.coefficient().divide(greatest).doubleValue())
            .toArray();
    return Arrays.stream(coefficients).allMatch(c -> Math.abs(c) >= LEAST_COEFFICIENT)
        ? Optional.of(new Constraint(equation, coefficients))
        : Optional.empty();
  }

  /** Returns the range for cells on which equations of a degree are evaluated. */
  static double range(int degree) {
    return Math.pow(10, Math.min(40, 110.0 / degree));
  }

  /** Returns whether a cell differs enough from the one last narrowed to try again. */
  boolean isStale(IntervalBox cell) {
    for (int at = 0; at < variables.length; at++) {
      double from = cell.lower[variables[at]];
      double to = cell.upper[variables[at]];
      double tolerance = Math.min(STALE, 1 + (to / from - 1) * (STALE - 1));
      if (from > lastLower[at] * tolerance
          || from < lastLower[at]
          || to * tolerance < lastUpper[at]
          || to > lastUpper[at]) {
        return true;
      }
    }
    return false;
  }

  /** Shrinks a cell by what the equation says of each variable; false if it has no zero there. */
  boolean narrow(IntervalBox cell) {
    IntervalBox own = range < cell.range ? cell.within(range) : cell;
    boolean possible = bernstein.isPresent() ? bernstein.get().narrow(own) : narrowByTerms(own);
    for (int variable : variables) {
      possible = possible && cell.meet(variable, own.lower[variable], own.upper[variable]);
    }
    if (!possible) {
      Arrays.fill(lastUpper, 0);
      return false;
    }
    for (int at = 0; at < variables.length; at++) {
      lastLower[at] = cell.lower[variables[at]];
      lastUpper[at] = cell.upper[variables[at]];
    }
    return true;
  }

  private boolean narrowByTerms(IntervalBox cell) {
    chooseShifts(cell);
    for (int at = 0; at < variables.length; at++) {
      tabulate(at, cell);
    }
    for (int k = 0; k < exponents.length; k++) {
      smallest[k] = bound(k, -1, least) * (1 - MARGIN);
      largest[k] = bound(k, -1, most) * (1 + MARGIN);
    }
    for (int at = 0; at < variables.length; at++) {
      if (!narrow(at, cell)) {
        return false;
      }
    }
    return true;
  }

  /** Multiplies the size of a coefficient by the tabulated powers of all variables but one. */
  private double bound(int term, int except, double[][] table) {
    int[] powers = exponents[term];
    double product = Math.abs(coefficients[term]);
    for (int at = 0; at < powers.length; at++) {
      if (powers[at] != shifts[at] && at != except) {
        product *= table[at][powers[at]];
      }
    }
    return product;
  }

  private boolean narrow(int at, IntervalBox cell) {
    // Bounds from below on the coefficients of the equation and of its negative.
    double[] plus = new double[degrees[at] + 1];
    double[] minus = new double[degrees[at] + 1];
    for (int k = 0; k < exponents.length; k++) {
      int power = exponents[k][at];
      double small = power == shifts[at] ? smallest[k] : bound(k, at, least) * (1 - MARGIN);
      double large = power == shifts[at] ? largest[k] : bound(k, at, most) * (1 + MARGIN);
      (coefficients[k] > 0 ? plus : minus)[power] += small;
      (coefficients[k] > 0 ? minus : plus)[power] -= large;
    }
    int variable = variables[at];
    double from = cell.lower[variable];
    double to = cell.upper[variable];
    return cell.meet(
        variable,
        Math.max(
            RootBounds.lower(plus, from, to, cell.range),
            RootBounds.lower(minus, from, to, cell.range)),
        Math.min(
            RootBounds.upper(plus, from, to, cell.range),
            RootBounds.upper(minus, from, to, cell.range)));
  }

  /** Divides by about the mean exponents of the terms, weighted by their sizes in the middle. */
  private void chooseShifts(IntervalBox cell) {
    for (int at = 0; at < variables.length; at++) {
      double middle = cell.middle(variables[at]);
      least[at][0] = 1;
      for (int power = 1; power <= degrees[at]; power++) {
        least[at][power] = least[at][power - 1] * middle;
      }
    }
    double total = 0;
    double[] moments = new double[variables.length];
    for (int k = 0; k < exponents.length; k++) {
      double size = Math.abs(coefficients[k]);
      for (int at = 0; at < variables.length; at++) {
        size *= least[at][exponents[k][at]];
      }
      total += size;
      for (int at = 0; at < variables.length; at++) {
        moments[at] += size * exponents[k][at];
      }
    }
    int degree = 0;
    for (int at = 0; at < variables.length; at++) {
      shifts[at] = (int) (moments[at] / total + 0.4);
      degree += shifts[at];
    }
    if (degree > MAX_DEGREE || Math.pow(cell.range, degree) > 1e115) {
      Arrays.fill(shifts, 0);
    }
  }

  private void tabulate(int at, IntervalBox cell) {
    double from = cell.lower[variables[at]];
    double to = cell.upper[variables[at]];
    int shift = shifts[at];
    least[at][shift] = 1;
    most[at][shift] = 1;
    for (int power = shift + 1; power <= degrees[at]; power++) {
      least[at][power] = least[at][power - 1] * from;
      most[at][power] = most[at][power - 1] * to;
    }
    for (int power = shift - 1; power >= 0; power--) {
      least[at][power] = least[at][power + 1] / to;
      most[at][power] = most[at][power + 1] / from;
    }
  }
}
