package org.toricity.internal.groebner.cell;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.toricity.api.Budget;
import org.toricity.api.Prime;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.groebner.f4.Work;
import org.toricity.internal.groebner.ideal.Ideal;

/** The minimal primes over the rationals of a cell's closure. */
public final class MinimalPrimes {
  /** The work for a prime's generators, which shrinks each time that it does not suffice. */
  private static final long MOST_PATIENCE = 1000 * Work.MILLISECOND;

  private static final long LEAST_PATIENCE = 20 * Work.MILLISECOND;

  /** The work that the splitter has alone, which is enough for most systems. */
  private static final long FIRST_TURN = 500 * Work.MILLISECOND;

  private final AlgebraicCell cell;
  private final Consumer<Component> components;
  private final Effort effort;

  /**
   * The splitter's work is counted apart, so that the work on components does not end its turns.
   */
  private final Effort splitting;

  private final Runnable splitter;
  private final List<Component> found = new ArrayList<>();
  private long patience = MOST_PATIENCE;

  private MinimalPrimes(AlgebraicCell cell, Budget budget, Consumer<Component> components) {
    this.cell = cell;
    this.components = components;
    effort = new Effort(budget);
    splitting = new Effort(budget);
    splitter = Splitter.search(cell, this::mayBeNew, this::collect, splitting);
  }

  /**
   * Reports each minimal prime once. A piece is a component just when no earlier component holds
   * it, so each is reported as soon as it is found.
   */
  public static void forEach(AlgebraicCell cell, Budget budget, Consumer<Prime> primes) {
    MinimalPrimes search =
        new MinimalPrimes(cell, budget, component -> primes.accept(component.prime()));
    boolean isClosed = cell.nonZero().isEmpty() && cell.pivots().isEmpty();
    if (!(isClosed && search.endsInTurnsWithOneOrbit(primes))) {
      search.splitter.run();
    }
  }

  /** Returns the ideal of all polynomials that are zero on a cell, in any dimension. */
  public static Ideal radical(AlgebraicCell cell, Budget budget) {
    List<Ideal> primes = new ArrayList<>();
    Effort effort = new Effort(budget);
    Consumer<Component> collector =
        component -> primes.add(Ideal.of(component.generators(), effort));
    new MinimalPrimes(cell, budget, collector).splitter.run();
    return primes.stream().reduce((a, b) -> a.intersect(b, effort)).orElse(Ideal.UNIT);
  }

  /** Takes turns with the proof that the cell is one Galois orbit, for as long as it may be. */
  private boolean endsInTurnsWithOneOrbit(Consumer<Prime> primes) {
    if (splitting.within(FIRST_TURN, splitter)) {
      return true;
    }
    if (!found.isEmpty()) {
      return false;
    }
    OrbitPrime orbit = new OrbitPrime(cell, effort);
    for (long turn = FIRST_TURN; found.isEmpty() && orbit.isPossible(); turn *= 2) {
      Optional<Prime> prime = orbit.within(turn);
      prime.ifPresent(primes);
      if (prime.isPresent() || splitting.within(2 * turn, splitter)) {
        return true;
      }
    }
    return false;
  }

  private boolean mayBeNew(AlgebraicCell part) {
    BitSet zeros = part.zeros();
    return found.stream().noneMatch(component -> component.evidentlyHolds(zeros));
  }

  private boolean collect(Piece piece) {
    if (found.stream().noneMatch(component -> component.holds(piece))) {
      Component component = new Component(piece, cell.equations(), effort);
      if (!component.findGenerators(patience)) {
        patience = Math.max(LEAST_PATIENCE, patience / 4);
      }
      found.add(component);
      components.accept(component);
    }
    return true;
  }
}
