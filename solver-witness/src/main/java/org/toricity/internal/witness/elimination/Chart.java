package org.toricity.internal.witness.elimination;

import java.util.ArrayList;
import java.util.List;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.factor.Division;

/**
 * Equations for a part of a stratum. At each of their common zeros at which no cancelled unit is
 * zero, the steps lead back to all equations of the stratum.
 *
 * @param pivots the equations that are solved for a variable, in the order of elimination
 * @param core the other equations
 * @param units polynomials that may be taken to be non-zero, as other charts cover their zeros
 * @param steps the way back, with the first step last
 * @param tight the inequalities of the stratum that the steps show to be zero as well
 */
public record Chart(
    List<ChartPivot> pivots,
    List<Polynomial> core,
    List<Polynomial> units,
    List<ChartStep> steps,
    List<Polynomial> tight) {

  /** Returns the chart of equations as they stand. */
  static Chart of(List<Polynomial> equations, List<Polynomial> tight) {
    return new Chart(List.of(), equations, List.of(), List.of(), tight);
  }

  /** Returns the equations of the pivots and the core. */
  public List<Polynomial> equations() {
    List<Polynomial> equations = new ArrayList<>(core);
    for (ChartPivot pivot : pivots) {
      equations.add(pivot.equation());
    }
    return equations;
  }

  /** Returns the part on which more polynomials are zero. */
  public Chart restrictedTo(List<Polynomial> zeros) {
    return withCore(joined(core, zeros), List.of());
  }

  /** Returns this with another core, from which some steps lead back to the present one. */
  Chart withCore(List<Polynomial> replacement, List<ChartStep> wayBack) {
    return new Chart(pivots, replacement, units, joined(steps, wayBack), tight);
  }

  /** Returns this with one equation of the core replaced by others. */
  Chart replacing(Polynomial equation, List<Polynomial> others, ChartStep... wayBack) {
    List<Polynomial> replacement = joined(core, others);
    replacement.remove(equation);
    return withCore(replacement, List.of(wayBack));
  }

  /** Returns this with an equation of the core replaced by one of its divisors. */
  Chart onDivisor(Polynomial equation, Polynomial divisor) {
    return replacing(equation, List.of(divisor), multiple(equation, divisor));
  }

  Chart withUnits(List<Polynomial> replacement) {
    return new Chart(pivots, core, replacement, steps, tight);
  }

  /** Returns this with more units. */
  public Chart assumingNonZero(List<Polynomial> more) {
    return withUnits(joined(units, more));
  }

  /** Returns this with an equation moved from the core to the pivots. */
  Chart settingAside(ChartPivot pivot) {
    List<Polynomial> rest = new ArrayList<>(core);
    rest.remove(pivot.equation());
    return new Chart(joined(pivots, List.of(pivot)), rest, units, steps, tight);
  }

  /** Returns the step from a polynomial to one that it divides. */
  static ChartStep multiple(Polynomial product, Polynomial divisor) {
    return new ChartStep.Multiple(() -> Division.exact(product, divisor).orElseThrow(), divisor);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
