package org.toricity.internal.formats.graph;

import java.util.Optional;
import org.toricity.api.Rational;

/**
 * The value of a formula: a rational number, or a node of the {@link GraphArithmetic} that made it.
 *
 * @param node the position in the graph, unless it is a number
 */
public record Quantity(int node, Optional<Rational> number) {
  public static final Quantity ZERO = of(Rational.ZERO);
  public static final Quantity ONE = of(Rational.ONE);

  public static Quantity of(Rational number) {
    return new Quantity(-1, Optional.of(number));
  }

  public static Quantity of(long number) {
    return of(Rational.of(number));
  }

  public boolean isNumber() {
    return number.isPresent();
  }

  public boolean isZero() {
    return number.isPresent() && number.get().isZero();
  }
}
