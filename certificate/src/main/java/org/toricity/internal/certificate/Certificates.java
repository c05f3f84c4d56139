package org.toricity.internal.certificate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.toricity.api.Domain;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.JsonText;
import org.toricity.api.Knowledge;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Verdict;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.certificate.json.WorkLimits;

/** Writes and checks certificates. */
public final class Certificates {
  static final String FORMAT = "toricity-certificate";

  /**
   * Version 2 adds stated binomials, rounded models and the flux form. Version 1 is read as it
   * always was.
   */
  static final int VERSION = 2;

  private Certificates() {}

  /** Returns whether the certified ones among the findings amount to a verdict. */
  public static boolean suffice(PolynomialSystem system, Domain domain, List<Finding> findings) {
    return Selection.certified(Knowledge.of(system, List.of()), findings)
        .verdict(domain)
        .isPresent();
  }

  /**
   * Returns the certificate of a verdict, with those of the findings that it needs.
   *
   * @param findings in the order in which they were found, from any domain
   * @throws IllegalArgumentException if the certified findings do not give the verdict
   */
  public static String write(
      Subject subject, Domain domain, Verdict verdict, List<Finding> findings) {
    Knowledge certified = Selection.certified(subject.nothingKnown(), findings);
    if (!certified.verdict(domain).equals(Optional.of(verdict))) {
      throw new IllegalArgumentException("the certified findings do not give " + verdict);
    }
    Certified answer = Certified.by(subject, certified, domain);
    return CertificateWriter.write(answer, Selection.needed(certified, answer));
  }

  /** Checks the proofs of all certified findings in turn, whether or not they give a verdict. */
  public static void checkEach(PolynomialSystem system, List<Finding> findings) throws Rejection {
    Knowledge before = Knowledge.of(system, List.of());
    for (Finding finding : Selection.certified(before, findings).findings()) {
      Checker.checkProof(before, finding, Json.parse(finding.evidence().proof().orElseThrow()));
      before = before.with(finding);
    }
  }

  /**
   * Returns what a certificate proves, after checking all of it.
   *
   * @throws WorkLimits.Exceeded if that would be a vast computation
   */
  public static Certified check(String json) throws Rejection {
    return check(json, subject -> {});
  }

  /** Returns whether the proof of a finding holds, given the findings before it. */
  public static boolean accepts(Knowledge before, Finding finding) {
    try {
      Checker.checkProof(before, finding, Json.parse(finding.evidence().proof().orElseThrow()));
      return true;
    } catch (Rejection | ArithmeticException | WorkLimits.Exceeded notShown) {
      return false;
    }
  }

  /** Objects to a certificate for its subject alone. */
  @FunctionalInterface
  public interface Expectation {
    void check(Subject subject) throws Rejection;
  }

  /** Checks that a certificate has the expected subject, and only then its proofs. */
  public static Certified check(String json, Expectation expectation) throws Rejection {
    try {
      return Checker.check(Json.parse(json), expectation);
    } catch (StackOverflowError tooDeep) {
      throw new Rejection("the graph is nested too deeply");
    } catch (ArithmeticException | IllegalArgumentException e) {
      // Values refuse what has no meaning, such as a repeated name or an exponent that overflows.
      throw new Rejection("invalid value: " + e.getMessage());
    }
  }

  /** Returns the evidence of a proof of some kind, with its other members. */
  public static Evidence evidence(String method, String kind, Map<String, ?> members) {
    Map<String, Object> proof = new LinkedHashMap<>(Map.of("kind", kind));
    proof.putAll(new TreeMap<>(members));
    return Evidence.certified(method, () -> JsonText.of(proof));
  }
}
