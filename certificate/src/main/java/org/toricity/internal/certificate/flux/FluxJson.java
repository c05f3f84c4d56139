package org.toricity.internal.certificate.flux;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.toricity.api.Balance;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxNode.Operator;
import org.toricity.api.FluxSystem;
import org.toricity.api.Rational;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;

/** The member {@code fluxes} of a certificate. */
public final class FluxJson {
  private FluxJson() {}

  public static Map<String, Object> write(FluxSystem system) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("nodes", system.nodes().stream().map(FluxJson::node).toList());
    json.put("columns", system.fluxes());
    json.put("rows", system.balances().stream().map(row -> entries(row.coefficients())).toList());
    json.put("changes", system.balances().stream().map(row -> row.variable().orElse(-1)).toList());
    json.put("nonzero", system.nonZero());
    json.put("nonnegative", system.nonNegative());
    return json;
  }

  public static FluxSystem read(Json json, List<String> variables) throws Rejection {
    List<FluxNode> nodes = json.get("nodes").list(FluxJson::node);
    List<Integer> fluxes = json.get("columns").list(Json::integer);
    List<Balance> rows = new ArrayList<>();
    for (Json row : json.get("rows").list()) {
      int variable = json.get("changes").get(rows.size()).integer();
      rows.add(
          new Balance(
              variable < 0 ? OptionalInt.empty() : OptionalInt.of(variable),
              entries(row, fluxes.size())));
    }
    return FluxSystem.of(
        variables,
        nodes,
        fluxes,
        rows,
        json.get("nonzero").list(Json::integer),
        json.get("nonnegative").list(Json::integer));
  }

  static List<List<Object>> entries(Map<Integer, Rational> vector) {
    return vector.entrySet().stream()
        .map(entry -> List.<Object>of(entry.getValue(), entry.getKey()))
        .toList();
  }

  static Map<Integer, Rational> entries(Json json, int length) throws Rejection {
    Map<Integer, Rational> vector = new TreeMap<>();
    for (Json entry : json.list()) {
      vector.merge(entry.get(1).index(length), entry.get(0).rational(), Rational::add);
    }
    vector.values().removeIf(Rational::isZero);
    return vector;
  }

  /** The operator, then its number or parameter if it has one, and then its operands. */
  private static List<Object> node(FluxNode node) {
    List<Object> json = new ArrayList<>(List.of(node.operator().name().toLowerCase(Locale.ROOT)));
    if (node.operator() == Operator.NUMBER) {
      json.add(node.number());
    } else if (hasParameter(node.operator())) {
      json.add(node.parameter());
    }
    json.addAll(node.operands());
    return json;
  }

  private static FluxNode node(Json json) throws Rejection {
    Operator operator = json.get(0).constant(Operator.class);
    if (operator == Operator.NUMBER) {
      return new FluxNode(operator, List.of(), 0, json.get(1).rational());
    }
    List<Integer> operands = new ArrayList<>();
    for (int i = hasParameter(operator) ? 2 : 1; i < json.list().size(); i++) {
      operands.add(json.get(i).integer());
    }
    return new FluxNode(
        operator, operands, hasParameter(operator) ? json.get(1).integer() : 0, Rational.ZERO);
  }

  private static boolean hasParameter(Operator operator) {
    return operator == Operator.VARIABLE || operator == Operator.POWER || operator == Operator.ROOT;
  }
}
