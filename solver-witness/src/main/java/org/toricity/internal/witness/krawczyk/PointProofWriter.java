package org.toricity.internal.witness.krawczyk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toricity.api.JsonText;
import org.toricity.internal.algebra.interval.Ball;
import org.toricity.internal.witness.elimination.ChartStep;

/** Writes proofs about points as the JSON that {@code docs/point-proofs.md} describes. */
final class PointProofWriter {
  private PointProofWriter() {}

  static String ofPoint(Witness witness) {
    return JsonText.of(new TreeMap<>(Map.of("kind", "point", "point", point(witness))));
  }

  static String ofRefutation(Witness a, Witness b, Witness c) {
    List<Witness> points = Stream.of(a, b, c).distinct().toList();
    return JsonText.of(
        new TreeMap<>(
            Map.of(
                "kind",
                "not-closed",
                "points",
                points.stream().map(PointProofWriter::point).toList(),
                "a",
                points.indexOf(a),
                "b",
                points.indexOf(b),
                "c",
                points.indexOf(c))));
  }

  private static Map<String, Object> point(Witness witness) {
    EnclosedZero zero = witness.zero;
    List<ChartStep> steps = new ArrayList<>(witness.chart.steps());
    Collections.reverse(steps);
    steps.removeIf(
        step -> step instanceof ChartStep.Cancellation cancel && cancel.unit().isConstant());
    Map<String, Object> point = new LinkedHashMap<>();
    point.put(
        "centre", numbers(IntStream.range(0, zero.centre().size()).mapToObj(zero.centre()::get)));
    point.put("accuracy", zero.accuracy());
    point.put("unknowns", Arrays.stream(zero.unknowns()).boxed().toList());
    point.put("equations", witness.chart.equations());
    point.put(
        "inverse", Arrays.stream(zero.inverse()).map(row -> numbers(Arrays.stream(row))).toList());
    point.put("steps", steps.stream().map(PointProofWriter::step).map(TreeMap::new).toList());
    return point;
  }

  private static Map<String, Object> step(ChartStep step) {
    if (step instanceof ChartStep.Cancellation cancel) {
      return Map.of("cancel", cancel.unit(), "power", cancel.power(), "leaving", cancel.zero());
    }
    ChartStep.Multiple multiple = (ChartStep.Multiple) step;
    return Map.of("multiply", multiple.zero(), "by", multiple.factor().get());
  }

  private static List<List<?>> numbers(Stream<Ball> numbers) {
    return numbers
        .<List<?>>map(
            number ->
                number.isZero()
                    ? List.of()
                    : List.of(
                        number.realMantissa().toString(),
                        number.imaginaryMantissa().toString(),
                        number.exponent()))
        .toList();
  }
}
