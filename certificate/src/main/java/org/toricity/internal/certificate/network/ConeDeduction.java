package org.toricity.internal.certificate.network;

import static org.toricity.internal.certificate.json.Rejection.require;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.toricity.api.Balance;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.FluxNode;
import org.toricity.api.FluxNode.Operator;
import org.toricity.api.FluxSystem;
import org.toricity.api.Rational;
import org.toricity.internal.certificate.flux.Claims;
import org.toricity.internal.certificate.flux.Combination;
import org.toricity.internal.certificate.flux.FluxMultiple;
import org.toricity.internal.certificate.flux.SignAnalysis;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;

/**
 * Deduces zeros over the positive numbers. If in some combination of the rows no term can be
 * negative, then each term is zero: no steady flux, or member of the flux cone, has it.
 */
public final class ConeDeduction {
  private final FluxSystem system;
  private final Set<Integer> zeros;
  private final boolean strict;

  /** The products of nodes that are known to be zero, though none of their variables may be. */
  private final Set<List<Integer>> idle = new HashSet<>();

  /** The nodes of the variables that an inflow keeps from being zero. */
  private final Set<FluxNode> supplied = new HashSet<>();

  private SignAnalysis signs;

  /**
   * Starts from some vanishing variables.
   *
   * @param strict whether it is about their stratum, and not about all of V
   */
  public ConeDeduction(FluxSystem system, Set<Integer> zeros, boolean strict) {
    this.system = system;
    this.zeros = new TreeSet<>(zeros);
    this.strict = strict;
    this.signs = new SignAnalysis(system, Domain.POSITIVE, zeros, strict);
    for (Balance row : system.balances()) {
      if (!strict
          && row.variable().isPresent()
          && binds(row)
          && row.coefficients().keySet().stream()
              .anyMatch(column -> signs.flux(column) == SignAnalysis.POSITIVE)
          && growsWithout(row, row.variable().getAsInt())) {
        supplied.add(
            new FluxNode(Operator.VARIABLE, List.of(), row.variable().getAsInt(), Rational.ZERO));
      }
    }
  }

  private boolean growsWithout(Balance row, int variable) {
    SignAnalysis absent = new SignAnalysis(system, Domain.POSITIVE, Set.of(variable), false);
    List<Integer> terms =
        row.coefficients().entrySet().stream()
            .map(
                entry ->
                    SignAnalysis.times(
                        SignAnalysis.of(entry.getValue().signum()), absent.flux(entry.getKey())))
            .toList();
    return terms.contains(SignAnalysis.POSITIVE)
        && terms.stream().allMatch(sign -> (sign & SignAnalysis.NEGATIVE) == 0);
  }

  /** Checks a proof of the kind {@code flux-cone}: that variables vanish, or a stratum is empty. */
  public static void check(FluxSystem system, Set<Integer> zeros, Finding claim, Json proof)
      throws Rejection {
    require(claim.domain() == Domain.POSITIVE, "the proof is for the positive numbers");
    Set<Integer> claimed = Claims.excluded(claim, zeros, system.size());
    ConeDeduction deduction = new ConeDeduction(system, zeros, claim instanceof Finding.Stratum);
    for (Json round : proof.get("rounds").list()) {
      deduction.apply(Combination.read(round, system));
    }
    require(deduction.zeros.containsAll(claimed), "a variable is not shown to vanish");
  }

  public Set<Integer> zeros() {
    return Collections.unmodifiableSet(zeros);
  }

  public boolean binds(Balance row) {
    return signs.binds(row);
  }

  /** Returns the signs that a flux can still have. */
  public int signs(int column) {
    return !idle.isEmpty() && idle.contains(FluxMultiple.of(system, column).nodes())
        ? SignAnalysis.ZERO
        : signs.flux(column);
  }

  /**
   * Draws the conclusions from one combination. If a term cannot be zero, all variables count as
   * zeros.
   */
  public void apply(Combination rows) throws Rejection {
    require(
        rows.weights().keySet().stream().map(system.balances()::get).allMatch(this::binds),
        "a row may have a pole");
    Map<Integer, Rational> terms = rows.columns(system);
    terms.keySet().removeIf(column -> signs(column) == SignAnalysis.ZERO);
    for (var term : terms.entrySet()) {
      int sign =
          SignAnalysis.times(SignAnalysis.of(term.getValue().signum()), signs(term.getKey()));
      require((sign & SignAnalysis.NEGATIVE) == 0, "a term may be negative");
    }
    Map<Integer, Set<Integer>> known = new HashMap<>();
    for (int column : terms.keySet()) {
      if ((signs.flux(column) & SignAnalysis.ZERO) == 0) {
        IntStream.range(0, system.size()).forEach(zeros::add);
        return;
      }
      zeros.addAll(forced(system.fluxes().get(column), known));
      idle.add(FluxMultiple.of(system, column).nodes());
    }
    signs = strict ? signs : new SignAnalysis(system, Domain.POSITIVE, zeros, false);
  }

  /** Returns variables that are zero wherever a node is. */
  private Set<Integer> forced(int position, Map<Integer, Set<Integer>> known) {
    Set<Integer> variables = known.get(position);
    if (variables == null) {
      FluxNode node = system.nodes().get(position);
      variables =
          new HashSet<>(node.operator() == Operator.VARIABLE ? Set.of(node.parameter()) : Set.of());
      for (int operand : zeroWith(node)) {
        variables.addAll(forced(operand, known));
      }
      known.put(position, variables);
    }
    return variables;
  }

  /** Returns operands that are zero wherever a node is. */
  private List<Integer> zeroWith(FluxNode node) {
    List<Integer> doubtful =
        node.operands().stream()
            .filter(
                operand ->
                    (signs.node(operand) & SignAnalysis.ZERO) != 0
                        && !supplied.contains(system.nodes().get(operand)))
            .distinct()
            .toList();
    int all = node.operands().stream().mapToInt(signs::node).reduce(0, (a, b) -> a | b);
    return switch (node.operator()) {
      case PRODUCT -> doubtful.size() == 1 ? doubtful : List.of();
      case SUM ->
          (all & SignAnalysis.NEGATIVE) == 0 || (all & SignAnalysis.POSITIVE) == 0
              ? node.operands()
              : List.of();
      case POWER, ROOT, REAL_POWER, ABS, ARCTAN -> node.operands().subList(0, 1);
      default -> List.of();
    };
  }
}
