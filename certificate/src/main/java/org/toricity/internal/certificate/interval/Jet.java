package org.toricity.internal.certificate.interval;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Bounds on a smooth function and on its gradient, throughout a box.
 *
 * @param gradient the partial derivatives that may not be zero, by unknown
 */
public record Jet(Interval value, Map<Integer, Interval> gradient) {
  public static Jet constant(Interval value) {
    return new Jet(value, Map.of());
  }

  /** Returns whether the function is zero on the whole box. */
  public boolean isZero() {
    return value.isZero();
  }

  /** Returns a combination of some functions, with the slopes that the chain rule gives them. */
  static Jet chain(Interval value, List<Jet> inner, IntFunction<Interval> slopes) {
    Map<Integer, Interval> gradient = new HashMap<>();
    for (int i = 0; i < inner.size() && !value.isZero(); i++) {
      if (!inner.get(i).gradient.isEmpty()) {
        Interval slope = slopes.apply(i);
        inner
            .get(i)
            .gradient
            .forEach(
                (unknown, part) -> gradient.merge(unknown, part.multiply(slope), Interval::add));
      }
    }
    return new Jet(value, gradient.isEmpty() ? Map.of() : gradient);
  }

  /** Returns a linear combination. */
  static Jet sum(List<Jet> summands, IntFunction<Interval> weights) {
    Interval value = Interval.ZERO;
    for (int i = 0; i < summands.size(); i++) {
      value = value.add(summands.get(i).value.multiply(weights.apply(i)));
    }
    return chain(value, summands, weights);
  }

  Jet multiply(Jet other) {
    return chain(
        value.multiply(other.value), List.of(this, other), i -> i == 0 ? other.value : value);
  }

  /** Returns a function of this one. */
  Jet map(Interval image, Supplier<Interval> slope) {
    return chain(image, List.of(this), i -> slope.get());
  }

  Jet negate() {
    return map(value.negate(), Interval.ONE::negate);
  }
}
