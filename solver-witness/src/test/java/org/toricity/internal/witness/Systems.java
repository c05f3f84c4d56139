package org.toricity.internal.witness;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Verdict;
import org.toricity.internal.certificate.Certificates;
import org.toricity.internal.certificate.Subject;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.witness.elimination.Stratum;

/** Reads the systems of the tests, whose variables are single letters in alphabetical order. */
public final class Systems {
  private Systems() {}

  /**
   * Reads expanded polynomials between semicolons, each maybe with {@code != 0} or {@code >= 0}.
   */
  public static PolynomialSystem parse(String text) {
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
    for (String item : text.split(";", -1)) {
      List<Polynomial> list =
          item.contains("!=") ? denominators : item.contains(">=") ? inequalities : equations;
      list.add(Polynomial.parse(item.replaceAll("[!>]= 0", "").strip(), names));
    }
    return new PolynomialSystem(names, equations, denominators, inequalities);
  }

  /** Returns the stratum on which no variable is zero. */
  public static Stratum fullStratum(PolynomialSystem system) {
    BitSet support = new BitSet();
    support.set(0, system.size());
    return Stratum.of(system, support);
  }

  /** Returns the verdict that the independent checker reads from the certificate of findings. */
  public static Verdict verified(PolynomialSystem system, Domain domain, List<Finding> findings)
      throws Rejection {
    Verdict verdict = Knowledge.of(system, findings).verdict(domain).orElseThrow();
    return Certificates.check(
            Certificates.write(new Subject(system, false), domain, verdict, findings))
        .verdict();
  }
}
