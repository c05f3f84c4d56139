package org.toricity.internal.groebner.f4;

/**
 * Stores a residue for each lane in the space of those that are not zero: first a bit for each
 * lane, and then those.
 */
final class PackedResidues {
  private PackedResidues() {}

  /** Takes the residues, and the first lanes of an array as those that are not zero. */
  static int[] pack(long[] residues, int[] busy, int count) {
    int words = words(residues.length);
    int[] packed = new int[words + count];
    for (int i = 0; i < count; i++) {
      packed[busy[i] / Integer.SIZE] |= 1 << busy[i];
      packed[words + i] = (int) residues[busy[i]];
    }
    return packed;
  }

  static int[] unpack(int[] packed, int lanes) {
    int[] residues = new int[lanes];
    int next = words(lanes);
    for (int word = 0; word < words(lanes); word++) {
      for (int bits = packed[word]; bits != 0; bits &= bits - 1) {
        residues[word * Integer.SIZE + Integer.numberOfTrailingZeros(bits)] = packed[next++];
      }
    }
    return residues;
  }

  private static int words(int lanes) {
    return (lanes + Integer.SIZE - 1) / Integer.SIZE;
  }
}
