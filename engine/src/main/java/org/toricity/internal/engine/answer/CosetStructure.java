package org.toricity.internal.engine.answer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.toricity.api.Rational;
import org.toricity.api.Shape;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.algebra.toric.Coset;
import org.toricity.internal.algebra.toric.LaurentBinomial;
import org.toricity.internal.algebra.toric.MonomialCoordinate;
import org.toricity.internal.engine.dispatch.Outcome;
import org.toricity.query.Structure;

/** Spells a coset under the names of its variables. Its own symbols avoid those names. */
final class CosetStructure implements Structure {
  private final Coset coset;
  private final Outcome outcome;
  private final Optional<Boolean> shiftedToric;
  private final List<String> names;
  private final List<String> parameters;
  private final List<String> roots;

  CosetStructure(Coset coset, Outcome outcome, Optional<Boolean> shiftedToric) {
    this.coset = coset;
    this.outcome = outcome;
    this.shiftedToric = shiftedToric;
    this.names = outcome.system().variables();
    this.parameters = fresh("t", coset.dimension());
    this.roots = fresh("r", coset.roots().size());
  }

  private List<String> fresh(String stem, int count) {
    List<String> symbols = IntStream.rangeClosed(1, count).mapToObj(i -> stem + i).toList();
    return Collections.disjoint(new HashSet<>(names), symbols) ? symbols : fresh(stem + "_", count);
  }

  @Override
  public List<String> parameters() {
    return parameters;
  }

  @Override
  public List<String> transcendenceBasis() {
    return coset.transcendenceBasis().stream().map(names::get).toList();
  }

  @Override
  public List<String> latticeBasis() {
    return coset.relations().stream().map(relation -> relation(relation, names)).toList();
  }

  @Override
  public List<String> roots() {
    return IntStream.range(0, roots.size())
        .mapToObj(
            i ->
                roots.get(i)
                    + "^"
                    + coset.roots().get(i).degree()
                    + " = "
                    + coset.roots().get(i).radicand())
        .toList();
  }

  @Override
  public Map<String, String> parametrization() {
    Map<String, String> values = new LinkedHashMap<>();
    coset
        .coordinates()
        .forEach((variable, coordinate) -> values.put(names.get(variable), value(coordinate)));
    return values;
  }

  @Override
  public List<Shift> shifts() {
    List<Shift> shifts = new ArrayList<>();
    for (int i = 0; i < roots.size(); i++) {
      int order = coset.roots().get(i).choices();
      Map<String, Integer> exponents = new LinkedHashMap<>();
      for (var entry : coset.coordinates().entrySet()) {
        int exponent = entry.getValue().roots().get(i).numerator().intValueExact() % order;
        if (exponent != 0) {
          exponents.put(names.get(entry.getKey()), exponent);
        }
      }
      if (order > 1) {
        shifts.add(new Shift(order, exponents));
      }
    }
    return shifts;
  }

  @Override
  public boolean binomialsAreLatticeBasis() {
    return outcome.binomials().orElseThrow().stream()
        .map(LaurentBinomial::of)
        .toList()
        .equals(coset.relations());
  }

  @Override
  public BigInteger pieces() {
    return coset.pieces();
  }

  @Override
  public List<String> fixedVariables() {
    return coset.fixedVariables().stream().map(names::get).toList();
  }

  @Override
  public Optional<Boolean> isShiftedToric() {
    return shiftedToric;
  }

  @Override
  public Optional<Boolean> isToric() {
    return outcome.verdict().orElseThrow().shape() == Shape.GROUP
        ? shiftedToric
        : Optional.of(false);
  }

  /** Spells one relation. */
  static String relation(LaurentBinomial relation, List<String> names) {
    return String.join("*", powers(relation.exponents(), names)) + " = " + relation.value();
  }

  private String value(MonomialCoordinate coordinate) {
    List<String> factors = powers(coordinate.roots(), roots);
    factors.addAll(powers(coordinate.parameters(), parameters));
    Rational size = coordinate.constant().abs();
    if (factors.isEmpty() || !size.equals(Rational.ONE)) {
      factors.add(0, size.toString());
    }
    return (coordinate.constant().signum() < 0 ? "-" : "") + String.join("*", factors);
  }

  private static List<String> powers(SparseVector exponents, List<String> symbols) {
    List<String> powers = new ArrayList<>();
    exponents.forEach(
        (i, exponent) ->
            powers.add(symbols.get(i) + (exponent.equals(Rational.ONE) ? "" : "^" + exponent)));
    return powers;
  }
}
