package org.toricity.internal.algebra.toric;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;

/**
 * A non-empty coset with its monomial parametrization. Each of its points comes from exactly one
 * choice of the roots and of non-zero parameters in the domain.
 *
 * @param relations equations for the coset, whose exponents are a basis of their lattice
 * @param transcendenceBasis as many algebraically independent variables as the dimension. The i-th
 *     parameter is the i-th of them wherever a monomial parametrization allows that.
 * @param roots the algebraic constants; each choice of them gives one irreducible piece
 * @param coordinates the parametrization, by kept variable in ascending order
 */
public record Coset(
    List<LaurentBinomial> relations,
    List<Integer> transcendenceBasis,
    List<Radical> roots,
    Map<Integer, MonomialCoordinate> coordinates) {

  /**
   * Solves binomials in non-zero variables. Returns nothing if they have no complex solution, and
   * no pieces if they have no real one. Over the positive numbers they must have one.
   */
  public static Optional<Coset> of(
      List<Polynomial> binomials, Set<Integer> kept, Domain domain, Budget budget) {
    return LaurentBinomial.basis(binomials.stream().map(LaurentBinomial::of).toList(), budget)
        .map(relations -> new Parametrization(relations, kept, domain, budget).coset());
  }

  public int dimension() {
    return transcendenceBasis.size();
  }

  /** Returns the number of irreducible pieces, which are shifts of one torus. */
  public BigInteger pieces() {
    return roots.stream()
        .map(root -> BigInteger.valueOf(root.choices()))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** Returns the variables that no parameter moves; over the positive numbers they are constant. */
  public List<Integer> fixedVariables() {
    return coordinates.entrySet().stream()
        .filter(entry -> entry.getValue().parameters().isZero())
        .map(Map.Entry::getKey)
        .toList();
  }
}
