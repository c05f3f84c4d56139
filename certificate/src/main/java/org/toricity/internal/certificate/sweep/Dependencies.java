package org.toricity.internal.certificate.sweep;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxNode.Operator;
import org.toricity.api.FluxSystem;

/** Which variables occur in each node of a graph. The arrays are never changed. */
final class Dependencies {
  final FluxNode[] nodes;
  final int[][] operands;

  /** For each node, its variables in ascending order. */
  final int[][] variables;

  /** For each node and operand, where the operand's variables are among those of the node. */
  final int[][][] places;

  /** For each variable, the nodes in which it occurs. */
  final int[][] dependants;

  private final Map<Integer, int[][]> dependantsWithin = new HashMap<>();

  Dependencies(FluxSystem system) {
    nodes = system.nodes().toArray(FluxNode[]::new);
    operands = new int[nodes.length][];
    variables = new int[nodes.length][];
    places = new int[nodes.length][][];
    BitSet[] holders = Stream.generate(BitSet::new).limit(system.size()).toArray(BitSet[]::new);
    for (int position = 0; position < nodes.length; position++) {
      FluxNode node = nodes[position];
      operands[position] = node.operands().stream().mapToInt(operand -> operand).toArray();
      BitSet own = new BitSet();
      if (node.operator() == Operator.VARIABLE) {
        own.set(node.parameter());
      }
      for (int operand : operands[position]) {
        Arrays.stream(variables[operand]).forEach(own::set);
      }
      int[] all = own.stream().toArray();
      for (int variable : all) {
        holders[variable].set(position);
      }
      variables[position] = all;
      places[position] = new int[operands[position].length][];
      for (int k = 0; k < places[position].length; k++) {
        places[position][k] =
            Arrays.stream(variables[operands[position][k]])
                .map(x -> Arrays.binarySearch(all, x))
                .toArray();
      }
    }
    dependants = Stream.of(holders).map(set -> set.stream().toArray()).toArray(int[][]::new);
  }

  /** Returns for each variable of a node those nodes in it that depend on that variable. */
  int[][] dependantsWithin(int node) {
    return dependantsWithin.computeIfAbsent(
        node,
        top -> {
          BitSet within = new BitSet();
          within.set(top);
          for (int next = top; next >= 0; next = within.previousSetBit(next - 1)) {
            Arrays.stream(operands[next]).forEach(within::set);
          }
          return Arrays.stream(variables[top])
              .mapToObj(x -> Arrays.stream(dependants[x]).filter(within::get).toArray())
              .toArray(int[][]::new);
        });
  }
}
