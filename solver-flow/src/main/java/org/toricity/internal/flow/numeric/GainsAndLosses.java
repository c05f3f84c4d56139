package org.toricity.internal.flow.numeric;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxNode.Operator;
import org.toricity.api.FluxSystem;
import org.toricity.api.Rational;

/**
 * Evaluates a flux form with its derivatives. Each value is kept as a gain less a loss, neither of
 * them negative, so that their ratio tells how far from balance it is at any scale. For one thread.
 */
public final class GainsAndLosses {
  /** A value, and its derivatives by the variables that occur in it. */
  public static final class Part {
    final int[] variables;
    final double[] gainSlopes;
    final double[] lossSlopes;
    double gain;
    double loss;
    private final Part[] operands;

    /** For each operand, where its variables are among these. */
    private final int[][] offsets;

    private Part(int[] variables, Part[] operands) {
      this.variables = variables;
      this.operands = operands;
      gainSlopes = new double[variables.length];
      lossSlopes = new double[variables.length];
      offsets = new int[operands.length][];
      for (int k = 0; k < operands.length; k++) {
        offsets[k] = operands[k].variables.clone();
        for (int i = 0; i < offsets[k].length; i++) {
          offsets[k][i] = Arrays.binarySearch(variables, offsets[k][i]);
        }
      }
    }

    private static Part over(Part[] operands) {
      int[] all =
          new int[Arrays.stream(operands).mapToInt(operand -> operand.variables.length).sum()];
      int count = 0;
      for (Part operand : operands) {
        System.arraycopy(operand.variables, 0, all, count, operand.variables.length);
        count += operand.variables.length;
      }
      Arrays.sort(all);
      int distinct = 0;
      for (int variable : all) {
        if (distinct == 0 || all[distinct - 1] != variable) {
          all[distinct++] = variable;
        }
      }
      return new Part(Arrays.copyOf(all, distinct), operands);
    }

    double value() {
      return gain - loss;
    }

    /** Returns whether it has some term that is not zero. */
    public boolean isLive() {
      return gain + loss != 0;
    }

    /** Returns the size of the value, as a share of that of its terms. */
    public double imbalance() {
      return isLive() ? Math.abs(value()) / (gain + loss) : 0;
    }

    private void reset(double value) {
      gain = Math.max(value, 0);
      loss = Math.max(-value, 0);
      Arrays.fill(gainSlopes, 0);
      Arrays.fill(lossSlopes, 0);
    }

    private void add(int operand, double factor) {
      Part other = operands[operand];
      gain += Math.abs(factor) * (factor > 0 ? other.gain : other.loss);
      loss += Math.abs(factor) * (factor > 0 ? other.loss : other.gain);
      addSlopes(operand, Math.max(factor, 0), Math.max(-factor, 0));
    }

    /** Adds the slopes of an operand, times a gain less a loss. */
    private void addSlopes(int operand, double byGain, double byLoss) {
      Part other = operands[operand];
      int[] at = offsets[operand];
      for (int i = 0; i < at.length; i++) {
        gainSlopes[at[i]] += byGain * other.gainSlopes[i] + byLoss * other.lossSlopes[i];
        lossSlopes[at[i]] += byGain * other.lossSlopes[i] + byLoss * other.gainSlopes[i];
      }
    }

    private void multiply(int operand) {
      Part other = operands[operand];
      for (int i = 0; i < variables.length; i++) {
        double up = gainSlopes[i];
        gainSlopes[i] = up * other.gain + lossSlopes[i] * other.loss;
        lossSlopes[i] = up * other.loss + lossSlopes[i] * other.gain;
      }
      addSlopes(operand, gain, loss);
      double up = gain;
      gain = up * other.gain + loss * other.loss;
      loss = up * other.loss + loss * other.gain;
    }

    /** Adds to the slopes of the gain or the loss those of a function of an operand's value. */
    private void chain(int operand, double slope, double[] slopes) {
      Part other = operands[operand];
      for (int i = 0; i < offsets[operand].length && Double.isFinite(slope); i++) {
        slopes[offsets[operand][i]] += slope * (other.gainSlopes[i] - other.lossSlopes[i]);
      }
    }

    private void become(double value, double slope) {
      reset(value);
      chain(0, value < 0 ? -slope : slope, value < 0 ? lossSlopes : gainSlopes);
    }

    /**
     * A function that changes sign gets both a gain and a loss, as its zero would otherwise be a
     * pole of their ratio.
     */
    private void becomeOscillating(double value, double slope) {
      become(value + 2, slope);
      loss = 2;
      if (value == 0 && !operands[0].isLive()) {
        reset(0);
      }
    }
  }

  private final FluxSystem system;
  private final Part[] nodes;
  private final Part[] rows;
  private final double[][] weights;
  private final int[] divisors;

  public GainsAndLosses(FluxSystem system) {
    this.system = system;
    divisors =
        system.nodes().stream()
            .filter(FluxNode::isNegativePower)
            .mapToInt(node -> node.operand(0))
            .toArray();
    nodes = new Part[system.nodes().size()];
    for (int i = 0; i < nodes.length; i++) {
      FluxNode node = system.nodes().get(i);
      nodes[i] =
          node.operator() == Operator.VARIABLE
              ? new Part(new int[] {node.parameter()}, new Part[0])
              : Part.over(
                  node.operands().stream().map(operand -> nodes[operand]).toArray(Part[]::new));
      if (system.isConstant(i)) {
        evaluate(node, nodes[i], new double[0]);
      }
    }
    rows =
        system.balances().stream()
            .map(
                row ->
                    Part.over(
                        row.coefficients().keySet().stream().map(this::flux).toArray(Part[]::new)))
            .toArray(Part[]::new);
    weights =
        system.balances().stream()
            .map(
                row ->
                    row.coefficients().values().stream()
                        .mapToDouble(Rational::doubleValue)
                        .toArray())
            .toArray(double[][]::new);
  }

  public FluxSystem system() {
    return system;
  }

  public Part row(int index) {
    return rows[index];
  }

  public List<Part> rows() {
    return Arrays.asList(rows);
  }

  public Part flux(int column) {
    return nodes[system.fluxes().get(column)];
  }

  /** Returns whether the side conditions hold at the last point. */
  public boolean meetsConditions() {
    return system.nonNegative().stream().allMatch(node -> nodes[node].value() >= 0);
  }

  /**
   * Returns which divisors are negative at the last point. A path on which that changes has crossed
   * a pole.
   */
  public BitSet negativeDivisors() {
    BitSet negative = new BitSet();
    for (int divisor : divisors) {
      negative.set(divisor, nodes[divisor].value() < 0);
    }
    return negative;
  }

  /** Moves to a point, and returns whether every row has a finite value there. */
  public boolean evaluate(double[] point) {
    for (int i = 0; i < nodes.length; i++) {
      if (nodes[i].variables.length > 0) {
        evaluate(system.nodes().get(i), nodes[i], point);
      }
    }
    boolean finite = true;
    for (int i = 0; i < rows.length; i++) {
      sum(i);
      finite &= Double.isFinite(rows[i].gain + rows[i].loss);
    }
    return finite;
  }

  /** Returns the nodes in a row that depend on a variable, operands first. */
  int[] dependents(int row, int variable) {
    BitSet reached = new BitSet();
    system
        .balances()
        .get(row)
        .coefficients()
        .keySet()
        .forEach(column -> reached.set(system.fluxes().get(column)));
    for (int i = reached.length() - 1; i >= 0; i = reached.previousSetBit(i - 1)) {
      system.nodes().get(i).operands().forEach(reached::set);
    }
    return reached.stream()
        .filter(i -> Arrays.binarySearch(nodes[i].variables, variable) >= 0)
        .toArray();
  }

  /** Returns a row's value, where only these nodes of it have changed since the last point. */
  double update(int row, int[] changed, double[] point) {
    for (int i : changed) {
      evaluate(system.nodes().get(i), nodes[i], point);
    }
    sum(row);
    return rows[row].value();
  }

  private void sum(int row) {
    rows[row].reset(0);
    for (int k = 0; k < weights[row].length; k++) {
      rows[row].add(k, weights[row][k]);
    }
  }

  private static void evaluate(FluxNode node, Part part, double[] point) {
    int count = part.operands.length;
    double a = count == 0 ? 0 : part.operands[0].value();
    int order = node.parameter();
    switch (node.operator()) {
      case NUMBER -> part.reset(node.number().doubleValue());
      case PI -> part.reset(Math.PI);
      case VARIABLE -> {
        part.reset(point[order]);
        part.gainSlopes[0] = point[order] < 0 ? 0 : 1;
        part.lossSlopes[0] = point[order] < 0 ? -1 : 0;
      }
      case SUM -> {
        part.reset(0);
        for (int k = 0; k < count; k++) {
          part.add(k, 1);
        }
      }
      case PRODUCT -> {
        part.reset(1);
        for (int k = 0; k < count; k++) {
          part.multiply(k);
        }
      }
      case POWER -> part.become(Math.pow(a, order), order * Math.pow(a, order - 1.0));
      case ROOT -> {
        double root =
            (a < 0 && order % 2 == 1 ? -Math.pow(-a, 1.0 / order) : Math.pow(a, 1.0 / order));
        part.become(root, root / (order * a));
      }
      case REAL_POWER -> realPower(part, a, part.operands[1].value());
      case EXP -> part.become(Math.exp(a), Math.exp(a));
      case LN -> {
        part.become(a > 0 ? Math.log1p(a) : Double.NaN, 1 / (1 + a));
        part.loss = Math.log1p(1 / a);
        part.chain(0, -1 / (a * (1 + a)), part.lossSlopes);
      }
      case SIN -> part.becomeOscillating(Math.sin(a), Math.cos(a));
      case COS -> part.becomeOscillating(Math.cos(a), -Math.sin(a));
      case ARCTAN -> part.becomeOscillating(Math.atan(a), 1 / (1 + a * a));
      case ABS -> part.become(Math.abs(a), Math.signum(a));
      case FLOOR -> part.reset(Math.floor(a));
      case MIN, MAX ->
          choose(
              part,
              a + part.operands[1].value(),
              (a < part.operands[1].value()) == (node.operator() == Operator.MIN) ? 0 : 1);
      case CASES -> choose(part, a, a < 0 ? 1 : a == 0 ? 2 : 3);
      default -> part.reset(Double.NaN);
    }
  }

  private static void realPower(Part part, double base, double exponent) {
    double power = Math.pow(base, exponent);
    part.become(power, exponent * power / base);
    part.chain(1, power * Math.log(base), part.gainSlopes);
  }

  private static void choose(Part part, double selector, int operand) {
    part.reset(Double.isNaN(selector) ? selector : 0);
    part.add(operand, 1);
  }
}
