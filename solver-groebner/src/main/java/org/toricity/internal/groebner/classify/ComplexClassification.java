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
import org.toricity.api.Rational;
import org.toricity.api.Shape;
import org.toricity.api.Term;
import org.toricity.internal.algebra.linear.PolynomialSpan;
import org.toricity.internal.groebner.cell.Cell;
import org.toricity.internal.groebner.cell.MinimalPrimes;
import org.toricity.internal.groebner.cell.Piece;
import org.toricity.internal.groebner.cell.Simplifier;
import org.toricity.internal.groebner.cell.Tower;
import org.toricity.internal.groebner.effort.Effort;
import org.toricity.internal.groebner.f4.Staircase;
import org.toricity.internal.groebner.ideal.Generators;
import org.toricity.internal.groebner.ideal.Ideal;

/** Classifies the complex variety of one system. */
public final class ComplexClassification {
  private static final long CHEAP = 300 * Effort.MILLISECOND;

  private final Ledger ledger;
  private final Effort effort;

  private ComplexClassification(Ledger ledger, Effort effort) {
    this.ledger = ledger;
    this.effort = effort;
  }

  /** Reports what the knowledge lacks for a verdict, and a system free of denominators. */
  public static void run(Knowledge known, Budget budget, Consumer<Finding> findings) {
    ComplexClassification classification =
        new ComplexClassification(new Ledger(known, findings), Effort.of(budget));
    classification.clearDenominators(CHEAP);
    if (known.verdict(Domain.COMPLEX).isEmpty()) {
      classification.projectAndClassify(known.easiest(Domain.COMPLEX));
    }
    classification.clearDenominators(Long.MAX_VALUE);
  }

  /** Algorithm 1, except that it projects away every vanishing variable. */
  private void projectAndClassify(PolynomialSystem system) {
    Projection projection = new Projection(Cell.of(system, effort.budget()), ledger, effort);
    projection.findVanishingVariables();
    if (ledger.known().verdict(Domain.COMPLEX).isPresent()) {
      return;
    }
    if (projection.component().filter(this::isNoTorusOrbit).isPresent()) {
      ledger.shape(Shape.OTHER, Optional.empty(), "a component that is no union of cosets");
      return;
    }
    Cell torus = Simplifier.eliminate(projection.torus(), effort);
    Ideal radical = saturatedRadical(torus.inUnsolvedVariables());
    List<Polynomial> basis = Tower.climb(torus, radical, ledger.vanishing(), effort);
    Shape shape = classify(basis);
    ledger.shape(
        shape, Optional.of(basis).filter(b -> shape.isCoset()), "the saturated radical ideal");
  }

  /** Algorithm 2, for a saturated radical ideal that is not the whole ring. */
  private static Shape classify(List<Polynomial> basis) {
    if (!Generators.areBinomials(basis)) {
      return Shape.OTHER;
    }
    boolean holdsOnes = basis.stream().allMatch(p -> p.evaluate(v -> Rational.ONE).isZero());
    return holdsOnes ? Shape.GROUP : Shape.COSET;
  }

  /** A saturated binomial ideal is radical in characteristic zero (Eisenbud and Sturmfels). */
  private Ideal saturatedRadical(Cell torus) {
    return effort
        .attempt(CHEAP, torus::saturatedIdeal)
        .filter(saturated -> Generators.areBinomials(saturated.basis()))
        .orElseGet(() -> MinimalPrimes.radical(torus, effort.budget()));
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
    PolynomialSystem system = ledger.known().easiest(Domain.COMPLEX);
    if (system.denominators().isEmpty()) {
      return;
    }
    Evidence evidence = Evidence.proved("saturation by the denominators");
    effort
        .attempt(work, part -> Ideal.of(system, part))
        .map(ideal -> PolynomialSystem.of(system.variables(), ideal.basis()))
        .ifPresent(free -> ledger.add(new Finding.Equivalent(Domain.COMPLEX, free, evidence)));
  }
}
