package org.toricity.internal.witness.sampling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.internal.witness.elimination.Stratum;

/** The search for points with some zero coordinates, which show variables to be kept. */
public final class BoundaryPointSearch {
  private static final int MAX_REMEMBERED = 100_000;
  private static final int STEPS_PER_WALK = 4;

  /** Positive starts are the likeliest to converge on the given equations, so there are more. */
  private static final int ALONG_THE_DYNAMICS = 6;

  private final Stratum stratum;
  private final List<Domain> starts;
  private final List<Walk> walks = new ArrayList<>();
  private final SplittableRandom random;
  private final Budget budget;

  private final Map<BitSet, Integer> visits = new HashMap<>();
  private int turn;

  /** A way through the supports, and the domains from which the search on each starts. */
  private record Walk(SupportProposals supports, boolean upwards, List<Domain> starts) {}

  /**
   * Prepares to search the strata within the closure of one, with starts as for a {@link
   * PointSearch}.
   */
  public BoundaryPointSearch(
      Stratum stratum, List<Domain> starts, SplittableRandom random, Budget budget) {
    this.stratum = stratum;
    this.starts = starts;
    Domain domain = starts.get(starts.size() - 1);
    SupportProposals supports = new SupportProposals(stratum, domain, random, budget);
    if (domain != Domain.POSITIVE) {
      // Signs leave far fewer supports, and the dynamics lead to a point on the largest.
      walks.add(new Walk(supports.over(Domain.POSITIVE), false, List.of(Domain.POSITIVE)));
    }
    walks.add(new Walk(supports, false, starts));
    walks.add(new Walk(supports, true, starts));
    this.random = random;
    this.budget = budget;
  }

  /**
   * Looks for a point at which a variable is non-zero, on a few supports: in turn from small ones
   * upwards and from large ones downwards.
   */
  public Optional<Finding.Kept> seek(int variable) {
    Walk walk = walks.get(turn++ % walks.size());
    SupportProposals supports = walk.supports();
    boolean upwards = walk.upwards();
    BitSet support = new BitSet();
    support.set(variable);
    if (!upwards) {
      support.or(stratum.support());
    }
    for (int step = 0; step < STEPS_PER_WALK; step++) {
      Optional<BitSet> next = upwards ? supports.grow(support) : supports.shrink(support, variable);
      if (next.isEmpty()) {
        return Optional.empty();
      }
      support = next.get();
      Optional<Finding.Kept> kept =
          support.equals(stratum.support()) ? Optional.empty() : visit(support, walk.starts());
      if (kept.isPresent()) {
        return kept;
      }
      BitSet changeable = upwards ? supports.outside(support) : (BitSet) support.clone();
      changeable.clear(variable);
      if (changeable.isEmpty()) {
        return Optional.empty();
      }
      support.flip(supports.anyOf(changeable));
    }
    return Optional.empty();
  }

  /** Looks for a point at which exactly these variables are zero. */
  public Optional<Finding.Kept> find(Set<Integer> zeros) {
    BitSet support = (BitSet) stratum.support().clone();
    zeros.forEach(support::clear);
    return visit(support, starts);
  }

  /** Searches on a support when it comes up for the first, second, fourth time and so on. */
  private Optional<Finding.Kept> visit(BitSet support, List<Domain> starts) {
    if (visits.size() > MAX_REMEMBERED) {
      visits.clear();
    }
    if (Integer.bitCount(visits.merge((BitSet) support.clone(), 1, Integer::sum)) > 1) {
      return Optional.empty();
    }
    Stratum sparse = Stratum.of(stratum.system(), support);
    if (sparse.isPole()) {
      return Optional.empty();
    }
    List<Finding> found = new ArrayList<>();
    PointSearch search =
        new PointSearch(sparse, starts, PointSearch.Goal.POINT, random, budget, found::add);
    search.drawDerived(2 * starts.size());
    search.drawGiven(starts.equals(List.of(Domain.POSITIVE)) ? ALONG_THE_DYNAMICS : 2);
    return found.stream().findFirst().map(Finding.Kept.class::cast);
  }
}
