package org.toricity.internal.witness.krawczyk;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.toricity.api.Budget;
import org.toricity.api.Domain;
import org.toricity.api.Enclosure;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.Polynomial;
import org.toricity.internal.algebra.interval.Box;
import org.toricity.internal.witness.elimination.Chart;
import org.toricity.internal.witness.elimination.ChartStep;
import org.toricity.internal.witness.elimination.Stratum;

/** A point of V that is proved to exist, in a small box. No denominator is zero at it. */
public final class Witness {
  /** The least precision, which is enough for a well-conditioned point. */
  public static final int QUICK_BITS = Krawczyk.QUICK_BITS;

  final Stratum stratum;
  final Chart chart;
  final EnclosedZero zero;
  private final Domain domain;

  private Witness(Stratum stratum, Chart chart, EnclosedZero zero) {
    this.stratum = stratum;
    this.chart = chart;
    this.zero = zero;
    this.domain = smallestDomain(zero.centre());
  }

  /** Proves that a stratum has a point near an approximate zero of one of its charts, if it can. */
  public static Optional<Witness> near(Box start, Stratum stratum, Chart chart, Budget budget) {
    Optional<EnclosedZero> zero = Krawczyk.enclose(chart.equations(), start, budget);
    if (zero.isEmpty()) {
      return Optional.empty();
    }
    Witness witness = new Witness(stratum, chart, zero.get());
    return witness.avoidsZeros(budget) && witness.meetsInequalities(budget)
        ? Optional.of(witness)
        : Optional.empty();
  }

  /** Returns the smallest domain that is known to hold the point. */
  public Domain domain() {
    return domain;
  }

  /** Returns a box that holds the point. */
  public Box box() {
    return zero.box();
  }

  /** Returns whether both points were found as zeros of the same equations. */
  public boolean sharesChartWith(Witness other) {
    return chart.equations().equals(other.chart.equations());
  }

  /** Returns a point in the box, computed with more bits, or else this one. */
  public Witness sharpened(int bits, Budget budget) {
    if (bits <= box().precision()) {
      return this;
    }
    return near(zero.centre().withPrecision(bits), stratum, chart, budget).orElse(this);
  }

  /** Returns the finding that the variables of the stratum are kept. */
  public Finding.Kept kept() {
    List<Enclosure> point = new ArrayList<>();
    for (int j = 0; j < stratum.size() && domain != Domain.COMPLEX; j++) {
      point.add(new Enclosure(box().get(j).lower(), box().get(j).upper()));
    }
    Evidence evidence = Evidence.certified("enclosed point", () -> PointProofWriter.ofPoint(this));
    return new Finding.Kept(domain, stratum.nonZeros(), point, evidence);
  }

  private boolean avoidsZeros(Budget budget) {
    Set<Polynomial> units = new HashSet<>(stratum.system().denominators());
    for (ChartStep step : chart.steps()) {
      if (step instanceof ChartStep.Cancellation cancellation) {
        units.add(cancellation.unit());
      }
    }
    for (Polynomial unit : units) {
      budget.check();
      if (!box().evaluate(unit).excludesZero()) {
        return false;
      }
    }
    for (int j = 0; j < stratum.size(); j++) {
      if (stratum.support().get(j) != box().get(j).excludesZero()) {
        return false;
      }
    }
    return true;
  }

  private boolean meetsInequalities(Budget budget) {
    for (Polynomial inequality : stratum.system().inequalities()) {
      budget.check();
      boolean tight = inequality.isZero() || chart.tight().contains(inequality);
      if (domain == Domain.COMPLEX || !(tight || box().evaluate(inequality).signum() > 0)) {
        return false;
      }
    }
    return true;
  }

  private static Domain smallestDomain(Box centre) {
    Domain domain = Domain.POSITIVE;
    for (int j = 0; j < centre.size(); j++) {
      if (!centre.get(j).isCentredOnReal()) {
        return Domain.COMPLEX;
      }
      domain = centre.get(j).signum() < 0 ? Domain.REAL : domain;
    }
    return domain;
  }
}
