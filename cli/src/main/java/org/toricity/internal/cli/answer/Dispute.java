package org.toricity.internal.cli.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Verdict;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.engine.backend.Solvers;
import org.toricity.internal.engine.dispatch.Outcome;
import org.toricity.internal.engine.dispatch.Reproducer;
import org.toricity.query.Options;

/**
 * The evidence in a disagreement.
 *
 * @param sides what each solver found alone, if the strategy was cross-check
 * @param reproducer a small system, as polynomial text, on which the solvers disagree too
 */
public record Dispute(List<Side> sides, List<String> reproducer) {

  /**
   * One solver's position.
   *
   * @param answer its letter and number of kept variables, if it had a whole answer
   * @param certificate "holds", "none", or "rejected" with the cause
   */
  public record Side(
      String solver, Optional<Verdict> answer, List<String> methods, String certificate) {}

  static Dispute of(Outcome outcome, Solvers solvers, Options options) {
    List<Side> sides = new ArrayList<>();
    outcome
        .opinions()
        .forEach(
            (solver, alone) -> {
              List<String> methods =
                  alone.known().findings().stream()
                      .map(finding -> finding.evidence().method())
                      .distinct()
                      .toList();
              if (!methods.isEmpty()) {
                sides.add(new Side(solver, alone.verdict(), methods, check(alone)));
              }
            });
    PolynomialSystem small = Reproducer.shrink(outcome, solvers, options);
    List<String> lines = new ArrayList<>();
    small.equations().forEach(p -> lines.add(p.toString(small.variables())));
    small.denominators().forEach(p -> lines.add(p.toString(small.variables()) + " != 0"));
    small.inequalities().forEach(p -> lines.add(p.toString(small.variables()) + " >= 0"));
    return new Dispute(sides, lines);
  }

  private static String check(Outcome alone) {
    if (!alone.isCertified()) {
      return "none";
    }
    try {
      Audit.checkedCertificate(alone);
      return "holds";
    } catch (Rejection rejection) {
      return "rejected: " + rejection.getMessage();
    }
  }
}
