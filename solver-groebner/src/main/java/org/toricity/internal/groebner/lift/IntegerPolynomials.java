package org.toricity.internal.groebner.lift;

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
  /**
   * An image keeps its residues from one matrix to the next while all together are fewer than this.
   */
  private static final long MOST_RESIDUES = 20_000_000;

  private final List<Coefficients> polynomials = new ArrayList<>();
  private final List<Residues> images = new ArrayList<>();
  private int nextPrime;
  private long terms;

  /** Starts with no polynomial, and takes primes from a place in their sequence onwards. */
  IntegerPolynomials(int firstPrime) {
    nextPrime = firstPrime;
  }

  /** Gives coefficients to the next number. The first must not be zero. */
  void add(Coefficients coefficients) {
    polynomials.add(coefficients);
    terms += coefficients.values().length;
  }

  int primesUsed() {
    return images.size();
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
    boolean keep = terms * images.size() < MOST_RESIDUES;
    List<Residues> range = images.subList(from, to);
    return (matrix.isLarge() ? range.parallelStream() : range.stream())
        .map(image -> keep ? image : new Residues(image.field))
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

    private void makeRoom(int polynomial) {
      if (residues.length <= polynomial) {
        residues = Arrays.copyOf(residues, 2 * polynomials.size());
        inverses = Arrays.copyOf(inverses, residues.length);
      }
    }

    boolean keepsLeads(MacaulayMatrix matrix) {
      for (int column = 0; column < matrix.width(); column++) {
        MacaulayMatrix.Row reducer = matrix.reducer(column);
        if (reducer != null && leadInverse(reducer.polynomial()) == 0) {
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
      makeRoom(polynomial);
      int[] known = residues[polynomial];
      if (known == null) {
        known = get(polynomial).modulo(field);
        residues[polynomial] = known;
      }
      return known;
    }

    @Override
    public int leadInverse(int polynomial) {
      makeRoom(polynomial);
      if (inverses[polynomial] == 0) {
        int lead = field.reduce(get(polynomial).lead());
        inverses[polynomial] = lead == 0 ? 0 : field.inverse(lead);
      }
      return inverses[polynomial];
    }
  }
}
