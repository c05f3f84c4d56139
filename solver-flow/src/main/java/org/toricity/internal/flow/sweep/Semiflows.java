package org.toricity.internal.flow.sweep;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.toricity.api.Budget;

/**
 * The totals that the conversions in a network keep, such as that of a protein over all its forms.
 * They are the minimal P-semiflows of the network without its sources and sinks, by Farkas'
 * algorithm.
 */
final class Semiflows {
  /** Their number can grow exponentially, so no more than this many for each row are followed. */
  private static final int MOST_PER_ROW = 6;

  private Semiflows() {}

  /**
   * Returns positive sums of some rows, in which the fluxes with both signs cancel wherever they
   * can.
   */
  static List<RowSum> of(List<RowSum> rows, Budget budget) {
    List<RowSum> sums = new ArrayList<>(rows);
    while (true) {
      budget.check();
      Optional<Integer> column = cheapestColumn(sums);
      if (column.isEmpty()) {
        return sums;
      }
      Map<Integer, List<RowSum>> bySign =
          sums.stream()
              .collect(Collectors.groupingBy(sum -> sum.terms().get(column.get()).signum()));
      List<RowSum> next = new ArrayList<>(bySign.getOrDefault(0, List.of()));
      for (RowSum gain : bySign.getOrDefault(1, List.of())) {
        bySign
            .getOrDefault(-1, List.of())
            .forEach(loss -> next.add(gain.without(column.get(), loss)));
      }
      sums = minimal(next, MOST_PER_ROW * rows.size());
    }
  }

  /** Column 0 has the inflows, which are never cancelled. */
  private static Optional<Integer> cheapestColumn(List<RowSum> sums) {
    Map<Integer, int[]> counts = new TreeMap<>();
    sums.forEach(
        sum ->
            sum.terms()
                .forEach(
                    (column, entry) ->
                        counts
                            .computeIfAbsent(column, key -> new int[2])[
                            entry.signum() > 0 ? 0 : 1]++));
    return counts.entrySet().stream()
        .filter(count -> count.getKey() > 0 && count.getValue()[0] * count.getValue()[1] > 0)
        .min(
            Comparator.comparingInt(count -> (count.getValue()[0] - 1) * (count.getValue()[1] - 1)))
        .map(Map.Entry::getKey);
  }

  private static List<RowSum> minimal(List<RowSum> sums, int limit) {
    List<RowSum> minimal = new ArrayList<>();
    List<BitSet> supports = new ArrayList<>();
    sums.sort(Comparator.comparingInt(sum -> sum.weights().size()));
    for (RowSum sum : sums) {
      BitSet support = sum.weights().support();
      if (minimal.size() < limit
          && supports.stream().noneMatch(smaller -> smaller.stream().allMatch(support::get))) {
        minimal.add(sum);
        supports.add(support);
      }
    }
    return minimal;
  }
}
