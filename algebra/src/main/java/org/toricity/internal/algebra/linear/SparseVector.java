package org.toricity.internal.algebra.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Monomial;
import org.toricity.api.Rational;

/** An immutable vector of rationals, indexed from 0 and zero almost everywhere. */
public final class SparseVector {
  /** The vector with no entry. */
  public static final SparseVector ZERO = new SparseVector(new int[0], new Rational[0]);

  private final int[] indices;
  private final Rational[] values;

  private SparseVector(int[] ascending, Rational[] nonZero) {
    assert IntStream.range(1, ascending.length).allMatch(i -> ascending[i - 1] < ascending[i]);
    assert Arrays.stream(nonZero).noneMatch(Rational::isZero);
    this.indices = ascending;
    this.values = nonZero;
  }

  /** Returns the vector with 1 at one index. */
  public static SparseVector unit(int index) {
    return new SparseVector(new int[] {index}, new Rational[] {Rational.ONE});
  }

  /** Returns the vector with these coordinates. */
  public static SparseVector of(long... coordinates) {
    return of(coordinates.length, index -> Rational.of(coordinates[index]));
  }

  /** Returns the vector with the given coordinate at each index below a length. */
  public static SparseVector of(int length, IntFunction<Rational> coordinate) {
    Appender result = new Appender(length);
    for (int index = 0; index < length; index++) {
      result.append(index, coordinate.apply(index));
    }
    return result.build();
  }

  /** Returns the vector with these entries, of which some may be zero. */
  public static SparseVector of(Map<Integer, Rational> entries) {
    Appender result = new Appender(entries.size());
    new TreeMap<>(entries).forEach(result::append);
    return result.build();
  }

  /** Returns the exponents of a monomial, by variable. */
  public static SparseVector exponents(Monomial monomial) {
    Appender result = new Appender(monomial.size());
    for (int i = 0; i < monomial.size(); i++) {
      result.append(monomial.variableAt(i), Rational.of(monomial.exponentAt(i)));
    }
    return result.build();
  }

  /** Returns the number of non-zero entries. */
  public int size() {
    return indices.length;
  }

  /** Returns whether there is no entry. */
  public boolean isZero() {
    return indices.length == 0;
  }

  /** Returns the index of the entry at a position below {@link #size}; indices ascend. */
  public int indexAt(int position) {
    return indices[position];
  }

  /** Returns the value of the entry at a position below {@link #size}. */
  public Rational valueAt(int position) {
    return values[position];
  }

  /** Returns one more than the greatest index of an entry, or 0. */
  public int length() {
    return isZero() ? 0 : indices[size() - 1] + 1;
  }

  /** Returns the coordinate at any index. */
  public Rational get(int index) {
    int position = Arrays.binarySearch(indices, index);
    return position < 0 ? Rational.ZERO : values[position];
  }

  /** Returns a fresh set of the indices of the entries. */
  public BitSet support() {
    BitSet support = new BitSet();
    for (int index : indices) {
      support.set(index);
    }
    return support;
  }

  /** Returns whether no entry is negative. */
  public boolean isNonNegative() {
    return Arrays.stream(values).allMatch(value -> value.signum() > 0);
  }

  /** Returns the entries, by ascending index. */
  public Map<Integer, Rational> toMap() {
    Map<Integer, Rational> entries = new LinkedHashMap<>();
    forEach(entries::put);
    return entries;
  }

  /** Visits the entries by ascending index. */
  public void forEach(BiConsumer<Integer, Rational> visitor) {
    for (int i = 0; i < size(); i++) {
      visitor.accept(indices[i], values[i]);
    }
  }

  /** Returns the sum. */
  public SparseVector add(SparseVector other) {
    return addMultiple(Rational.ONE, other);
  }

  /** Returns the difference. */
  public SparseVector subtract(SparseVector other) {
    return addMultiple(Rational.ONE.negate(), other);
  }

  /** Returns {@code this + factor * other}. */
  public SparseVector addMultiple(Rational factor, SparseVector other) {
    if (factor.isZero() || other.isZero()) {
      return this;
    }
    Appender sum = new Appender(size() + other.size());
    int i = 0;
    for (int j = 0; j < other.size(); j++) {
      for (; i < size() && indices[i] < other.indices[j]; i++) {
        sum.append(indices[i], values[i]);
      }
      Rational product = factor.multiply(other.values[j]);
      boolean shared = i < size() && indices[i] == other.indices[j];
      sum.append(other.indices[j], shared ? values[i++].add(product) : product);
    }
    for (; i < size(); i++) {
      sum.append(indices[i], values[i]);
    }
    return sum.build();
  }

  /** Returns the negative. */
  public SparseVector negate() {
    return new SparseVector(
        indices, Arrays.stream(values).map(Rational::negate).toArray(Rational[]::new));
  }

  /** Returns the product with a number. */
  public SparseVector multiply(Rational factor) {
    return factor.equals(Rational.ONE) ? this : ZERO.addMultiple(factor, this);
  }

  /** Returns the product coordinate by coordinate. */
  public SparseVector hadamard(SparseVector other) {
    Appender product = new Appender(size());
    for (int i = 0; i < size(); i++) {
      product.append(indices[i], values[i].multiply(other.get(indices[i])));
    }
    return product.build();
  }

  /** Returns the scalar product. */
  public Rational dot(SparseVector other) {
    if (other.size() < size()) {
      return other.dot(this);
    }
    Rational sum = Rational.ZERO;
    for (int i = 0; i < size(); i++) {
      Rational theirs = other.get(indices[i]);
      if (!theirs.isZero()) {
        sum = sum.add(values[i].multiply(theirs));
      }
    }
    return sum;
  }

  /** Returns the vector of the entries whose index passes a test. */
  public SparseVector restrict(IntPredicate keep) {
    Appender result = new Appender(size());
    for (int i = 0; i < size(); i++) {
      if (keep.test(indices[i])) {
        result.append(indices[i], values[i]);
      }
    }
    return result.build();
  }

  /** Returns this with each entry moved to the image of its index; those that meet add up. */
  public SparseVector rename(IntUnaryOperator image) {
    Map<Integer, Rational> entries = new HashMap<>();
    forEach((index, value) -> entries.merge(image.applyAsInt(index), value, Rational::add));
    return of(entries);
  }

  /** Returns the positive multiple whose entries are coprime integers. */
  public SparseVector primitive() {
    Rational factor = isZero() ? Rational.ONE : values[0].abs().inverse();
    for (Rational value : values) {
      factor = factor.multiply(Rational.of(value.multiply(factor).denominator()));
    }
    return multiply(factor);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SparseVector that
        && Arrays.equals(indices, that.indices)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(indices) + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    forEach((index, value) -> text.add(index + ": " + value));
    return text.toString();
  }

  /** Collects entries that come by ascending index, and drops the zeros. */
  static final class Appender {
    private int[] indices;
    private Rational[] values;
    private int size;

    Appender(int expectedSize) {
      indices = new int[expectedSize];
      values = new Rational[expectedSize];
    }

    void append(int index, Rational value) {
      if (value.isZero()) {
        return;
      }
      if (size == indices.length) {
        indices = Arrays.copyOf(indices, 2 * size + 2);
        values = Arrays.copyOf(values, 2 * size + 2);
      }
      indices[size] = index;
      values[size++] = value;
    }

    SparseVector build() {
      return new SparseVector(Arrays.copyOf(indices, size), Arrays.copyOf(values, size));
    }
  }
}
