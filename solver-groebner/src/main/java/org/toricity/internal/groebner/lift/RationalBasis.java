package org.toricity.internal.groebner.lift;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.f4.BlockOrder;
import org.toricity.internal.groebner.f4.F4;
import org.toricity.internal.groebner.f4.MacaulayMatrix;
import org.toricity.internal.groebner.f4.MatrixBuilder;
import org.toricity.internal.groebner.f4.MonomialSupports;
import org.toricity.internal.groebner.f4.SmallPrimeField;
import org.toricity.internal.groebner.f4.Staircase;
import org.toricity.internal.groebner.f4.TraceStep;

/** Reduced Gröbner bases over the rationals, proved to generate the ideal in both directions. */
public final class RationalBasis {
  private final MonomialSupports supports;
  private final List<Polynomial> generators;
  private final BlockOrder order;
  private final Effort effort;
  private final F4 run;
  private final IntegerPolynomials polynomials;

  private RationalBasis(
      MonomialSupports supports,
      List<Polynomial> generators,
      BlockOrder order,
      BitSet units,
      int prime,
      Effort effort) {
    this.supports = supports;
    this.generators = generators;
    this.order = order;
    this.effort = effort;
    run = new F4(supports, generators, order, units, SmallPrimeField.at(prime), effort);
    polynomials = new IntegerPolynomials(prime);
    run.input().stream().map(Coefficients::new).forEach(polynomials::add);
  }

  /** Returns the reduced basis by ascending lead, each element primitive with a positive lead. */
  public static List<Polynomial> of(List<Polynomial> ideal, BlockOrder order, Effort effort) {
    return of(ideal, order, new BitSet(), effort);
  }

  /**
   * Returns the reduced basis of some ideal between this one and its saturation by some variables.
   * Those are cancelled wherever they show, which spares the work on much of what they remove.
   */
  public static List<Polynomial> of(
      List<Polynomial> ideal, BlockOrder order, BitSet units, Effort effort) {
    List<Polynomial> generators = ideal.stream().filter(p -> !p.isZero()).distinct().toList();
    // Only finitely many primes are unlucky for one input.
    for (int attempt = 0; ; attempt++) {
      int prime = 7 * attempt * attempt;
      Optional<List<Polynomial>> basis =
          MonomialSupports.packed(
              generators,
              order,
              supports ->
                  new RationalBasis(supports, generators, order, units, prime, effort).lift());
      if (basis.isPresent()) {
        return basis.get();
      }
    }
  }

  /**
   * Returns the integer polynomials that each step towards the basis adds. They are computed, and
   * proved to lie in the ideal, as the stream is read. An unlucky prime ends it early.
   */
  public static Stream<List<Polynomial>> members(
      List<Polynomial> generators, BlockOrder order, Effort effort) {
    RationalBasis basis =
        MonomialSupports.packed(
            generators,
            order,
            supports -> new RationalBasis(supports, generators, order, new BitSet(), 0, effort));
    return basis.run.trace().stream()
        .takeWhile(step -> StepLifter.lift(step, basis.polynomials, effort))
        .map(
            step ->
                step.results().stream().map(row -> basis.polynomial(row.polynomial())).toList());
  }

  /** Returns whether a non-zero polynomial is in the ideal of a basis for the graded order. */
  public static boolean contains(List<Polynomial> basis, Polynomial member, Effort effort) {
    List<Polynomial> all = new ArrayList<>(basis);
    all.add(member);
    return MonomialSupports.packed(
        all,
        BlockOrder.GRADED,
        supports -> {
          IntegerPolynomials polynomials = new IntegerPolynomials(0);
          all.forEach(polynomial -> polynomials.add(new Coefficients(supports.add(polynomial))));
          MatrixBuilder builder = new MatrixBuilder(supports, effort);
          builder.addRow(basis.size());
          MacaulayMatrix matrix = builder.build(IntStream.range(0, basis.size()).toArray());
          return ZeroProof.holds(matrix, polynomials, effort);
        });
  }

  private Optional<List<Polynomial>> lift() {
    // Up to units, each step stays within the ideal of the polynomials before it.
    for (TraceStep step : run.trace()) {
      if (!StepLifter.lift(step, polynomials, effort)) {
        return Optional.empty();
      }
    }
    if (!(isUnit() || !run.rowsVanished() || isCompleteIntersection() || passesBuchberger())) {
      return Optional.empty();
    }
    return Optional.of(Arrays.stream(run.basis()).mapToObj(this::polynomial).toList());
  }

  private Polynomial polynomial(int number) {
    return supports.polynomial(number, polynomials.get(number).values());
  }

  private boolean isUnit() {
    return run.leadingMonomials().contains(Monomial.ONE);
  }

  /**
   * Whether a count shows that the basis lacks nothing. If no degree fell, the leading monomials
   * are those of the ideal of the generators' top-degree forms modulo the prime. If its codimension
   * is their number, these forms are a regular sequence, there and therefore over the rationals.
   * The Hilbert function then depends on their degrees alone, and the basis attains it.
   */
  private boolean isCompleteIntersection() {
    return order == BlockOrder.GRADED
        && !run.degreeFell()
        && new Staircase(run.leadingMonomials()).dependentVariables(effort).cardinality()
            == generators.size();
  }

  /** Whether the generators and the S-polynomials of the basis all reduce to zero. */
  private boolean passesBuchberger() {
    MatrixBuilder builder = new MatrixBuilder(supports, effort);
    IntStream.range(0, generators.size()).forEach(builder::addRow);
    return ZeroProof.holds(builder.build(run.basis()), polynomials, effort)
        && MatrixBuilder.criticalPairs(supports, run.basis(), effort)
            .allMatch(matrix -> ZeroProof.holds(matrix, polynomials, effort));
  }
}
