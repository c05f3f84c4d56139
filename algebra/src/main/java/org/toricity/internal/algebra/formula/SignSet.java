package org.toricity.internal.algebra.formula;

import java.util.List;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.Relation;

/** A set of signs. The six proper non-empty sets are the relations. */
public enum SignSet {
  // The ordinal is a bit mask: 1 for negative, 2 for zero and 4 for positive.
  NONE,
  NEGATIVE,
  ZERO,
  NON_POSITIVE,
  POSITIVE,
  NON_ZERO,
  NON_NEGATIVE,
  ANY;

  private static final List<SignSet> BY_MASK = List.of(values());

  /** Returns the set that holds just the sign of a number. */
  public static SignSet of(int number) {
    return number < 0 ? NEGATIVE : number == 0 ? ZERO : POSITIVE;
  }

  /** Returns the signs for which a relation holds. */
  public static SignSet of(Relation relation) {
    return switch (relation) {
      case EQ -> ZERO;
      case NE -> NON_ZERO;
      case LT -> NEGATIVE;
      case LE -> NON_POSITIVE;
      case GT -> POSITIVE;
      case GE -> NON_NEGATIVE;
    };
  }

  /** Returns the formula that says that a polynomial has one of these signs. */
  public Formula atom(Polynomial polynomial) {
    if (polynomial.isConstant()) {
      return has(polynomial.constantTerm().signum()) ? Formula.TRUE : Formula.FALSE;
    }
    return switch (this) {
      case NONE -> Formula.FALSE;
      case NEGATIVE -> new Formula.Atom(polynomial, Relation.LT);
      case ZERO -> new Formula.Atom(polynomial, Relation.EQ);
      case NON_POSITIVE -> new Formula.Atom(polynomial, Relation.LE);
      case POSITIVE -> new Formula.Atom(polynomial, Relation.GT);
      case NON_ZERO -> new Formula.Atom(polynomial, Relation.NE);
      case NON_NEGATIVE -> new Formula.Atom(polynomial, Relation.GE);
      case ANY -> Formula.TRUE;
    };
  }

  /** Returns whether the sign of a number is a member. */
  public boolean has(int number) {
    return and(of(number)) != NONE;
  }

  /** Returns whether every member is one of the other set. */
  public boolean implies(SignSet other) {
    return and(other) == this;
  }

  /** Returns the intersection. */
  public SignSet and(SignSet other) {
    return BY_MASK.get(mask() & other.mask());
  }

  /** Returns the union. */
  public SignSet or(SignSet other) {
    return BY_MASK.get(mask() | other.mask());
  }

  /** Returns the complement. */
  public SignSet not() {
    return BY_MASK.get(mask() ^ 7);
  }

  /** Returns the signs of the negatives. */
  public SignSet mirror() {
    return BY_MASK.get((mask() & 2) | (mask() >> 2) | ((mask() & 1) << 2));
  }

  /** Returns the signs that a product can have. */
  public SignSet times(SignSet other) {
    return (has(1) ? other : NONE).or(has(-1) ? other.mirror() : NONE).or(has(0) ? ZERO : NONE);
  }

  /** Returns the signs that a sum can have. */
  SignSet plus(SignSet other) {
    SignSet strict = or(other).and(NON_ZERO);
    return strict == NON_ZERO ? ANY : strict.or(and(other).and(ZERO));
  }

  /** Returns the signs that a power with a positive exponent can have. */
  SignSet pow(int exponent) {
    return exponent % 2 == 1 ? this : or(mirror()).and(NON_NEGATIVE);
  }

  @SuppressWarnings("EnumOrdinal")
  private int mask() {
    return ordinal();
  }
}
