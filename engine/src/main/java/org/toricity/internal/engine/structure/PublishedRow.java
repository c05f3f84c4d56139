package org.toricity.internal.engine.structure;

import java.util.List;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Verdict;

/**
 * An answer in the convention of the first table of arXiv 1910.04100, which does not count the kept
 * variables that no equation has once the vanishing ones are zero.
 *
 * @param kept the kept variables that remain in some condition
 */
public record PublishedRow(char letter, List<Integer> kept) {
  public static PublishedRow of(PolynomialSystem system, Verdict verdict) {
    List<Integer> kept =
        system.map(p -> p.withZeros(verdict.vanishing()::contains)).occurring().stream()
            .boxed()
            .toList();
    char letter =
        kept.size() < system.size() ? Character.toLowerCase(verdict.letter()) : verdict.letter();
    return new PublishedRow(kept.isEmpty() ? 'o' : letter, kept);
  }
}
