package org.toricity.internal.algebra.polynomial;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.toricity.api.Polynomial;
import org.toricity.api.Term;

/** The convex hull of the exponents that two variables have in a polynomial's terms. */
public final class NewtonPolygon {
  /** An exponent of both variables, or a weight for each. */
  public record Point(long x, long y) {
    Point minus(Point other) {
      return new Point(x - other.x, y - other.y);
    }

    long dot(Point other) {
      return x * other.x + y * other.y;
    }

    Point turnedRight() {
      return new Point(y, -x);
    }
  }

  private final Polynomial polynomial;
  private final int x;
  private final int y;

  /** Takes a polynomial that is not zero. */
  public NewtonPolygon(Polynomial polynomial, int x, int y) {
    this.polynomial = polynomial;
    this.x = x;
    this.y = y;
  }

  /** Returns the exponents of the terms, each once and in lexicographic order. */
  public List<Point> support() {
    return polynomial.terms().stream()
        .map(this::exponent)
        .distinct()
        .sorted(Comparator.comparingLong(Point::x).thenComparingLong(Point::y))
        .toList();
  }

  /** Returns an outer normal of each edge. A segment has two edges, and a point none. */
  public List<Point> normals() {
    List<Point> points = new ArrayList<>(support());
    List<Point> normals = normalsAlong(points);
    Collections.reverse(points);
    normals.addAll(normalsAlong(points));
    return normals;
  }

  /** Returns the terms of greatest weight. */
  public Polynomial initialForm(Point weight) {
    long top = support().stream().mapToLong(weight::dot).max().orElseThrow();
    return Polynomial.of(
        polynomial.terms().stream().filter(term -> weight.dot(exponent(term)) == top).toList());
  }

  /** Andrew's monotone chain, for the half of the hull that lies to the right. */
  private static List<Point> normalsAlong(List<Point> sorted) {
    Deque<Point> corners = new ArrayDeque<>();
    List<Point> normals = new ArrayList<>();
    for (Point point : sorted) {
      while (!normals.isEmpty()
          && normals.get(normals.size() - 1).dot(point.minus(corners.getFirst())) >= 0) {
        normals.remove(normals.size() - 1);
        corners.pop();
      }
      if (!corners.isEmpty()) {
        normals.add(point.minus(corners.getFirst()).turnedRight());
      }
      corners.push(point);
    }
    return normals;
  }

  private Point exponent(Term term) {
    return new Point(term.monomial().degree(x), term.monomial().degree(y));
  }
}
