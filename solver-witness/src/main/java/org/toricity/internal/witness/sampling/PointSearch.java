package org.toricity.internal.witness.sampling;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.interval.Box;
import org.toricity.internal.witness.elimination.Chart;
import org.toricity.internal.witness.elimination.Independence;
import org.toricity.internal.witness.elimination.Stratum;
import org.toricity.internal.witness.elimination.TriangularCover;
import org.toricity.internal.witness.krawczyk.Witness;
import org.toricity.internal.witness.newton.Estimate;
import org.toricity.internal.witness.newton.Flow;

/** The search for points on one stratum, in one domain and the smaller ones. */
public final class PointSearch {
  /** A precision that is enough for all but contrived points. */
  public static final int PRECISE_BITS = 320;

  private final Stratum stratum;
  private final Domain domain;
  private final Goal goal;
  private final List<Domain> starts;
  private final SplittableRandom random;
  private final Budget budget;
  private final PointSample sample;
  private Sampler given;
  private boolean lawsSought;
  private @Nullable List<Sampler> derived;
  private @Nullable Flow flow;
  private int draws;
  private int preciseTries;

  /** When a search is over. */
  public enum Goal {
    /** One point is found. */
    POINT,
    /** The stratum is shown to be no coset. */
    REFUTATION
  }

  /** Prepares a search whose starts come from some domains in turn, the largest one last. */
  public PointSearch(
      Stratum stratum,
      List<Domain> starts,
      Goal goal,
      SplittableRandom random,
      Budget budget,
      Consumer<Finding> findings) {
    this.stratum = stratum;
    this.domain = starts.get(starts.size() - 1);
    this.goal = goal;
    this.starts = starts;
    this.random = random;
    this.budget = budget;
    this.sample = new PointSample(findings, budget);
    this.given = sampler(Independence.linear(stratum, List.of(), budget));
  }

  /** Returns the box of a point, if one has been found. */
  public Optional<Box> point() {
    return sample.any().map(Witness::box);
  }

  /** Returns whether the goal is reached. */
  public boolean isOver() {
    return goal == Goal.POINT ? !sample.isEmpty() : sample.isRefuted();
  }

  /** Returns whether the stratum is known to have no point to find, or enough have been found. */
  public boolean isFutile() {
    return stratum.isPole() || (derived != null && derived.isEmpty()) || sample.isFull(domain);
  }

  /** Returns a chart of the whole stratum whose equations are as independent as can be seen. */
  public Chart chart() {
    if (!lawsSought) {
      lawsSought = true;
      given = sampler(Independence.rational(given.chart(), stratum, budget));
    }
    return given.chart();
  }

  /** Starts from a point that is said to lie on the stratum. */
  public void startFrom(Box point) {
    for (Box box : given.polish(Estimate.of(point))) {
      offerGiven(box);
    }
  }

  /** Tries so many starts on the equations as they are given. */
  public void drawGiven(int tries) {
    for (int k = 0; k < tries && !isOver() && !isFutile(); k++) {
      for (Box box : given.draw(nextStart())) {
        offerGiven(box);
      }
    }
  }

  /** Tries so many starts on simplified equations, and on those with tight inequalities. */
  public void drawDerived(int tries) {
    for (int k = 0; k < tries && !isOver() && !isFutile(); k++) {
      for (Sampler sampler : derived()) {
        draw(sampler, 1);
      }
    }
  }

  /** Tries so many starts on a chart of some part of the stratum. */
  public void draw(Chart chart, int tries) {
    draw(sampler(chart), tries);
  }

  /** Takes a box that very likely holds a zero of a chart, however near it is to another. */
  public void offer(Box box, Chart chart) {
    if (!isOver() && !stratum.isPole()) {
      Witness.near(box, stratum, chart, budget).ifPresent(this::add);
    }
  }

  /** Spends more bits on the points so far, and allows for some ill-conditioned ones. */
  public void sharpen(int effort) {
    preciseTries = 1 + effort;
    sample.sharpen(PRECISE_BITS << Math.min(effort / 2, 3));
  }

  private void draw(Sampler sampler, int tries) {
    for (int k = 0; k < tries && !isOver() && !stratum.isPole(); k++) {
      for (Box box : sampler.draw(nextStart())) {
        if (isNew(box) && !certify(box, sampler.chart())) {
          certifyPrecisely(box, sampler.chart());
        }
      }
    }
  }

  private void offerGiven(Box box) {
    if (isNew(box) && !certify(box, given.chart())) {
      int equations = given.chart().core().size();
      if (chart().core().size() == equations || !certify(box, given.chart())) {
        certifyPrecisely(box, given.chart());
      }
    }
  }

  private boolean isNew(Box box) {
    return !isOver() && !sample.hasNear(Estimate.of(box), stratum.support());
  }

  private boolean certify(Box box, Chart chart) {
    Optional<Witness> witness = Witness.near(box, stratum, chart, budget);
    boolean first = sample.isEmpty();
    witness.ifPresent(this::add);
    if (first && !sample.isEmpty()) {
      moveAlong(Estimate.of(box), chart);
    }
    return witness.isPresent();
  }

  /** On a curve or more, other points are easiest to find next to one. */
  private void moveAlong(Estimate point, Chart chart) {
    if (isOver() || chart.equations().size() == stratum.support().cardinality()) {
      return;
    }
    Sampler sampler = sampler(chart);
    for (double distance = 1; distance > 0.005 && !isOver(); distance /= 4) {
      for (Box box : sampler.polish(point.shaken(distance, random))) {
        if (isNew(box)) {
          certify(box, chart);
        }
      }
    }
  }

  private void certifyPrecisely(Box box, Chart chart) {
    if (preciseTries > 0) {
      preciseTries--;
      certify(box.withPrecision(PRECISE_BITS), chart);
    }
  }

  private void add(Witness witness) {
    if (domain.contains(witness.domain())) {
      sample.add(witness);
    }
  }

  private Domain nextStart() {
    int round = draws / (2 * starts.size());
    Domain start = starts.get(draws++ / 2 % starts.size());
    // Where there is a positive point, the dynamics mostly lead to it at once.
    boolean unlikely = start == Domain.POSITIVE && sample.isEmpty() && Integer.bitCount(round) > 1;
    return unlikely || sample.isFull(start) ? domain : start;
  }

  private List<Sampler> derived() {
    if (derived == null) {
      List<Sampler> samplers = new ArrayList<>();
      // Most strata that are searched for one point have none, and are not worth seeking laws on.
      List<Chart> charts = new ArrayList<>(List.of(goal == Goal.POINT ? given.chart() : chart()));
      for (List<Polynomial> tight : tightSets()) {
        charts.add(Independence.linear(stratum, tight, budget));
      }
      for (Chart chart : charts) {
        TriangularCover.simplify(chart, domain, budget).map(this::sampler).ifPresent(samplers::add);
      }
      derived = samplers;
    }
    return derived;
  }

  /** Each inequality alone, and all together. */
  private Set<List<Polynomial>> tightSets() {
    Set<List<Polynomial>> sets = new LinkedHashSet<>();
    for (Polynomial inequality : stratum.system().inequalities()) {
      sets.add(List.of(inequality));
      sets.add(stratum.system().inequalities());
    }
    return sets;
  }

  private Sampler sampler(Chart chart) {
    return new Sampler(stratum, chart, this::flow, random, budget);
  }

  private Flow flow() {
    if (flow == null) {
      List<Polynomial> rates = new ArrayList<>(stratum.system().equations());
      rates.removeIf(Polynomial::isZero);
      flow = new Flow(rates, stratum.size(), budget);
    }
    return flow;
  }
}
