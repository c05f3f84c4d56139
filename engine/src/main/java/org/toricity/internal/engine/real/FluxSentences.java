package org.toricity.internal.engine.real;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.toricity.api.Domain;
import org.toricity.api.FluxSystem;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.internal.algebra.formula.CosetQuestions;
import org.toricity.internal.algebra.formula.Formulas;

/**
 * The formulas about a flux form that is not rational. Variable {@code i} of point {@code k} is at
 * {@code k*n + i}, and the helpers come after four points.
 */
final class FluxSentences implements CosetQuestions {
  private final FluxSystem system;
  private final Domain domain;
  private final Set<Integer> support;
  private final AtomicInteger helpers;
  private final List<GraphFormula> points;

  FluxSentences(FluxSystem system, Domain domain, Set<Integer> support) {
    this.system = system;
    this.domain = domain;
    this.support = support;
    this.helpers = new AtomicInteger(4 * system.size());
    this.points =
        IntStream.range(0, 4).mapToObj(point -> graph(i -> coordinate(point, i))).toList();
  }

  @Override
  public Set<Integer> support() {
    return support;
  }

  @Override
  public Formula point(Set<Integer> nonZero) {
    return solution(0, nonZero);
  }

  /** No closure is taken, so no point is in doubt. */
  @Override
  public Formula pole(Set<Integer> nonZero) {
    return Formula.FALSE;
  }

  @Override
  public boolean isSquare() {
    return system.balances().size() >= support.size();
  }

  @Override
  public Formula twoPoints(int exponent) {
    return Formulas.and(
        solution(0, support),
        solution(1, support),
        Formulas.or(
            support.stream()
                .map(
                    i ->
                        GraphFormula.atom(
                            coordinate(0, i).pow(exponent).subtract(coordinate(1, i).pow(exponent)),
                            Relation.NE))
                .toList()));
  }

  @Override
  public Formula atOnes() {
    GraphFormula ones = graph(i -> Polynomial.ONE);
    return Formulas.and(ones.definitions(), ones.inVariety());
  }

  @Override
  public List<Formula> counterexamplesToClosure(Optional<List<Rational>> rationalPoint) {
    return List.of(escape(0, 0, 1), escape(0, 1, 2));
  }

  @Override
  public boolean areExact() {
    return points.get(0).isExact();
  }

  /** Three points lie in V*, and the fourth, which is a·b/c, does not. */
  private Formula escape(int a, int b, int c) {
    List<Formula> conditions =
        new ArrayList<>(
            IntStream.of(a, b, c).distinct().mapToObj(point -> solution(point, support)).toList());
    support.forEach(
        i ->
            conditions.add(
                GraphFormula.atom(
                    coordinate(3, i)
                        .multiply(coordinate(c, i))
                        .subtract(coordinate(a, i).multiply(coordinate(b, i))),
                    Relation.EQ)));
    conditions.add(points.get(3).definitions());
    // Where the helpers have a choice, no choice shows that the point is in V.
    conditions.add(areExact() ? points.get(3).inVariety().negate() : Formula.TRUE);
    return Formulas.and(conditions);
  }

  private Formula solution(int point, Set<Integer> nonZero) {
    List<Formula> conditions =
        new ArrayList<>(List.of(points.get(point).definitions(), points.get(point).inVariety()));
    for (int i : support) {
      if (domain == Domain.POSITIVE) {
        conditions.add(
            GraphFormula.atom(
                coordinate(point, i), nonZero.contains(i) ? Relation.GT : Relation.GE));
      } else if (nonZero.contains(i)) {
        conditions.add(GraphFormula.atom(coordinate(point, i), Relation.NE));
      }
    }
    return Formulas.and(conditions);
  }

  private GraphFormula graph(IntFunction<Polynomial> coordinates) {
    return new GraphFormula(
        system,
        i -> support.contains(i) ? coordinates.apply(i) : Polynomial.ZERO,
        helpers::getAndIncrement);
  }

  private Polynomial coordinate(int point, int variable) {
    return Polynomial.variable(point * system.size() + variable);
  }
}
