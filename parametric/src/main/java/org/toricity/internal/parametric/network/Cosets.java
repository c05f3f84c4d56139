package org.toricity.internal.parametric.network;

import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.RealDecider;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.parametric.signs.SignSearch;

/**
 * How many cosets of the invariance torus the positive steady states form, at rates that have some.
 *
 * @param genericallyFinite whether they are finitely many for generic rates: all but a set of lower
 *     dimension
 * @param finitelyMany whether they are for all rates: local toricity
 * @param one whether there is one for all rates: toricity
 * @param witness two steady states in different cosets, if they were found
 */
public record Cosets(
    Ruling genericallyFinite, Ruling finitelyMany, Ruling one, Optional<SteadyStatePair> witness) {
  private static final int SEARCH_STEPS = 20_000;
  private static final Ruling OPEN =
      Ruling.undecided("no theorem applies, and coset counting did not finish");
  private static final Ruling DEGENERATE =
      Ruling.undecided("no nondegenerate steady state was found");

  static Cosets all(Ruling answer) {
    return new Cosets(answer, answer, answer, Optional.empty());
  }

  static Cosets of(NetworkStructure structure, RealDecider decider, Budget budget) {
    if (structure.isToric()) {
      return toric(Ruling.yes(structure.ratios().methods()));
    }
    int dimension = structure.linearization().dimensionBound();
    if (dimension > structure.torus().size()) {
      Ruling no =
          Ruling.no(
              "for some rates the steady states have dimension at least "
                  + dimension
                  + ", more than the torus");
      return new Cosets(
          structure.linearization().isNondegenerate() ? no : DEGENERATE,
          no,
          Ruling.no("not locally toric"),
          Optional.empty());
    }
    Effort effort = SignSearch.effort(SEARCH_STEPS, budget);
    Optional<SteadyStatePair> witness =
        structure.cone().invarianceForms().stream()
            .map(form -> structure.separate(form, effort))
            .flatMap(Optional::stream)
            .findFirst();
    if (structure.isToric()) {
      return toric(Ruling.yes(structure.ratios().methods()));
    }
    CosetCounting counting = new CosetCounting(structure, budget);
    Optional<Ruling> refutation = refutation(structure, witness.isPresent(), budget);
    Ruling one = refutation.or(() -> counting.one(decider)).orElse(OPEN);
    if (one.isYes()) {
      return toric(one);
    }
    Ruling finite = counting.finitelyMany(decider).orElse(OPEN);
    if (!one.isDecided() && finite.isDecided() && !finite.isYes()) {
      one = Ruling.no("not locally toric");
    }
    return new Cosets(finite.isYes() ? finite : generic(structure), finite, one, witness);
  }

  private static Cosets toric(Ruling proof) {
    return new Cosets(Ruling.yes("toric"), Ruling.yes("toric"), proof, Optional.empty());
  }

  private static Optional<Ruling> refutation(
      NetworkStructure structure, boolean witnessed, Budget budget) {
    if (witnessed) {
      return Optional.of(Ruling.no("two steady states in different cosets, checked exactly"));
    }
    return Folds.acrossCosets(structure, budget)
        ? Optional.of(Ruling.no("the Jacobian determinant across the cosets takes both signs"))
        : Optional.empty();
  }

  /**
   * By Sard's theorem, generic rates have only nondegenerate steady states. These form a manifold
   * of dimension n - s, which here is that of the torus, and so its finitely many components are
   * cosets.
   */
  private static Ruling generic(NetworkStructure structure) {
    return structure.linearization().isNondegenerate()
        ? Ruling.yes(
            "for generic rates only: the steady states are nondegenerate and have the dimension of the torus")
        : DEGENERATE;
  }
}
