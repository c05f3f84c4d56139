package org.toricity.internal.certificate.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxNode.Operator;
import org.toricity.api.FluxSystem;
import org.toricity.api.Rational;
import org.toricity.internal.certificate.flux.SignAnalysis;
import org.toricity.internal.certificate.interval.Interval;

/**
 * Bounds on the nodes of a graph, on one cell after another. What a move leaves alone is
 * remembered. For one thread.
 */
final class CellValues {
  /** Stands for a node that has a value nowhere in the cell. */
  private static final class NoValue extends ArithmeticException {
    private static final long serialVersionUID = 1L;
  }

  /** Stands for a node of a rational system in which a divisor may be zero. */
  private static final class Pole extends ArithmeticException {
    private static final long serialVersionUID = 1L;

    @Override
    public synchronized Throwable fillInStackTrace() {
      return this;
    }
  }

  private final FluxSystem system;
  private final boolean poles;
  private final Dependencies graph;
  private final @Nullable NodeBounds[] known;

  /**
   * Of the atoms: first the coordinates, and then the positive nodes that are no products or sums.
   */
  private final Range[] logarithms;

  private LogCell cell;

  CellValues(RowGraph rows, Dependencies graph, LogCell cell) {
    this.system = rows.system();
    this.poles = rows.hasPoles();
    this.graph = graph;
    this.cell = cell;
    known = new NodeBounds[graph.nodes.length];
    logarithms = new Range[system.size() + known.length];
    IntStream.range(0, cell.size()).forEach(i -> logarithms[i] = cell.side(i).logarithm());
  }

  /** Returns true only if a row is zero at no point of a cell at which it has a value. */
  boolean excludes(LogCell other, int row) {
    moveTo(other);
    try {
      List<NodeBounds> terms = new ArrayList<>();
      for (int term : graph.operands[row]) {
        terms.add(bounds(term));
      }
      return NodeBounds.sum(terms, logarithms).nonZero()
          || isOutweighed(terms, 1)
          || isOutweighed(terms, -1);
    } catch (ArithmeticException none) {
      return none instanceof NoValue;
    }
  }

  /** Divides by the greatest term of one sign. */
  private boolean isOutweighed(List<NodeBounds> terms, int sign) {
    NodeBounds greatest = null;
    for (NodeBounds term : terms) {
      if (term.plain().factor().sign() == sign
          && (greatest == null
              || term.plain().size(logarithms) > greatest.plain().size(logarithms))) {
        greatest = term;
      }
    }
    return greatest != null
        && NodeBounds.sumOver(terms, greatest.plain().powers(), logarithms).sign() != 0;
  }

  private void moveTo(LogCell other) {
    boolean recharted = other.ratios() + cell.ratios() > 0 && !other.sizes().equals(cell.sizes());
    for (int i = 0; i < cell.size(); i++) {
      if (recharted || !other.side(i).equals(cell.side(i))) {
        logarithms[i] = other.side(i).logarithm();
        forget(i);
        for (int x = 0; other.ratios() > 0 && !recharted && x < cell.size(); x++) {
          if (other.depends(x, i)) {
            forget(x);
          }
        }
      }
    }
    cell = other;
  }

  private void forget(int variable) {
    for (int node : graph.dependants[variable]) {
      known[node] = null;
    }
  }

  /** Returns the values of a node; if it has none, that is an {@link ArithmeticException}. */
  Range range(int node) {
    return bounds(node).over(Powers.ONE, logarithms);
  }

  private NodeBounds bounds(int position) {
    NodeBounds bounds = known[position];
    if (bounds == null) {
      bounds = evaluate(system.nodes().get(position), position);
      known[position] = bounds;
    }
    return bounds;
  }

  private NodeBounds evaluate(FluxNode node, int position) {
    return switch (node.operator()) {
      case NUMBER -> NodeBounds.of(Form.of(Range.of(Interval.of(node.number()))), false);
      case VARIABLE -> variable(node.parameter());
      case SUM -> {
        List<NodeBounds> summands = new ArrayList<>();
        node.operands().forEach(operand -> summands.add(bounds(operand)));
        yield NodeBounds.sum(summands, logarithms);
      }
      case PRODUCT -> product(node.operands());
      case POWER -> product(List.of(position));
      case ROOT ->
          node.parameter() % 2 == 0 || range(node.operand(0)).lower() >= 0
              ? power(node.operand(0), Rational.of(1, node.parameter()), position)
              : atom(Functions.oddRoot(range(node.operand(0)), node.parameter()), false, position);
      case REAL_POWER -> realPower(node, position);
      case EXP -> atomWithLogarithm(range(node.operand(0)), position);
      case LN -> NodeBounds.of(Form.of(nonNegative(range(node.operand(0))).ln()), false);
      case CASES -> cases(node);
      case UNDEFINED -> throw new NoValue();
      default ->
          atom(
              Functions.range(node.operator(), node.operands().stream().map(this::range).toList()),
              false,
              position);
    };
  }

  private NodeBounds variable(int index) {
    LogCell.Side side = cell.side(index);
    if (side.sign() != 0) {
      return NodeBounds.of(new Form(cell.sizes().get(index), Range.of(side.sign())), true);
    }
    return NodeBounds.of(
        Form.of(cell.values(index).range()), (side.signs() & SignAnalysis.ZERO) == 0);
  }

  private NodeBounds product(List<Integer> nodes) {
    List<NodeBounds> factors = new ArrayList<>(nodes.size());
    int[] exponents = new int[nodes.size()];
    for (int position : nodes) {
      FluxNode node = system.nodes().get(position);
      boolean power = node.operator() == Operator.POWER;
      NodeBounds base = bounds(power ? node.operand(0) : position);
      if (power && node.parameter() < 0 && (poles ? !base.nonZero() : base.isZero())) {
        throw poles ? new Pole() : new NoValue();
      }
      exponents[factors.size()] = power ? node.parameter() : 1;
      factors.add(base);
    }

    return NodeBounds.product(factors, exponents, logarithms);
  }

  private NodeBounds realPower(FluxNode node, int position) {
    FluxNode exponent = system.nodes().get(node.operand(1));
    if (exponent.operator() == Operator.NUMBER && !exponent.number().isInteger()) {
      return power(node.operand(0), exponent.number(), position);
    }
    Range base = range(node.operand(0));
    Range times = range(node.operand(1));
    return base.lower() < 0 && Math.floor(times.upper()) >= times.lower()
        ? NodeBounds.of(Form.of(Range.ALL), false)
        : atom(
            nonNegative(base).ln().multiply(times).exp(),
            bounds(node.operand(0)).nonZero(),
            position);
  }

  /** Returns a power, with an exponent other than zero, of a base that must not be negative. */
  private NodeBounds power(int node, Rational exponent, int position) {
    NodeBounds base = bounds(node);
    if (base.isZero() && exponent.signum() > 0) {
      return base;
    }
    Range times = Range.of(Interval.of(exponent));
    List<Form> forms = new ArrayList<>();
    for (Form form : List.of(base.leading(), base.plain())) {
      Range factor = nonNegative(form.factor()).ln().multiply(times).exp();
      if (exponent.numerator().bitLength() < 31 && exponent.denominator().bitLength() < 31) {
        form.powers()
            .root(exponent.denominator().intValue())
            .ifPresent(
                root ->
                    forms.add(
                        new Form(Powers.ONE.times(root, exponent.numerator().intValue()), factor)));
      }
    }
    return forms.size() == 2
        ? new NodeBounds(forms.get(0), forms.get(1), base.nonZero(), List.of())
        : atom(nonNegative(range(node)).ln().multiply(times).exp(), base.nonZero(), position);
  }

  private NodeBounds cases(FluxNode node) {
    Range selector = range(node.operand(0));
    boolean[] taken = {
      selector.lower() < 0,
      selector.sign() == 0 && !bounds(node.operand(0)).nonZero(),
      selector.upper() > 0
    };
    List<NodeBounds> branches = new ArrayList<>();
    for (int i = 0; i < taken.length; i++) {
      try {
        if (taken[i]) {
          branches.add(bounds(node.operand(i + 1)));
        }
      } catch (NoValue never) {
        // No point of V takes this branch.
      }
    }
    return branches.stream()
        .reduce(
            (a, b) ->
                a.equals(b)
                    ? a
                    : NodeBounds.of(
                        Form.of(
                            a.over(Powers.ONE, logarithms).hull(b.over(Powers.ONE, logarithms))),
                        a.nonZero() && b.nonZero()))
        .orElseThrow(NoValue::new);
  }

  private NodeBounds atom(Range range, boolean nonZero, int position) {
    return range.lower() > 0 || (nonZero && range.lower() == 0)
        ? atomWithLogarithm(range.ln(), position)
        : NodeBounds.of(Form.of(range), nonZero);
  }

  private NodeBounds atomWithLogarithm(Range logarithm, int position) {
    logarithms[cell.size() + position] = logarithm;
    return NodeBounds.of(
        system.isConstant(position)
            ? Form.of(logarithm.exp())
            : new Form(Powers.of(cell.size() + position), Range.ONE),
        true);
  }

  private static Range nonNegative(Range range) {
    if (range.upper() < 0) {
      throw new NoValue();
    }
    return range.meet(Range.NON_NEGATIVE);
  }
}
