package org.toricity.internal.prover.branch;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.polynomial.Shortening;
import org.toricity.internal.prover.calculus.Fact;

/** Applies the steps that make a branch simpler, the cheapest first, until none does. */
public final class Simplification {
  /** Beyond so many terms an equation, on average, rows rarely share enough monomials to help. */
  private static final int LONGEST_ROWS = 60;

  private static final int MOST_TERMS_TO_SHORTEN = 150;

  private Simplification() {}

  /** Eliminates by the binomials that are in plain sight. */
  public static void quick(Branch branch) {
    Binomials.eliminate(branch);
  }

  /** Uses row reduction, binomials and, over a real domain, linear programming. */
  public static void thorough(Branch branch) {
    boolean changed = true;
    while (changed && !branch.isClosed()) {
      boolean linear = branch.terms() <= LONGEST_ROWS * branch.equations().size();
      changed =
          (linear && RowReduction.apply(branch))
              || Binomials.eliminate(branch)
              || (linear
                  && branch.domain() != Domain.COMPLEX
                  && !branch.isClosed()
                  && Farkas.apply(branch));
    }
  }

  /** Makes equations of a small system shorter by monomial multiples of each other, if it can. */
  public static boolean shorten(Branch branch) {
    if (branch.terms() > MOST_TERMS_TO_SHORTEN) {
      return false;
    }
    boolean changed = false;
    for (Fact target : List.copyOf(branch.equations())) {
      if (target.size() > 2 && !branch.isClosed() && branch.equations().contains(target)) {
        changed |= shorten(branch, target);
      }
    }
    return changed;
  }

  private static boolean shorten(Branch branch, Fact target) {
    Map<Fact, Shortening> ways = new LinkedHashMap<>();
    for (Fact tool : branch.equations()) {
      if (!tool.equals(target) && tool.variables().intersects(target.variables())) {
        branch.calculus().effort().spend(2L * target.size() * (3 + tool.size()));
        Shortening.best(target.polynomial(), tool.polynomial(), branch.pattern()::isNonzero)
            .ifPresent(way -> ways.put(tool, way));
      }
    }
    ways.entrySet().stream()
        .max(Comparator.comparingInt(way -> way.getValue().saved()))
        .ifPresent(
            way -> {
              List<Polynomial> by =
                  List.of(
                      Polynomial.of(Rational.ONE, way.getValue().down()),
                      Polynomial.of(List.of(way.getValue().up())));
              branch.replace(
                  List.of(target),
                  List.of(branch.calculus().ring().combine(List.of(target, way.getKey()), by)));
            });
    return !ways.isEmpty();
  }
}
