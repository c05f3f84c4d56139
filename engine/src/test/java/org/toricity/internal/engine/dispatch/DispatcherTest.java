package org.toricity.internal.engine.dispatch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.toricity.internal.engine.dispatch.Scripted.reporting;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.toricity.api.Domain;
import org.toricity.api.Enclosure;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.api.Shape;
import org.toricity.query.Options;
import org.toricity.query.RefusedException;
import org.toricity.query.Status;
import org.toricity.query.Strategy;

class DispatcherTest {
  private static final PolynomialSystem SYSTEM = PolynomialSystem.of(List.of("x", "y"), List.of());
  private static final Evidence PROVED = Evidence.proved("by assumption");
  private static final Evidence CERTIFIED = Evidence.certified("by assumption", () -> "{}");
  private static final Finding X_VANISHES =
      new Finding.Vanishing(Domain.COMPLEX, Set.of(0), PROVED);
  private static final Options REAL = Options.defaults().withDomains(List.of(Domain.REAL));

  private static Finding shape(Domain domain, Shape shape) {
    return new Finding.Stratum(domain, Set.of(), shape, PROVED);
  }

  private static Outcome run(Options options, Scripted... solvers) {
    return new Dispatcher(Scripted.catalogue(solvers), options.withCores(1))
        .classify(SYSTEM)
        .get(0);
  }

  @Test
  void aChainHandsOnWhatWasFoundAndAProofOnUncertifiedGroundIsNotCertified() {
    Scripted second =
        new Scripted(
            "second",
            (query, budget, sink) ->
                sink.accept(
                    new Finding.Stratum(
                        Domain.REAL,
                        query.known().vanishing(Domain.REAL),
                        Shape.COSET,
                        CERTIFIED)));
    Outcome outcome =
        run(REAL.withStrategy(Strategy.CHAIN), reporting("first", X_VANISHES), second);
    assertEquals("c:1", outcome.verdict().orElseThrow().toString());
    assertEquals(List.of("first", "second"), outcome.solvers());
    assertEquals(List.of(), outcome.certified().findings());
  }

  @Test
  void theWinnerOfARaceStopsTheOthers() throws InterruptedException {
    CountDownLatch started = new CountDownLatch(1);
    CountDownLatch stopped = new CountDownLatch(1);
    Scripted slow =
        new Scripted(
            "slow",
            (query, budget, sink) -> {
              started.countDown();
              while (!budget.expired()) {
                Thread.sleep(1);
              }
              stopped.countDown();
            });
    Scripted fast =
        new Scripted(
            "fast",
            (query, budget, sink) -> {
              started.await();
              sink.accept(shape(Domain.REAL, Shape.GROUP));
            });
    assertEquals(
        List.of("fast"),
        run(REAL.withStrategy(Strategy.RACE).withTimeout(Duration.ofHours(1)), slow, fast)
            .solvers());
    assertTrue(stopped.await(1, TimeUnit.MINUTES));
  }

  @Test
  void aPositiveRefutationByAQuickSolverSettlesAllDomainsInOneCall() {
    List<String> calls = new ArrayList<>();
    Scripted heavy = new Scripted("heavy", (query, budget, sink) -> calls.add("heavy"));
    Scripted quick =
        new Scripted(
            "quick",
            (query, budget, sink) -> {
              calls.add("quick " + query.domain());
              sink.accept(shape(Domain.POSITIVE, Shape.OTHER));
            });
    List<Outcome> outcomes =
        new Dispatcher(Scripted.catalogue(heavy, quick), Options.defaults().withCores(1))
            .classify(SYSTEM);
    assertEquals(
        List.of('X', 'X', 'X'),
        outcomes.stream().map(o -> o.verdict().orElseThrow().letter()).toList());
    assertEquals(List.of("quick positive"), calls);
  }

  @ParameterizedTest
  @EnumSource(Strategy.class)
  void aSolverThatThrowsCostsOnlyItsOwnAnswer(Strategy strategy) {
    Scripted broken =
        new Scripted(
            "quick-broken",
            (query, budget, sink) -> {
              throw new StackOverflowError();
            });
    assertEquals(
        Status.DECIDED,
        run(
                REAL.withStrategy(strategy),
                broken,
                reporting("sound", shape(Domain.REAL, Shape.COSET)))
            .status());
    assertTrue(run(REAL.withStrategy(strategy), broken).message().contains("quick-broken failed"));
  }

  @Test
  void aSolverThatNeverReturnsIsLeftBehind() {
    CountDownLatch release = new CountDownLatch(1);
    Outcome outcome =
        run(
            REAL.withTimeout(Duration.ofMillis(50)),
            new Scripted("stuck", (query, budget, sink) -> release.await()));
    release.countDown();
    assertEquals(Status.UNDECIDED, outcome.status());
    assertTrue(outcome.message().contains("time limit"), outcome.message());
  }

  @ParameterizedTest
  @CsvSource({
    "REAL, GROUP, REAL, COSET, DISAGREEMENT",
    "COMPLEX, COSET, REAL, OTHER, DISAGREEMENT",
    "COMPLEX, EMPTY, REAL, COSET, DISAGREEMENT",
    "COMPLEX, COSET, REAL, GROUP, DISAGREEMENT",
    "COMPLEX, OTHER, REAL, GROUP, DECIDED",
    "REAL, COSET, POSITIVE, EMPTY, DECIDED",
    "REAL, COSET, REAL, COSET, DECIDED"
  })
  void aCrossCheckComparesShapesAcrossDomains(
      Domain a, Shape shapeA, Domain b, Shape shapeB, Status expected) {
    Outcome outcome =
        run(
            REAL.withStrategy(Strategy.CROSS_CHECK),
            reporting("a", shape(a, shapeA)),
            reporting("b", shape(b, shapeB)));
    assertEquals(expected, outcome.status());
    assertEquals(expected == Status.DECIDED, outcome.verdict().isPresent());
  }

  @Test
  void aCrossCheckExposesAFalsePartOfAnAnswer() {
    Outcome outcome =
        run(
            REAL.withStrategy(Strategy.CROSS_CHECK),
            reporting("a", shape(Domain.REAL, Shape.COSET)),
            reporting("b", X_VANISHES));
    assertEquals("b finds that x vanishes over complex, and a that it does not", outcome.message());
  }

  @Test
  void findingsAboutUnknownVariablesDoNotCount() {
    Outcome outcome =
        run(REAL, reporting("confused", new Finding.Vanishing(Domain.REAL, Set.of(7, 8), PROVED)));
    assertEquals(Status.UNDECIDED, outcome.status());
    assertEquals(Set.of("confused"), outcome.failures().keySet());
  }

  @Test
  void anUnknownSolverIsRefused() {
    assertThrows(
        RefusedException.class, () -> run(REAL.withSolvers(List.of("nobody")), reporting("a")));
  }

  private static Finding coset(Domain domain, String binomial, Evidence evidence) {
    return new Finding.Stratum(
        domain,
        Set.of(),
        Shape.COSET,
        Optional.of(List.of(Polynomial.parse(binomial, SYSTEM.variables()))),
        evidence);
  }

  private static Status crossCheck(Finding first, Finding second) {
    return run(
            REAL.withStrategy(Strategy.CROSS_CHECK), reporting("a", first), reporting("b", second))
        .status();
  }

  @Test
  void binomialsConflictJustIfTheyHaveOtherZerosInTheSmallerDomain() {
    Finding line = coset(Domain.REAL, "x - 2*y", PROVED);
    assertEquals(Status.DISAGREEMENT, crossCheck(line, coset(Domain.REAL, "x - 3*y", PROVED)));
    assertEquals(
        Status.DISAGREEMENT, crossCheck(line, coset(Domain.COMPLEX, "x^2 - 4*y^2", PROVED)));
    assertEquals(Status.DECIDED, crossCheck(line, coset(Domain.COMPLEX, "x^3 - 8*y^3", PROVED)));
    assertEquals(Status.DISAGREEMENT, crossCheck(line, shape(Domain.POSITIVE, Shape.EMPTY)));
    assertEquals(
        Status.DECIDED,
        crossCheck(coset(Domain.REAL, "x + y", PROVED), shape(Domain.POSITIVE, Shape.EMPTY)));
  }

  @Test
  void aPointConflictsWithBinomialsThatItDoesNotSatisfy() {
    Enclosure one = Enclosure.of(Rational.ONE);
    Finding point =
        new Finding.Kept(
            Domain.REAL,
            Set.of(0, 1),
            List.of(new Enclosure(Rational.of(3, 2), Rational.of(5, 2)), one),
            PROVED);
    assertEquals(Status.DECIDED, crossCheck(point, coset(Domain.REAL, "x - 2*y", PROVED)));
    assertEquals(Status.DISAGREEMENT, crossCheck(point, coset(Domain.REAL, "x - 3*y", PROVED)));
  }

  @Test
  void binomialsWithoutAProofMakeTheAnswerUncertified() {
    Finding orbit = new Finding.Stratum(Domain.REAL, Set.of(), Shape.COSET, CERTIFIED);
    Options options = REAL.withStrategy(Strategy.CROSS_CHECK);
    assertTrue(run(options, reporting("a", orbit)).isCertified());
    assertFalse(
        run(options, reporting("a", orbit), reporting("b", coset(Domain.REAL, "x - 2*y", PROVED)))
            .isCertified());
  }

  @Test
  void binomialsThatHoldAtTheOnesAreNoProperCoset() {
    assertEquals(
        Status.UNDECIDED, run(REAL, reporting("a", coset(Domain.REAL, "x - y", PROVED))).status());
  }
}
