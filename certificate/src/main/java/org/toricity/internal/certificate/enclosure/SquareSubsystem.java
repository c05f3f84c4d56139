package org.toricity.internal.certificate.enclosure;

import static org.toricity.internal.certificate.json.Rejection.require;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.toricity.api.Balance;
import org.toricity.api.FluxSystem;
import org.toricity.internal.certificate.enclosure.SparseLu.Entries;
import org.toricity.internal.certificate.interval.BoxValues;
import org.toricity.internal.certificate.interval.Interval;
import org.toricity.internal.certificate.interval.Jet;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.certificate.json.WorkLimits;

/**
 * Encloses a zero of as many rows g as unknowns, by Krawczyk's test.
 *
 * <p>Write each unknown as {@code c * (1 + w)} with {@code |w| <= r}, and leave the other
 * coordinates at the centre. If some matrix Y has {@code |Y g(c)| <= r/4} and rows of {@code I - Y
 * g'(w)} that sum to at most 1/2, then {@code w - Y g(w)} contracts the box into itself. Its fixed
 * point is a zero of g, as Y is regular. The centre is first improved by Newton's method, and Y is
 * found a row at a time; neither needs to be trusted.
 */
final class SquareSubsystem {
  private static final BigDecimal RADIUS = new BigDecimal("1e-22");
  private static final int NEWTON_STEPS = 14;
  private static final double PIVOT_THRESHOLD = 1e-4;
  private static final MathContext CENTRE = new MathContext(Interval.DIGITS - 4);
  private static final MathContext DOUBLE = new MathContext(18);

  /** Twice the unit roundoff. */
  private static final double ROUNDOFF = 0x1p-52;

  /** Covers whatever underflows. */
  private static final double TINY = 1e-250;

  private final FluxSystem system;
  private final List<Balance> rows;
  private final List<Integer> unknowns;
  private final List<BigDecimal> centre;

  /** The power of ten by which each row is multiplied, so that doubles can hold it. */
  private final int[] scales;

  SquareSubsystem(
      FluxSystem system, List<Balance> rows, List<Integer> unknowns, List<BigDecimal> centre) {
    this.system = system;
    this.rows = rows;
    this.unknowns = unknowns;
    this.centre = new ArrayList<>(centre);
    this.scales = new int[rows.size()];
  }

  /** Returns the values on a box that is proved to hold a zero of the rows. */
  FluxPoint.Box enclose() throws Rejection {
    require(
        Set.copyOf(unknowns).size() == rows.size() && unknowns.size() == rows.size(),
        "rows and unknowns differ in number");
    require(unknowns.stream().allMatch(x -> centre.get(x).signum() != 0), "an unknown is zero");
    // On a box that is one point, a row that is exactly zero there would have no gradient.
    List<Jet> start = jets(box(RADIUS).values());
    Arrays.setAll(
        scales,
        i ->
            -start.get(i).gradient().values().stream()
                .map(Interval::magnitude)
                .mapToInt(size -> size.precision() - size.scale())
                .max()
                .orElse(0));
    SparseLu lu =
        SparseLu.of(
                jacobian(start),
                rows.size(),
                IntStream.range(0, rows.size()).toArray(),
                PIVOT_THRESHOLD,
                WorkLimits::checkTime)
            .orElseThrow(() -> new Rejection("the Jacobian is singular"));
    List<Jet> residuals = residuals();
    for (int step = 0; step < NEWTON_STEPS && improve(lu, residuals); step++) {
      residuals = residuals();
    }
    FluxPoint.Box box = box(RADIUS);
    require(contracts(lu, residuals, jets(box.values())), "the box is not shown to hold a zero");
    return box;
  }

  private List<Jet> residuals() throws Rejection {
    return jets(new BoxValues(system, x -> Jet.constant(Interval.of(centre.get(x)))));
  }

  /** Takes a step of Newton's method, unless it would be negligible or wild. */
  private boolean improve(SparseLu lu, List<Jet> residuals) {
    double[] step =
        lu.solve(
            IntStream.range(0, rows.size())
                .mapToDouble(i -> scaled(residuals.get(i).value().lower(), i))
                .toArray());
    double size = Arrays.stream(step).map(Math::abs).max().orElse(0);
    if (!(size > RADIUS.doubleValue() * 1e-6 && size < 0.1)) {
      return false;
    }
    for (int k = 0; k < step.length; k++) {
      BigDecimal old = centre.get(unknowns.get(k));
      centre.set(unknowns.get(k), old.subtract(old.multiply(BigDecimal.valueOf(step[k])), CENTRE));
    }
    return true;
  }

  /**
   * A sum of m products of doubles is within (m + 2) units of roundoff of the sum of their sizes,
   * and that is added to each entry's radius. The remaining sums are of one sign, and their
   * rounding is far below the room that the thresholds leave.
   */
  private boolean contracts(SparseLu lu, List<Jet> residuals, List<Jet> onBox) {
    int size = rows.size();
    List<Entries> jacobian = jacobian(onBox);
    int[] counts = new int[size];
    jacobian.forEach(row -> Arrays.stream(row.indices()).forEach(column -> counts[column]++));
    double[] doubts = new double[size];
    double[] values = new double[size];
    for (int i = 0; i < size; i++) {
      values[i] = scaled(residuals.get(i).value().magnitude(), i) + TINY;
      doubts[i] = TINY;
      for (var entry : onBox.get(i).gradient().entrySet()) {
        Interval slope = entry.getValue();
        doubts[i] +=
            scaled(slope.subtract(Interval.of(slope.lower())).upper(), i)
                + (counts[entry.getKey()] + 4) * ROUNDOFF * scaled(slope.magnitude(), i);
      }
    }
    Thread caller = Thread.currentThread();
    return IntStream.range(0, size)
        .parallel()
        .allMatch(
            column ->
                !caller.isInterrupted()
                    && contracts(column, lu.inverseRow(column), jacobian, doubts, values));
  }

  private static boolean contracts(
      int column, double[] y, List<Entries> jacobian, double[] doubts, double[] values) {
    double[] product = new double[y.length];
    double sum = 0;
    double offset = 0;
    for (int i = 0; i < y.length; i++) {
      if (y[i] != 0) {
        jacobian.get(i).addTo(product, y[i]);
        sum += Math.abs(y[i]) * doubts[i];
        offset += Math.abs(y[i]) * values[i];
      }
    }
    product[column] -= 1;
    for (double entry : product) {
      sum += Math.abs(entry);
    }
    return sum < 0.49 && offset < 0.24 * RADIUS.doubleValue();
  }

  private FluxPoint.Box box(BigDecimal radius) {
    List<Jet> coordinates =
        new ArrayList<>(centre.stream().map(Interval::of).map(Jet::constant).toList());
    Interval spread = Interval.ONE.add(Interval.of(radius).symmetric());
    for (int k = 0; k < unknowns.size(); k++) {
      Interval middle = Interval.of(centre.get(unknowns.get(k)));
      coordinates.set(unknowns.get(k), new Jet(middle.multiply(spread), Map.of(k, middle)));
    }
    return new FluxPoint.Box(
        coordinates.stream().map(Jet::value).toList(), new BoxValues(system, coordinates::get));
  }

  private List<Jet> jets(BoxValues values) throws Rejection {
    List<Jet> jets = rows.stream().flatMap(row -> values.row(row).stream()).toList();
    require(jets.size() == rows.size(), "a flux may have no smooth value at the point");
    return jets;
  }

  private List<Entries> jacobian(List<Jet> jets) {
    return IntStream.range(0, jets.size())
        .mapToObj(
            i ->
                new Entries(
                    jets.get(i).gradient().keySet().stream().mapToInt(k -> k).toArray(),
                    jets.get(i).gradient().values().stream()
                        .mapToDouble(slope -> scaled(slope.lower(), i))
                        .toArray()))
        .toList();
  }

  /** Converts within two units of roundoff. */
  private double scaled(BigDecimal value, int row) {
    return value.scaleByPowerOfTen(scales[row]).round(DOUBLE).doubleValue();
  }
}
