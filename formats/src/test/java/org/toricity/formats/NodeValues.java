package org.toricity.formats;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxSystem;

/** Evaluates an expression graph in doubles. */
public final class NodeValues {
  private NodeValues() {}

  /** Returns a row of a model's flux form, where the variables have these values in their order. */
  public static double row(Model model, int row, double... point) {
    FluxSystem system = model.fluxes();
    return system.balances().get(row).coefficients().entrySet().stream()
        .mapToDouble(
            entry ->
                entry.getValue().doubleValue()
                    * at(system.nodes()::get, system.fluxes().get(entry.getKey()), point))
        .sum();
  }

  public static double at(IntFunction<FluxNode> nodes, int position, double[] point) {
    FluxNode node = nodes.apply(position);
    IntToDoubleFunction operand = i -> at(nodes, node.operand(i), point);
    DoubleStream all = IntStream.range(0, node.operands().size()).mapToDouble(operand);
    double a = node.operands().size() == 1 ? operand.applyAsDouble(0) : 0;
    return switch (node.operator()) {
      case NUMBER -> node.number().doubleValue();
      case VARIABLE -> point[node.parameter()];
      case SUM -> all.reduce(0, Double::sum);
      case PRODUCT -> all.reduce(1, (x, y) -> x * y);
      case POWER -> Math.pow(a, node.parameter());
      case ROOT -> Math.copySign(Math.pow(Math.abs(a), 1.0 / node.parameter()), a);
      case REAL_POWER -> all.reduce(Math::pow).orElseThrow();
      case EXP -> Math.exp(a);
      case LN -> Math.log(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case ARCTAN -> Math.atan(a);
      case PI -> Math.PI;
      case ABS -> Math.abs(a);
      case MIN -> all.min().orElseThrow();
      case MAX -> all.max().orElseThrow();
      case FLOOR -> Math.floor(a);
      case CASES -> operand.applyAsDouble(2 + (int) Math.signum(operand.applyAsDouble(0)));
      case UNDEFINED -> Double.NaN;
    };
  }
}
