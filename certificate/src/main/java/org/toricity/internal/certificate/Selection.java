package org.toricity.internal.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.api.Shape;

/** Chooses the findings that go into a certificate. The checker does not depend on it. */
final class Selection {
  private Selection() {}

  /** Returns what the findings with proofs say. */
  static Knowledge certified(Knowledge subject, List<Finding> findings) {
    return subject.withOnly(
        findings.stream()
            .filter(found -> found.evidence().isCertified())
            .filter(found -> !(found instanceof Finding.Equivalent))
            .toList());
  }

  /** Returns findings, in their order, that give the same answer and all that they rest on. */
  static List<Finding> needed(Knowledge known, Certified answer) {
    Domain domain = answer.domain();
    List<Finding> needed = new ArrayList<>(known.findings());
    for (int i = needed.size() - 1; i >= 0; i--) {
      Finding candidate = needed.remove(i);
      Knowledge rest = known.withOnly(needed);
      if (rest.verdict(domain).isEmpty()
          || !Certified.by(answer.subject(), rest, domain).equals(answer)
          || mayBeCited(candidate, rest, i)
          || lacksPoint(rest, i)) {
        needed.add(i, candidate);
      }
    }
    return needed;
  }

  /**
   * Whether a coset from a position on, with no binomials to give it a point, has none before it.
   */
  private static boolean lacksPoint(Knowledge rest, int position) {
    List<Finding> findings = rest.findings();
    return IntStream.range(position, findings.size())
        .anyMatch(
            i ->
                findings.get(i) instanceof Finding.Stratum stratum
                    && stratum.shape().isCoset()
                    && stratum.binomials().isEmpty()
                    && !rest.withOnly(findings.subList(0, i)).hasFullPoint(stratum.domain()));
  }

  /** Whether one of the findings from a position on may rest on the one taken out before it. */
  private static boolean mayBeCited(Finding removed, Knowledge rest, int position) {
    List<Finding> findings = rest.findings();
    Knowledge before = rest.withOnly(findings.subList(0, position));
    boolean citable =
        removed instanceof Finding.Vanishing vanishing
            ? !before.vanishing(removed.domain()).containsAll(vanishing.variables())
            : removed instanceof Finding.Stratum stratum && stratum.shape() == Shape.EMPTY;
    return citable
        && findings.subList(position, findings.size()).stream()
            .filter(later -> !(later instanceof Finding.Kept))
            .anyMatch(later -> removed.domain().contains(later.domain()));
  }
}
