package org.toricity.internal.groebner.f4;

import java.util.BitSet;
import java.util.Comparator;
import java.util.function.ToIntFunction;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Term;

/**
 * A monomial order that compares the powers of some variables first and the others on a tie, both
 * by the graded reverse lexicographic order. It eliminates the variables of the first block. If
 * that is empty, some variables may have degree 2.
 */
public final class BlockOrder implements Comparator<Monomial> {
  /** The natural order of {@link Monomial}, whose first block is empty. */
  public static final BlockOrder GRADED = new BlockOrder(new BitSet(), new BitSet());

  private final BitSet first;
  private final BitSet doubled;

  private BlockOrder(BitSet first, BitSet doubled) {
    this.first = first;
    this.doubled = doubled;
  }

  /** Returns the order in which these variables are greater than any product of the others. */
  public static BlockOrder eliminating(BitSet variables) {
    return new BlockOrder((BitSet) variables.clone(), new BitSet());
  }

  /** Returns the graded order in which these variables have degree 2. */
  public static BlockOrder doubling(BitSet variables) {
    return new BlockOrder(new BitSet(), (BitSet) variables.clone());
  }

  /** Returns whether a variable is in the first block. */
  public boolean eliminates(int variable) {
    return first.get(variable);
  }

  /** Returns whether the degree is compared first. */
  public boolean isGraded() {
    return first.isEmpty();
  }

  /** Returns the degree of a variable. */
  int weight(int variable) {
    return doubled.get(variable) ? 2 : 1;
  }

  /** Returns the factor of a monomial that lies in the first block. */
  public Monomial head(Monomial monomial) {
    return part(monomial, first);
  }

  /** Returns the terms of greatest degree. */
  public Polynomial topForm(Polynomial polynomial) {
    ToIntFunction<Term> degree = term -> weighted(term.monomial()).degree();
    int top = polynomial.terms().stream().mapToInt(degree).max().orElse(0);
    return Polynomial.of(
        polynomial.terms().stream().filter(term -> degree.applyAsInt(term) == top).toList());
  }

  @Override
  public int compare(Monomial a, Monomial b) {
    int heads = head(a).compareTo(head(b));
    return heads != 0 ? heads : weighted(a).compareTo(weighted(b));
  }

  private Monomial weighted(Monomial monomial) {
    return monomial.multiply(part(monomial, doubled));
  }

  private static Monomial part(Monomial monomial, BitSet variables) {
    Monomial part = Monomial.ONE;
    for (int i = 0; i < monomial.size(); i++) {
      if (variables.get(monomial.variableAt(i))) {
        part = part.multiply(Monomial.of(monomial.variableAt(i), monomial.exponentAt(i)));
      }
    }
    return part;
  }
}
