package org.toricity.internal.certificate.flux;

import java.util.List;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxNode.Operator;
import org.toricity.api.FluxSystem;
import org.toricity.api.Rational;

/**
 * A flux as a number times a product of nodes. Fluxes with the same nodes are proportional.
 *
 * @param nodes none if the flux is a number
 */
public record FluxMultiple(Rational factor, List<Integer> nodes) {
  public static FluxMultiple of(FluxSystem system, int column) {
    int position = system.fluxes().get(column);
    FluxNode node = system.nodes().get(position);
    List<Integer> operands =
        node.operator() == Operator.PRODUCT ? node.operands() : List.of(position);
    FluxNode first = system.nodes().get(operands.get(0));
    return first.operator() == Operator.NUMBER
        ? new FluxMultiple(first.number(), operands.subList(1, operands.size()))
        : new FluxMultiple(Rational.ONE, operands);
  }
}
