package org.toricity.internal.certificate.derivation;

import static org.toricity.internal.certificate.json.Rejection.require;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Shape;
import org.toricity.internal.certificate.binomial.EchelonCoset;
import org.toricity.internal.certificate.binomial.Laurent;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;

/** Checks that a stratum is the set of zeros of derived binomials, by both inclusions. */
public final class CosetProof {
  private CosetProof() {}

  /** Returns the claim with the derived binomials, if the stratum is the coset or group claimed. */
  public static Finding check(Knowledge before, Finding claim, Json proof) throws Rejection {
    if (!(claim instanceof Finding.Stratum stratum && stratum.shape().isCoset())) {
      throw new Rejection("the proof is for a coset");
    }
    PolynomialSystem system = before.system().map(p -> p.withZeros(stratum.zeros()::contains));
    Domain domain = claim.domain();

    // The stratum lies in the coset.
    Derivation derivation = new Derivation(before, proof);
    EchelonCoset coset = new EchelonCoset();
    List<Polynomial> derived = new ArrayList<>();
    for (Json binomial : proof.get("binomials").list()) {
      Line line = derivation.conclusion(binomial.get("line"), domain, Conclusions.on(stratum));
      require(line.isEquation(), "a binomial is no equation");
      Polynomial relation = line.polynomial().withZeros(stratum.zeros()::contains).normalized();
      coset.add(relation, binomial.get("pivot").index(system.size()));
      derived.add(relation);
    }
    Set<Polynomial> stated =
        stratum.binomials().orElse(derived).stream()
            .map(Polynomial::normalized)
            .collect(Collectors.toSet());
    require(stated.equals(Set.copyOf(derived)), "the stated binomials are not the derived ones");

    // The coset has a point in the domain, and lies in V.
    Set<Integer> negative = new HashSet<>(proof.get("negative").list(x -> x.index(system.size())));
    require(domain != Domain.POSITIVE || negative.isEmpty(), "a coordinate is negative");
    require(domain == Domain.COMPLEX || coset.meetsOrthant(negative), "the signs solve nothing");
    for (Polynomial equation : system.equations()) {
      require(coset.normalForm(equation).isEmpty(), "an equation is not zero on the coset");
    }
    for (Polynomial inequality : system.inequalities()) {
      boolean termwise =
          inequality.terms().stream().allMatch(t -> Laurent.of(t).isPositiveOn(domain));
      require(
          termwise || isNonNegative(coset, inequality, domain),
          "an inequality may fail on the coset");
    }
    for (Polynomial denominator : system.denominators()) {
      require(
          hasOneSign(coset, denominator, domain) || coset.isAlmostNowhereZero(denominator),
          "a denominator is zero on a component of the coset");
    }
    require(coset.isGroup() == (stratum.shape() == Shape.GROUP), "the coset has the other shape");
    return new Finding.Stratum(
        domain,
        stratum.zeros(),
        stratum.shape(),
        stratum.binomials().or(() -> Optional.of(derived)),
        claim.evidence());
  }

  private static boolean isNonNegative(EchelonCoset coset, Polynomial polynomial, Domain domain) {
    return coset.normalForm(polynomial).stream().allMatch(term -> term.isPositiveOn(domain));
  }

  private static boolean hasOneSign(EchelonCoset coset, Polynomial polynomial, Domain domain) {
    return domain != Domain.COMPLEX
        && isNonNegative(coset, polynomial, domain)
            != isNonNegative(coset, polynomial.negate(), domain);
  }
}
