package org.toricity.internal.groebner.primality;

import java.util.Optional;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.f4.SmallPrimeField;

/** Finds characteristic polynomials modulo a prime from the recurrence of a matrix's powers. */
final class Wiedemann {
  private Wiedemann() {}

  /**
   * Returns the characteristic polynomial from the constant term up, if the top left entries of the
   * powers obey no shorter recurrence.
   */
  static Optional<long[]> characteristicPolynomial(
      long[][] matrix, SmallPrimeField field, Effort effort) {
    int size = matrix.length;
    int[] sequence = new int[2 * size];
    long[] vector = new long[size];
    vector[0] = 1;
    for (int power = 0; power < sequence.length; power++) {
      effort.check();
      sequence[power] = (int) vector[0];
      long[] next = new long[size];
      for (int row = 0; row < size; row++) {
        SmallPrimeField.addMultiple(next, vector[row], matrix[row]);
        if ((row + 1) % SmallPrimeField.DELAY == 0) {
          field.reduce(next);
        }
      }
      field.reduce(next);
      vector = next;
    }
    return Optional.of(recurrence(sequence, field)).filter(found -> found.length == size + 1);
  }

  /** Returns the minimal polynomial of a sequence, by the algorithm of Berlekamp and Massey. */
  private static long[] recurrence(int[] sequence, SmallPrimeField field) {
    long[] current = new long[sequence.length + 1];
    current[0] = 1;
    long[] previous = current.clone();
    int length = 0;
    int gap = 1;
    int previousError = 1;
    for (int n = 0; n < sequence.length; n++, gap++) {
      int error = 0;
      for (int i = 0; i <= length; i++) {
        error = field.reduce(error + current[i] * sequence[n - i]);
      }
      if (error == 0) {
        continue;
      }
      long[] before = current.clone();
      int factor = field.multiply(field.prime() - error, field.inverse(previousError));
      for (int i = gap; i < current.length; i++) {
        current[i] = field.reduce(current[i] + factor * previous[i - gap]);
      }
      if (2 * length <= n) {
        length = n + 1 - length;
        previous = before;
        previousError = error;
        gap = 0;
      }
    }
    long[] polynomial = new long[length + 1];
    for (int i = 0; i <= length; i++) {
      polynomial[length - i] = current[i];
    }
    return polynomial;
  }
}
