package org.toricity.internal.nativeqe.cad;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.toricity.api.Budget;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Relation;
import org.toricity.internal.algebra.formula.Formulas;

/** Writes a short formula for a truth table of sign vectors; other vectors may go either way. */
final class SignTable {
  private final List<Literal> literals = new ArrayList<>();
  private final BitSet trueRows = new BitSet();
  private final int size;
  private final Budget budget;

  /** An atom, and the rows in which it holds. */
  private record Literal(Formula.Atom atom, BitSet rows) {}

  SignTable(List<Polynomial> polynomials, Map<List<Integer>, Boolean> table, Budget budget) {
    this.size = table.size();
    this.budget = budget;
    // Cells of full dimension come first, since their cubes tend to take in their borders.
    List<List<Integer>> rows = new ArrayList<>(table.keySet());
    rows.sort(Comparator.comparingInt(row -> Collections.frequency(row, 0)));
    trueRows.or(select(rows, row -> table.getOrDefault(row, false)));
    for (int i = 0; i < polynomials.size(); i++) {
      int position = i;
      for (Relation relation : Relation.values()) {
        budget.check();
        Formula.Atom atom = new Formula.Atom(polynomials.get(i), relation);
        literals.add(new Literal(atom, select(rows, row -> relation.holds(row.get(position)))));
      }
    }
  }

  /** Returns the shorter of a disjunctive and a conjunctive normal form. */
  Formula formula() {
    BitSet falseRows = rows(List.of());
    falseRows.andNot(trueRows);
    Formula disjunctive = cover(trueRows, falseRows);
    Formula conjunctive = cover(falseRows, trueRows).negate();
    return Formulas.size(conjunctive) < Formulas.size(disjunctive) ? conjunctive : disjunctive;
  }

  private Formula cover(BitSet wanted, BitSet unwanted) {
    List<List<Literal>> cubes = new ArrayList<>();
    for (BitSet open = wanted; !open.isEmpty(); open = uncovered(wanted, cubes)) {
      cubes.add(implicant(open, unwanted));
    }
    prune(cubes, rest -> uncovered(wanted, rest).isEmpty());
    return Formulas.or(
        cubes.stream()
            .map(cube -> Formulas.and(cube.stream().map(Literal::atom).toList()))
            .toList());
  }

  /** Returns a cube that holds the first open row, no unwanted one, and many other open ones. */
  private List<Literal> implicant(BitSet open, BitSet unwanted) {
    List<Literal> candidates =
        literals.stream().filter(literal -> literal.rows.get(open.nextSetBit(0))).toList();
    List<Literal> cube = new ArrayList<>();
    while (rows(cube).intersects(unwanted)) {
      budget.check();
      BitSet good = both(open, rows(cube));
      BitSet bad = both(unwanted, rows(cube));
      cube.add(
          Collections.max(
              candidates, Comparator.comparingDouble(literal -> gain(literal, good, bad))));
    }
    prune(cube, rest -> !rows(rest).intersects(unwanted));
    return cube;
  }

  private static double gain(Literal literal, BitSet good, BitSet bad) {
    double kept = both(good, literal.rows).cardinality();
    double excluded = bad.cardinality() - both(bad, literal.rows).cardinality();
    return kept * excluded / Math.log(20.0 + literal.atom.polynomial().size());
  }

  /** Removes each member without which the rest still suffices. */
  private <T> void prune(List<T> members, Predicate<List<T>> suffices) {
    for (int i = members.size() - 1; i >= 0; i--) {
      budget.check();
      T member = members.remove(i);
      if (!suffices.test(members)) {
        members.add(i, member);
      }
    }
  }

  private BitSet uncovered(BitSet wanted, List<List<Literal>> cubes) {
    BitSet open = (BitSet) wanted.clone();
    cubes.forEach(cube -> open.andNot(rows(cube)));
    return open;
  }

  private BitSet rows(List<Literal> cube) {
    BitSet rows = new BitSet();
    rows.set(0, size);
    cube.forEach(literal -> rows.and(literal.rows));
    return rows;
  }

  private static BitSet both(BitSet a, BitSet b) {
    BitSet both = (BitSet) a.clone();
    both.and(b);
    return both;
  }

  private static BitSet select(List<List<Integer>> rows, Predicate<List<Integer>> test) {
    BitSet selected = new BitSet();
    for (int i = 0; i < rows.size(); i++) {
      selected.set(i, test.test(rows.get(i)));
    }
    return selected;
  }
}
