package org.toricity.internal.groebner.ideal;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.toricity.api.Polynomial;

/** Small operations on the generators of an ideal. */
public final class Generators {
  private Generators() {}

  /** Returns a fresh set of the variables that occur. */
  public static BitSet variables(Collection<Polynomial> polynomials) {
    BitSet variables = new BitSet();
    polynomials.forEach(polynomial -> variables.or(polynomial.variables()));
    return variables;
  }

  /** Returns the polynomials and one more. */
  public static List<Polynomial> with(Collection<Polynomial> polynomials, Polynomial more) {
    return with(polynomials, List.of(more));
  }

  /** Returns the polynomials and some more. */
  public static List<Polynomial> with(
      Collection<Polynomial> polynomials, Collection<Polynomial> more) {
    return Stream.concat(polynomials.stream(), more.stream()).toList();
  }

  /** Returns the number of terms in all. */
  public static long terms(Collection<Polynomial> polynomials) {
    return polynomials.stream().mapToLong(Polynomial::size).sum();
  }

  /** Returns the polynomials that are the given variables. */
  public static List<Polynomial> ofVariables(BitSet variables) {
    return variables.stream().mapToObj(Polynomial::variable).toList();
  }

  /** Returns whether no polynomial has more than two terms. */
  public static boolean areBinomials(Collection<Polynomial> polynomials) {
    return polynomials.stream().allMatch(polynomial -> polynomial.size() <= 2);
  }

  /** Returns whether a polynomial is a multiple of one variable. */
  public static boolean isVariable(Polynomial polynomial) {
    return polynomial.size() == 1 && polynomial.degree() == 1;
  }
}
