package org.toricity.internal.algebra.toric;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;

/**
 * The points of a domain, with no zero coordinate, at which some binomials are zero.
 *
 * <p>Over the complex numbers, the relations that hold on such a set are its lattice. A real point
 * is its absolute value times its signs, so a real set is a positive coset, whose relations form a
 * vector space over the rationals, times an affine space of signs over the field of two elements.
 */
public final class BinomialSystem {
  private final List<Polynomial> binomials;
  private final Domain domain;

  /** Takes polynomials of two terms. */
  public BinomialSystem(List<Polynomial> binomials, Domain domain) {
    this.binomials = binomials.stream().map(Polynomial::normalized).toList();
    this.domain = domain;
  }

  /** Returns whether there is no such point. */
  public boolean isEmpty(Budget budget) {
    return Relations.of(this, budget).isEmpty();
  }

  /** Returns whether other binomials have just these points in the domain. */
  public boolean hasSameZerosAs(List<Polynomial> others, Budget budget) {
    BinomialSystem other = new BinomialSystem(others, domain);
    return implies(other, budget) && other.implies(this, budget);
  }

  private boolean implies(BinomialSystem other, Budget budget) {
    Set<Polynomial> further = new HashSet<>(other.binomials);
    binomials.forEach(further::remove);
    return further.isEmpty()
        || Relations.of(this, budget)
            .map(known -> further.stream().map(LaurentBinomial::of).allMatch(known::contains))
            .orElse(true);
  }

  /**
   * All relations that hold on a set with a point.
   *
   * @param rows a basis in echelon form; over the real domains, for the absolute values
   */
  private record Relations(
      List<LaurentBinomial> rows, Parities signs, Domain domain, Budget budget) {
    static Optional<Relations> of(BinomialSystem system, Budget budget) {
      List<LaurentBinomial> given = system.binomials.stream().map(LaurentBinomial::of).toList();
      Parities signs = new Parities(system.domain);
      if (!given.stream().allMatch(signs::add)) {
        return Optional.empty();
      }
      return LaurentBinomial.hermiteBasis(
              given.stream().map(relation -> unsigned(relation, system.domain)).toList(), budget)
          .map(rows -> new Relations(rows, signs, system.domain, budget));
    }

    boolean contains(LaurentBinomial relation) {
      LaurentBinomial rest = unsigned(relation, domain);
      for (LaurentBinomial row : rows) {
        budget.check();
        Rational quotient =
            rest.exponents().get(row.exponents().indexAt(0)).divide(row.exponents().valueAt(0));
        // Only positive numbers have unique roots, so that a power says as much as its base.
        if (domain == Domain.COMPLEX && !quotient.isInteger()) {
          return false;
        }
        if (!quotient.isZero()) {
          rest = rest.pow(quotient.denominator()).times(row.pow(quotient.numerator().negate()));
        }
      }
      return rest.exponents().isZero()
          && rest.value().equals(Rational.ONE)
          && signs.imply(relation);
    }

    private static LaurentBinomial unsigned(LaurentBinomial relation, Domain domain) {
      return domain == Domain.COMPLEX
          ? relation
          : new LaurentBinomial(relation.exponents(), relation.value().abs());
    }
  }

  /** Linear equations modulo 2 on which coordinates are negative. Bit 0 is the right side. */
  private static final class Parities {
    private final Domain domain;
    private final Map<Integer, BitSet> byLastBit = new HashMap<>();

    Parities(Domain domain) {
      this.domain = domain;
    }

    /** Adds a relation, and returns whether some signs still satisfy all. */
    boolean add(LaurentBinomial relation) {
      BitSet rest = reduce(relation);
      if (rest.length() > 1) {
        byLastBit.put(rest.length(), rest);
      }
      return rest.length() != 1;
    }

    boolean imply(LaurentBinomial relation) {
      return reduce(relation).isEmpty();
    }

    private BitSet reduce(LaurentBinomial relation) {
      BitSet rest = new BitSet();
      rest.set(0, domain != Domain.COMPLEX && relation.value().signum() < 0);
      if (domain == Domain.REAL) {
        relation.exponents().forEach((x, power) -> rest.set(x + 1, power.numerator().testBit(0)));
      }
      for (BitSet row = byLastBit.get(rest.length());
          row != null;
          row = byLastBit.get(rest.length())) {
        rest.xor(row);
      }
      return rest;
    }
  }
}
