package org.toricity.internal.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toricity.api.Domain;
import org.toricity.api.Enclosure;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.FluxSystem;
import org.toricity.api.JsonText;
import org.toricity.api.Rational;
import org.toricity.api.Shape;
import org.toricity.internal.algebra.work.Reporter;
import org.toricity.internal.certificate.Certificates;
import org.toricity.internal.certificate.enclosure.FluxPoint;
import org.toricity.internal.certificate.flux.Combination;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.flow.numeric.GainsAndLosses;
import org.toricity.internal.flow.numeric.Polishing.Candidate;

/** The steady states found so far. One is enclosed only when it would tell something new. */
final class SteadyStates {
  /** So many points of a stratum that refute nothing suggest a coset. */
  private static final int ENOUGH = 8;

  /** Below this imbalance, rounding could be all that keeps a*b/c from being steady. */
  private static final double UNBALANCED = 1e-9;

  private final GainsAndLosses rates;
  private final FluxSystem system;
  private final Reporter reporter;
  private final List<Point> points = new ArrayList<>();

  /** A candidate, with its enclosure once that has been tried. */
  final class Point {
    private final Candidate candidate;
    private final BitSet support = new BitSet();
    private boolean tried;
    private Optional<FluxPoint.Box> box = Optional.empty();

    private Point(Candidate candidate) {
      this.candidate = candidate;
      IntStream.range(0, system.size())
          .filter(x -> candidate.point()[x] != 0)
          .forEach(support::set);
    }

    double[] coordinates() {
      return candidate.point();
    }

    boolean isIsolated() {
      return candidate.unknowns().size() == support.cardinality();
    }

    List<Integer> rows() {
      return candidate.rows();
    }

    Map<String, Object> toJson() {
      return new TreeMap<>(
          Map.of(
              "centre",
              Arrays.stream(candidate.point())
                  .mapToObj(x -> x == 0 ? "0" : Double.toString(x))
                  .toList(),
              "rows",
              candidate.rows(),
              "unknowns",
              candidate.unknowns(),
              "laws",
              candidate.laws().basis().values().stream()
                  .filter(law -> law.size() > 1)
                  .map(law -> new Combination(law.toMap()).toJson())
                  .toList()));
    }

    Optional<FluxPoint.Box> box() {
      if (!tried) {
        tried = true;
        try {
          box =
              Optional.of(
                  FluxPoint.enclose(system, Domain.REAL, Json.parse(JsonText.of(toJson()))));
        } catch (Rejection | ArithmeticException notShown) {

          box = Optional.empty();
        }
      }
      return box;
    }

    private boolean isRejected() {
      return tried && box.isEmpty();
    }

    private boolean isNear(Point other) {
      return support.equals(other.support)
          && support.stream()
              .allMatch(x -> Math.abs(coordinates()[x] / other.coordinates()[x] - 1) < 1e-6);
    }
  }

  SteadyStates(GainsAndLosses rates, Reporter reporter) {
    this.rates = rates;
    this.system = rates.system();
    this.reporter = reporter;
  }

  /** Returns the points whose only zeros are the known vanishing variables. */
  List<Point> inStratum() {
    BitSet support = reporter.support();
    points.removeIf(Point::isRejected);
    return points.stream().filter(point -> point.support.equals(support)).toList();
  }

  /** Returns the points that have more zeros. */
  List<Point> onBoundary() {
    BitSet support = reporter.support();
    return points.stream().filter(point -> !point.support.equals(support)).toList();
  }

  /** Takes a candidate, reports what it shows, and returns whether that was anything. */
  boolean offer(Candidate candidate) {
    Point fresh = new Point(candidate);
    if (points.stream().anyMatch(fresh::isNear)
        || (reporter.domain() == Domain.POSITIVE
            && Arrays.stream(candidate.point()).anyMatch(x -> x < 0))) {
      return false;
    }
    boolean news =
        fresh.support.stream().anyMatch(reporter::isOpen)
            || (fresh.support.equals(reporter.support())
                && !reporter.known().hasFullPoint(reporter.domain()));
    if (news) {
      fresh.box().ifPresent(box -> reporter.accept(kept(fresh, box)));
    }
    if (fresh.isRejected()) {
      return false;
    }
    if (points.stream().filter(point -> point.support.equals(fresh.support)).count() >= ENOUGH) {
      points.remove(
          points.stream()
              .filter(point -> point.support.equals(fresh.support))
              .reduce((a, b) -> b)
              .orElseThrow());
    }
    points.add(fresh);
    return refute() || news;
  }

  /** Reports that the stratum is no coset, if its latest point shows that with others. */
  boolean refute() {
    List<Point> known = reporter.lacksShape() ? inStratum() : List.of();
    for (int i = 0; i < known.size() - 1; i++) {
      Point last = known.get(known.size() - 1);
      Point other = known.get(i);
      // Squares cannot see signs, so a third point is needed as well.
      if (refute(other, other, last)
          || refute(last, last, other)
          || (i > 0 && refute(last, other, known.get(0)))) {
        return true;
      }
    }
    return false;
  }

  private boolean refute(Point a, Point b, Point c) {
    double[] quotient =
        IntStream.range(0, system.size())
            .mapToDouble(
                x ->
                    a.support.get(x)
                        ? a.coordinates()[x] * (b.coordinates()[x] / c.coordinates()[x])
                        : 0)
            .toArray();
    rates.evaluate(quotient);
    boolean likely =
        !rates.meetsConditions()
            || rates.rows().stream().anyMatch(row -> row.imbalance() > UNBALANCED);
    List<Point> used = Stream.of(a, b, c).distinct().toList();
    if (!likely
        || !used.stream().allMatch(point -> point.box().isPresent())
        || !FluxPoint.escapes(
            system, a.box().orElseThrow(), b.box().orElseThrow(), c.box().orElseThrow())) {
      return false;
    }
    Domain domain =
        Collections.min(used.stream().map(point -> point.box().orElseThrow().domain()).toList());
    Evidence evidence =
        Certificates.evidence(
            "points a, b, c without a*b/c",
            "enclosures",
            Map.of(
                "points",
                used.stream().map(Point::toJson).toList(),
                "a",
                used.indexOf(a),
                "b",
                used.indexOf(b),
                "c",
                used.indexOf(c)));
    reporter.accept(new Finding.Stratum(domain, reporter.vanishing(), Shape.OTHER, evidence));
    return true;
  }

  private static Finding kept(Point point, FluxPoint.Box box) {
    List<Enclosure> coordinates =
        box.coordinates().stream()
            .map(x -> new Enclosure(Rational.of(x.lower()), Rational.of(x.upper())))
            .toList();
    return new Finding.Kept(
        box.domain(),
        point.support.stream().boxed().collect(Collectors.toSet()),
        coordinates,
        Certificates.evidence("enclosed point", "enclosure", Map.of("point", point.toJson())));
  }
}
