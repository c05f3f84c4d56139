package org.toricity.internal.certificate.sweep;

import static org.toricity.internal.certificate.json.Rejection.require;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Finding;
import org.toricity.api.FluxSystem;
import org.toricity.api.Knowledge;
import org.toricity.api.Shape;
import org.toricity.internal.certificate.enclosure.FluxPoint;
import org.toricity.internal.certificate.flux.Claims;
import org.toricity.internal.certificate.flux.Combination;
import org.toricity.internal.certificate.flux.SignAnalysis;
import org.toricity.internal.certificate.interval.BoxValues;
import org.toricity.internal.certificate.interval.Interval;
import org.toricity.internal.certificate.json.Json;
import org.toricity.internal.certificate.json.Rejection;
import org.toricity.internal.certificate.json.WorkLimits;
import org.toricity.internal.certificate.sweep.SmoothValues.Value;

/**
 * The steps of a proof of the kind {@code sweep}, which splits a cell until each part is seen to
 * hold no point but a known one.
 */
public final class SweepRules {
  private static final Pattern CUT = Pattern.compile("-?[0-9]{1,20}\\.[0-9]{1,20}(E-?[0-9]{1,2})?");

  private final RowGraph rows;
  private final Dependencies graph;
  private final CellValues values;
  private final MonotoneBounds monotone;
  private final Slopes slopes;
  private final Optional<FluxPoint.Box> point;

  /** Prepares for the parts of a cell, in which one point of V may be known. */
  public SweepRules(RowGraph rows, LogCell whole, Optional<FluxPoint.Box> point) {
    this.rows = rows;
    this.graph = new Dependencies(rows.system());
    this.values = new CellValues(rows, graph, whole);
    this.point = point;
    BoxValues exact = BoxValues.ofConstants(rows.system());
    @Nullable Value[] constants = new Value[graph.nodes.length];
    for (int node = 0; node < constants.length; node++) {
      constants[node] =
          graph.variables[node].length > 0
              ? null
              : exact.node(node).map(jet -> Value.of(Range.of(jet.value()))).orElse(Value.UNKNOWN);
    }
    this.monotone = new MonotoneBounds(graph, constants);
    this.slopes = new Slopes(graph, constants);
  }

  /** Checks that a variable vanishes, or that a stratum is empty or one point. */
  public static void check(Knowledge before, FluxSystem system, Finding claim, Json proof)
      throws Rejection {
    Set<Integer> zeros = Claims.zeros(before, claim, proof);
    Optional<FluxPoint.Box> point = Optional.empty();
    Set<Integer> nonZero;
    if (claim instanceof Finding.Stratum stratum && stratum.shape() == Shape.COSET) {
      point = Optional.of(FluxPoint.enclose(system, claim.domain(), proof.get("point")));
      require(
          stratum.zeros().equals(zeros) && point.get().zeros().equals(zeros),
          "the point is not in the stratum");
      require(
          point.get().coordinates().stream()
              .anyMatch(x -> !x.isZero() && x.subtract(Interval.ONE).sign() != 0),
          "the point may be the one of all ones");
      nonZero = IntStream.range(0, system.size()).boxed().collect(Collectors.toSet());
    } else {
      nonZero = Claims.excluded(claim, zeros, system.size());
      require(
          claim instanceof Finding.Stratum || nonZero.size() == 1, "the proof is for one variable");
    }
    RowGraph rows =
        new RowGraph(
            system,
            new SignAnalysis(system, claim.domain(), zeros, claim instanceof Finding.Stratum),
            proof.get("rows").list(json -> Combination.read(json, system)),
            proof.has("members")
                ? proof
                    .get("members")
                    .list(json -> IdealMember.read(json, before.system()).in(before.system()))
                : List.of());
    Deque<LogCell> open =
        new ArrayDeque<>(List.of(LogCell.of(system.size(), claim.domain(), zeros, nonZero)));
    SweepRules rules = new SweepRules(rows, open.element(), point);
    for (Json step : proof.get("steps").list()) {
      WorkLimits.checkTime();
      require(!open.isEmpty(), "a step has no cell");
      List<LogCell> parts = rules.parts(open.pop(), step);
      IntStream.range(0, parts.size()).forEach(i -> open.push(parts.get(parts.size() - 1 - i)));
    }
    require(open.isEmpty(), "a cell is left over");
  }

  /** Returns what a step leaves of a cell, in the order in which the next steps deal with it. */
  private List<LogCell> parts(LogCell cell, Json step) throws Rejection {
    String rule = step.get(0).text();
    switch (rule) {
      case "below", "above" -> {
        require(CUT.matcher(step.get(2).text()).matches(), "a cut is no decimal");
        int x = step.get(1).index(cell.size());
        double cut = Double.parseDouble(step.get(2).text());
        return List.of(
            cell.part(x, cut, rule.equals("below")), cell.part(x, cut, rule.equals("above")));
      }
      case "sign" -> {
        int x = step.get(1).index(cell.size());
        int sign = SignAnalysis.of(Integer.signum(step.get(2).integer()));
        return List.of(cell.withSigns(x, sign), cell.withSigns(x, ~sign));
      }
      case "ratio" -> {
        int a = step.get(1).index(cell.size());
        int b = step.get(3).index(cell.size());
        return List.of(
            cell.ratio(a, step.get(2).integer(), b, step.get(4).integer()),
            cell.ratio(b, step.get(4).integer(), a, step.get(2).integer()));
      }
      case "narrow" -> {
        return List.of(newton(cell).orElse(cell));
      }
      case "row" ->
          require(
              excludes(cell, rows.rows().get(step.get(1).index(rows.rows().size()))),
              "a row may be zero on its cell");
      case "newton" -> require(newton(cell).isEmpty(), "Newton's method leaves some of its cell");
      case "known" -> require(holdsNoOther(cell), "a cell may hold another point");
      default -> throw new Rejection("unknown step '" + rule + "'");
    }
    return List.of();
  }

  public MonotoneBounds monotone() {
    return monotone;
  }

  /** Returns the variables of a row, in ascending order. */
  public int[] variables(int row) {
    return graph.variables[row].clone();
  }

  /** Returns true only if a row, given by its node, is zero at no point of V in a cell. */
  public boolean excludes(LogCell cell, int row) {
    return monotone.excludes(cell, row) || excludesByPowers(cell, row);
  }

  /**
   * The same by the slower test alone, which also sees how terms compare where they tend to zero or
   * infinity.
   */
  public boolean excludesByPowers(LogCell cell, int row) {
    return values.excludes(cell, row);
  }

  /** Returns what interval Newton steps leave of a cell. */
  public Optional<LogCell> newton(LogCell cell) {
    return MeanValueForm.of(graph, slopes, rows.balances(), cell, true)
        .map(MeanValueForm::narrowed)
        .orElse(Optional.of(cell));
  }

  /** Returns true only if the rows are injective on the hull of a cell and the known point. */
  public boolean holdsNoOther(LogCell cell) {
    if (point.isEmpty()) {
      return false;
    }
    LogCell hull = cell;
    for (int x = 0; x < cell.size(); x++) {
      Interval coordinate = point.get().coordinates().get(x);
      LogCell.Side side = cell.side(x);
      if (side.signs() != SignAnalysis.of(coordinate.sign())) {
        return false;
      }
      hull =
          hull.with(
              x,
              new LogCell.Side(
                  side.logarithm().hull(Range.of(coordinate).abs().ln()), side.signs()));
    }
    return isInjective(hull);
  }

  /** Returns true only if the balances take no value twice on a cell. */
  public boolean isInjective(LogCell cell) {
    return MeanValueForm.of(graph, slopes, rows.balances(), cell, false)
        .filter(MeanValueForm::isInjective)
        .isPresent();
  }
}
