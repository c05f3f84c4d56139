package org.toricity.internal.witness.elimination;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.factor.Division;
import org.toricity.internal.algebra.polynomial.PseudoDivision;

/**
 * Covers a chart by triangular ones, by pseudo-division and splitting on factors and initials (Wu's
 * method). It can pause and go on.
 *
 * <p>The cover holds more than the points. Let p be a point of the domain with non-zero
 * coordinates, on an irreducible complex variety W on which the equations are zero and no unit is
 * zero everywhere. Then the same holds of W in one chart of the cover, and none of its initials is
 * zero on all of W. So the cover also accounts for limit points, at which a denominator is zero.
 */
public final class TriangularCover {
  /** The greatest degree at which a polynomial in one variable is still solved. */
  public static final int MAX_DENSE_DEGREE = 2000;

  private static final int NO_VARIABLE = -1;
  private static final int SHORT_UNIT = 12;
  private static final int CHEAP_TERMS = 5000;

  private final Domain domain;
  private final boolean thorough;
  private final BoundedArithmetic arithmetic;
  private final ChartSimplifier tidying;
  private final EvidentFactors factors;
  private final Deque<Branch> open = new ArrayDeque<>();
  private final List<Branch> postponed = new ArrayList<>();

  /** Why the elimination hands a chart over. */
  public enum Kind {
    /** It has no core. */
    TRIANGULAR,
    /** Its core has two curves in a plane, for which resultants are faster. */
    PLANAR,
    /** Its polynomials would grow too large. It is taken up again when more is allowed. */
    POSTPONED
  }

  /** A chart that is handed over. */
  public record Leaf(Chart chart, Kind kind) {}

  /** A chart, and the variable whose remainder sequence is under way. */
  private record Branch(Chart chart, int variable) {}

  /** Prepares to cover a chart. Unless thorough, it hardly factors and forgets large units. */
  public TriangularCover(Chart start, Domain domain, boolean thorough, Budget budget) {
    this.domain = domain;
    this.thorough = thorough;
    this.arithmetic = new BoundedArithmetic(CHEAP_TERMS, budget);
    this.tidying = new ChartSimplifier(domain, arithmetic, budget);
    this.factors = new EvidentFactors(thorough, budget);
    Set<Polynomial> units = new LinkedHashSet<>();
    start.units().forEach(unit -> units.addAll(factorsOf(unit)));
    Chart chart = start.withUnits(List.copyOf(units));
    open.push(new Branch(thorough ? ChartShortening.of(chart, budget) : chart, NO_VARIABLE));
  }

  /**
   * Returns one chart for all the points, after just those eliminations that need no splitting and
   * add hardly any terms; or nothing if they show that there is no point.
   */
  public static Optional<Chart> simplify(Chart start, Domain domain, Budget budget) {
    return new TriangularCover(start, domain, false, budget).eliminateCheaply(start);
  }

  /** Sets how many terms a polynomial may have, and takes up the postponed charts. */
  public void allow(int maxTerms) {
    arithmetic.allow(maxTerms);
    open.addAll(postponed);
    postponed.clear();
  }

  /**
   * Returns the next chart, the most general first; or nothing if a pause is due or none is left.
   */
  public Optional<Leaf> next(Budget pause) {
    while (!open.isEmpty() && !pause.expired()) {
      Branch branch = open.pop();
      Optional<Chart> tidy =
          branch.variable() == NO_VARIABLE
              ? eliminateCheaply(branch.chart())
              : tidying.cancel(branch.chart());
      Optional<Kind> kind = tidy.flatMap(chart -> advance(chart, branch.variable()));
      if (kind.isPresent()) {
        return Optional.of(new Leaf(tidy.orElseThrow(), kind.get()));
      }
    }
    return Optional.empty();
  }

  /** Takes back a planar chart, to make it triangular after all. */
  public void insistOn(Chart planar) {
    open.push(new Branch(planar, ChartPivotChoice.best(planar.core(), domain).variable()));
  }

  /** Returns whether the charts that were handed over for good cover the start. */
  public boolean isDone() {
    return open.isEmpty() && postponed.isEmpty();
  }

  private Optional<Chart> eliminateCheaply(Chart start) {
    Optional<Chart> chart = tidying.reduce(start);
    try {
      while (chart.isPresent()) {
        Optional<ChartPivot> pivot = ChartPivotChoice.cheap(chart.get().core());
        if (pivot.isEmpty()) {
          break;
        }
        // Row reduction costs more than a substitution, so it waits until these run out.
        while (chart.isPresent() && pivot.isPresent()) {
          chart = divideBy(pivot.get(), chart.get()).flatMap(tidying::cancel);
          pivot = chart.flatMap(next -> ChartPivotChoice.cheap(next.core()));
        }
        chart = chart.flatMap(tidying::reduce);
      }
      return chart;
    } catch (BoundedArithmetic.TooLarge e) {
      return chart;
    }
  }

  /** Replaces a chart by simpler ones, or says why it is handed over. */
  private Optional<Kind> advance(Chart chart, int variable) {
    if (chart.core().isEmpty()) {
      return Optional.of(Kind.TRIANGULAR);
    }
    if (splitOnFactors(chart, variable)) {
      return Optional.empty();
    }
    Map<Integer, List<Polynomial>> holders = ChartPivotChoice.holders(chart.core());
    if (variable == NO_VARIABLE
        && holders.size() == 2
        && chart.core().stream().filter(p -> p.variables().cardinality() == 2).count() >= 2) {
      return Optional.of(Kind.PLANAR);
    }
    List<Polynomial> sequence = holders.get(variable);
    ChartPivot pivot =
        sequence == null
            ? ChartPivotChoice.best(chart.core(), domain)
            : ChartPivotChoice.lowest(sequence, variable);
    try {
      splitOnInitial(chart, pivot);
      return Optional.empty();
    } catch (BoundedArithmetic.TooLarge e) {
      postponed.add(new Branch(chart, pivot.variable()));
      return Optional.of(Kind.POSTPONED);
    }
  }

  private boolean splitOnFactors(Chart chart, int variable) {
    for (Polynomial equation : chart.core()) {
      List<Polynomial> parts = List.copyOf(factors.of(equation).keySet());
      if (parts.get(0).degree() < equation.degree()) {
        for (int k = parts.size() - 1; k >= 0; k--) {
          Chart part = chart.onDivisor(equation, parts.get(k));
          open.push(new Branch(part.assumingNonZero(parts.subList(0, k)), variable));
        }
        return true;
      }
    }
    return false;
  }

  private void splitOnInitial(Chart chart, ChartPivot pivot) {
    Polynomial initial = pivot.initial();
    Polynomial top = BoundedArithmetic.shifted(initial, pivot.variable(), pivot.degree());
    Polynomial doubtful = arithmetic.withoutUnits(initial, chart.units());
    Optional<Chart> general = divideBy(pivot, chart.assumingNonZero(factorsOf(doubtful)));
    if (!TermSigns.isDefinite(doubtful, domain)) {
      List<Polynomial> both = List.of(doubtful, pivot.equation().subtract(top));
      Chart special = chart.replacing(pivot.equation(), both, Chart.multiple(top, doubtful));
      open.push(new Branch(special, NO_VARIABLE));
    }
    if (general.isPresent()) {
      boolean done = general.get().pivots().size() > chart.pivots().size();
      open.push(new Branch(general.get(), done ? NO_VARIABLE : pivot.variable()));
    }
  }

  /**
   * Reduces the other equations by a pivot whose initial is a unit, and sets it aside if it is then
   * alone with its variable. Returns nothing if that makes a unit zero.
   */
  private Optional<Chart> divideBy(ChartPivot pivot, Chart chart) {
    List<Polynomial> core = new ArrayList<>();
    List<ChartStep> steps = new ArrayList<>();
    Polynomial initial = pivot.initial();
    List<Polynomial> others = new ArrayList<>();
    int holders = 0;
    for (Polynomial equation : chart.core()) {
      Polynomial rest = equation;
      if (equation.degree(pivot.variable()) > 0 && !equation.equals(pivot.equation())) {
        PseudoDivision division = arithmetic.remainder(equation, pivot);
        rest = division.remainder();
        others.add(equation);
        steps.add(new ChartStep.Cancellation(initial, division.power(), equation));
        steps.add(
            new ChartStep.Multiple(() -> quotient(equation, pivot, division), pivot.equation()));
      }
      core.add(rest);
      holders += rest.degree(pivot.variable()) > 0 ? 1 : 0;
    }
    Chart reduced = chart.withCore(core, steps);
    ChartPivot aside = new ChartPivot(pivot.variable(), pivot.equation(), others);
    return holders > 1 ? Optional.of(reduced) : carryUnits(pivot, reduced.settingAside(aside));
  }

  private static Polynomial quotient(Polynomial dividend, ChartPivot by, PseudoDivision division) {
    Polynomial multiple =
        by.initial().pow(division.power()).multiply(dividend).subtract(division.remainder());
    return Division.exact(multiple, by.equation()).orElseThrow();
  }

  /**
   * Takes the pivot's variable, itself a unit, out of the units. Forgetting one is always sound.
   */
  private Optional<Chart> carryUnits(ChartPivot pivot, Chart chart) {
    List<Polynomial> carried = new ArrayList<>();
    List<Polynomial> changing = new ArrayList<>(List.of(Polynomial.variable(pivot.variable())));
    for (Polynomial unit : chart.units()) {
      (unit.degree(pivot.variable()) == 0 ? carried : changing).add(unit);
    }
    int longest = chart.core().stream().mapToInt(Polynomial::size).max().orElse(0);
    changing.sort(Comparator.comparingInt(Polynomial::size));
    for (Polynomial unit : changing) {
      boolean useful = thorough || unit.size() <= Math.max(longest / 2, SHORT_UNIT);
      Optional<Polynomial> rest = useful ? remainderIfSmall(unit, pivot) : Optional.empty();
      if (rest.isPresent() && rest.get().isZero()) {
        return Optional.empty();
      }
      if (rest.isPresent() && rest.get().degree(pivot.variable()) == 0) {
        Polynomial fresh = arithmetic.withoutUnits(rest.get(), carried);
        carried.addAll(
            fresh.size() <= 2 * SHORT_UNIT ? factorsOf(fresh) : List.of(fresh.normalized()));
      }
    }
    return Optional.of(chart.withUnits(carried));
  }

  private Optional<Polynomial> remainderIfSmall(Polynomial unit, ChartPivot pivot) {
    try {
      return Optional.of(arithmetic.remainder(unit, pivot).remainder());
    } catch (BoundedArithmetic.TooLarge e) {
      return Optional.empty();
    }
  }

  private List<Polynomial> factorsOf(Polynomial unit) {
    Polynomial rest = unit.divide(unit.monomialContent());
    return rest.isConstant() ? List.of() : List.copyOf(factors.of(rest).keySet());
  }
}
