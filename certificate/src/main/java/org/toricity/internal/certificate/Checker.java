package org.toricity.internal.certificate;

import static org.toricity.internal.certificate.json.Rejection.require;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.toricity.api.Domain;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.FluxSystem;
import org.toricity.api.Knowledge;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Shape;
import org.toricity.api.Verdict;
import org.toricity.internal.certificate.derivation.Conclusions;
import org.toricity.internal.certificate.derivation.CosetProof;
import org.toricity.internal.certificate.derivation.OrbitProof;
import org.toricity.internal.certificate.enclosure.FluxPoint;
import org.toricity.internal.certificate.flux.Claims;
import org.toricity.internal.certificate.flux.Equivalence;
import org.toricity.internal.certificate.flux.FluxJson;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.certificate.network.ConeDeduction;
import org.toricity.internal.certificate.network.NetworkCosets;
import org.toricity.internal.certificate.network.PowerLaws;
import org.toricity.internal.certificate.point.PointProofs;
import org.toricity.internal.certificate.sweep.SweepRules;

/** Checks each claim of a certificate in turn, and then that together they give its answer. */
final class Checker {
  private static final Evidence CHECKED = Evidence.proved("certificate");

  /** The kinds of proof that are about the flux form. */
  static final Set<String> FLUX_KINDS =
      Set.of(
          "enclosure",
          "enclosures",
          "flux-cone",
          "lifted",
          "sweep",
          "complex-balance",
          "linear-block",
          "power-law");

  private static final Set<String> SHOW_BINOMIALS =
      Set.of("coset", "complex-balance", "linear-block", "power-law");

  private Checker() {}

  static Certified check(Json certificate, Certificates.Expectation expectation) throws Rejection {
    require(certificate.get("format").text().equals(Certificates.FORMAT), "not a certificate");
    int version = certificate.get("version").integer();
    require(
        1 <= version && version <= Certificates.VERSION,
        "version " + version + " is not supported");
    Subject subject = subject(certificate, version);
    expectation.check(subject);
    Knowledge known =
        subject.polynomials().isPresent() && subject.fluxes().isPresent()
            ? Knowledge.of(
                Equivalence.check(subject.fluxes().get(), subject.polynomials().get()), List.of())
            : subject.nothingKnown();
    PolynomialSystem system = known.system();
    Domain domain = domain(certificate, system);
    for (Json claim : certificate.get("claims").list()) {
      try {
        known = known.with(checkProof(known, finding(claim, system, version), claim.get("proof")));
      } catch (Rejection e) {
        throw e.at("claim " + known.findings().size());
      }
    }

    Verdict verdict =
        known.verdict(domain).orElseThrow(() -> new Rejection("the claims give no whole answer"));
    String letter = String.valueOf(verdict.letter());
    require(
        certificate.get("letter").text().equals(letter), "the claims give the letter " + letter);
    require(
        variables(certificate.get("kept"), system).equals(verdict.kept()),
        "the claims give other kept variables");
    return Certified.by(subject, known, domain);
  }

  /** Returns what a proof establishes, given the claims before it: the claim, and any binomials. */
  static Finding checkProof(Knowledge before, Finding claim, Json proof) throws Rejection {
    String kind = proof.get("kind").text();
    require(
        !(claim instanceof Finding.Stratum stratum && stratum.binomials().isPresent())
            || SHOW_BINOMIALS.contains(kind),
        "only a proof of the kind 'coset' or about a network shows binomials");
    if (FLUX_KINDS.contains(kind)) {
      checkOnFluxes(before, claim, kind, proof);
      return claim;
    }
    require(before.hasPolynomials(), "the proof needs polynomials");
    if (kind.equals("coset")) {
      return CosetProof.check(before, claim, proof);
    }
    switch (kind) {
      case "vanishing" -> Conclusions.checkVanishing(before, claim, proof);
      case "empty" -> Conclusions.checkEmpty(before, claim, proof);
      case "orbit" -> OrbitProof.check(before, claim, proof);
      case "solution" -> Solution.check(before.system(), claim, proof);
      case "point" -> PointProofs.checkKept(before.system(), claim, proof);
      case "not-closed" -> PointProofs.checkNotClosed(before.system(), claim, proof);
      default -> throw new Rejection("unknown kind of proof '" + kind + "'");
    }
    return claim;
  }

  private static void checkOnFluxes(Knowledge before, Finding claim, String kind, Json proof)
      throws Rejection {
    FluxSystem system = Subject.fluxesOf(before);
    switch (kind) {
      case "enclosure" -> FluxPoint.checkKept(system, claim, proof);
      case "enclosures" -> FluxPoint.checkNotClosed(system, claim, proof);
      case "flux-cone" ->
          ConeDeduction.check(system, Claims.zeros(before, claim, proof), claim, proof);
      case "lifted" ->
          Conclusions.checkLifted(
              system, Claims.zerosInAnyDomain(before, claim, proof), claim, proof);
      case "sweep" -> SweepRules.check(before, system, claim, proof);
      case "complex-balance" -> NetworkCosets.checkComplexBalance(system, claim, proof);
      case "linear-block" -> NetworkCosets.checkLinearBlock(system, claim, proof);
      default -> PowerLaws.check(before, system, claim, proof);
    }
  }

  private static Subject subject(Json certificate, int version) throws Rejection {
    if (version == 1) {
      return new Subject(system(certificate), false);
    }
    Optional<FluxSystem> fluxes =
        certificate.has("fluxes")
            ? Optional.of(
                FluxJson.read(
                    certificate.get("fluxes"), certificate.get("variables").list(Json::text)))
            : Optional.empty();
    return new Subject(
        fluxes.isEmpty() || certificate.has("equations")
            ? Optional.of(system(certificate))
            : Optional.empty(),
        fluxes,
        certificate.has("rounded") && certificate.get("rounded").isTrue());
  }

  private static PolynomialSystem system(Json certificate) throws Rejection {
    List<String> names = certificate.get("variables").list(Json::text);
    Json.Reader<Polynomial> polynomial = json -> json.polynomial(names.size());
    return new PolynomialSystem(
        names,
        certificate.get("equations").list(polynomial),
        certificate.get("denominators").list(polynomial),
        certificate.get("inequalities").list(polynomial));
  }

  private static Finding finding(Json claim, PolynomialSystem system, int version)
      throws Rejection {
    Domain domain = domain(claim, system);
    String kind = claim.get("claim").text();
    return switch (kind) {
      case "vanishing" ->
          new Finding.Vanishing(domain, variables(claim.get("variables"), system), CHECKED);
      case "kept" ->
          new Finding.Kept(domain, variables(claim.get("variables"), system), List.of(), CHECKED);
      case "stratum" ->
          new Finding.Stratum(
              domain,
              variables(claim.get("zeros"), system),
              claim.get("shape").constant(Shape.class),
              version >= 2 && claim.has("binomials")
                  ? Optional.of(claim.get("binomials").list(json -> json.polynomial(system.size())))
                  : Optional.empty(),
              CHECKED);
      default -> throw new Rejection("unknown kind of claim '" + kind + "'");
    };
  }

  private static Domain domain(Json owner, PolynomialSystem system) throws Rejection {
    Domain domain = owner.get("domain").constant(Domain.class);
    require(
        domain != Domain.COMPLEX || system.inequalities().isEmpty(),
        "inequalities have no meaning over complex");
    return domain;
  }

  private static Set<Integer> variables(Json list, PolynomialSystem system) throws Rejection {
    return new HashSet<>(list.list(variable -> variable.index(system.size())));
  }
}
