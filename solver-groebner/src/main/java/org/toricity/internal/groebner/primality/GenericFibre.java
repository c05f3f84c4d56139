package org.toricity.internal.groebner.primality;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.algebra.factor.Factoring;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.f4.BlockOrder;
import org.toricity.internal.groebner.f4.Staircase;
import org.toricity.internal.groebner.ideal.Generators;
import org.toricity.internal.groebner.ideal.Ideal;

/**
 * An ideal over the field of rational functions in a largest independent set of variables, where it
 * has finitely many zeros (Gianni, Trager and Zacharias, 1988). Factoring the minimal polynomial of
 * a primitive element over the rationals does the work of factoring over algebraic extensions.
 */
public final class GenericFibre {
  private static final int PAIRED = 4;

  private final Ideal ideal;
  private final BitSet dependent;
  private final Effort effort;
  private final List<Polynomial> leadingCoefficients = new ArrayList<>();
  private final int length;

  /** Takes a proper non-zero ideal. */
  public GenericFibre(Ideal ideal, Effort effort) {
    this.ideal = ideal;
    this.effort = effort;
    dependent = ideal.dependentVariables(effort);
    BlockOrder order = BlockOrder.eliminating(dependent);
    List<Monomial> corners = new ArrayList<>();
    List<Polynomial> basis =
        dependent.equals(ideal.variables())
            ? ideal.basis()
            : ideal.eliminationBasis(dependent, effort);
    for (Polynomial element : basis) {
      Monomial corner =
          element.terms().stream()
              .map(term -> order.head(term.monomial()))
              .max(Comparator.naturalOrder())
              .orElseThrow();
      if (corners.stream().noneMatch(earlier -> earlier.divides(corner))) {
        corners.add(corner);
        List<Term> top =
            element.terms().stream().filter(t -> order.head(t.monomial()).equals(corner)).toList();
        leadingCoefficients.add(Polynomial.of(top).divide(corner));
      }
    }
    length = new Staircase(corners).monomials(effort).size();
  }

  /** Returns polynomials in the independent variables; saturating by them contracts the fibre. */
  public List<Polynomial> leadingCoefficients() {
    return leadingCoefficients;
  }

  /**
   * Returns nothing if the fibre is a field. Otherwise returns the distinct factors of a member of
   * the ideal that has two factors or a repeated one, and no proper divisor in the ideal. The ideal
   * must be saturated by the {@link #leadingCoefficients}.
   */
  public Optional<List<Polynomial>> splitMember() {
    int t = ideal.variables().length();
    for (int round = 0; length > 1; round++) {
      Polynomial form = form(round);
      Polynomial minimal = minimalPolynomial(form, t);
      Map<Polynomial, Integer> powers = Factoring.factor(minimal, effort.budget()).powers();
      if (!List.copyOf(powers.values()).equals(List.of(1))) {
        Polynomial value = form;
        return Optional.of(powers.keySet().stream().map(p -> p.substitute(t, value)).toList());
      }
      if (minimal.degree(t) == length) {
        break;
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the variables, then their sums in pairs, and then ever more general forms: the sparser
   * a form, the smaller the factors. If each variable's minimal polynomial is irreducible, the
   * fibre is reduced (Seidenberg), and then almost every form is a primitive element.
   */
  private Polynomial form(int round) {
    List<Polynomial> forms = new ArrayList<>(Generators.ofVariables(dependent));
    Collections.reverse(forms);
    int count = forms.size();
    for (int i = 0; i < Math.min(count, PAIRED); i++) {
      for (int j = 0; j < i; j++) {
        forms.add(forms.get(count - 1 - i).add(forms.get(count - 1 - j)));
      }
    }
    if (round < forms.size()) {
      return forms.get(round);
    }
    Random random = new Random(round);
    return forms.subList(0, count).stream()
        .map(variable -> variable.multiply(Rational.of(1 + random.nextInt(round))))
        .reduce(Polynomial.ZERO, Polynomial::add);
  }

  /** Returns the generator of the relations between the independent variables and t, the form. */
  private Polynomial minimalPolynomial(Polynomial form, int t) {
    List<Polynomial> graph = Generators.with(ideal.basis(), Polynomial.variable(t).subtract(form));
    return Ideal.of(graph, effort).eliminate(dependent, effort).basis().get(0);
  }
}
