package org.toricity.internal.groebner.classify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Query;
import org.toricity.api.Rational;
import org.toricity.api.Shape;
import org.toricity.api.Term;
import org.toricity.internal.algebra.linear.PolynomialSpan;
import org.toricity.internal.algebra.toric.BasisShape;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.algebra.work.Reporter;
import org.toricity.internal.groebner.cell.AlgebraicCell;
import org.toricity.internal.groebner.cell.CellSimplifier;
import org.toricity.internal.groebner.cell.MinimalPrimes;
import org.toricity.internal.groebner.cell.Piece;
import org.toricity.internal.groebner.cell.Tower;
import org.toricity.internal.groebner.f4.Staircase;
import org.toricity.internal.groebner.f4.Work;
import org.toricity.internal.groebner.ideal.Generators;
import org.toricity.internal.groebner.ideal.Ideal;

/** Classifies the complex variety of one system. */
public final class ComplexClassification {
  private static final long CHEAP = 300 * Work.MILLISECOND;

  private final Reporter reporter;
  private final Effort effort;

  private ComplexClassification(Reporter reporter, Effort effort) {
    this.reporter = reporter;
    this.effort = effort;
  }

  /** Reports what the knowledge lacks for a verdict, and a system free of denominators. */
  public static void run(Knowledge known, Budget budget, Consumer<Finding> findings) {
    ComplexClassification classification =
        new ComplexClassification(
            new Reporter(new Query(Domain.COMPLEX, known), findings), new Effort(budget));
    classification.clearDenominators(CHEAP);
    if (known.verdict(Domain.COMPLEX).isEmpty()) {
      classification.projectAndClassify(known.easiest(Domain.COMPLEX));
    }
    classification.clearDenominators(Long.MAX_VALUE);
  }

  /** Algorithm 1, except that it projects away every vanishing variable. */
  private void projectAndClassify(PolynomialSystem system) {
    VanishingVariables projection =
        new VanishingVariables(AlgebraicCell.of(system, effort.budget()), reporter, effort);
    projection.findVanishingVariables();
    if (reporter.known().verdict(Domain.COMPLEX).isPresent()) {
      return;
    }
    if (projection.component().filter(this::isNoTorusOrbit).isPresent()) {
      reporter.shape(
          Shape.OTHER, Optional.empty(), Evidence.proved("a component that is no union of cosets"));
      return;
    }
    AlgebraicCell stratum = CellSimplifier.eliminate(projection.stratum(), effort);
    Ideal radical = saturatedRadical(stratum.inUnsolvedVariables());
    List<Polynomial> basis = Tower.climb(stratum, radical, reporter.zeros(), effort);
    Shape shape = BasisShape.of(basis);
    reporter.shape(
        shape,
        Optional.of(basis).filter(b -> shape.isCoset()),
        Evidence.proved("the saturated radical ideal"));
  }

  /** A saturated binomial ideal is radical in characteristic zero (Eisenbud and Sturmfels). */
  private Ideal saturatedRadical(AlgebraicCell stratum) {
    return effort
        .compute(CHEAP, () -> stratum.saturatedIdeal(effort))
        .filter(saturated -> Generators.areBinomials(saturated.basis()))
        .orElseGet(() -> MinimalPrimes.radical(stratum, effort.budget()));
  }

  /**
   * A component of a coset is a finite union of orbits of one torus, and so are its projections.
   * The reduced basis of such a projection is homogeneous for that torus: the differences of
   * exponents within its elements span no more than its codimension.
   */
  private boolean isNoTorusOrbit(Piece component) {
    List<Polynomial> relations = component.toricRelations(effort);
    if (Generators.areBinomials(relations)) {
      return false;
    }
    List<Polynomial> differences = new ArrayList<>();
    for (Polynomial relation : relations) {
      Polynomial lead = logarithm(relation.leadingTerm());
      relation.terms().forEach(term -> differences.add(logarithm(term).subtract(lead)));
    }
    List<Monomial> leads = relations.stream().map(p -> p.leadingTerm().monomial()).toList();
    return PolynomialSpan.of(differences.stream().distinct().toList(), effort.budget()).rank()
        > new Staircase(leads).dependentVariables(effort).cardinality();
  }

  /** Returns the linear form whose coefficients are a term's exponents. */
  private static Polynomial logarithm(Term term) {
    Monomial monomial = term.monomial();
    return Polynomial.of(
        IntStream.range(0, monomial.size())
            .mapToObj(
                i ->
                    new Term(
                        Rational.of(monomial.exponentAt(i)),
                        Monomial.of(monomial.variableAt(i), 1)))
            .toList());
  }

  /** Reports the saturated ideal, which the real deciders need, if it takes no more work. */
  private void clearDenominators(long work) {
    PolynomialSystem system = reporter.known().easiest(Domain.COMPLEX);
    if (system.denominators().isEmpty()) {
      return;
    }
    Evidence evidence = Evidence.proved("saturation by the denominators");
    effort
        .compute(work, () -> Ideal.of(system, effort))
        .map(ideal -> PolynomialSystem.of(system.variables(), ideal.basis()))
        .ifPresent(free -> reporter.accept(new Finding.Equivalent(Domain.COMPLEX, free, evidence)));
  }
}
