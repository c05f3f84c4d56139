package org.toricity.internal.certificate.network;

import static org.toricity.internal.certificate.json.Rejection.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.toricity.api.Balance;
import org.toricity.api.Finding;
import org.toricity.api.FluxSystem;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Shape;
import org.toricity.api.Term;
import org.toricity.internal.certificate.binomial.EchelonCoset;
import org.toricity.internal.certificate.binomial.Span;
import org.toricity.internal.certificate.flux.Claims;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.certificate.json.WorkLimits;
import org.toricity.internal.certificate.network.MassActionStratum.Transition;

/**
 * Checks that a positive stratum is the coset K of some stated binomials. Their normal forms show
 * that K lies in V, and a theorem about networks that there is no other point.
 */
public final class NetworkCosets {
  private final MassActionStratum stratum;
  private final EchelonCoset coset = new EchelonCoset();
  private final List<Integer> pivots;

  private NetworkCosets(FluxSystem system, Finding claim, Json proof) throws Rejection {
    Finding.Stratum claimed = Claims.positiveCoset(claim);
    stratum =
        MassActionStratum.of(system, claimed.zeros())
            .orElseThrow(() -> new Rejection("the kinetics are not mass action"));
    List<Polynomial> binomials =
        claimed.binomials().orElseThrow(() -> new Rejection("the claim states no binomials"));
    pivots = proof.get("pivots").list(x -> x.index(system.size()));
    require(pivots.size() == binomials.size(), "each binomial needs a pivot");
    for (int i = 0; i < pivots.size(); i++) {
      require(
          binomials.get(i).variables().stream()
              .noneMatch(x -> x >= system.size() || claimed.zeros().contains(x)),
          "a binomial has a vanishing or unknown variable");
      coset.add(binomials.get(i), pivots.get(i));
    }
    require(coset.meetsOrthant(Set.of()), "the binomials have no positive solution");
    require(coset.isGroup() == (claimed.shape() == Shape.GROUP), "the coset has the other shape");
    for (Balance row : system.balances()) {
      require(isZero(stratum.row(row)), "a row is not zero on the coset");
    }
  }

  /**
   * Horn and Jackson: if one positive point is complex balanced, the positive steady states are one
   * coset, whose codimension is the rank of the reactions. K lies in it, and is no smaller.
   */
  public static void checkComplexBalance(FluxSystem system, Finding claim, Json proof)
      throws Rejection {
    NetworkCosets check = new NetworkCosets(system, claim, proof);
    Rational scale = proof.get("scale").rational();
    require(scale.signum() > 0, "the scale is not positive");
    Map<Map<Integer, Rational>, List<Term>> netInflows = new HashMap<>();
    Span reactions = new Span();
    int rank = 0;
    for (Transition reaction : check.stratum.transitions(scale)) {
      netInflows
          .computeIfAbsent(reaction.target(), complex -> new ArrayList<>())
          .add(reaction.rate());
      netInflows
          .computeIfAbsent(reaction.source(), complex -> new ArrayList<>())
          .add(new Term(reaction.rate().coefficient().negate(), reaction.rate().monomial()));
      if (rank < check.pivots.size()
          && reactions.add(
              check.linearForm(reaction.target()).subtract(check.linearForm(reaction.source())))) {
        rank++;
      }
    }
    require(
        netInflows.values().stream().map(Polynomial::of).allMatch(check::isZero),
        "a complex is not balanced");
    require(rank == check.pivots.size(), "there are more binomials than independent reactions");
  }

  /**
   * The maximum principle. Fix the variables that are no pivots, for which K has a point with any
   * values. Each pivot z obeys d z = b + a_1 z_1 + ..., where b and each a are sums of positive
   * terms in the fixed variables. So for two solutions, the ratio of their z is a mean of those of
   * the z_j, and of 1 if b is there. If b is upstream of every pivot, all ratios are 1.
   */
  public static void checkLinearBlock(FluxSystem system, Finding claim, Json proof)
      throws Rejection {
    NetworkCosets check = new NetworkCosets(system, claim, proof);
    Set<Integer> block = Set.copyOf(check.pivots);
    Map<Integer, Polynomial> rates = check.stratum.rates();
    Set<Integer> reached = new HashSet<>();
    for (int pivot : check.pivots) {
      boolean fed = false;
      for (Term term : rates.getOrDefault(pivot, Polynomial.ZERO).terms()) {
        Monomial monomial = term.monomial();
        List<Integer> inBlock =
            IntStream.range(0, monomial.size())
                .map(monomial::variableAt)
                .filter(block::contains)
                .boxed()
                .toList();
        require(
            inBlock.stream().mapToLong(monomial::degree).sum() <= 1,
            "a rate is not linear in the block");
        if (!inBlock.contains(pivot)) {
          require(term.coefficient().signum() > 0, "a variable is consumed in its absence");
          fed |= reached.containsAll(inBlock);
        }
      }
      require(fed, "a pivot is fed by no fixed variable and no earlier pivot");
      reached.add(pivot);
    }
  }

  private boolean isZero(Polynomial polynomial) {
    WorkLimits.checkTime();
    return coset.normalForm(polynomial).isEmpty();
  }

  /** Later species lead, as they are made of earlier ones. */
  private Polynomial linearForm(Map<Integer, Rational> complex) {
    return Polynomial.of(
        complex.entrySet().stream()
            .filter(entry -> entry.getKey() < stratum.system().size())
            .map(
                entry ->
                    new Term(
                        entry.getValue(), Monomial.of(stratum.system().size() - entry.getKey(), 1)))
            .toList());
  }
}
