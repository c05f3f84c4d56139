package org.toricity.internal.flow.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.toricity.api.Budget;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.algebra.polynomial.Shortening;
import org.toricity.internal.certificate.sweep.IdealMember;

/**
 * Equations from which a multiple of another has removed terms. A factor such as {@code y*(1 - x)}
 * may be bounded where y is not, and only its own equation tells that.
 */
final class ShortenedEquations {
  private static final int MOST_EQUATIONS = 60;
  private static final int MOST_TERMS = 60;

  private ShortenedEquations() {}

  static List<IdealMember> of(PolynomialSystem system, Budget budget) {
    List<Polynomial> equations = system.equations();
    return IntStream.range(0, equations.size())
        .filter(i -> equations.size() <= MOST_EQUATIONS && equations.get(i).size() <= MOST_TERMS)
        .mapToObj(i -> shortened(i, equations, budget))
        .filter(
            member ->
                member.multipliers().values().stream()
                    .anyMatch(multiplier -> !multiplier.isConstant()))
        .toList();
  }

  private static IdealMember shortened(int target, List<Polynomial> equations, Budget budget) {
    Map<Integer, Polynomial> multipliers = new TreeMap<>(Map.of(target, Polynomial.ONE));
    Polynomial rest = equations.get(target);
    for (int other = 0; other < equations.size(); other++) {
      budget.check();
      Optional<Shortening> way =
          other == target || equations.get(other).size() >= rest.size()
              ? Optional.empty()
              : Shortening.best(rest, equations.get(other), down -> down.degree() == 0);
      if (way.isPresent()) {
        multipliers.put(other, Polynomial.of(List.of(way.get().up())));
        rest = rest.add(equations.get(other).multiply(way.get().up()));
      }
    }
    return new IdealMember(multipliers);
  }
}
