package org.toricity.internal.engine.parametric;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.toricity.api.Domain;
import org.toricity.api.Formula;
import org.toricity.api.Rational;
import org.toricity.internal.algebra.formula.Formulas;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.parametric.network.Cosets;
import org.toricity.internal.parametric.network.Multistationarity;
import org.toricity.internal.parametric.network.NetworkAnalysis;
import org.toricity.internal.parametric.network.Ruling;
import org.toricity.internal.parametric.network.SteadyStatePair;
import org.toricity.internal.parametric.study.Study;
import org.toricity.query.ParametricAnswer;
import org.toricity.query.Status;

/** A study under the names of its model. */
record StudyAnswer(
    Study study,
    List<String> unknowns,
    List<String> parameters,
    List<String> warnings,
    Duration time)
    implements ParametricAnswer {
  @Override
  public Status status() {
    return study.isDecided() ? Status.DECIDED : Status.UNDECIDED;
  }

  @Override
  public Map<Property, Judgement> properties() {
    Map<Property, Judgement> properties = new EnumMap<>(Property.class);
    study
        .analysis()
        .ifPresent(
            found -> {
              Cosets cosets = found.cosets();
              Multistationarity several = found.multistationarity();
              properties.put(
                  Property.POSITIVE_STEADY_STATES, judgement(found.consistent(), Optional.empty()));
              properties.put(
                  Property.GENERICALLY_LOCALLY_TORIC,
                  judgement(cosets.genericallyFinite(), Optional.empty()));
              properties.put(
                  Property.LOCALLY_TORIC, judgement(cosets.finitelyMany(), Optional.empty()));
              properties.put(Property.TORIC, judgement(cosets.one(), cosets.witness()));
              properties.put(
                  Property.ACR, judgement(found.robustness().answer(), Optional.empty()));
              properties.put(
                  Property.MULTISTATIONARY, judgement(several.answer(), several.witness()));
            });
    return properties;
  }

  private Judgement judgement(Ruling ruling, Optional<SteadyStatePair> witness) {
    return new Judgement(
        ruling.truth(),
        ruling.reason(),
        witness.map(
            pair ->
                new SteadyStates(
                    named(parameters, pair.rates()),
                    named(unknowns, pair.first()),
                    named(unknowns, pair.second()))));
  }

  private static Map<String, Rational> named(List<String> names, List<Rational> values) {
    Map<String, Rational> named = new LinkedHashMap<>();
    IntStream.range(0, names.size()).forEach(i -> named.put(names.get(i), values.get(i)));
    return Collections.unmodifiableMap(named);
  }

  @Override
  public Optional<List<List<BigInteger>>> torus() {
    return study
        .analysis()
        .flatMap(NetworkAnalysis::torus)
        .map(basis -> basis.stream().map(this::dense).toList());
  }

  private List<BigInteger> dense(SparseVector weights) {
    return IntStream.range(0, unknowns.size()).mapToObj(i -> weights.get(i).numerator()).toList();
  }

  @Override
  public List<String> robust() {
    return study.analysis().map(found -> found.robustness().robust()).orElse(List.of());
  }

  @Override
  public List<String> robustnessUndecided() {
    return study.analysis().map(found -> found.robustness().open()).orElse(List.of());
  }

  @Override
  public Map<Domain, ParameterConditions> conditions() {
    Map<Domain, ParameterConditions> conditions = new EnumMap<>(Domain.class);
    study
        .conditions()
        .forEach(
            (domain, found) ->
                conditions.put(
                    domain, new ParameterConditions(found.coset(), found.group(), found.scope())));
    return conditions;
  }

  @Override
  public String toText(Formula condition) {
    return Formulas.print(
        condition, Stream.concat(unknowns.stream(), parameters.stream()).toList());
  }

  @Override
  public Map<String, Object> toMap() {
    return ParametricJson.of(this, time);
  }
}
