package org.toricity.internal.engine.dispatch;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.toricity.api.Domain;
import org.toricity.api.Enclosure;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Prime;
import org.toricity.api.Verdict;
import org.toricity.internal.engine.real.DeciderClassifier;
import org.toricity.query.Status;

/**
 * What the solvers have found for one domain, before it is audited.
 *
 * @param known the findings from every domain
 * @param certified those of them whose proofs check without the others
 * @param failures the cause for each solver that failed, which is worth a warning
 * @param opinions under cross-check, what each solver found alone
 * @param parts the components found, if a decomposition was asked for
 */
public record Outcome(
    Domain domain,
    Status status,
    String message,
    Knowledge known,
    Knowledge certified,
    List<String> solvers,
    Map<String, String> failures,
    Map<String, Outcome> opinions,
    Optional<Parts> parts,
    Duration time) {

  /**
   * The components that were found.
   *
   * @param complete whether there is no other
   */
  public record Parts(List<Part> list, boolean complete) {}

  /** A classified component. */
  public record Part(Prime prime, Outcome answer) {}

  /** Returns the outcome of a question that was not put to any solver. */
  public static Outcome refused(Knowledge nothing, Domain domain, String why) {
    return new Outcome(
        domain,
        Status.REFUSED,
        why,
        nothing,
        nothing,
        List.of(),
        Map.of(),
        Map.of(),
        Optional.empty(),
        Duration.ZERO);
  }

  /** Returns the same findings under another status. */
  public Outcome withStatus(Status other, String why) {
    return new Outcome(
        domain, other, why, known, certified, solvers, failures, opinions, parts, time);
  }

  /**
   * Returns how many solvers reached the verdict alone. Those that rest on a shortcut count as one.
   */
  public int confirmations() {
    List<Outcome> agreeing =
        opinions.values().stream()
            .filter(own -> verdict().isPresent() && own.verdict().equals(verdict()))
            .toList();
    int shortened =
        (int)
            agreeing.stream()
                .filter(
                    own ->
                        own.known.findings().stream().anyMatch(DeciderClassifier::restsOnShortcut))
                .count();
    return agreeing.size() - shortened + Math.min(shortened, 1);
  }

  /** Returns this, or no answer if too few solvers confirm it. */
  Outcome requiring(int needed) {
    if (status != Status.DECIDED || confirmations() >= needed) {
      return this;
    }
    Knowledge nothing = known.withOnly(List.of());
    String why =
        "the answer has "
            + confirmations()
            + " of the "
            + needed
            + " confirmations that are required";
    return new Outcome(
        domain,
        Status.UNDECIDED,
        why,
        nothing,
        nothing,
        List.of(),
        failures,
        opinions,
        parts,
        time);
  }

  /** Returns the same answer with no claim to a certificate. */
  public Outcome uncertified() {
    Knowledge nothing = known.withOnly(List.of());
    return new Outcome(
        domain, status, message, known, nothing, solvers, failures, opinions, parts, time);
  }

  /** Returns the polynomials; if there are none, the variables with no condition. */
  public PolynomialSystem system() {
    return known.system();
  }

  public Optional<Verdict> verdict() {
    return status == Status.DISAGREEMENT || status == Status.REFUSED
        ? Optional.empty()
        : known.verdict(domain);
  }

  public Optional<List<Polynomial>> binomials() {
    return binomials(certified).or(() -> binomials(known));
  }

  private Optional<List<Polynomial>> binomials(Knowledge source) {
    return verdict()
        .filter(verdict -> verdict.shape().isCoset())
        .flatMap(
            verdict -> source.stratum(domain).filter(s -> s.zeros().equals(verdict.vanishing())))
        .flatMap(Finding.Stratum::binomials);
  }

  public Optional<List<Enclosure>> witness() {
    Set<Integer> support = verdict().map(Verdict::kept).orElse(Set.of());
    for (Finding finding : (isCertified() ? certified : known).findings()) {
      if (finding instanceof Finding.Kept kept
          && domain.contains(kept.domain())
          && !support.isEmpty()
          && kept.variables().equals(support)
          && !kept.point().isEmpty()) {
        return Optional.of(kept.point());
      }
    }
    return Optional.empty();
  }

  public boolean isCertified() {
    return parts.isEmpty()
        && verdict().isPresent()
        && certified.verdict(domain).isPresent()
        && binomials().equals(binomials(certified));
  }
}
