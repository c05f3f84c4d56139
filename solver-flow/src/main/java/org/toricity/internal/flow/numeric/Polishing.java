package org.toricity.internal.flow.numeric;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.toricity.api.Budget;
import org.toricity.api.FluxSystem;
import org.toricity.internal.algebra.linear.LeftKernel;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.algebra.linear.Stoichiometry;
import org.toricity.internal.certificate.enclosure.SparseLu;
import org.toricity.internal.certificate.flux.FluxMultiple;

/** Newton's method on independent rows, from near a steady state to the accuracy of doubles. */
public final class Polishing {
  private static final int ITERATIONS = 40;
  private static final double PIVOT_THRESHOLD = 1e-3;

  /**
   * Up to so many rows, laws are sought that depend on the rate constants. Beyond, their numbers
   * grow too long.
   */
  private static final int FEW_ROWS = 150;

  private final GainsAndLosses rates;
  private final FluxSystem system;
  private final Budget budget;
  private final List<SparseVector> columns;

  /** All rows, in the order of elimination. */
  private final int[] order;

  private final Map<BitSet, LeftKernel> kernels = new HashMap<>();

  /**
   * An approximate steady state, with what an enclosure needs.
   *
   * @param rows independent rows, each with one of the unknowns
   * @param laws give the other rows
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  public record Candidate(
      double[] point, List<Integer> rows, List<Integer> unknowns, LeftKernel laws) {}

  /** Takes the variables in the order in which their rows are best eliminated. */
  public Polishing(GainsAndLosses rates, int[] variables, Budget budget) {
    this.rates = rates;
    this.system = rates.system();
    this.budget = budget;
    this.columns = Stoichiometry.columns(system, row -> true);
    Map<Integer, Integer> places = new HashMap<>();
    Arrays.stream(variables).forEach(variable -> places.put(variable, places.size()));
    this.order =
        IntStream.range(0, system.balances().size())
            .boxed()
            .sorted(
                Comparator.comparingInt(
                    row -> places.getOrDefault(ownVariable(row), variables.length)))
            .mapToInt(row -> row)
            .toArray();
  }

  public Optional<Candidate> run(double[] start) {
    if (!rates.evaluate(start)) {
      return Optional.empty();
    }
    LeftKernel laws = laws();
    BitSet dependent = laws.dependentRows();
    List<Integer> rows = Arrays.stream(order).filter(row -> !dependent.get(row)).boxed().toList();
    List<GainsAndLosses.Part> parts = rows.stream().map(rates::row).toList();
    int[] pivots = rows.stream().mapToInt(this::ownVariable).toArray();
    double[] point = start;
    double previous = Double.POSITIVE_INFINITY;
    for (int i = 0; i < ITERATIONS && rates.evaluate(point); i++) {
      LogBalance balance = LogBalance.of(parts, point);
      Optional<SparseLu> factors =
          Double.isFinite(balance.norm())
              ? SparseLu.of(
                  balance.jacobian(), point.length, pivots, PIVOT_THRESHOLD, budget::check)
              : Optional.empty();
      if (factors.isEmpty()) {
        break;
      }
      pivots = factors.get().pivots();
      double[] step =
          factors.get().solve(Arrays.stream(balance.residuals()).map(r -> -r).toArray());
      double size = Arrays.stream(step).map(Math::abs).max().orElse(0);
      point = LogBalance.moved(point, step, 3);
      // Rounding errors keep the steps of an ill-conditioned system from getting shorter.
      if (size < 1e-8 || (size < 1e-3 && size > previous / 2)) {
        return Optional.of(new Candidate(point, rows, Arrays.stream(pivots).boxed().toList(), laws))
            .filter(any -> rates.meetsConditions());
      }
      previous = size;
    }
    return Optional.empty();
  }

  private int ownVariable(int row) {
    return system.balances().get(row).variable().orElse(-1);
  }

  /** Returns the laws among the rows, for the fluxes that are live at the last evaluation. */
  private LeftKernel laws() {
    BitSet live = new BitSet();
    IntStream.range(0, columns.size())
        .filter(column -> rates.flux(column).isLive())
        .forEach(live::set);
    return kernels.computeIfAbsent(
        live,
        key ->
            LeftKernel.of(
                order.length > FEW_ROWS
                    ? live.stream().mapToObj(columns::get).toList()
                    : merged(live),
                order.length,
                budget));
  }

  /** Adds up the columns of proportional fluxes. */
  private Collection<SparseVector> merged(BitSet live) {
    Map<List<Integer>, SparseVector> sums = new LinkedHashMap<>();
    live.stream()
        .forEach(
            column -> {
              FluxMultiple flux = FluxMultiple.of(system, column);
              sums.merge(
                  flux.nodes(), columns.get(column).multiply(flux.factor()), SparseVector::add);
            });
    return sums.values();
  }
}
