package org.toricity.internal.engine.dispatch;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Knowledge;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.engine.backend.Solvers;
import org.toricity.query.Options;
import org.toricity.query.Status;
import org.toricity.query.Strategy;

/** Shrinks a system on which solvers disagree, for a report to the author of the wrong one. */
public final class Reproducer {
  private static final Duration TRIAL = Duration.ofMillis(500);

  private Reproducer() {}

  /**
   * Drops equations and then terms for as long as a cross-check still disagrees, in what is left of
   * the time limit.
   */
  public static PolynomialSystem shrink(Outcome disputed, Solvers solvers, Options options) {
    Budget budget = Budget.of(options.timeout().minus(disputed.time()));
    Options crossCheck = options.withStrategy(Strategy.CROSS_CHECK);
    PolynomialSystem smallest = disputed.system();
    while (true) {
      Optional<PolynomialSystem> smaller =
          simplifications(smallest)
              .takeWhile(candidate -> !budget.expired())
              .filter(
                  candidate ->
                      disagree(
                          new Inquiry(solvers, crossCheck, Knowledge.of(candidate, List.of())),
                          disputed.domain(),
                          budget))
              .findFirst();
      if (smaller.isEmpty()) {
        return smallest;
      }
      smallest = smaller.get();
    }
  }

  private static boolean disagree(Inquiry inquiry, Domain domain, Budget budget) {
    inquiry.pursue(domain, budget.slice(TRIAL));
    return inquiry.outcome(domain).status() == Status.DISAGREEMENT;
  }

  private static Stream<PolynomialSystem> simplifications(PolynomialSystem system) {
    List<Polynomial> equations = system.equations();
    int half = equations.size() / 2;
    Stream<List<Polynomial>> halves =
        half == 0
            ? Stream.empty()
            : Stream.of(equations.subList(0, half), equations.subList(half, equations.size()));
    Stream<List<Polynomial>> lessOneEquation =
        equations.stream().map(equation -> replace(equations, equation, Polynomial.ZERO));
    Stream<List<Polynomial>> lessOneTerm =
        equations.stream()
            .flatMap(
                equation ->
                    equation.terms().stream()
                        .map(
                            term ->
                                replace(
                                    equations,
                                    equation,
                                    equation.subtract(Polynomial.of(List.of(term))))));
    return Stream.concat(halves, Stream.concat(lessOneEquation, lessOneTerm))
        .map(
            fewer ->
                new PolynomialSystem(
                    system.variables(), fewer, system.denominators(), system.inequalities()))
        .map(Reproducer::withoutUnusedVariables)
        .filter(candidate -> candidate.size() > 0);
  }

  private static List<Polynomial> replace(
      List<Polynomial> equations, Polynomial old, Polynomial replacement) {
    return equations.stream()
        .map(p -> p.equals(old) ? replacement : p)
        .filter(p -> !p.isZero())
        .toList();
  }

  private static PolynomialSystem withoutUnusedVariables(PolynomialSystem system) {
    int[] used = system.occurring().stream().toArray();
    PolynomialSystem packed =
        system.map(p -> p.rename(variable -> Arrays.binarySearch(used, variable)));
    List<String> names = Arrays.stream(used).mapToObj(system.variables()::get).toList();
    return new PolynomialSystem(
        names, packed.equations(), packed.denominators(), packed.inequalities());
  }
}
