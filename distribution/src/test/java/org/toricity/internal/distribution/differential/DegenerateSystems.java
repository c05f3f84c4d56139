package org.toricity.internal.distribution.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Random systems with the structure that generic ones never have. No variable cancels out. */
final class DegenerateSystems {
  private final Random random;

  private DegenerateSystems(long seed) {
    random = new Random(seed);
  }

  /** Returns some systems of each family. More rounds extend the same list. */
  static List<TextSystem> of(int rounds) {
    DegenerateSystems systems = new DegenerateSystems(1);
    List<TextSystem> all = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      all.addAll(
          List.of(
              systems.products(),
              systems.collinear(),
              systems.collinear(),
              systems.roots(2 + 2 * (round % 2)),
              systems.roots(3 + 2 * (round % 2)),
              systems.poles()));
    }
    return all;
  }

  /** Products with common and repeated factors. */
  private TextSystem products() {
    String common = factor();
    return switch (random.nextInt(3)) {
      case 0 -> TextSystem.of(common + "^2*" + factor());
      case 1 -> TextSystem.of(common + "*" + factor(), common + "*" + factor());
      default -> TextSystem.of(common + "*" + factor(), factor() + "^2");
    };
  }

  /** A product of two forms in the same two monomials, so that all its exponents lie on a line. */
  private TextSystem collinear() {
    List<String> monomials =
        pick(
            List.of(
                List.of("x", "y"),
                List.of("x", "y"),
                List.of("(x*y)", "1"),
                List.of("(x^2)", "y")));
    String f = form(monomials, 1 + random.nextInt(2));
    String g = form(monomials, 2 + random.nextInt(2));
    String product = f + "*" + g;
    return switch (random.nextInt(4)) {
      case 0 -> TextSystem.of(product);
      case 1 -> TextSystem.of(product, "z*" + g + " - w*" + f);
      case 2 -> TextSystem.of(product, "z - " + f, "w - " + g);
      default -> TextSystem.of(List.of(product, "z - " + g), List.of(f), List.of());
    };
  }

  /** Roots of a given order, which may be irrational, repeated or not real. */
  private TextSystem roots(int order) {
    String root =
        "(x^%d - %s)".formatted(order, pick(List.of("1", "2", "2", "3", "(-2)", "2*y", "4*y^2")));
    String first = pick(List.of(root, root, root + "^2", root + "*(x^2 + 1)", "(x^2 - x - 1)^2"));
    return TextSystem.of(
        first, pick(List.of("y - z^2", "y*z - x", "y^2 - 2*z^2", "y^3 - x*z", "y*z - 1")));
  }

  /** Denominators that remove a component or only seem to remove points, with an inequality. */
  private TextSystem poles() {
    String removed = factor();
    String equation = pick(List.of(factor(), factor() + "*" + removed));
    return TextSystem.of(
        List.of(equation),
        List.of(pick(List.of(removed, removed, "y - 1", "x + y"))),
        List.of(pick(List.of("x", "x*y", "x - 1", "y - x", "-y^2"))));
  }

  private String factor() {
    return "("
        + pick(List.of("x", "x^2", "x*y", "x*z"))
        + pick(List.of(" - ", " - ", " + ", " - 2*"))
        + pick(List.of("1", "y", "y^2", "z", "(y + 1)"))
        + ")";
  }

  private String form(List<String> monomials, int degree) {
    List<String> terms = new ArrayList<>();
    for (int i = 0; i <= degree; i++) {
      int coefficient = i == 0 ? 1 : pick(i == degree ? List.of(-2, -1, 1) : List.of(-1, 0, 0, 1));
      if (coefficient != 0) {
        terms.add(
            "(%d)*%s^%d*%s^%d"
                .formatted(coefficient, monomials.get(0), degree - i, monomials.get(1), i));
      }
    }
    return "(" + String.join(" + ", terms) + ")";
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
