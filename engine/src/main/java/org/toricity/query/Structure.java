package org.toricity.query;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The structure of a group or coset, spelled under the names of its variables. Each of its points
 * comes from exactly one choice of the roots and of non-zero parameters in the domain. Toricity
 * implements this; releases may add methods.
 */
public interface Structure {
  /** Returns as many algebraically independent variables as the dimension. */
  List<String> transcendenceBasis();

  /** Returns equations such as {@code x*y^-2 = 3/2}, whose exponents are a basis of the lattice. */
  List<String> latticeBasis();

  /** Returns whether those equations are the {@link Answer#binomials} themselves. */
  boolean binomialsAreLatticeBasis();

  /** Returns the names of the parameters, which differ from those of the variables. */
  List<String> parameters();

  /** Returns the equation of each algebraic constant, such as {@code r1^2 = -1}. */
  List<String> roots();

  /** Returns the value of each kept variable, such as {@code 3/2*r1*t1^-1}. */
  Map<String, String> parametrization();

  /** Returns the number of irreducible pieces, which are shifts of one torus. */
  BigInteger pieces();

  /** Returns generators of the finite group that shifts one piece to all the others. */
  List<Shift> shifts();

  /** Returns the variables that no parameter moves. Over the positive numbers they are robust. */
  List<String> fixedVariables();

  /**
   * Returns whether V is irreducible and the closure of V*, if that is known. Over the positive
   * numbers the question is about V* alone, and every coset there is a shifted torus.
   */
  Optional<Boolean> isShiftedToric();

  /** Returns whether V is shifted toric and V* a group, if that is known. */
  Optional<Boolean> isToric();

  /**
   * Multiplies variables by powers of a primitive root of unity.
   *
   * @param order that of the root, which for 2 is -1
   * @param exponents the power for each variable that is moved
   */
  record Shift(int order, Map<String, Integer> exponents) {}
}
