package org.toricity.internal.prover;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Query;
import org.toricity.api.Shape;
import org.toricity.api.Verdict;
import org.toricity.internal.certificate.Certificates;
import org.toricity.internal.certificate.Subject;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.prover.calculus.Fact;
import org.toricity.internal.prover.calculus.Proof;

/** Reads small systems, and runs the prover on them. */
final class Systems {
  private Systems() {}

  /**
   * Reads expanded polynomials in one-letter variables, apart by {@code ;}, maybe with a relation.
   */
  static PolynomialSystem parse(String text) {
    List<String> names =
        text.chars()
            .filter(Character::isLetter)
            .distinct()
            .sorted()
            .mapToObj(Character::toString)
            .toList();
    List<Polynomial> equations = new ArrayList<>();
    List<Polynomial> denominators = new ArrayList<>();
    List<Polynomial> inequalities = new ArrayList<>();
    for (String line : text.split(";", -1)) {
      List<Polynomial> list =
          line.contains("!=") ? denominators : line.contains(">=") ? inequalities : equations;
      list.add(Polynomial.parse(line.replaceFirst("[!>]= 0", ""), names));
    }
    return new PolynomialSystem(names, equations, denominators, inequalities);
  }

  /** Returns what is known after the first rounds of the prover. */
  static Knowledge settle(Knowledge start, Domain domain, PointFinder finder) {
    List<Finding> findings = new ArrayList<>(start.findings());
    boolean hopeful = true;
    for (int round = 0; round < 3 && hopeful; round++) {
      Query query = new Query(domain, Knowledge.of(start.system(), findings));
      hopeful = Prover.settle(query, round, Budget.unlimited(), finder, findings::add);
    }
    return Knowledge.of(start.system(), findings);
  }

  static Knowledge settle(PolynomialSystem system, Domain domain) {
    return settle(Knowledge.of(system, List.of()), domain, PointFinder.NONE);
  }

  /** Returns the verdict that the checker draws from the certificate of what is known. */
  static Verdict verify(Knowledge known, Domain domain) throws Rejection {
    Verdict verdict = known.verdict(domain).orElseThrow();
    return Certificates.check(
            Certificates.write(
                new Subject(known.system(), false), domain, verdict, known.findings()))
        .verdict();
  }

  /** Returns whether the checker accepts a fact as proof that no point is free of zeros. */
  static boolean showsEmpty(PolynomialSystem system, Domain domain, Fact absurd) {
    Evidence proof = Proof.evidence("test", Map.of("kind", "empty", "absurd", absurd));
    return Certificates.accepts(
        Knowledge.of(system, List.of()), new Finding.Stratum(domain, Set.of(), Shape.EMPTY, proof));
  }
}
