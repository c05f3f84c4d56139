package org.toricity.internal.engine.real;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.toricity.api.Budget;
import org.toricity.api.Decision;
import org.toricity.api.Decision.Status;
import org.toricity.api.Domain;
import org.toricity.api.Enclosure;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.Formula;
import org.toricity.api.Knowledge;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Query;
import org.toricity.api.Rational;
import org.toricity.api.RealDecider;
import org.toricity.api.Shape;
import org.toricity.internal.algebra.formula.Sentences;

/** One run of Algorithms 4 and 5 of arXiv 1910.04100. */
final class RealClassification {
  private static final Evidence PROJECTION =
      Evidence.proved("real decision procedure, Algorithm 4");
  private static final Evidence CLOSURE = Evidence.proved("real decision procedure, Algorithm 5");

  private final RealDecider decider;
  private final Domain domain;
  private final Budget budget;
  private final Consumer<Finding> findings;
  private final PolynomialSystem system;
  private Knowledge known;

  RealClassification(RealDecider decider, Query query, Budget budget, Consumer<Finding> findings) {
    this.decider = decider;
    this.domain = query.domain();
    this.budget = budget;
    this.findings = findings;
    this.known = query.known();
    this.system =
        Extrema.withGradients(Poles.cancel(known.easiest(domain), budget), this::isSoonRefuted);
  }

  /**
   * Algorithm 4, ProjectAndClassify. One point with no zero coordinate keeps every variable at
   * once, so it is sought first; and every point found marks all its non-zero variables.
   */
  void projectAndClassify() {
    seekFullPoint();
    Set<Integer> vanishedBefore = known.vanishing(domain);
    for (int variable : known.open(domain)) {
      if (!known.kept(domain).contains(variable) && seekPoint(Set.of(variable)) == Status.UNSAT) {
        report(new Finding.Vanishing(domain, Set.of(variable), PROJECTION));
      }
    }
    if (!known.vanishing(domain).equals(vanishedBefore)) {
      seekFullPoint();
    }
    if (known.stratum(domain).isEmpty() && known.hasFullPoint(domain)) {
      classify()
          .ifPresent(
              shape ->
                  report(new Finding.Stratum(domain, known.vanishing(domain), shape, CLOSURE)));
    }
  }

  /** Algorithm 5, Classify, from where V* is known to have a point. */
  private Optional<Shape> classify() {
    Sentences sentences = sentences();
    Status escapes = escapes(sentences);
    if (escapes == Status.SAT) {
      return Optional.of(Shape.OTHER);
    }
    if (escapes == Status.UNKNOWN
        || decide(sentences.pole(sentences.support())).status() != Status.UNSAT) {
      return Optional.empty();
    }
    return Optional.of(sentences.holdsAtOnes() ? Shape.GROUP : Shape.COSET);
  }

  /** Decides whether a·b/c leaves V* for some of its points. It cannot if there is just one. */
  private Status escapes(Sentences sentences) {
    List<Formula> counterexamples = sentences.counterexamplesToClosure(rationalPoint());
    if (counterexamples.stream().allMatch(Formula.FALSE::equals)
        || (sentences.isSquare() && isSoonRefuted(sentences.twoPoints(1)))) {
      return Status.UNSAT;
    }
    Status all = Status.UNSAT;
    for (Formula counterexample : counterexamples) {
      Status status = decide(counterexample).status();
      if (status == Status.SAT) {
        return status;
      }
      all = status == Status.UNKNOWN ? status : all;
    }
    return all;
  }

  /** Lines 2 to 4 of Algorithm 5: whether V* is empty. */
  private void seekFullPoint() {
    Set<Integer> support = sentences().support();
    if (support.isEmpty() || known.hasFullPoint(domain) || known.stratum(domain).isPresent()) {
      return;
    }
    if (seekPoint(support) == Status.UNSAT) {
      report(new Finding.Stratum(domain, known.vanishing(domain), Shape.EMPTY, CLOSURE));
    }
  }

  /**
   * Decides whether V has a point at which some variables are non-zero, and reports one. A solution
   * at a pole may or may not lie in V, so it leaves the question open.
   */
  private Status seekPoint(Set<Integer> nonZero) {
    Sentences sentences = sentences();
    Formula formula = sentences.point(nonZero);
    Decision decision = decide(formula);
    if (decision.status() == Status.SAT) {
      report(kept(nonZero, formula.freeVariables(), decision.model()));
    }
    boolean inDoubt =
        decision.status() == Status.UNSAT
            && decide(sentences.pole(nonZero)).status() != Status.UNSAT;
    return inDoubt ? Status.UNKNOWN : decision.status();
  }

  private Finding kept(Set<Integer> nonZero, BitSet constrained, Map<Integer, Enclosure> model) {
    Set<Integer> zeros = known.vanishing(domain);
    Set<Integer> support = new HashSet<>(nonZero);
    List<Enclosure> point = new ArrayList<>();
    for (int variable = 0; variable < system.size(); variable++) {
      Enclosure value =
          constrained.get(variable)
              ? model.get(variable)
              : Enclosure.of(zeros.contains(variable) ? Rational.ZERO : Rational.ONE);
      if (value != null) {
        point.add(value);
        if (value.signum() != 0) {
          support.add(variable);
        }
      }
    }
    boolean whole = point.size() == system.size();
    boolean positive = whole && point.stream().allMatch(value -> value.signum() >= 0);
    return new Finding.Kept(
        positive ? Domain.POSITIVE : domain, support, whole ? point : List.of(), PROJECTION);
  }

  /** Returns a point of V* with rational coordinates, if one is known. */
  private Optional<List<Rational>> rationalPoint() {
    Set<Integer> support = sentences().support();
    for (Finding finding : known.findings()) {
      if (finding instanceof Finding.Kept kept
          && domain.contains(kept.domain())
          && kept.variables().equals(support)
          && !kept.point().isEmpty()
          && kept.point().stream().allMatch(Enclosure::isExact)) {
        return Optional.of(kept.point().stream().map(Enclosure::lower).toList());
      }
    }
    return Optional.empty();
  }

  private Sentences sentences() {
    Set<Integer> zeros = known.vanishing(domain);
    Set<Integer> support =
        IntStream.range(0, system.size())
            .filter(i -> !zeros.contains(i))
            .boxed()
            .collect(Collectors.toSet());
    return new Sentences(
        system.map(polynomial -> polynomial.withZeros(zeros::contains)), domain, support);
  }

  private Decision decide(Formula formula) {
    budget.check();
    return formula.equals(Formula.FALSE) ? Decision.UNSAT : decider.decide(formula, budget);
  }

  /** Asks a question that is only a shortcut, and so gets a small part of the time. */
  private boolean isSoonRefuted(Formula formula) {
    try {
      return decider.decide(formula, budget.slice(budget.remaining().dividedBy(5))).status()
          == Status.UNSAT;
    } catch (Budget.Exceeded outOfTime) {
      budget.check();
      return false;
    }
  }

  private void report(Finding finding) {
    known = known.with(finding);
    findings.accept(finding);
  }
}
