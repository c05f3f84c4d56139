package org.toricity.internal.algebra.work;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.toricity.api.Budget;

/**
 * A budget of time, and within it a limit on counted steps. An attempt that is bounded in steps
 * ends alike on every machine, so the choice of methods, and with it the output, does not depend on
 * the load. Any thread may spend, and one makes the attempts.
 */
public final class Effort {
  private static final int STEPS_BETWEEN_CHECKS = 256;

  private final Budget budget;
  private final AtomicLong spent = new AtomicLong();
  private volatile long limit;
  private int exhaustions;

  /** Abandons the current attempt. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Exhausted() {
      super("out of steps", null, false, false);
    }
  }

  /** Starts with no bound but the budget. */
  public Effort(Budget budget) {
    this(Long.MAX_VALUE / 2, budget);
  }

  /** Starts with a number of steps. */
  public Effort(long steps, Budget budget) {
    this.limit = steps;
    this.budget = budget;
  }

  /** Returns the budget, for work that does not count steps. */
  public Budget budget() {
    return budget;
  }

  /** Unwinds the work if it must stop. */
  public void check() {
    budget.check();
    spend(0);
  }

  /** Counts steps, and abandons the current attempt if it has used all that it may. */
  public void spend(long steps) {
    long now = spent.addAndGet(steps);
    if (now > limit) {
      throw new Exhausted();
    }
    if (now / STEPS_BETWEEN_CHECKS != (now - steps) / STEPS_BETWEEN_CHECKS) {
      budget.check();
    }
  }

  /** Returns the steps that the current attempt has left; none once the time is up. */
  public long remaining() {
    return budget.expired() ? 0 : limit - spent.get();
  }

  /** Returns the result of an attempt, or nothing if it needs more steps. Attempts may nest. */
  public <T> Optional<T> attempt(long steps, Supplier<Optional<T>> work) {
    long outer = limit;
    limit = spent.get() + Math.min(steps, outer - spent.get());
    try {
      return work.get();
    } catch (Exhausted exhausted) {
      budget.check();
      exhaustions++;
      if (limit == outer && spent.get() > outer) {
        throw exhausted;
      }
      spent.accumulateAndGet(limit, Math::min);
      return Optional.empty();
    } finally {
      limit = outer;
    }
  }

  /** Makes an attempt that has a result unless it needs more steps. */
  public <T> Optional<T> compute(long steps, Supplier<T> work) {
    return attempt(steps, () -> Optional.of(work.get()));
  }

  /** Makes an attempt that has no result, and returns whether it came to its end. */
  public boolean within(long steps, Runnable work) {
    return compute(
            steps,
            () -> {
              work.run();
              return true;
            })
        .isPresent();
  }

  /** Returns how many attempts have been abandoned, and so might succeed with more steps. */
  public int exhaustions() {
    return exhaustions;
  }
}
