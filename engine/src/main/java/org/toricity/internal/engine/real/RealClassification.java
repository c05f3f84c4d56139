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
import org.toricity.internal.algebra.formula.CosetQuestions;
import org.toricity.internal.algebra.formula.Sentences;

/** One run of Algorithms 4 and 5 of arXiv 1910.04100. */
final class RealClassification {
  static final String SHORTCUT = ", with a shortcut";

  private final RealDecider decider;
  private final Domain domain;
  private final Budget budget;
  private final Consumer<Finding> findings;
  private final PolynomialSystem system;
  private final boolean exact;
  private final boolean shortcuts;
  private Knowledge known;
  private boolean shortened;

  RealClassification(
      RealDecider decider,
      boolean shortcuts,
      Query query,
      Budget budget,
      Consumer<Finding> findings) {
    this.decider = decider;
    this.domain = query.domain();
    this.budget = budget;
    this.findings = findings;
    this.known = query.known();
    this.shortcuts = shortcuts;
    PolynomialSystem given = known.easiest(domain);
    this.system =
        shortcuts ? Extrema.withGradients(Poles.cancel(given, budget), this::isSoonRefuted) : given;
    this.shortened = !Set.copyOf(system.equations()).equals(Set.copyOf(given.equations()));
    this.exact = sentences().areExact();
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
        report(new Finding.Vanishing(domain, Set.of(variable), evidence(4)));
      }
    }
    if (!known.vanishing(domain).equals(vanishedBefore)) {
      seekFullPoint();
    }
    if (known.stratum(domain).isEmpty() && known.hasFullPoint(domain)) {
      classify()
          .ifPresent(
              shape ->
                  report(new Finding.Stratum(domain, known.vanishing(domain), shape, evidence(5))));
    }
  }

  /** Algorithm 5, Classify, from where V* is known to have a point. */
  private Optional<Shape> classify() {
    CosetQuestions sentences = sentences();
    Status escapes = escapes(sentences);
    if (escapes == Status.SAT) {
      return Optional.of(Shape.OTHER);
    }
    if (escapes == Status.UNKNOWN
        || decide(sentences.pole(sentences.support())).status() != Status.UNSAT) {
      return Optional.empty();
    }
    return switch (decide(sentences.atOnes()).status()) {
      case SAT -> Optional.of(Shape.GROUP);
      case UNSAT -> Optional.of(Shape.COSET);
      case UNKNOWN -> Optional.empty();
    };
  }

  /** Decides whether a·b/c leaves V* for some of its points. It cannot if there is just one. */
  private Status escapes(CosetQuestions sentences) {
    Optional<List<Rational>> point = rationalPoint().filter(any -> shortcuts);
    List<Formula> counterexamples = sentences.counterexamplesToClosure(point);
    shortened |= point.isPresent();
    if (counterexamples.stream().allMatch(Formula.FALSE::equals)) {
      return Status.UNSAT;
    }
    if (shortcuts && sentences.isSquare() && isSoonRefuted(sentences.twoPoints(1))) {
      shortened = true;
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
      report(new Finding.Stratum(domain, known.vanishing(domain), Shape.EMPTY, evidence(5)));
    }
  }

  /**
   * Decides whether V has a point at which some variables are non-zero, and reports one. A solution
   * at a pole may or may not lie in V, so it leaves the question open.
   */
  private Status seekPoint(Set<Integer> nonZero) {
    CosetQuestions sentences = sentences();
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
        positive ? Domain.POSITIVE : domain, support, whole ? point : List.of(), evidence(4));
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

  private CosetQuestions sentences() {
    Set<Integer> zeros = known.vanishing(domain);
    Set<Integer> support =
        IntStream.range(0, system.size())
            .filter(i -> !zeros.contains(i))
            .boxed()
            .collect(Collectors.toSet());
    if (!known.hasPolynomials()) {
      return new FluxSentences(known.fluxes().orElseThrow(), domain, support);
    }
    return new Sentences(
        system.map(polynomial -> polynomial.withZeros(zeros::contains)), domain, support);
  }

  private Decision decide(Formula formula) {
    budget.check();
    if (formula.equals(Formula.FALSE)) {
      return Decision.UNSAT;
    }
    Decision decision =
        formula.equals(Formula.TRUE) ? Decision.sat(Map.of()) : decider.decide(formula, budget);
    return decision.status() == Status.SAT && !exact ? Decision.UNKNOWN : decision;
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

  private Evidence evidence(int algorithm) {
    return Evidence.proved(
        "real decision procedure, Algorithm " + algorithm + (shortened ? SHORTCUT : ""));
  }
}
