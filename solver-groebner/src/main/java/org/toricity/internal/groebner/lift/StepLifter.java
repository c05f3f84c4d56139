package org.toricity.internal.groebner.lift;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.f4.Image;
import org.toricity.internal.groebner.f4.MacaulayMatrix;
import org.toricity.internal.groebner.f4.ModularEchelon;
import org.toricity.internal.groebner.f4.Reduction;
import org.toricity.internal.groebner.f4.SmallPrimeField;
import org.toricity.internal.groebner.f4.TraceStep;

/** Finds the results of one step of a trace over the rationals, and proves them. */
final class StepLifter {
  private record Sample(SmallPrimeField field, Optional<int[][]> results) {}

  /** How many results of a large matrix are reconstructed side by side. */
  private static final int BATCH = 16;

  private final TraceStep step;
  private final IntegerPolynomials polynomials;
  private final Effort effort;
  private final List<SmallPrimeField> fields = new ArrayList<>();
  private final List<int[][]> samples = new ArrayList<>();
  private final Map<SmallPrimeField, Reduction> reductions = new ConcurrentHashMap<>();
  private int tried;

  private StepLifter(TraceStep step, IntegerPolynomials polynomials, Effort effort) {
    this.step = step;
    this.polynomials = polynomials;
    this.effort = effort;
  }

  /**
   * Adds the step's results to the polynomials, and returns whether they are proved to lie in the
   * span of its matrix. False means that an unlucky prime has spoiled the trace or the guess.
   *
   * <p>The proof shows that the k rows lie in the span of the reducers and the k results. Rows and
   * reducers are independent, as they are so modulo a prime. So the two spans are the same.
   */
  static boolean lift(TraceStep step, IntegerPolynomials polynomials, Effort effort) {
    StepLifter lifter = new StepLifter(step, polynomials, effort);
    MacaulayMatrix extended = step.matrix().withReducers(step.results());
    return lifter.guess() && ZeroProof.holds(extended, polynomials, lifter.reductions, effort);
  }

  private boolean guess() {
    int done = 0;
    while (done < step.results().size()) {
      // An even number keeps two cores busy, and one that grows keeps failed guesses few.
      sample(2 * (1 + tried / 24));
      if (2 * samples.size() < tried) {
        return false;
      }
      done = reconstruct(done, new ChineseRemainders(fields));
    }
    return true;
  }

  private void sample(int count) {
    for (Sample sample : polynomials.mapImages(tried, tried + count, step.matrix(), this::solve)) {
      if (sample.results.isPresent()) {
        fields.add(sample.field);
        samples.add(sample.results.get());
      }
    }
    tried += count;
  }

  private Sample solve(Image image) {
    List<Reduction> reduced =
        step.matrix().blocks(Reduction.LANES).stream()
            .map(block -> new Reduction(block, image, effort))
            .toList();
    // The proof can resume it. For several blocks, keeping all would take too much memory.
    if (reduced.size() == 1) {
      reductions.put(image.field(), reduced.get(0));
    }
    ModularEchelon echelon = new ModularEchelon(step.matrix(), reduced, image.field(), effort);
    return new Sample(image.field(), echelon.within(step.results()));
  }

  /** Adds results for as long as their guesses succeed, and returns where they end. */
  private int reconstruct(int from, ChineseRemainders primes) {
    int batch = step.matrix().isLarge() ? BATCH : 1;
    int done = from;
    while (done < step.results().size()) {
      // The first guess is the likeliest to fail, and so goes alone.
      int end = Math.min(step.results().size(), done + (done == from ? 1 : batch));
      for (Optional<Coefficients> guess : guesses(done, end, primes)) {
        if (guess.isEmpty()) {
          return done;
        }
        polynomials.add(guess.get());
        done++;
      }
    }
    return done;
  }

  private List<Optional<Coefficients>> guesses(int from, int to, ChineseRemainders primes) {
    IntStream results = IntStream.range(from, to);
    return (to - from > 1 ? results.parallel() : results)
        .mapToObj(result -> samples.stream().map(sample -> sample[result]).toArray(int[][]::new))
        .map(residues -> RationalReconstruction.vector(residues, primes, effort))
        .map(guess -> guess.map(Coefficients::new))
        .toList();
  }
}
