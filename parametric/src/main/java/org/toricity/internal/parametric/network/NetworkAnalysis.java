package org.toricity.internal.parametric.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.RealDecider;
import org.toricity.api.Term;
import org.toricity.internal.algebra.lattice.HermiteForm;
import org.toricity.internal.algebra.linear.ReversibleQuotient;
import org.toricity.internal.algebra.linear.SparseVector;

/**
 * What holds of the positive steady states of a network for all rate constants.
 *
 * @param consistent whether some rates have a positive steady state
 * @param torus if so, a basis of the integer weights of the largest torus that leaves them
 *     invariant
 * @param cosets whether they are finitely many of its cosets, or one
 * @param robustness the species that have one value on them
 * @param multistationarity whether two can share a compatibility class
 */
public record NetworkAnalysis(
    Ruling consistent,
    Optional<List<SparseVector>> torus,
    Cosets cosets,
    Robustness robustness,
    Multistationarity multistationarity) {
  private static final int LONGEST_SUM = 40;
  private static final Ruling LATE = Ruling.undecided("out of time");

  /**
   * Analyses a network. What the budget does not cover is undecided.
   *
   * @param decider asked only if no theorem settles toricity
   */
  public static NetworkAnalysis of(MassActionNetwork network, RealDecider decider, Budget budget) {
    NetworkAnalysis known = uniform(LATE, Optional.empty(), LATE);
    try {
      ReversibleQuotient flux = new ReversibleQuotient(network.changes(), network.size(), budget);
      SparseVector growing = flux.combination();
      if (!growing.isZero()) {
        return uniform(
            inconsistency(network, growing),
            Optional.empty(),
            Ruling.no("there is no positive steady state"));
      }
      Ruling consistent = Ruling.yes("a positive flux balances every species");
      known = uniform(consistent, Optional.empty(), LATE);
      FluxCone cone = FluxCone.of(network, flux.interior().primitive(), budget);
      List<SparseVector> weights =
          HermiteForm.integerKernel(cone.invarianceForms(), network.size(), budget);
      Optional<List<SparseVector>> torus = Optional.of(HermiteForm.of(weights, budget).basis());
      known = uniform(consistent, torus, LATE);
      NetworkStructure structure = NetworkStructure.of(cone, torus.get(), budget);
      Cosets cosets = Cosets.of(structure, decider, budget);
      if (cosets.one().isYes()) {
        cone.invarianceForms()
            .forEach(form -> structure.ratios().confine(form, cosets.one().reason()));
      }
      known =
          new NetworkAnalysis(consistent, torus, cosets, known.robustness, known.multistationarity);
      Robustness robustness = Robustness.of(structure, budget);
      known = new NetworkAnalysis(consistent, torus, cosets, robustness, known.multistationarity);
      return new NetworkAnalysis(
          consistent, torus, cosets, robustness, Multistationarity.of(structure, budget));
    } catch (Budget.Exceeded exceeded) {
      return known;
    }
  }

  /** Returns whether toricity is settled, and with it whatever follows from it. */
  public boolean isDecided() {
    return cosets.one().isDecided()
        && cosets.finitelyMany().isDecided()
        && (!cosets.one().isYes()
            || (robustness.answer().isDecided() && multistationarity.answer().isDecided()));
  }

  private static NetworkAnalysis uniform(
      Ruling consistent, Optional<List<SparseVector>> torus, Ruling rest) {
    return new NetworkAnalysis(
        consistent,
        torus,
        Cosets.all(rest),
        new Robustness(rest, List.of(), List.of()),
        new Multistationarity(rest, Optional.empty()));
  }

  /** Stiemke's alternative: without a positive flux, a combination of the species only grows. */
  private static Ruling inconsistency(MassActionNetwork network, SparseVector growing) {
    List<Term> terms = new ArrayList<>();
    growing
        .primitive()
        .forEach((species, weight) -> terms.add(new Term(weight, Monomial.of(species, 1))));
    String sum =
        terms.size() > LONGEST_SUM
            ? "a combination of " + terms.size() + " species"
            : Polynomial.of(terms).toString(network.species());
    return Ruling.no(sum + " increases at every positive point");
  }
}
