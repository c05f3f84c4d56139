package org.toricity.internal.groebner.primality;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.ideal.Generators;
import org.toricity.internal.groebner.ideal.Ideal;

/**
 * Splits an ideal into blocks with no variable in common. A variety stays irreducible, and reduced,
 * when it is multiplied by one that is so over the complex numbers.
 */
public final class IndependentBlocks {
  private IndependentBlocks() {}

  /**
   * Returns the ideal without the blocks that are proved absolutely prime. If that is prime, so is
   * the whole.
   */
  public static Ideal core(Ideal ideal, Effort effort) {
    List<List<Polynomial>> blocks = blocks(ideal.basis());
    return blocks.size() == 1
        ? ideal
        : Ideal.of(
            blocks.stream()
                .filter(block -> !OrbitTest.provesAbsolutelyPrime(Ideal.of(block, effort), effort))
                .flatMap(List::stream)
                .toList(),
            effort);
  }

  private static List<List<Polynomial>> blocks(List<Polynomial> basis) {
    List<List<Polynomial>> blocks = new ArrayList<>();
    for (Polynomial member : basis) {
      Map<Boolean, List<List<Polynomial>>> touched =
          blocks.stream()
              .collect(
                  Collectors.partitioningBy(
                      block -> Generators.variables(block).intersects(member.variables())));
      blocks = new ArrayList<>(touched.getOrDefault(false, List.of()));
      blocks.add(
          Generators.with(
              touched.getOrDefault(true, List.of()).stream().flatMap(List::stream).toList(),
              member));
    }
    return blocks;
  }
}
