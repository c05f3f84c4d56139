package org.toricity.internal.groebner.lift;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.toricity.internal.groebner.f4.Image;
import org.toricity.internal.groebner.f4.MacaulayMatrix;
import org.toricity.internal.groebner.f4.SmallPrimeField;

/** The exact coefficients of a computation's polynomials, and their images modulo primes. */
final class IntegerPolynomials {
  private static final long PARALLEL_WORK = 200_000;

  private final List<Coefficients> polynomials = new ArrayList<>();
  private final List<Residues> images = new ArrayList<>();
  private int nextPrime;

  /** Starts with no polynomial, and takes primes from a place in their sequence onwards. */
  IntegerPolynomials(int firstPrime) {
    nextPrime = firstPrime;
  }

  /** Gives coefficients to the next number. The first must not be zero. */
  void add(BigInteger[] coefficients) {
    polynomials.add(new Coefficients(coefficients));
  }

  Coefficients get(int polynomial) {
    return polynomials.get(polynomial);
  }

  /**
   * Applies a function to the images in a range of places, in parallel if the matrix is large. It
   * leaves out an image in which a reducer of the matrix loses its leading term.
   */
  <T> List<T> mapImages(int from, int to, MacaulayMatrix matrix, Function<Image, T> function) {
    while (images.size() < to) {
      images.add(new Residues(SmallPrimeField.at(nextPrime++)));
    }
    boolean large = matrix.weight() * matrix.rows().size() > PARALLEL_WORK;
    List<Residues> range = images.subList(from, to);
    return (large ? range.parallelStream() : range.stream())
        .filter(image -> image.keepsLeads(matrix))
        .<T>map(function)
        .toList();
  }

  /** Reduces each polynomial when it is first asked for. One thread at a time may use it. */
  private final class Residues implements Image {
    private final SmallPrimeField field;
    private int[] @Nullable [] residues = new int[0][];
    private int[] inverses = new int[0];

    Residues(SmallPrimeField field) {
      this.field = field;
    }

    boolean keepsLeads(MacaulayMatrix matrix) {
      for (int column = 0; column < matrix.width(); column++) {
        MacaulayMatrix.Row reducer = matrix.reducer(column);
        if (reducer != null && coefficients(reducer.polynomial())[0] == 0) {
          return false;
        }
      }
      return true;
    }

    @Override
    public SmallPrimeField field() {
      return field;
    }

    @Override
    public int[] coefficients(int polynomial) {
      if (residues.length <= polynomial) {
        residues = Arrays.copyOf(residues, 2 * polynomials.size());
        inverses = Arrays.copyOf(inverses, residues.length);
      }
      int[] known = residues[polynomial];
      if (known == null) {
        known = get(polynomial).modulo(field);
        residues[polynomial] = known;
      }
      return known;
    }

    @Override
    public int leadInverse(int polynomial) {
      int lead = coefficients(polynomial)[0];
      if (inverses[polynomial] == 0) {
        inverses[polynomial] = field.inverse(lead);
      }
      return inverses[polynomial];
    }
  }
}
