package org.toricity.internal.certificate.enclosure;

import static org.toricity.internal.certificate.json.Rejection.require;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.FluxSystem;
import org.toricity.api.Rational;
import org.toricity.api.Shape;
import org.toricity.internal.certificate.flux.Combination;
import org.toricity.internal.certificate.flux.FluxMultiple;
import org.toricity.internal.certificate.interval.BoxValues;
import org.toricity.internal.certificate.interval.Interval;
import org.toricity.internal.certificate.interval.Jet;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;

/** Checks the proofs of kind {@code enclosure} and {@code enclosures}. */
public final class FluxPoint {
  private static final Pattern DECIMAL =
      Pattern.compile("-?[0-9]{1,60}(\\.[0-9]{1,60})?([eE][-+]?[0-9]{1,4})?");

  /** A box of real points, in which each coordinate has one sign, and the graph's values on it. */
  public record Box(List<Interval> coordinates, BoxValues values) {
    public Set<Integer> zeros() {
      return IntStream.range(0, coordinates.size())
          .filter(x -> coordinates.get(x).isZero())
          .boxed()
          .collect(Collectors.toSet());
    }

    /** Returns the smallest domain that holds it. */
    public Domain domain() {
      return coordinates.stream().anyMatch(x -> x.sign() < 0) ? Domain.REAL : Domain.POSITIVE;
    }
  }

  private FluxPoint() {}

  /** Returns only if the proof shows a point of V at which the claimed variables are non-zero. */
  public static void checkKept(FluxSystem system, Finding claim, Json proof) throws Rejection {
    if (!(claim instanceof Finding.Kept kept)) {
      throw new Rejection("a point shows only that variables are kept");
    }
    require(
        Collections.disjoint(
            enclose(system, claim.domain(), proof.get("point")).zeros(), kept.variables()),
        "a kept variable is zero");
  }

  /** Returns only if the proof shows points a, b, c of the stratum with a*b/c outside V. */
  public static void checkNotClosed(FluxSystem system, Finding claim, Json proof) throws Rejection {
    if (!(claim instanceof Finding.Stratum stratum) || stratum.shape() != Shape.OTHER) {
      throw new Rejection("these points show only that a stratum is no coset");
    }
    List<Box> boxes = proof.get("points").list(point -> enclose(system, claim.domain(), point));
    require(
        boxes.stream().allMatch(box -> box.zeros().equals(stratum.zeros())),
        "a point is not in the stratum");
    require(
        escapes(
            system,
            boxes.get(proof.get("a").index(boxes.size())),
            boxes.get(proof.get("b").index(boxes.size())),
            boxes.get(proof.get("c").index(boxes.size()))),
        "a*b/c is not shown to be outside the variety");
  }

  /** Returns whether a*b/c is outside V for all points of three boxes with the same zeros. */
  public static boolean escapes(FluxSystem system, Box a, Box b, Box c) {
    BoxValues values =
        new BoxValues(
            system,
            x -> {
              Interval product = a.coordinates.get(x).multiply(b.coordinates.get(x));
              return Jet.constant(
                  product.isZero() ? product : product.divide(c.coordinates.get(x)));
            });
    return system.balances().stream().anyMatch(row -> sign(values.row(row)) != 0)
        || system.nonNegative().stream().anyMatch(node -> sign(values.node(node)) < 0);
  }

  /** Returns a box that is proved to hold a solution in a domain. */
  public static Box enclose(FluxSystem system, Domain domain, Json point) throws Rejection {
    List<BigDecimal> centre = point.get("centre").list(FluxPoint::decimal);
    require(centre.size() == system.size(), "the centre has not one number for each variable");
    List<Integer> rows = point.get("rows").list(row -> row.index(system.balances().size()));
    Box box =
        new SquareSubsystem(
                system,
                rows.stream().map(system.balances()::get).toList(),
                point.get("unknowns").list(x -> x.index(system.size())),
                centre)
            .enclose();
    require(domain.contains(box.domain()), "the point is not " + domain);
    BoxValues values = box.values();
    require(
        system.fluxes().stream().allMatch(node -> values.node(node).isPresent()),
        "a flux may have no value at the point");
    require(
        system.nonZero().stream().allMatch(node -> sign(values.node(node)) != 0),
        "a denominator may be zero at the point");
    require(
        system.nonNegative().stream()
            .allMatch(
                node ->
                    values.node(node).filter(jet -> jet.value().lower().signum() >= 0).isPresent()),
        "an inequality is not shown to hold at the point");
    checkOtherRows(
        system, values, rows, point.get("laws").list(law -> Combination.read(law, system)));
    return box;
  }

  /** Each other row is zero on the whole box, or is tied to the solved ones by a law. */
  private static void checkOtherRows(
      FluxSystem system, BoxValues values, List<Integer> solved, List<Combination> laws)
      throws Rejection {
    Set<Integer> zero = new HashSet<>(solved);
    for (Combination law : laws) {
      require(
          law.weights().keySet().stream().filter(row -> !zero.contains(row)).count() <= 1,
          "a law has two rows that are not shown to be zero");
      require(cancels(system, values, law), "a law does not hold");
      zero.addAll(law.weights().keySet());
    }
    for (int row = 0; row < system.balances().size(); row++) {
      require(
          zero.contains(row) || cancels(system, values, new Combination(Map.of(row, Rational.ONE))),
          "a row is not shown to be zero at the point");
    }
  }

  private static boolean cancels(FluxSystem system, BoxValues values, Combination rows) {
    Map<List<Integer>, Rational> sums = new HashMap<>();
    rows.columns(system)
        .forEach(
            (column, weight) -> {
              if (!values.flux(column).orElseThrow().isZero()) {
                FluxMultiple flux = FluxMultiple.of(system, column);
                sums.merge(flux.nodes(), flux.factor().multiply(weight), Rational::add);
              }
            });
    return sums.values().stream().allMatch(Rational::isZero);
  }

  private static int sign(Optional<Jet> jet) {
    return jet.map(found -> found.value().sign()).orElse(0);
  }

  private static BigDecimal decimal(Json json) throws Rejection {
    require(DECIMAL.matcher(json.text()).matches(), "a coordinate is no decimal");
    return new BigDecimal(json.text());
  }

  /** Returns whether the origin is in V, if that shows in the values there. */
  public static Optional<Boolean> holdsOrigin(FluxSystem system) {
    BoxValues values = new BoxValues(system, x -> Jet.constant(Interval.ZERO));
    if (system.balances().stream().anyMatch(row -> sign(values.row(row)) != 0)) {
      return Optional.of(false);
    }
    boolean solves =
        system.fluxes().stream().allMatch(node -> values.node(node).filter(Jet::isZero).isPresent())
            && system.nonZero().isEmpty()
            && system.nonNegative().isEmpty();
    return solves ? Optional.of(true) : Optional.empty();
  }
}
