package org.toricity.internal.certificate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;

/**
 * What a certificate is about.
 *
 * @param rounded whether the system stands for a model in which an irrational constant was rounded
 */
public record Subject(PolynomialSystem system, boolean rounded) {
  /**
   * Returns how another system differs from this one, if it does in more than the order of
   * variables and lines, constant factors and repetitions.
   */
  public Optional<String> differenceFrom(PolynomialSystem other) {
    Map<String, Integer> numbers = new HashMap<>();
    system.variables().forEach(name -> numbers.put(name, numbers.size()));
    if (!numbers.keySet().equals(new HashSet<>(other.variables()))) {
      return Optional.of("the variables differ");
    }
    int[] image =
        other.variables().stream().mapToInt(name -> numbers.getOrDefault(name, 0)).toArray();
    PolynomialSystem renamed = other.map(polynomial -> polynomial.rename(x -> image[x]));
    if (differ(system.equations(), renamed.equations(), Polynomial::normalized)) {
      return Optional.of("the equations differ");
    }
    if (differ(system.denominators(), renamed.denominators(), Polynomial::normalized)) {
      return Optional.of("the denominators differ");
    }
    return differ(system.inequalities(), renamed.inequalities(), Polynomial::primitive)
        ? Optional.of("the inequalities differ")
        : Optional.empty();
  }

  private static boolean differ(
      List<Polynomial> a, List<Polynomial> b, UnaryOperator<Polynomial> scale) {
    return !a.stream()
        .map(scale)
        .collect(Collectors.toSet())
        .equals(b.stream().map(scale).collect(Collectors.toSet()));
  }
}
