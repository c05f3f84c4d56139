package org.toricity.internal.certificate.flux;

import static org.toricity.internal.certificate.json.Rejection.require;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.api.Shape;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;

/** What the proofs about a flux form need of their claims. */
public final class Claims {
  private Claims() {}

  /** Returns the member {@code zeros} of a proof, which earlier claims must show to vanish. */
  public static Set<Integer> zeros(Knowledge before, Finding claim, Json proof) throws Rejection {
    require(claim.domain() != Domain.COMPLEX, "the proof is for a real domain");
    return zerosInAnyDomain(before, claim, proof);
  }

  /** The same for a proof that holds over the complex numbers too. */
  public static Set<Integer> zerosInAnyDomain(Knowledge before, Finding claim, Json proof)
      throws Rejection {
    Set<Integer> zeros = new HashSet<>(proof.get("zeros").list(Json::integer));
    require(
        before.vanishing(claim.domain()).containsAll(zeros),
        "no earlier claim says that the zeros vanish");
    return zeros;
  }

  /**
   * Returns the variables that a claim says vanish, or all others if it calls the stratum of the
   * zeros empty.
   */
  public static Set<Integer> excluded(Finding claim, Set<Integer> zeros, int size)
      throws Rejection {
    if (claim instanceof Finding.Vanishing vanishing) {
      return vanishing.variables();
    }
    require(
        claim instanceof Finding.Stratum stratum
            && stratum.shape() == Shape.EMPTY
            && stratum.zeros().equals(zeros),
        "the proof is for vanishing variables, or for the empty stratum of its zeros");
    require(zeros.size() < size, "a stratum needs a variable");
    return IntStream.range(0, size)
        .filter(x -> !zeros.contains(x))
        .boxed()
        .collect(Collectors.toSet());
  }

  /** Returns a claim that a positive stratum is a coset or group. */
  public static Finding.Stratum positiveCoset(Finding claim) throws Rejection {
    if (claim instanceof Finding.Stratum stratum
        && stratum.shape().isCoset()
        && claim.domain() == Domain.POSITIVE) {
      return stratum;
    }
    throw new Rejection("the proof is for a coset over the positive numbers");
  }
}
