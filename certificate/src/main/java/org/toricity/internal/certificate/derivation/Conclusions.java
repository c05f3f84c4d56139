package org.toricity.internal.certificate.derivation;

import static org.toricity.internal.certificate.json.Rejection.require;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.FluxSystem;
import org.toricity.api.Knowledge;
import org.toricity.api.Shape;
import org.toricity.internal.certificate.flux.Claims;
import org.toricity.internal.certificate.flux.Lift;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;

/** Checks the claims that a line of a derivation states outright. */
public final class Conclusions {
  private Conclusions() {}

  /** Checks that the cited lines say, under no assumption, that the claimed variables are zero. */
  public static void checkVanishing(Knowledge before, Finding claim, Json proof) throws Rejection {
    if (!(claim instanceof Finding.Vanishing vanishing)) {
      throw new Rejection("the proof is for vanishing variables");
    }
    Derivation derivation = new Derivation(before, proof);
    List<Line> lines =
        proof.get("zeros").list(line -> derivation.conclusion(line, claim.domain(), any -> false));
    BitSet zeros = RingInferences.variables(lines, Line::isEquation);
    require(
        vanishing.variables().stream().allMatch(zeros::get), "a variable is not shown to vanish");
  }

  /** Checks that the cited line is absurd, and assumes only the claimed zero pattern. */
  public static void checkEmpty(Knowledge before, Finding claim, Json proof) throws Rejection {
    if (!(claim instanceof Finding.Stratum stratum && stratum.shape() == Shape.EMPTY)) {
      throw new Rejection("the proof is for an empty stratum");
    }
    Line line =
        new Derivation(before, proof).conclusion(proof.get("absurd"), claim.domain(), on(stratum));
    require(line.isAbsurd(), "the conclusion is not absurd");
  }

  /** Returns the test for assumptions that the zero pattern of a stratum makes true. */
  static Predicate<Line> on(Finding.Stratum stratum) {
    return assumed ->
        assumed.polynomial().size() == 1
            && assumed.isEquation()
                == assumed.polynomial().withZeros(stratum.zeros()::contains).isZero();
  }

  /**
   * Checks that the lifted system is absurd if its units and the excluded variables are not zero.
   */
  public static void checkLifted(FluxSystem system, Set<Integer> zeros, Finding claim, Json proof)
      throws Rejection {
    Set<Integer> nonzero = new HashSet<>(Claims.excluded(claim, zeros, system.size()));
    boolean stratum = claim instanceof Finding.Stratum;
    require(stratum || nonzero.size() == 1, "the proof is for one variable");
    require(
        claim.domain() != Domain.COMPLEX || Lift.existsOverComplex(system),
        "a lift over complex needs exact polynomials");
    Lift lift = new Lift(system, claim.domain(), zeros, stratum);
    nonzero.addAll(lift.units());
    Line line =
        new Derivation(Knowledge.of(lift.system(), List.of()), proof)
            .conclusion(
                proof.get("absurd"),
                claim.domain(),
                assumed ->
                    !assumed.isEquation()
                        && assumed.polynomial().size() == 1
                        && assumed.polynomial().variables().stream().allMatch(nonzero::contains));
    require(line.isAbsurd(), "the conclusion is not absurd");
  }
}
