package org.toricity.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.DynamicTest;
import org.toricity.api.Budget;
import org.toricity.api.Classifier;
import org.toricity.api.Domain;
import org.toricity.api.Enclosure;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Query;
import org.toricity.api.Rational;
import org.toricity.api.Shape;
import org.toricity.api.Verdict;
import org.toricity.internal.algebra.toric.BinomialSystem;
import org.toricity.internal.engine.backend.Backend;
import org.toricity.internal.engine.backend.Capabilities;
import org.toricity.internal.engine.real.DeciderClassifier;

/** What every classifier must do. */
record ClassifierChecks(Classifier classifier) {
  /** A classifier that may say "I cannot tell" is not waited for when it searches on. */
  private static final Duration SEARCH = Duration.ofSeconds(1);

  List<DynamicTest> tests() {
    Random random = new Random(1910_04100);
    List<Case> cases = new ArrayList<>(Case.ALL);
    Case.ALL.forEach(plain -> cases.add(plain.disguised(random)));
    List<DynamicTest> tests = new ArrayList<>();
    for (Domain domain : new TreeSet<>(classifier.domains())) {
      List<Case> accepted = cases.stream().filter(c -> accepts(c, domain)).toList();
      accepted.forEach(
          c -> tests.add(dynamicTest(c.fact() + ", over " + domain, () -> check(c, domain))));
      tests.add(
          dynamicTest(
              "something is found over " + domain,
              () ->
                  assertTrue(
                      accepted.stream()
                          .anyMatch(c -> !run(c, domain, Text.budget()).findings().isEmpty()))));
      tests.add(
          dynamicTest(
              "an expired budget brings no guess over " + domain,
              () -> checkExpired(accepted, domain)));
    }
    return tests;
  }

  private boolean accepts(Case c, Domain domain) {
    return Capabilities.of(classifier).accepts(Knowledge.of(c.system(), List.of()), domain);
  }

  /** A real decider cannot know which poles are complex limits of other solutions. */
  private boolean mustDecide(Case c) {
    return classifier.isComplete()
        || (classifier instanceof DeciderClassifier && c.system().denominators().isEmpty());
  }

  private void check(Case c, Domain domain) {
    Knowledge known = run(c, domain, mustDecide(c) ? Text.budget() : Budget.of(SEARCH));
    checkTruth(c, known);
    if (mustDecide(c)) {
      assertEquals(c.verdict(domain), known.verdict(domain));
    }
  }

  private void checkExpired(List<Case> cases, Domain domain) {
    cases.forEach(c -> checkTruth(c, run(c, domain, Budget.of(Duration.ZERO))));
  }

  private Knowledge run(Case c, Domain domain, Budget budget) {
    List<Finding> findings = new ArrayList<>();
    Backend.local(classifier).classify(Query.of(c.system(), domain), budget, findings::add);
    return Knowledge.of(c.system(), findings);
  }

  private static void checkTruth(Case c, Knowledge known) {
    for (Domain domain : Domain.values()) {
      c.verdict(domain).ifPresent(truth -> checkDomain(truth, known, domain));
      known
          .stratum(domain)
          .filter(stratum -> stratum.shape().isCoset())
          .flatMap(Finding.Stratum::binomials)
          .ifPresent(binomials -> checkBinomials(c, binomials, domain));
    }
    for (Finding finding : known.findings()) {
      if (finding instanceof Finding.Kept kept && !kept.point().isEmpty()) {
        checkPoint(c.system(), kept);
      }
    }
  }

  private static void checkDomain(Verdict truth, Knowledge known, Domain domain) {
    String context = " over " + domain + " in " + known.findings();
    assertTrue(
        truth.vanishing().containsAll(known.vanishing(domain)),
        "a kept variable is said to vanish" + context);
    assertTrue(
        truth.kept().containsAll(known.kept(domain)),
        "a vanishing variable is said to be kept" + context);
    if (!truth.kept().isEmpty()) {
      Shape shape = known.vanishing(domain).equals(truth.vanishing()) ? truth.shape() : Shape.EMPTY;
      known
          .stratum(domain)
          .ifPresent(stratum -> assertEquals(shape, stratum.shape(), "the shape" + context));
    }
  }

  private static void checkBinomials(Case c, List<Polynomial> found, Domain domain) {
    assertTrue(
        found.stream().allMatch(binomial -> binomial.size() == 2)
            && c.binomials(domain)
                .filter(
                    truth -> new BinomialSystem(truth, domain).hasSameZerosAs(found, Text.budget()))
                .isPresent(),
        "the binomials " + found + " do not cut out the coset over " + domain);
  }

  private static void checkPoint(PolynomialSystem system, Finding.Kept kept) {
    List<Enclosure> point = kept.point();
    assertEquals(system.size(), point.size(), "a point has a coordinate for each variable");
    kept.variables()
        .forEach(
            variable ->
                assertNotEquals(0, point.get(variable).signum(), "a kept coordinate of " + kept));
    if (point.stream().allMatch(Enclosure::isExact)) {
      for (Polynomial equation : system.equations()) {
        assertEquals(
            Rational.ZERO, equation.evaluate(i -> point.get(i).lower()), equation + " at " + point);
      }
    }
  }
}
