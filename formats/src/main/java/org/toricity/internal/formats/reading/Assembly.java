package org.toricity.internal.formats.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.toricity.api.Balance;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxSystem;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.api.Relation;
import org.toricity.internal.formats.graph.GraphArithmetic;
import org.toricity.internal.formats.graph.Quantity;
import org.toricity.internal.formats.source.Decoding;
import org.toricity.internal.formats.source.Refusal;

/** Turns the conditions that a reader has found into both forms of a model. */
public final class Assembly {
  private final Context context;
  private final List<Condition> conditions;
  private final Function<String, Optional<Quantity>> initialValues;

  /** Takes the conditions, and the initial value of each unknown that has one. */
  public Assembly(
      Context context,
      List<Condition> conditions,
      Function<String, Optional<Quantity>> initialValues) {
    this.context = context;
    this.conditions = new ArrayList<>(conditions);
    this.initialValues = initialValues;
  }

  /** Returns the result, over the variables that occur, with the parameters last. */
  public Reading read(String name, Supplier<Kinetics> kinetics, Map<String, String> labels) {
    if (context.overrides().totals()) {
      conditions.addAll(totals());
    }
    boolean rational = context.expander().areRational(Condition.rates(conditions));
    Optional<PolynomialView> view = rational ? expand() : Optional.empty();
    boolean choseByRounding = context.isRounded();
    FluxSystem written =
        new FluxMatrix(context.arithmetic(), conditions, rational)
            .build(context.names(), context::index, conditions);
    BitSet occurring = view.map(PolynomialView::occurring).orElseGet(() -> variablesOf(written));
    List<Integer> order =
        occurring.stream().boxed().sorted(Comparator.comparing(context::isParameter)).toList();
    List<String> variables = order.stream().map(context::name).toList();
    int[] positions = new int[context.names().size()];
    Arrays.fill(positions, -1);
    IntStream.range(0, order.size()).forEach(i -> positions[order.get(i)] = i);

    Optional<PolynomialForm> polynomials =
        view.map(expanded -> expanded.renamed(variable -> positions[variable]));
    Optional<PolynomialSystem> system = polynomials.map(form -> form.system(variables));
    if (system.isPresent()) {
      context.expander().roundingsIn(Condition.rates(conditions)).forEach(context::warnOfRounding);
    }
    // Where a variable cancels, the graph is no form of the system. Where a rounded constant chose
    // a branch, it must not pass for the model as written.
    boolean fits =
        system.isEmpty()
            || (!(choseByRounding && written.isViewRounded())
                && variablesOf(written).equals(occurring));
    FluxSystem fluxes =
        fits
            ? renamed(written, positions, variables).withPolynomials(() -> system)
            : FluxSystem.of(system.get());
    if (system.isPresent() && isCleared(written)) {
      fluxes = PartialFractions.of(system.get(), context.budget()).orElse(fluxes);
    }
    return new Reading(
        Decoding.printable(name),
        initialState(variables).map(fluxes::withInitialState).orElse(fluxes),
        polynomials,
        order.stream().filter(context::isParameter).map(context::name).toList(),
        kinetics.get(),
        context.warnings(),
        context.isRounded(),
        Map.copyOf(labels));
  }

  /** Returns the polynomial conditions, unless they are too large. */
  private Optional<PolynomialView> expand() {
    try {
      return Optional.of(new PolynomialView(context.expander(), conditions));
    } catch (Refusal refusal) {
      if (refusal.kind() != Refusal.Kind.LIMIT) {
        throw refusal;
      }
      return Optional.empty();
    }
  }

  /** Returns that each conservation law keeps its initial value, unless no rate depends on it. */
  private List<Condition> totals() {
    GraphArithmetic arithmetic = context.arithmetic();
    BitSet acting = arithmetic.variables(Condition.rates(conditions));
    List<Condition> totals = new ArrayList<>();
    for (Map<String, Rational> law :
        new FluxMatrix(arithmetic, conditions, false).conservationLaws(context.budget())) {
      if (law.keySet().stream().anyMatch(unknown -> acting.get(context.index(unknown)))) {
        List<Quantity> changes = new ArrayList<>();
        law.forEach(
            (unknown, weight) ->
                changes.add(
                    arithmetic.multiply(
                        Quantity.of(weight),
                        arithmetic.subtract(context.unknown(unknown), initialValue(unknown)))));
        totals.add(Condition.of("conservation law", arithmetic.sum(changes), Relation.EQ, 0));
      }
    }
    if (conditions.stream().allMatch(condition -> condition.unknown().isEmpty())) {
      throw new Refusal(
          0,
          "--totals needs reactions or differential equations, and an initial state",
          "write the totals as further equations instead");
    }
    return totals;
  }

  private Quantity initialValue(String unknown) {
    return initialValues
        .apply(unknown)
        .orElseThrow(
            () ->
                new Refusal(
                    0,
                    "--totals needs the initial value of " + unknown,
                    "add a line such as " + unknown + "(0) = 1 for each species"));
  }

  private Optional<List<Rational>> initialState(List<String> variables) {
    return context.quietly(
        () ->
            Optional.of(
                    variables.stream()
                        .flatMap(
                            name ->
                                initialValues
                                    .apply(name)
                                    .flatMap(context.expander()::constant)
                                    .stream())
                        .toList())
                .filter(state -> state.size() == variables.size()));
  }

  private static BitSet variablesOf(FluxSystem system) {
    BitSet variables = new BitSet();
    system.nodes().stream()
        .filter(node -> node.operator() == FluxNode.Operator.VARIABLE)
        .forEach(node -> variables.set(node.parameter()));
    return variables;
  }

  private static FluxSystem renamed(FluxSystem system, int[] positions, List<String> variables) {
    List<FluxNode> nodes =
        system.nodes().stream()
            .map(
                node ->
                    node.operator() == FluxNode.Operator.VARIABLE
                        ? new FluxNode(
                            node.operator(), List.of(), positions[node.parameter()], Rational.ZERO)
                        : node)
            .toList();
    List<Balance> balances =
        system.balances().stream()
            .map(
                row ->
                    new Balance(
                        row.variable().stream()
                            .map(v -> positions[v])
                            .filter(v -> v >= 0)
                            .findFirst(),
                        row.coefficients()))
            .toList();
    return FluxSystem.of(
        variables, nodes, system.fluxes(), balances, system.nonZero(), system.nonNegative());
  }

  /** Whether a system consists of bare polynomials, with denominators beside them. */
  private static boolean isCleared(FluxSystem written) {
    return written.isRational()
        && !written.isViewRounded()
        && !written.nonZero().isEmpty()
        && written.balances().stream().allMatch(row -> row.variable().isEmpty())
        && written.nodes().stream().noneMatch(FluxNode::isNegativePower);
  }
}
