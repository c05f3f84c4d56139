package org.toricity.internal.certificate.derivation;

import static org.toricity.internal.certificate.json.Rejection.require;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.certificate.json.WorkLimits;

/** Bounds the real solutions of lines in one variable, by Descartes' rule between given cuts. */
final class RealLine {
  private RealLine() {}

  /** Returns a bound on the number of common real solutions. The first line is an equation. */
  static long solutionsAtMost(List<Line> lines, List<Rational> cuts) throws Rejection {
    require(!lines.isEmpty() && lines.get(0).isEquation(), "expected an equation first");
    BitSet variables = lines.get(0).polynomial().variables();
    for (Line line : lines) {
      require(
          variables.cardinality() == 1 && line.polynomial().variables().equals(variables),
          "the lines are not all in one variable");
    }
    require(!cuts.isEmpty(), "no cut is given");
    int variable = variables.nextSetBit(0);
    Polynomial y = Polynomial.variable(variable);

    // Each open interval is the image of y > 0 under a fraction with a positive denominator.
    Polynomial lowest = Polynomial.constant(cuts.get(0));
    Polynomial highest = Polynomial.constant(cuts.get(cuts.size() - 1));
    long solutions =
        within(lines, variable, lowest.subtract(y), Polynomial.ONE)
            + within(lines, variable, highest.add(y), Polynomial.ONE);
    for (int i = 0; i < cuts.size(); i++) {
      Rational cut = cuts.get(i);
      if (lines.stream()
          .allMatch(line -> holds(line, WorkLimits.evaluate(line.polynomial(), x -> cut)))) {
        solutions++;
      }
      if (i > 0) {
        require(cuts.get(i - 1).compareTo(cut) < 0, "the cuts do not ascend");
        Polynomial numerator = Polynomial.constant(cuts.get(i - 1)).add(y.multiply(cut));
        solutions += within(lines, variable, numerator, Polynomial.ONE.add(y));
      }
    }
    return solutions;
  }

  private static long within(List<Line> lines, int variable, Polynomial above, Polynomial below) {
    long bound = Long.MAX_VALUE;
    for (Line line : lines) {
      List<Term> image = transform(line.polynomial(), variable, above, below).terms();
      long changes =
          IntStream.range(1, image.size())
              .filter(
                  i ->
                      image.get(i).coefficient().signum()
                          != image.get(i - 1).coefficient().signum())
              .count();
      if (changes == 0 && !holds(line, image.get(0).coefficient())) {
        return 0;
      }
      bound = line.isEquation() ? Math.min(bound, changes) : bound;
    }
    return bound;
  }

  /** Returns the numerator of {@code p(above / below)}, by Horner's rule. */
  private static Polynomial transform(
      Polynomial polynomial, int variable, Polynomial above, Polynomial below) {
    List<Polynomial> coefficients = WorkLimits.coefficients(polynomial, variable);
    Polynomial image = Polynomial.ZERO;
    Polynomial power = Polynomial.ONE;
    for (int i = coefficients.size() - 1; i >= 0; i--) {
      image = WorkLimits.multiply(image, above).add(power.multiply(coefficients.get(i)));
      power = power.multiply(below);
    }
    return image;
  }

  private static boolean holds(Line line, Rational value) {
    return line.relation().holds(value.signum());
  }
}
