package org.toricity.internal.groebner.f4;

import java.util.Arrays;
import java.util.BitSet;
import org.toricity.api.Monomial;

/**
 * The layout of exponents in machine words. Each block of the order has a field for its degree and
 * then one for the degree in each variable, last variable first. So a product is a sum of words,
 * and the order is that of the words once the exponent fields are complemented. The top bit of a
 * field stays clear: it catches overflow in products and borrows in tests of divisibility.
 */
final class Packing {
  /** Thrown when an exponent outgrows its field. */
  static final class Overflow extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static final int DEGREE = -1;

  private final BlockOrder order;
  private final int bits;
  private final int perWord;
  private final long fieldMask;
  private final long guards;
  private final int[] variableOf;
  private final int[] fieldOf;
  private final long[] exponentMask;
  private final int secondBlock;
  private final int levels;

  Packing(BitSet variables, BlockOrder order, int bits) {
    this.order = order;
    this.bits = bits;
    perWord = Long.SIZE / bits;
    fieldMask = -1L >>> (Long.SIZE - bits);
    guards = Long.divideUnsigned(-1L, fieldMask) << (bits - 1);
    int eliminated = (int) variables.stream().filter(order::eliminates).count();
    secondBlock = eliminated == 0 ? 0 : eliminated + 1;
    variableOf = new int[secondBlock + 1 + variables.cardinality() - eliminated];
    Arrays.fill(variableOf, DEGREE);
    fieldOf = new int[variables.length()];
    exponentMask = new long[(variableOf.length + perWord - 1) / perWord];
    int inFirst = secondBlock;
    int inSecond = variableOf.length;
    for (int variable : variables.stream().toArray()) {
      int field = order.eliminates(variable) ? --inFirst : --inSecond;
      variableOf[field] = variable;
      fieldOf[variable] = field;
      exponentMask[field / perWord] |= fieldMask << shift(field);
    }
    levels = Math.max(1, Math.min(8, Long.SIZE / variableOf.length));
  }

  /** Returns a fresh set of the variables that have a field. */
  BitSet variables() {
    BitSet variables = new BitSet();
    Arrays.stream(variableOf).filter(variable -> variable != DEGREE).forEach(variables::set);
    return variables;
  }

  int words() {
    return exponentMask.length;
  }

  long[] pack(Monomial monomial) {
    long[] packed = new long[words()];
    for (int i = 0; i < monomial.size(); i++) {
      int variable = monomial.variableAt(i);
      put(packed, fieldOf[variable], (long) order.weight(variable) * monomial.exponentAt(i));
    }
    return withDegrees(packed);
  }

  Monomial unpack(long[] packed) {
    int[] exponents = new int[fieldOf.length];
    for (int field = 0; field < variableOf.length; field++) {
      if (variableOf[field] != DEGREE) {
        exponents[variableOf[field]] = get(packed, field) / order.weight(variableOf[field]);
      }
    }
    return Monomial.ofExponents(exponents);
  }

  int degree(long[] packed) {
    return get(packed, 0) + (secondBlock == 0 ? 0 : get(packed, secondBlock));
  }

  /** Returns bits of which a divisor has no more than its multiple. */
  long signature(long[] packed) {
    long signature = 0;
    for (int word = 0; word < packed.length; word++) {
      for (long rest = packed[word] & exponentMask[word]; rest != 0; ) {
        int field = word * perWord + Long.numberOfLeadingZeros(rest) / bits;
        signature |= ((1L << Math.min(levels, get(packed, field))) - 1) << (field * levels);
        rest &= ~(fieldMask << shift(field));
      }
    }
    return signature;
  }

  long[] multiply(long[] a, long[] b) {
    long[] product = new long[words()];
    long all = 0;
    for (int word = 0; word < product.length; word++) {
      product[word] = a[word] + b[word];
      all |= product[word];
    }
    if ((all & guards) != 0) {
      throw new Overflow();
    }
    return product;
  }

  long[] divide(long[] multiple, long[] divisor) {
    long[] quotient = new long[words()];
    for (int word = 0; word < quotient.length; word++) {
      quotient[word] = multiple[word] - divisor[word];
    }
    return quotient;
  }

  boolean divides(long[] divisor, long[] multiple) {
    for (int word = 0; word < divisor.length; word++) {
      if ((((multiple[word] | guards) - divisor[word]) & guards) != guards) {
        return false;
      }
    }
    return true;
  }

  long[] lcm(long[] a, long[] b) {
    long[] lcm = new long[words()];
    for (int word = 0; word < lcm.length; word++) {
      long fromA = ((((a[word] | guards) - b[word]) & guards) >>> (bits - 1)) * fieldMask;
      lcm[word] = ((a[word] & fromA) | (b[word] & ~fromA)) & exponentMask[word];
    }
    return withDegrees(lcm);
  }

  int compare(long[] a, long[] b) {
    for (int word = 0; word < a.length; word++) {
      if (a[word] != b[word]) {
        return Long.compareUnsigned(a[word] ^ exponentMask[word], b[word] ^ exponentMask[word]);
      }
    }
    return 0;
  }

  private long[] withDegrees(long[] packed) {
    long first = 0;
    long second = 0;
    for (int word = 0; word < packed.length; word++) {
      int field = word * perWord;
      for (long rest = packed[word]; rest != 0; rest <<= bits, field++) {
        if (field < secondBlock) {
          first += rest >>> (Long.SIZE - bits);
        } else {
          second += rest >>> (Long.SIZE - bits);
        }
      }
    }
    put(packed, 0, first);
    put(packed, secondBlock, second);
    return packed;
  }

  private int get(long[] packed, int field) {
    return (int) ((packed[field / perWord] >>> shift(field)) & fieldMask);
  }

  private void put(long[] packed, int field, long value) {
    if (value > fieldMask >>> 1) {
      throw new Overflow();
    }
    packed[field / perWord] |= value << shift(field);
  }

  private int shift(int field) {
    return Long.SIZE - bits * (field % perWord + 1);
  }
}
