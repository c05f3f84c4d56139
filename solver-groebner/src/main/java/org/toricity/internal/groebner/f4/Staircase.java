package org.toricity.internal.groebner.f4;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.work.Effort;

/** The monomials outside a monomial ideal, whose counts a Gröbner basis shares with its ideal. */
public final class Staircase {
  private final List<Monomial> corners;

  /** Takes the generators of a monomial ideal other than the whole ring. */
  public Staircase(List<Monomial> corners) {
    this.corners = List.copyOf(corners);
  }

  /**
   * Returns a smallest set of variables that meets every corner. Its size is the codimension, and
   * the other variables are algebraically independent.
   */
  public BitSet dependentVariables(Effort effort) {
    List<BitSet> sets = new ArrayList<>();
    BitSet best = new BitSet();
    for (Monomial corner : corners) {
      BitSet set = variables(corner);
      sets.add(set);
      best.or(set);
    }
    cover(sets.stream().distinct().toList(), new BitSet(), best, effort);
    return best;
  }

  /** Branch and bound: replaces the best cover by any smaller one that extends the chosen. */
  private static void cover(List<BitSet> unmet, BitSet chosen, BitSet best, Effort effort) {
    effort.check();
    List<BitSet> sets = new ArrayList<>(unmet);
    sets.sort(Comparator.comparingInt(BitSet::cardinality));
    if (chosen.cardinality() + countDisjoint(sets) >= best.cardinality()) {
      return;
    }
    if (sets.isEmpty()) {
      best.clear();
      best.or(chosen);
      return;
    }
    for (int variable : sets.get(0).stream().toArray()) {
      chosen.set(variable);
      cover(sets.stream().filter(set -> !set.get(variable)).toList(), chosen, best, effort);
      chosen.clear(variable);
      // The covers that hold this variable have all been seen.
      sets.replaceAll(set -> without(set, variable));
    }
  }

  private static int countDisjoint(List<BitSet> sets) {
    BitSet taken = new BitSet();
    int count = 0;
    for (BitSet set : sets) {
      if (!set.intersects(taken)) {
        taken.or(set);
        count++;
      }
    }
    return count;
  }

  private static BitSet variables(Monomial monomial) {
    return Polynomial.of(Rational.ONE, monomial).variables();
  }

  private static BitSet without(BitSet set, int variable) {
    BitSet rest = (BitSet) set.clone();
    rest.clear(variable);
    return rest;
  }

  /** Returns whether each of some variables has a corner that is a power of it. */
  public boolean isFinite(BitSet variables) {
    BitSet unbounded = (BitSet) variables.clone();
    corners.stream()
        .filter(corner -> corner.size() == 1)
        .forEach(corner -> unbounded.clear(corner.variableAt(0)));
    return unbounded.isEmpty();
  }

  /** Returns the monomials in the corners' variables that no corner divides, if finitely many. */
  public List<Monomial> monomials(Effort effort) {
    BitSet variables = new BitSet();
    corners.forEach(corner -> variables.or(variables(corner)));
    return monomials(variables, Integer.MAX_VALUE, Integer.MAX_VALUE, effort);
  }

  /** The same in some variables and up to a degree. It stops at a given number. */
  List<Monomial> monomials(BitSet variables, int degree, int most, Effort effort) {
    List<Monomial> below = new ArrayList<>(List.of(Monomial.ONE));
    for (int variable : variables.stream().toArray()) {
      for (int i = 0; i < below.size() && below.size() < most; i++) {
        effort.spend(10L * corners.size());
        Monomial next = below.get(i).multiply(Monomial.of(variable, 1));
        if (next.degree() <= degree && !holds(next)) {
          below.add(next);
        }
      }
    }
    return below;
  }

  private boolean holds(Monomial monomial) {
    for (Monomial corner : corners) {
      if (corner.divides(monomial)) {
        return true;
      }
    }
    return false;
  }
}
