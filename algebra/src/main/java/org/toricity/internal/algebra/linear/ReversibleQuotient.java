package org.toricity.internal.algebra.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toricity.api.Budget;
import org.toricity.api.Rational;

/**
 * The cone of the x >= 0 with {@code A x = 0}, for a large sparse A. A column that another undoes
 * is in the support of that cone, so it can be factored out, and so on in the quotient. That takes
 * no linear program, and leaves a few dimensions of a network with thousands of species.
 */
public final class ReversibleQuotient {
  private final List<SparseVector> columns;
  private final int rows;
  private final LeftKernel laws;
  private final Budget budget;

  /**
   * For each round, positive weights of the columns that it factored out. Their sum is in the span
   * of the earlier rounds.
   */
  private final List<SparseVector> rounds = new ArrayList<>();

  /** The images of the other columns. */
  private final Map<Integer, SparseVector> images = new TreeMap<>();

  /** The rows of the quotient. */
  private final int[] free;

  public ReversibleQuotient(List<SparseVector> columns, int rows, Budget budget) {
    this.columns = columns;
    this.rows = rows;
    this.budget = budget;
    this.laws = LeftKernel.of(List.of(), rows, budget);
    IntStream.range(0, columns.size()).forEach(j -> images.put(j, columns.get(j)));
    for (SparseVector round = undone(); !round.isZero(); round = undone()) {
      rounds.add(round);
      images.keySet().removeAll(round.toMap().keySet());
      inOrder(round).forEach(j -> laws.add(columns.get(j)));
      images.replaceAll((j, image) -> laws.project(image));
    }
    free =
        images.values().stream()
            .flatMapToInt(image -> image.support().stream())
            .distinct()
            .sorted()
            .toArray();
  }

  /** Returns the number of entries in the linear program that is left. */
  public long size() {
    return (long) free.length * directions().size();
  }

  /** Returns a y with {@code y A >= 0} of maximal support, which is zero if that is empty. */
  public SparseVector combination() {
    MaximalSupport support = solve(directions());
    return support.inRowSpace().isZero()
        ? SparseVector.ZERO
        : Matrices.combine(
            support.combination(),
            Arrays.stream(free).mapToObj(Map.copyOf(laws.basis())::get).toList());
  }

  /** Returns a positive x with {@code A x = 0}, if the {@link #combination} is zero. */
  public SparseVector interior() {
    List<Integer> rest = List.copyOf(images.keySet());
    RowEchelon span = new RowEchelon(budget);
    List<Integer> inputs = new ArrayList<>();
    SparseVector interior = SparseVector.ZERO;
    for (SparseVector round :
        Stream.concat(
                rounds.stream(),
                Stream.of(solve(List.copyOf(images.values())).inKernel().rename(rest::get)))
            .toList()) {
      SparseVector excess =
          span.express(reversed(Matrices.combine(round, columns)))
              .orElseThrow()
              .rename(inputs::get);
      Rational multiple = Rational.ONE;
      for (int i = 0; i < excess.size(); i++) {
        Rational needed =
            excess.valueAt(i).divide(interior.get(excess.indexAt(i))).add(Rational.ONE);
        multiple = needed.compareTo(multiple) > 0 ? needed : multiple;
      }
      interior = round.subtract(excess).addMultiple(multiple, interior);
      for (int j : inOrder(round)) {
        span.add(reversed(columns.get(j)));
        inputs.add(j);
      }
    }
    return interior;
  }

  /**
   * Returns weights for the images that are zero, or have an opposite, with which they add up to
   * zero.
   */
  private SparseVector undone() {
    budget.check();
    Map<SparseVector, List<Integer>> parallel =
        images.keySet().stream()
            .collect(Collectors.groupingBy(j -> Objects.requireNonNull(images.get(j)).primitive()));
    Map<Integer, Rational> weights = new HashMap<>();
    images.forEach(
        (j, image) -> {
          SparseVector direction = image.primitive();
          int opposite = parallel.getOrDefault(direction.negate(), List.of()).size();
          weights.put(
              j,
              image.isZero()
                  ? Rational.ONE
                  : Rational.of(opposite).multiply(direction.valueAt(0).divide(image.valueAt(0))));
        });
    return SparseVector.of(weights);
  }

  private List<SparseVector> directions() {
    return images.values().stream().map(SparseVector::primitive).distinct().toList();
  }

  private MaximalSupport solve(List<SparseVector> vectors) {
    return MaximalSupport.of(
        Matrices.transpose(
            vectors.stream()
                .map(vector -> vector.rename(row -> Arrays.binarySearch(free, row)))
                .toList(),
            free.length),
        vectors.size(),
        budget);
  }

  /**
   * Later species are made of earlier ones, so elimination stays sparse if each is expressed in
   * those.
   */
  private List<Integer> inOrder(SparseVector round) {
    return round.toMap().keySet().stream()
        .sorted(Comparator.comparingInt(j -> columns.get(j).length()))
        .toList();
  }

  private SparseVector reversed(SparseVector column) {
    return column.rename(row -> rows - row);
  }
}
