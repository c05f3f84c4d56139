package org.toricity.internal.nativeqe.point;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;

/**
 * The real line over a point, cut at marks. Its cells are numbered from 0: the open intervals are
 * even and the marks odd. A new mark changes the numbers, but never the marks.
 */
public final class CellStack {
  private final Fibre fibre;
  private final List<Mark> marks = new ArrayList<>();
  private final Map<Polynomial, List<Mark>> roots = new HashMap<>();

  /** Creates the uncut line of a variable. */
  public CellStack(Point base, int variable) {
    this.fibre = new Fibre(base, variable);
  }

  /** A number at which the line is cut. Equal numbers share one mark. */
  public static final class Mark {
    private AlgebraicCoordinate value;
    private int cell;

    private Mark(AlgebraicCoordinate value) {
      this.value = value;
    }

    /** Returns the present number of its cell. */
    public int cell() {
      return cell;
    }

    /** Returns the point over the base that has this coordinate. */
    public Point point() {
      return value.point();
    }
  }

  /** Returns the number of cells. */
  public int cells() {
    return 2 * marks.size() + 1;
  }

  /** Cuts the line at the roots of a polynomial, and returns them in ascending order. */
  public List<Mark> cut(Polynomial polynomial) {
    return roots.computeIfAbsent(polynomial, p -> fibre.roots(p).stream().map(this::mark).toList());
  }

  /** Returns a point in a cell. */
  public Point point(int cell) {
    return cell % 2 == 1
        ? marks.get(cell / 2).point()
        : fibre.base().with(fibre.variable(), between(cell, cell));
  }

  /** Marks a simple number in a run of cells, which is rational unless the run is one mark. */
  public Mark sample(int from, int to) {
    if (from == to && from % 2 == 1) {
      return marks.get(from / 2);
    }
    return mark(AlgebraicCoordinate.of(fibre.base(), fibre.variable(), between(from, to)));
  }

  private Mark mark(AlgebraicCoordinate value) {
    int low = 0;
    int high = marks.size();
    while (low < high) {
      int middle = (low + high) / 2;
      Mark mark = marks.get(middle);
      int order = value.compareTo(mark.value);
      if (order == 0) {
        mark.value = degree(value) < degree(mark.value) ? value : mark.value;
        return mark;
      }
      low = order > 0 ? middle + 1 : low;
      high = order < 0 ? middle : high;
    }
    marks.add(low, new Mark(value));
    for (int i = low; i < marks.size(); i++) {
      marks.get(i).cell = 2 * i + 1;
    }
    return marks.get(low);
  }

  private static int degree(AlgebraicCoordinate value) {
    return value.rational() != null ? 0 : value.defining.degree(value.variable);
  }

  /** Returns a number with few binary digits in the interior of a run of cells. */
  private Rational between(int from, int to) {
    AlgebraicCoordinate left = from == 0 ? null : marks.get((from - 1) / 2).value;
    AlgebraicCoordinate right = to == cells() - 1 ? null : marks.get(to / 2).value;
    for (int bits = Point.FIRST_BITS; ; bits *= 2) {
      Rational low = left == null ? null : left.ball(bits).upper();
      Rational high = right == null ? null : right.ball(bits).lower();
      if ((low == null || low.signum() < 0) && (high == null || high.signum() > 0)) {
        return Rational.ZERO;
      }
      if (low == null || high == null || low.compareTo(high) < 0) {
        return low != null && low.signum() >= 0
            ? above(low, high)
            : above(Objects.requireNonNull(high).negate(), low == null ? null : low.negate())
                .negate();
      }
    }
  }

  private static Rational above(Rational nonNegative, @Nullable Rational limit) {
    for (int shift = 0; ; shift++) {
      BigInteger floor = nonNegative.numerator().shiftLeft(shift).divide(nonNegative.denominator());
      Rational next = Rational.of(floor.add(BigInteger.ONE), BigInteger.ONE.shiftLeft(shift));
      if (limit == null || next.compareTo(limit) < 0) {
        return next;
      }
    }
  }
}
