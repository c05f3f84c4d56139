package org.toricity.internal.groebner.f4;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.toricity.internal.algebra.work.Effort;

/** A growing basis and its critical pairs, thinned by the criteria of Gebauer and Möller. */
final class Pairs {
  /** A polynomial of the basis. Its excess is by how much its sugar is above its lead's degree. */
  record Element(int polynomial, Lead lead, int excess) {}

  record Pair(Element older, Element newer, Lead lcm) {
    int degree() {
      return lcm.degree + Math.max(older.excess, newer.excess);
    }

    boolean isCoprime() {
      return lcm.degree == older.lead.degree + newer.lead.degree;
    }
  }

  /** A packed monomial, with what makes most tests of divisibility a single instruction. */
  static final class Lead {
    final long[] packed;
    final long signature;
    final int degree;

    Lead(long[] packed, long signature, int degree) {
      this.packed = packed;
      this.signature = signature;
      this.degree = degree;
    }
  }

  private final MonomialSupports supports;
  private final Packing packing;
  private final List<Element> basis = new ArrayList<>();
  private final List<Pair> pending = new ArrayList<>();

  Pairs(MonomialSupports supports) {
    this.supports = supports;
    packing = supports.packing();
  }

  /** Returns the polynomials whose lead no later one divides, oldest first. */
  int[] basis() {
    return basis.stream().mapToInt(Element::polynomial).toArray();
  }

  /** Returns the least degree of a pair, or the greatest int if none is left. */
  int leastDegree() {
    int least = Integer.MAX_VALUE;
    for (Pair pair : pending) {
      least = Math.min(least, pair.degree());
    }
    return least;
  }

  /** Moves the pairs of one degree into a matrix. */
  void select(int degree, MatrixBuilder matrix) {
    for (Pair pair : pending) {
      if (pair.degree() == degree) {
        matrix.addPair(pair.older.polynomial, pair.newer.polynomial, pair.lcm.packed);
      }
    }
    pending.removeIf(pair -> pair.degree() == degree);
  }

  void add(int polynomial, int excess, Effort effort) {
    effort.spend(200L * basis.size() + 5L * pending.size());
    long[] packed = supports.lead(polynomial);
    Lead lead = new Lead(packed, packing.signature(packed), packing.degree(packed));
    Element added = new Element(polynomial, lead, excess);
    pending.removeIf(pair -> isChained(pair, lead));
    List<Pair> candidates = new ArrayList<>(basis.size());
    for (Element element : basis) {
      candidates.add(new Pair(element, added, lcm(element.lead, lead)));
    }
    // Among equal multiples a coprime pair comes first, and so takes the others with it.
    candidates.sort(Comparator.comparingLong(p -> 2L * p.lcm.degree + (p.isCoprime() ? 0 : 1)));
    List<Lead> minimal = new ArrayList<>();
    for (Pair pair : candidates) {
      if (!anyDivides(minimal, pair.lcm)) {
        minimal.add(pair.lcm);
        if (!pair.isCoprime()) {
          pending.add(pair);
        }
      }
    }
    basis.removeIf(element -> divides(lead, element.lead));
    basis.add(added);
  }

  private boolean isChained(Pair pair, Lead lead) {
    return divides(lead, pair.lcm)
        && lcm(pair.older.lead, lead).degree < pair.lcm.degree
        && lcm(pair.newer.lead, lead).degree < pair.lcm.degree;
  }

  private boolean anyDivides(List<Lead> divisors, Lead multiple) {
    for (Lead divisor : divisors) {
      if (divides(divisor, multiple)) {
        return true;
      }
    }
    return false;
  }

  private boolean divides(Lead divisor, Lead multiple) {
    return (divisor.signature & ~multiple.signature) == 0
        && packing.divides(divisor.packed, multiple.packed);
  }

  private Lead lcm(Lead a, Lead b) {
    long[] lcm = packing.lcm(a.packed, b.packed);
    return new Lead(lcm, a.signature | b.signature, packing.degree(lcm));
  }
}
