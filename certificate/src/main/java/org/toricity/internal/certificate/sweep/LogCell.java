package org.toricity.internal.certificate.sweep;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Domain;
import org.toricity.internal.certificate.flux.SignAnalysis;
import org.toricity.internal.certificate.sweep.SmoothValues.Value;

/**
 * A set of real points: the signs that each variable may have, and bounds on the logarithms of some
 * coordinates. Those are the sizes of the variables, until {@link #ratio} replaces one. Immutable.
 */
public final class LogCell {
  /**
   * One coordinate, and the signs of the variable with the same index.
   *
   * @param signs as in {@link SignAnalysis}; if zero is among them, there is no lower bound
   */
  public record Side(Range logarithm, int signs) {
    /** Returns the one sign of a variable that is not zero, or else 0. */
    public int sign() {
      return signs == SignAnalysis.POSITIVE ? 1 : signs == SignAnalysis.NEGATIVE ? -1 : 0;
    }
  }

  private final Side[] sides;

  /** The size of each variable, in the coordinates. */
  private final List<Powers> sizes;

  private final int ratios;

  /** The values of each variable, once they are asked for. */
  private final @Nullable Value[] values;

  private LogCell(Side[] sides, List<Powers> sizes, int ratios, @Nullable Value[] values) {
    this.values = values;
    this.sides = sides;
    this.sizes = sizes;
    this.ratios = ratios;
  }

  /** Returns all points of a real domain at which some variables are zero and some are not. */
  public static LogCell of(int size, Domain domain, Set<Integer> zeros, Set<Integer> nonZero) {
    int signs = SignAnalysis.POSITIVE | (domain == Domain.POSITIVE ? 0 : SignAnalysis.NEGATIVE);
    return new LogCell(
        IntStream.range(0, size)
            .mapToObj(
                x ->
                    new Side(
                        Range.ALL,
                        (zeros.contains(x) ? 0 : signs)
                            | (nonZero.contains(x) && !zeros.contains(x) ? 0 : SignAnalysis.ZERO)))
            .toArray(Side[]::new),
        IntStream.range(0, size).mapToObj(Powers::of).toList(),
        0,
        new Value[size]);
  }

  public int size() {
    return sides.length;
  }

  public Side side(int index) {
    return sides[index];
  }

  /** Returns whether a part of a cell has another side than that. */
  @SuppressWarnings("ReferenceEquality") // A part shares the sides that it keeps.
  public boolean differsIn(int index, LogCell whole) {
    return sides[index] != whole.sides[index];
  }

  /** Returns how often a coordinate was replaced. */
  public int ratios() {
    return ratios;
  }

  /** Returns bounds on a variable itself. */
  Value values(int variable) {
    Value known = values[variable];
    if (known == null) {
      Side side = sides[variable];
      Range size =
          ratios == 0
              ? side.logarithm.exp()
              : sizes
                  .get(variable)
                  .range(Stream.of(sides).map(Side::logarithm).toArray(Range[]::new));
      known =
          new Value(
              side.sign() != 0
                  ? (side.sign() > 0 ? size : size.negate())
                  : new Range(
                      (side.signs & SignAnalysis.NEGATIVE) == 0 ? 0 : -size.upper(),
                      (side.signs & SignAnalysis.POSITIVE) == 0 ? 0 : size.upper()),
              side.sign());
      values[variable] = known;
    }
    return known;
  }

  List<Powers> sizes() {
    return sizes;
  }

  /** Returns whether a variable's size depends on a coordinate. */
  public boolean depends(int variable, int coordinate) {
    return sizes.get(variable).degree(coordinate) != 0;
  }

  /**
   * Returns the part in which a coordinate's logarithm is at most, or at least, a number within its
   * bounds.
   */
  public LogCell part(int coordinate, double cut, boolean below) {
    Side old = sides[coordinate];
    if (!(old.logarithm.lower() < cut && cut < old.logarithm.upper())
        || old.signs == SignAnalysis.ZERO) {
      throw new IllegalArgumentException("a cut misses its cell");
    }
    return with(
        coordinate,
        below
            ? new Side(new Range(old.logarithm.lower(), cut), old.signs)
            : new Side(new Range(cut, old.logarithm.upper()), old.signs & ~SignAnalysis.ZERO));
  }

  /** Returns the part in which a variable has one of some signs. */
  public LogCell withSigns(int variable, int signs) {
    Side old = sides[variable];
    if ((old.signs & signs) == 0) {
      throw new IllegalArgumentException("a sign misses its cell");
    }
    return with(variable, new Side(old.logarithm, old.signs & signs));
  }

  /**
   * Covers the part in which a^s <= b^t, for two coordinates and exponents of 1 or -1. The new
   * coordinate a^s/b^t takes the place of a. This blows up a corner, in which only ratios tell
   * points apart.
   */
  public LogCell ratio(int a, int s, int b, int t) {
    if (a == b
        || sides[a].sign() == 0
        || sides[b].sign() == 0
        || Math.abs(s) != 1
        || Math.abs(t) != 1) {
      throw new IllegalArgumentException("a ratio needs two coordinates that are not zero");
    }
    Powers change =
        Powers.ONE.times(Powers.of(a).times(Powers.of(b), t), s).times(Powers.of(a), -1);
    return new LogCell(
        with(a, new Side(Range.NON_NEGATIVE.negate(), sides[a].signs)).sides,
        sizes.stream().map(size -> size.times(change, size.degree(a))).toList(),
        ratios + 1,
        new Value[sides.length]);
  }

  LogCell with(int index, Side side) {
    Side[] changed = sides.clone();
    changed[index] = side;
    @Nullable Value[] kept = ratios == 0 ? values.clone() : new Value[sides.length];
    kept[index] = null;
    return new LogCell(changed, sizes, ratios, kept);
  }
}
