package org.toricity.internal.groebner.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.factor.Coprimality;
import org.toricity.internal.algebra.factor.Division;
import org.toricity.internal.algebra.factor.Factoring;
import org.toricity.internal.algebra.polynomial.NewtonPolygon;
import org.toricity.internal.algebra.polynomial.Polynomials;
import org.toricity.internal.algebra.real.ModularResultant;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.ideal.Generators;

/**
 * Proves that the zeros of some polynomials in the torus have codimension above two, with
 * arithmetic in two variables only.
 *
 * <p>On a subvariety of codimension two, all variables but some x and y are independent, and x and
 * y are algebraic over them. As the independent ones tend to some numbers, x and y tend to a point
 * of the torus, or else to its boundary at rates that make a weight. There, the members of the
 * ideal or their initial forms for that weight have a zero in the torus. So it suffices to show,
 * for each pair of variables, that they have none.
 */
final class PlaneSections {
  private static final int LARGEST_VALUE = 1 << 10;

  /** How often initial forms with a common factor are cancelled, to show the terms behind them. */
  private static final int CANCELLATIONS = 2;

  /** The work of one product of terms. */
  private static final long TERM_WORK = 300;

  private final List<Polynomial> equations;
  private final int x;
  private final int y;
  private final Effort effort;

  private PlaneSections(List<Polynomial> equations, int x, int y, Effort effort) {
    this.equations = equations;
    this.x = x;
    this.y = y;
    this.effort = effort;
  }

  /** Returns true only if the codimension is above two. No equation may be zero. */
  static boolean areEmpty(List<Polynomial> equations, Effort effort) {
    int[] variables = Generators.variables(equations).stream().toArray();
    for (int i = 0; i < variables.length; i++) {
      for (int j = 0; j < i; j++) {
        if (!new PlaneSections(equations, variables[i], variables[j], effort).isEmpty()) {
          return false;
        }
      }
    }
    return variables.length > 1;
  }

  /** If the numbers keep a polygon, an initial form is a monomial unless it belongs to an edge. */
  private boolean isEmpty() {
    List<Polynomial> curves = equations.stream().map(this::specialize).toList();
    NewtonPolygon first = polygon(equations.get(0));
    return first.support().equals(polygon(curves.get(0)).support())
        && isEmptyInTorus(curves)
        && first.normals().stream().allMatch(this::isEmptyAtBoundary);
  }

  private boolean isEmptyInTorus(List<Polynomial> curves) {
    List<Polynomial> projections = new ArrayList<>();
    Polynomial first = null;
    for (Polynomial curve : withoutMonomials(curves)) {
      if (curve.degree(x) == 0) {
        projections.add(curve);
      } else if (first == null) {
        first = curve;
      } else {
        ModularResultant resultant = new ModularResultant(first, curve, x, effort.budget());
        effort.spend((long) Math.min(resultant.cost(), Integer.MAX_VALUE));
        projections.add(resultant.compute());
      }
      if (missEachOther(projections)) {
        return true;
      }
    }
    return false;
  }

  private boolean isEmptyAtBoundary(NewtonPolygon.Point weight) {
    List<Polynomial> forms = new ArrayList<>();
    List<Polynomial> members = equations;
    for (int round = 0; ; round++) {
      members.forEach(member -> forms.add(specialize(polygon(member).initialForm(weight))));
      if (missEachOther(forms)) {
        return true;
      }
      if (round == CANCELLATIONS) {
        return false;
      }
      members =
          members.stream()
              .filter(member -> !member.equals(equations.get(0)))
              .map(member -> cancel(member, equations.get(0), weight))
              .filter(member -> !member.isZero())
              .toList();
    }
  }

  /** Returns the least combination of two polynomials in which their initial forms cancel. */
  private Polynomial cancel(Polynomial f, Polynomial g, NewtonPolygon.Point weight) {
    Polynomial topOfF = polygon(f).initialForm(weight);
    Polynomial topOfG = polygon(g).initialForm(weight);
    effort.spend(TERM_WORK * ((long) topOfG.size() * f.size() + (long) topOfF.size() * g.size()));
    Polynomial common = Factoring.gcd(topOfF, topOfG, effort.budget());
    return f.multiply(Division.exact(topOfG, common).orElseThrow())
        .subtract(g.multiply(Division.exact(topOfF, common).orElseThrow()));
  }

  /** Returns true only if polynomials in one monomial have no common zero in the torus. */
  private boolean missEachOther(List<Polynomial> polynomials) {
    List<Polynomial> reduced = withoutMonomials(polynomials);
    return !reduced.isEmpty() && Coprimality.isCertain(reduced, 0, effort.budget());
  }

  private Polynomial specialize(Polynomial polynomial) {
    effort.spend(TERM_WORK * polynomial.size() * polynomial.variables().cardinality());
    return Polynomials.specialize(polynomial, v -> v == x || v == y ? null : value(v));
  }

  private NewtonPolygon polygon(Polynomial polynomial) {
    return new NewtonPolygon(polynomial, x, y);
  }

  private static List<Polynomial> withoutMonomials(List<Polynomial> polynomials) {
    return polynomials.stream()
        .filter(polynomial -> !polynomial.isZero())
        .map(polynomial -> polynomial.divide(polynomial.monomialContent()).primitive())
        .toList();
  }

  /** Returns the number that a variable tends to. */
  static Rational value(int variable) {
    return Rational.of(new SplittableRandom(variable).nextInt(2, LARGEST_VALUE));
  }
}
