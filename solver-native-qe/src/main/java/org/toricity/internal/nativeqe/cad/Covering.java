package org.toricity.internal.nativeqe.cad;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Budget;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.polynomial.Polynomials;
import org.toricity.internal.nativeqe.point.CellStack;
import org.toricity.internal.nativeqe.point.Point;

/**
 * Decides an existential formula by the method of Abraham, Davenport, England and Kremer, "Deciding
 * the consistency of non-linear real arithmetic constraints with a conflict driven search using
 * cylindrical algebraic coverings". A sample that fails is widened to a stretch that fails for the
 * same reason; when stretches cover a line, their projection is the reason for the level below.
 */
public final class Covering {
  private final Order order;
  private final FormulaMatrix matrix;
  private final LazardProjection projection;
  private final Budget budget;
  private final Random random;

  /**
   * Whether a point extends to a solution.
   *
   * @param witness the solution, or null
   * @param reasons computes irreducible polynomials: the answer is the same on every connected
   *     manifold through the point on which they keep their valuations
   */
  record Outcome(@Nullable Point witness, Supplier<Set<Polynomial>> reasons) {}

  Covering(Formula formula, Order order, LazardProjection projection, Budget budget) {
    this(formula, order, projection, budget, new Random(1));
  }

  private Covering(
      Formula formula, Order order, LazardProjection projection, Budget budget, Random random) {
    this.random = random;
    this.order = order;
    this.matrix = new FormulaMatrix(formula, order);
    this.projection = projection;
    this.budget = budget;
  }

  /**
   * Extends a point, which has none of the variables of a formula, to a solution if there is one.
   * The solution may leave out variables whose values do not matter. Roots are tried in random
   * order, so that another call may find another solution.
   */
  public static Optional<Point> solve(
      Formula formula, Point base, LazardProjection projection, Budget budget, Random random) {
    Order order = new Order(formula, formula.freeVariables());
    return Optional.ofNullable(
        new Covering(formula, order, projection, budget, random).cover(List.of(base)).witness);
  }

  /** Returns the value of the formula at the last point of a path, if that settles it. */
  FormulaMatrix.@Nullable Value evaluate(List<Point> path) {
    return matrix.evaluate(path.get(path.size() - 1), path.size() - 2);
  }

  /** Searches over the last point of a path, which has a point for each level so far. */
  Outcome cover(List<Point> path) {
    Level level = new Level(path);
    return matrix.equations(level.index).stream()
        .filter(equation -> level.base.sign(Polynomials.leading(equation, level.variable)) != 0)
        .min(
            Comparator.<Polynomial>comparingInt(p -> p.degree(level.variable))
                .thenComparingInt(Polynomial::size))
        .map(level::searchRoots)
        .orElseGet(level::searchLine);
  }

  Set<Polynomial> factors(Collection<Polynomial> polynomials) {
    Set<Polynomial> factors = new LinkedHashSet<>();
    for (Polynomial polynomial : polynomials) {
      factors.addAll(projection.factors(polynomial, order.level(polynomial) <= 0, budget));
    }
    return factors;
  }

  /** The search on one line. */
  private final class Level {
    final List<Point> path;
    final int index;
    final int variable;
    final Point base;
    final CellStack line;

    Level(List<Point> path) {
      this.path = path;
      this.index = path.size() - 1;
      this.variable = order.variable(index);
      this.base = path.get(index);
      this.line = new CellStack(base, variable);
    }

    Outcome searchLine() {
      List<Stretch> failed = new ArrayList<>();
      while (true) {
        CellStack.Mark sample = uncovered(failed);
        if (sample == null) {
          return new Outcome(null, () -> project(chain(failed)));
        }
        Outcome outcome = lift(sample).outcome;
        if (outcome.witness != null) {
          return new Outcome(outcome.witness, () -> project(List.of(stretch(sample, outcome))));
        }
        failed.add(stretch(sample, outcome));
      }
    }

    /** Tries only the roots of an equation whose degree does not drop at the base. */
    Outcome searchRoots(Polynomial equation) {
      List<Supplier<Set<Polynomial>>> reasons = new ArrayList<>();
      for (Polynomial factor : factors(List.of(equation))) {
        reasons.add(() -> delineation(factor));
        List<CellStack.Mark> roots = new ArrayList<>(line.cut(factor));
        Collections.shuffle(roots, random);
        for (CellStack.Mark root : roots) {
          Lifted lifted = lift(root);
          reasons.add(() -> projectOnRoot(factor, lifted));
          if (lifted.outcome.witness != null) {
            return new Outcome(
                lifted.outcome.witness,
                () ->
                    union(List.of(() -> delineation(factor), () -> projectOnRoot(factor, lifted))));
          }
        }
      }
      return new Outcome(null, () -> union(reasons));
    }

    /**
     * An atom needs only to keep its sign on the root, for which the resultant suffices (Nair,
     * Davenport and Sankaran, "On benefits of equality constraints in lex-least invariant CAD").
     */
    private Set<Polynomial> projectOnRoot(Polynomial factor, Lifted lifted) {
      Set<Polynomial> projected = new LinkedHashSet<>();
      for (Polynomial reason : lifted.outcome.reasons.get()) {
        if (reason.degree(variable) == 0 || !lifted.byAtoms) {
          projected.addAll(delineation(reason));
        }
        if (reason.degree(variable) > 0) {
          projected.addAll(resultant(factor, reason));
        }
      }
      return projected;
    }

    private Lifted lift(CellStack.Mark sample) {
      budget.check();
      Point point = sample.point();
      FormulaMatrix.Value value = matrix.evaluate(point, index);
      if (value != null) {
        return new Lifted(
            new Outcome(value.truth() ? point : null, () -> factors(value.reasons())), true);
      }
      return new Lifted(cover(Stream.concat(path.stream(), Stream.of(point)).toList()), false);
    }

    private Stretch stretch(CellStack.Mark sample, Outcome outcome) {
      List<Polynomial> reasons = new ArrayList<>(outcome.reasons.get());
      reasons.sort(Comparator.comparingInt(reason -> reason.degree(variable)));
      Map<Polynomial, List<CellStack.Mark>> roots = new LinkedHashMap<>();
      List<Polynomial> beneath = new ArrayList<>();
      for (Polynomial reason : reasons) {
        if (reason.degree(variable) == 0) {
          beneath.add(reason);
        } else {
          roots.put(reason, line.cut(order.residue(reason, path)));
        }
      }
      return Stretch.around(sample, roots, beneath);
    }

    /** Prefers an open gap. An open set of solutions that misses all of those is empty. */
    private CellStack.@Nullable Mark uncovered(List<Stretch> failed) {
      BitSet covered = new BitSet();
      failed.forEach(
          stretch -> covered.set(stretch.from(), Math.min(stretch.to(), line.cells() - 1) + 1));
      covered.set(line.cells());
      List<Integer> sections = new ArrayList<>();
      for (int from = covered.nextClearBit(0);
          from < line.cells();
          from = covered.nextClearBit(from + 1)) {
        int to = covered.nextSetBit(from) - 1;
        if (from < to || from % 2 == 0) {
          return line.sample(from, to);
        }
        sections.add(from);
      }
      if (sections.isEmpty() || matrix.isOpenFrom(index)) {
        return null;
      }
      int section = sections.get(random.nextInt(sections.size()));
      return line.sample(section, section);
    }

    /** Picks stretches that reach, each from the last, from one end of the line to the other. */
    private List<Stretch> chain(List<Stretch> failed) {
      List<Stretch> chain = new ArrayList<>();
      for (int reached = -1; reached < Integer.MAX_VALUE; ) {
        int next = reached + (reached % 2 == 0 && matrix.isOpenFrom(index) ? 2 : 1);
        Stretch farthest =
            failed.stream()
                .filter(stretch -> stretch.from() <= next)
                .max(Comparator.comparingInt(Stretch::to))
                .orElseThrow();
        chain.add(farthest);
        reached = farthest.to();
      }
      return chain;
    }

    /** Returns what keeps each stretch whole and free of roots, and each in touch with the next. */
    private Set<Polynomial> project(List<Stretch> chain) {
      Set<Polynomial> projected = new LinkedHashSet<>();
      Stretch.Bound previous = null;
      for (Stretch stretch : chain) {
        projected.addAll(stretch.beneath());
        for (var entry : stretch.roots().entrySet()) {
          projected.addAll(delineation(entry.getKey()));
          for (Polynomial bound : stretch.boundsFacing(entry.getValue())) {
            projected.addAll(resultant(entry.getKey(), bound));
          }
        }
        if (stretch.lower() != null && stretch.upper() != null) {
          // If its bounds met, the stretch would fall into pieces, or vanish with its solution.
          projected.addAll(resultant(stretch.lower().polynomial(), stretch.upper().polynomial()));
        }
        if (previous != null && stretch.lower() != null) {
          projected.addAll(resultant(previous.polynomial(), stretch.lower().polynomial()));
        }
        previous = stretch.upper();
      }
      return projected;
    }

    private Set<Polynomial> delineation(Polynomial polynomial) {
      return polynomial.degree(variable) == 0
          ? Set.of(polynomial)
          : factors(projection.delineation(polynomial, variable, base, budget));
    }

    private Set<Polynomial> resultant(Polynomial a, Polynomial b) {
      return factors(List.of(projection.resultant(a, b, variable, budget)));
    }
  }

  /** The outcome over a sample, and whether the atoms settled it with no further lifting. */
  private record Lifted(Outcome outcome, boolean byAtoms) {}

  private static Set<Polynomial> union(List<Supplier<Set<Polynomial>>> parts) {
    Set<Polynomial> union = new LinkedHashSet<>();
    parts.forEach(part -> union.addAll(part.get()));
    return union;
  }
}
