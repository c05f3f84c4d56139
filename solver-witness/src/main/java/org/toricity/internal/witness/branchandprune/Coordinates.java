package org.toricity.internal.witness.branchandprune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Term;

/**
 * The constraints in one system of coordinates on the positive orthant.
 *
 * <p>Next to a steady state on the boundary, such as the one free of a disease, bounds on several
 * variables shrink for ever, and only their ratios show that there is no positive point. Such a
 * corner is blown up: in turn each of its variables is taken for the largest, and the others are
 * replaced by their ratios to it. A variable that tends to infinity takes part by its reciprocal.
 */
final class Coordinates {
  private static final int MOST_BLOW_UPS = 3;

  private final List<Polynomial> rows;
  private final List<Constraint> constraints;
  private final int blowUps;
  private final Map<Corner, Coordinates> derived = new HashMap<>();

  /**
   * A part of a corner.
   *
   * @param signs 1 for each variable that tends to zero, and -1 for each that tends to infinity
   * @param largest the one that is furthest from its limit
   */
  private record Corner(Map<Integer, Integer> signs, int largest) {}

  /** A cell in its coordinates. */
  record Region(Coordinates coordinates, IntervalBox cell) {}

  Coordinates(Collection<Polynomial> rows) {
    this(rows, 0);
  }

  private Coordinates(Collection<Polynomial> rows, int blowUps) {
    this.rows = List.copyOf(rows);
    this.constraints = rows.stream().flatMap(row -> Constraint.of(row).stream()).toList();
    this.blowUps = blowUps;
  }

  boolean areOriginal() {
    return blowUps == 0;
  }

  /** Applies each constraint once; returns false if the cell is seen to hold no zero. */
  boolean narrow(IntervalBox cell) {
    for (Constraint constraint : constraints) {
      if (constraint.isStale(cell) && !constraint.narrow(cell)) {
        return false;
      }
    }
    return true;
  }

  /** Returns regions that cover a cell which has run into a corner, and else none. */
  List<Region> blowUp(IntervalBox cell) {
    Map<Integer, Integer> signs = new TreeMap<>();
    boolean stuck = false;
    for (int j = 0; j < cell.size(); j++) {
      int sign = cell.upper[j] < 1 ? 1 : -1;

      double distance = distance(cell, j, sign);
      if (distance * distance * cell.range < 1) {
        signs.put(j, sign);
        stuck |= distance * cell.range < 2 && Double.isInfinite(cell.width(j));
      }
    }
    return !stuck || signs.size() < 2 || blowUps == MOST_BLOW_UPS
        ? List.of()
        : signs.keySet().stream().map(j -> region(new Corner(signs, j), cell)).toList();
  }

  /** Returns a bound on a variable, or for the sign -1 on its reciprocal. */
  private static double distance(IntervalBox cell, int variable, int sign) {
    return sign > 0 ? cell.upper[variable] : (1 + Constraint.MARGIN) / cell.lower[variable];
  }

  private Region region(Corner corner, IntervalBox cell) {
    IntervalBox image = IntervalBox.orthant(cell.size(), cell.range);
    for (int j = 0; j < cell.size(); j++) {
      Integer sign = corner.signs().get(j);
      if (sign == null) {
        image.meet(j, cell.lower[j], cell.upper[j]);
      } else {
        image.meet(j, 0, j == corner.largest() ? distance(cell, j, sign) : 1);
      }
    }
    return new Region(
        derived.computeIfAbsent(corner, unused -> blownUp(corner, cell.size())), image);
  }

  private Coordinates blownUp(Corner corner, int size) {
    return new Coordinates(
        rows.stream().map(row -> substituted(row, corner, size)).toList(), blowUps + 1);
  }

  /** Returns a row in the new coordinates, times the monomial that leaves none to cancel. */
  private static Polynomial substituted(Polynomial row, Corner corner, int size) {
    int[][] exponents = new int[row.size()][size];
    int[] least = new int[size];
    Arrays.fill(least, Integer.MAX_VALUE);
    for (int k = 0; k < exponents.length; k++) {
      int[] powers = exponents[k];
      Monomial monomial = row.terms().get(k).monomial();
      Arrays.setAll(powers, j -> monomial.degree(j) * corner.signs().getOrDefault(j, 1));
      powers[corner.largest()] = corner.signs().keySet().stream().mapToInt(j -> powers[j]).sum();
      Arrays.setAll(least, j -> Math.min(least[j], powers[j]));
    }
    List<Term> terms = new ArrayList<>();
    for (int k = 0; k < exponents.length; k++) {
      int[] powers = exponents[k];
      Arrays.setAll(powers, j -> powers[j] - least[j]);
      terms.add(new Term(row.terms().get(k).coefficient(), Monomial.ofExponents(powers)));
    }
    return Polynomial.of(terms);
  }
}
