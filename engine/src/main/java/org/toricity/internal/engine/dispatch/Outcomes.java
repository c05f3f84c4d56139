package org.toricity.internal.engine.dispatch;

import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.query.Status;

/** Reads an outcome off a ledger. */
final class Outcomes {
  private Outcomes() {}

  /**
   * Returns what a ledger says about a domain.
   *
   * @param outOfTime whether the limit was reached
   * @param opinions under cross-check, what each solver found alone
   */
  static Outcome of(
      Ledger ledger,
      Domain domain,
      Duration time,
      boolean outOfTime,
      Map<String, Outcome> opinions) {
    // Solvers that have lost a race may still be adding to the ledger.
    synchronized (ledger) {
      Knowledge known = ledger.known();
      Status status =
          ledger.conflict().isPresent()
              ? Status.DISAGREEMENT
              : known.verdict(domain).isPresent() ? Status.DECIDED : Status.UNDECIDED;
      String message =
          status == Status.UNDECIDED
              ? whyOpen(ledger, domain, outOfTime)
              : ledger.conflict().orElse("");
      List<String> solvers =
          agreeing(opinions).isEmpty() ? contributors(ledger, domain) : agreeing(opinions);
      return new Outcome(
          domain,
          status,
          message,
          known,
          ledger.certified(),
          solvers,
          ledger.failures(),
          opinions,
          Optional.empty(),
          time);
    }
  }

  private static String whyOpen(Ledger ledger, Domain domain, boolean outOfTime) {
    StringJoiner why = new StringJoiner("; ");
    why.add(outOfTime ? "the time limit was reached" : "no chosen solver could tell");
    int open = ledger.known().open(domain).size();
    why.add(
        open == 0
            ? "the kept variables are known, and the shape is open"
            : "it is open for "
                + open
                + " of "
                + ledger.known().system().size()
                + " variables whether they vanish");
    ledger.failures().forEach((solver, reason) -> why.add(solver + " failed: " + reason));
    return why.toString();
  }

  private static List<String> agreeing(Map<String, Outcome> opinions) {
    return opinions.entrySet().stream()
        .filter(opinion -> opinion.getValue().verdict().isPresent())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns the authors of the findings that told something new about a domain. */
  private static List<String> contributors(Ledger ledger, Domain domain) {
    Knowledge known = ledger.known();
    Optional<Finding.Stratum> stratum = known.stratum(domain);
    Set<String> solvers = new LinkedHashSet<>();
    Set<Integer> settled = new HashSet<>();
    for (Contribution entry : ledger.entries()) {
      Knowledge alone = Knowledge.of(known.system(), List.of(entry.finding()));
      boolean vanishes = settled.addAll(alone.vanishing(domain));
      boolean keeps = settled.addAll(alone.kept(domain));
      if (vanishes || keeps || stratum.equals(Optional.of(entry.finding()))) {
        solvers.add(entry.solver());
      }
    }
    return List.copyOf(solvers);
  }
}
