package org.toricity.internal.engine.dispatch;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Enclosure;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.api.Shape;
import org.toricity.api.Term;
import org.toricity.internal.algebra.toric.BinomialSystem;

/** Finds pairs of findings that cannot both be true. */
final class Conflicts {
  /** Comparing lattices holds up the ledger. What is not refuted in this time is no conflict. */
  private static final Duration COMPARISON = Duration.ofMillis(500);

  /** Higher powers of a point's bounds would hold it up too. */
  private static final int HIGHEST_DEGREE = 100;

  private Conflicts() {}

  /** Returns in words how two findings about a system contradict each other, if they do. */
  static Optional<String> between(
      PolynomialSystem system, Contribution first, Contribution second) {
    return denial(system, first, second).or(() -> denial(system, second, first));
  }

  /** Whether what one finding says of all points is denied by the points of another. */
  private static Optional<String> denial(
      PolynomialSystem system, Contribution general, Contribution special) {
    Domain domain = general.finding().domain();
    if (general.finding() instanceof Finding.Vanishing vanishing) {
      return Knowledge.of(system, List.of(special.finding())).kept(domain).stream()
          .filter(vanishing.variables()::contains)
          .findFirst()
          .map(
              variable ->
                  general.solver()
                      + " finds that "
                      + system.variables().get(variable)
                      + " vanishes over "
                      + domain
                      + ", and "
                      + special.solver()
                      + " that it does not");
    }
    if (!(general.finding() instanceof Finding.Stratum stratum)
        || !domain.contains(special.finding().domain())) {
      return Optional.empty();
    }
    String claim =
        general.solver() + " finds " + words(stratum) + ", and " + special.solver() + " ";
    if (special.finding() instanceof Finding.Kept kept) {
      boolean inStratum =
          kept.variables().size() + stratum.zeros().size() == system.size()
              && Collections.disjoint(kept.variables(), stratum.zeros());
      if (inStratum && stratum.shape() == Shape.EMPTY) {
        return Optional.of(claim + "finds one");
      }
      return inStratum && violates(kept.point(), stratum)
          ? Optional.of(claim + "a point that does not satisfy its binomials")
          : Optional.empty();
    }
    if (!(special.finding() instanceof Finding.Stratum part
        && part.zeros().equals(stratum.zeros()))) {
      return Optional.empty();
    }
    if (!allows(stratum, part)) {
      return Optional.of(claim + words(part));
    }
    return stratum
        .binomials()
        .filter(binomials -> stratum.shape().isCoset() && !cutOut(binomials, part))
        .map(binomials -> claim + words(part) + ", which its binomials do not cut out");
  }

  private static boolean violates(List<Enclosure> point, Finding.Stratum stratum) {
    return !point.isEmpty()
        && stratum.shape().isCoset()
        && stratum.binomials().orElse(List.of()).stream()
            .anyMatch(binomial -> binomial.degree() <= HIGHEST_DEGREE && excludes(point, binomial));
  }

  /** Whether the ranges of the two terms on a box with no zero coordinate are apart. */
  private static boolean excludes(List<Enclosure> box, Polynomial binomial) {
    Enclosure left = range(binomial.terms().get(0), box);
    Enclosure right = range(binomial.negate().terms().get(1), box);
    return left.upper().compareTo(right.lower()) < 0 || right.upper().compareTo(left.lower()) < 0;
  }

  /** A term is monotone in the absolute value of each coordinate. */
  private static Enclosure range(Term term, List<Enclosure> box) {
    Polynomial value = Polynomial.of(List.of(term));
    Rational inner =
        value.evaluate(x -> box.get(x).signum() > 0 ? box.get(x).lower() : box.get(x).upper());
    Rational outer =
        value.evaluate(x -> box.get(x).signum() > 0 ? box.get(x).upper() : box.get(x).lower());
    return inner.compareTo(outer) <= 0 ? new Enclosure(inner, outer) : new Enclosure(outer, inner);
  }

  /** Whether binomials may cut out of a finding's domain the set that it describes. */
  private static boolean cutOut(List<Polynomial> binomials, Finding.Stratum part) {
    BinomialSystem zeros = new BinomialSystem(binomials, part.domain());
    Budget budget = Budget.of(COMPARISON);
    try {
      return part.binomials().isPresent()
          ? zeros.hasSameZerosAs(part.binomials().get(), budget)
          : zeros.isEmpty(budget) == (part.shape() == Shape.EMPTY);
    } catch (Budget.Exceeded | ArithmeticException tooLarge) {
      return true;
    }
  }

  /** Whether a set of one shape can meet a domain, its own or a smaller one, in the other. */
  private static boolean allows(Finding.Stratum whole, Finding.Stratum part) {
    return whole.shape() == part.shape()
        || (whole.domain() != part.domain()
            && (whole.shape() == Shape.OTHER
                || (whole.shape() == Shape.COSET && part.shape() == Shape.EMPTY)));
  }

  private static String words(Finding.Stratum stratum) {
    String shape =
        switch (stratum.shape()) {
          case GROUP -> "a group";
          case COSET -> "a proper coset";
          case EMPTY -> "no point with non-zero coordinates";
          case OTHER -> "no coset";
        };
    return shape + " over " + stratum.domain();
  }
}
