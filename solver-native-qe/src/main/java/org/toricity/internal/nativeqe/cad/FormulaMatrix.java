package org.toricity.internal.nativeqe.cad;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.nativeqe.point.Point;

/** A formula that is evaluated level by level, with the atoms that account for its value. */
final class FormulaMatrix {
  private final Order order;
  private final Node root;

  /** For each level, the signs at the present sample of that level. */
  private final List<Map<Node, Boolean>> truths = new ArrayList<>();

  private final List<List<Polynomial>> equations = new ArrayList<>();
  private int highestWeakLevel = -1;

  /** An atom, or a junction; its level is the first at which it may get a value. */
  private static final class Node {
    final Formula formula;
    final List<Node> operands;
    final int level;
    final int weight;

    Node(Formula formula, List<Node> operands, int level, int weight) {
      this.formula = formula;
      this.operands = operands;
      this.level = level;
      this.weight = weight;
    }
  }

  /**
   * A truth value that holds wherever some polynomials keep their signs.
   *
   * @param truth the value
   * @param reasons the polynomials
   */
  record Value(boolean truth, List<Polynomial> reasons) {}

  FormulaMatrix(Formula formula, Order order) {
    this.order = order;
    for (int level = 0; level < order.size(); level++) {
      truths.add(new HashMap<>());
      equations.add(new ArrayList<>());
    }
    for (Polynomial equation : Formulas.equations(formula)) {
      equations.get(order.level(equation)).add(equation);
    }
    this.root = compile(formula);
  }

  /** Returns the equations among the conjuncts whose highest variable is at a level. */
  List<Polynomial> equations(int level) {
    return equations.get(level);
  }

  /** Returns whether the solutions over any point below this level form an open set. */
  boolean isOpenFrom(int level) {
    return level > highestWeakLevel;
  }

  /** Evaluates at a new sample of a level, which extends the last samples of the lower levels. */
  @Nullable Value evaluate(Point sample, int level) {
    truths.get(level).clear();
    return evaluate(root, sample, level);
  }

  private @Nullable Value evaluate(Node node, Point sample, int level) {
    if (node.level > level) {
      return null;
    }
    if (node.formula instanceof Formula.Atom atom) {
      boolean truth =
          truths
              .get(node.level)
              .computeIfAbsent(node, n -> atom.relation().holds(sample.sign(atom.polynomial())));
      return new Value(truth, List.of(atom.polynomial()));
    }
    boolean neutral = node.formula instanceof Formula.And;
    List<Polynomial> reasons = new ArrayList<>();
    boolean settled = true;
    for (Node operand : node.operands) {
      Value value = evaluate(operand, sample, level);
      if (value == null) {
        settled = false;
      } else if (value.truth != neutral) {
        return value;
      } else {
        reasons.addAll(value.reasons);
      }
    }
    return settled ? new Value(neutral, reasons) : null;
  }

  private Node compile(Formula formula) {
    if (formula instanceof Formula.Atom atom) {
      int level = Math.max(0, order.level(atom.polynomial()));
      if (atom.relation().holds(0)) {
        highestWeakLevel = Math.max(highestWeakLevel, level);
      }
      int degree = atom.polynomial().degree(order.variable(level));
      return new Node(formula, List.of(), level, degree * degree * atom.polynomial().size());
    }
    // The lightest operands come first, so that they are the reasons.
    List<Node> operands =
        Formulas.operands(formula instanceof Formula.And, formula).stream()
            .map(this::compile)
            .sorted(
                Comparator.<Node>comparingInt(node -> node.level)
                    .thenComparingInt(node -> node.weight))
            .toList();
    int weight = operands.stream().mapToInt(node -> node.weight).sum();
    return new Node(formula, operands, operands.isEmpty() ? 0 : operands.get(0).level, weight);
  }
}
