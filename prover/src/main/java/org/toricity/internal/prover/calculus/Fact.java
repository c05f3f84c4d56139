package org.toricity.internal.prover.calculus;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.toricity.api.Domain;
import org.toricity.api.Polynomial;
import org.toricity.api.Relation;

/**
 * A proved statement: at each point of V in the domain where the assumptions hold, the polynomial
 * stands in the relation to zero. The polynomial is primitive.
 */
public final class Fact {
  /** How a fact was derived: a rule, its premises, and its other members in the proof. */
  record Step(int serial, String rule, List<Fact> from, Map<String, Object> members) {}

  private final Polynomial polynomial;
  private final Relation relation;
  private final BitSet variables;
  private final Grounds grounds;
  private final Step step;

  Fact(Polynomial polynomial, Relation relation, Grounds grounds, Step step) {
    this.polynomial = polynomial.primitive();
    this.relation = relation;
    this.variables = polynomial.variables();
    this.grounds = grounds;
    this.step = step;
  }

  /** Returns the polynomial. */
  public Polynomial polynomial() {
    return polynomial;
  }

  /** Returns one of {@code EQ}, {@code NE}, {@code GE} and {@code GT}. */
  public Relation relation() {
    return relation;
  }

  /** Returns the number of terms. */
  public int size() {
    return polynomial.size();
  }

  /** Returns the variables that occur, in a set that must not be changed. */
  public BitSet variables() {
    return variables;
  }

  /** Returns the largest domain for which the derivation is valid. */
  public Domain domain() {
    return grounds.domain();
  }

  /** Returns whether the relation is {@code = 0}. */
  public boolean isEquation() {
    return relation == Relation.EQ;
  }

  /** Returns whether the relation is {@code >= 0} or {@code > 0}. */
  public boolean isInequality() {
    return relation == Relation.GE || relation == Relation.GT;
  }

  /** Returns whether the relation is {@code != 0} or {@code > 0}. */
  public boolean excludesZero() {
    return !relation.holds(0);
  }

  /** Returns whether no point satisfies it, as with {@code 1 = 0}. */
  public boolean isAbsurd() {
    return polynomial.isConstant() && !relation.holds(polynomial.constantTerm().signum());
  }

  /** Returns whether it rests on an assumption, or on any that another fact rests on. */
  public boolean restsOn(Fact assumption) {
    return grounds.assumptions().intersects(assumption.grounds.assumptions());
  }

  Grounds grounds() {
    return grounds;
  }

  Step step() {
    return step;
  }

  @Override
  public String toString() {
    return polynomial + " " + relation.symbol() + " 0";
  }
}
