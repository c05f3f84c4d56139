package org.toricity.internal.groebner.cell;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.factor.ModularPoint;
import org.toricity.internal.algebra.polynomial.Polynomials;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.ideal.Generators;
import org.toricity.internal.groebner.ideal.Ideal;

/** A cell that is irreducible over the rationals, and so stands for a prime ideal. */
public final class Piece {
  /** A polynomial has a root modulo about two primes in three. */
  private static final int SAMPLE_TRIALS = 8;

  /** Modular factoring is cubic in the degree. */
  private static final int SAMPLE_DEGREE = 100;

  private final AlgebraicCell cell;
  private final Ideal base;
  private final int dimension;
  private @Nullable BitSet zeros;
  private @Nullable List<ModularPoint> samples;

  /** Takes the cell's saturated ideal, which is prime and holds no variable. */
  Piece(AlgebraicCell cell, Ideal base, int dimension) {
    this.cell = cell;
    this.base = base;
    this.dimension = dimension;
  }

  /** Returns the dimension. */
  int dimension() {
    return dimension;
  }

  /** Returns a fresh set of the variables that are zero on all of this piece. */
  public BitSet zeros(Effort effort) {
    if (zeros == null) {
      BitSet found = cell.zeros();
      for (int i = cell.pivots().size() - 1; i >= 0; i--) {
        LinearPivot pivot = cell.pivots().get(i).withZeros(found);
        boolean mayCancel = pivot.rest().size() > 1 && !pivot.isNonZero();
        if (pivot.rest().isZero() || (mayCancel && satisfies(pivot.rest(), found, effort))) {
          found.set(pivot.variable());
        }
      }
      zeros = found;
    }
    return (BitSet) zeros.clone();
  }

  /** Returns whether a polynomial is zero on all of this piece. */
  boolean satisfies(Polynomial polynomial, Effort effort) {
    return satisfies(polynomial, zeros(effort), effort);
  }

  private boolean satisfies(Polynomial polynomial, BitSet known, Effort effort) {
    Polynomial rest = polynomial.withZeros(known::get);
    if (rest.size() > 1 && !sample(effort).stream().allMatch(point -> point.isZeroOf(polynomial))) {
      return false;
    }
    for (LinearPivot pivot : cell.pivots()) {
      if (rest.size() <= 1) {
        return rest.isZero();
      }
      effort.spend(1000L * rest.size());
      rest = pivot.withZeros(known).substitute(rest);
    }
    return base.contains(rest, effort);
  }

  /**
   * Returns a point of this piece modulo a prime, if one is easy to find. By Gauss's lemma, what is
   * zero on the piece is zero there, so it refutes most members without a substitution.
   */
  private List<ModularPoint> sample(Effort effort) {
    if (samples == null) {
      samples =
          IntStream.range(0, base.basis().size() <= 1 ? SAMPLE_TRIALS : 0)
              .mapToObj(ModularPoint::new)
              .filter(point -> movesHere(point, effort))
              .limit(1)
              .toList();
    }
    return samples;
  }

  private boolean movesHere(ModularPoint point, Effort effort) {
    for (Polynomial equation : base.basis()) {
      int variable = Polynomials.mainVariable(equation);
      if (equation.degree(variable) > SAMPLE_DEGREE
          || !point.moveOnto(equation, variable, effort.budget())) {
        return false;
      }
    }
    for (int i = cell.pivots().size() - 1; i >= 0; i--) {
      LinearPivot pivot = cell.pivots().get(i);
      if (!point.moveOnto(pivot.equation(), pivot.variable(), effort.budget())) {
        return false;
      }
    }
    return true;
  }

  /** Returns equations that generate the prime once the {@link #denominators} are inverted. */
  List<Polynomial> equations(Effort effort) {
    return chart(cell.equations(), effort);
  }

  /** Returns irreducible polynomials outside the prime, by which its equations are saturated. */
  List<Polynomial> denominators(Effort effort) {
    Set<Polynomial> denominators = pivotFactors(effort);
    if (cell.equations().size() > 1) {
      denominators.addAll(cell.nonZero());
    }
    return List.copyOf(denominators);
  }

  /**
   * Returns generators of the prime: its variables, and only binomials if it has such a basis. A
   * pivot with a constant coefficient needs no saturation, so it stays out of the Gröbner basis.
   *
   * @param members some members of the prime, which may be simpler than its equations
   */
  List<Polynomial> generators(List<Polynomial> members, Effort effort) {
    BitSet vanishing = zeros(effort);
    boolean binomial = Generators.areBinomials(toricRelations(effort));
    List<Polynomial> plain = new ArrayList<>(Generators.ofVariables(vanishing));
    List<Polynomial> core = new ArrayList<>();
    List<Polynomial> shortcuts = new ArrayList<>(members);
    shortcuts.replaceAll(member -> member.withZeros(vanishing::get));
    BitSet inCore = new BitSet();
    for (LinearPivot pivot : otherPivots(vanishing).toList()) {
      if (pivot.coefficient().isConstant()
          && !inCore.get(pivot.variable())
          && (pivot.isBinomial() || !binomial)) {
        plain.add(pivot.equation().normalized());
        shortcuts.replaceAll(pivot::substitute);
      } else {
        core.add(pivot.equation());
        inCore.or(pivot.equation().variables());
      }
    }
    if (core.isEmpty()) {
      return Generators.with(plain, base.basis());
    }
    core.addAll(base.basis());
    core.addAll(shortcuts);
    return Generators.with(plain, Ideal.saturated(core, pivotFactors(effort), effort).basis());
  }

  /** Returns the relations of {@link Tower#climb}: binomials just when the prime is binomial. */
  public List<Polynomial> toricRelations(Effort effort) {
    return Tower.climb(cell, base, zeros(effort), effort);
  }

  private List<Polynomial> chart(List<Polynomial> unsolved, Effort effort) {
    BitSet vanishing = zeros(effort);
    List<Polynomial> chart = new ArrayList<>(Generators.ofVariables(vanishing));
    otherPivots(vanishing).forEach(pivot -> chart.add(pivot.equation().normalized()));
    chart.addAll(unsolved);
    return chart;
  }

  private Set<Polynomial> pivotFactors(Effort effort) {
    Set<Polynomial> factors = new LinkedHashSet<>();
    otherPivots(zeros(effort)).forEach(pivot -> factors.addAll(cell.factors(pivot.coefficient())));
    return factors;
  }

  private Stream<LinearPivot> otherPivots(BitSet vanishing) {
    return cell.pivots().stream()
        .filter(pivot -> !vanishing.get(pivot.variable()))
        .map(pivot -> pivot.withZeros(vanishing));
  }
}
