package org.toricity.internal.certificate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.toricity.api.FluxSystem;
import org.toricity.api.Knowledge;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.certificate.flux.FluxJson;

/**
 * What a certificate is about. Where there are polynomials they define V, and a flux form only
 * serves the proofs that need it.
 *
 * @param rounded whether the system stands for a model in which an irrational constant was rounded
 */
public record Subject(
    Optional<PolynomialSystem> polynomials, Optional<FluxSystem> fluxes, boolean rounded) {
  public Subject(PolynomialSystem system, boolean rounded) {
    this(Optional.of(system), Optional.empty(), rounded);
  }

  /** Returns the subject of a flux form, with its polynomials if it has exact ones. */
  public static Subject of(FluxSystem fluxes, boolean rounded) {
    return new Subject(
        fluxes.polynomials().filter(view -> !fluxes.isViewRounded()), Optional.of(fluxes), rounded);
  }

  /** Returns the flux form that proofs refer to. */
  public static FluxSystem fluxesOf(Knowledge known) {
    return known.fluxes().orElseGet(() -> FluxSystem.of(known.system()));
  }

  /** Returns the knowledge that has no finding yet. */
  public Knowledge nothingKnown() {
    return fluxes
        .map(form -> Knowledge.of(form.withPolynomials(() -> polynomials), List.of()))
        .orElseGet(() -> Knowledge.of(polynomials.orElseThrow(), List.of()));
  }

  /**
   * Returns how a model differs from this, if it does. Polynomials may differ in the order of
   * variables and lines, in constant factors and in repetitions.
   */
  public Optional<String> differenceFrom(FluxSystem model) {
    if (polynomials.isPresent()) {
      return model.polynomials().isPresent()
          ? differenceFrom(model.polynomials().get())
          : Optional.of("the model has no polynomials");
    }
    FluxSystem own = fluxes.orElseThrow();
    if (!own.variables().equals(model.variables())) {
      return Optional.of("the variables differ");
    }
    return FluxJson.write(own).equals(FluxJson.write(model))
        ? Optional.empty()
        : Optional.of("the fluxes differ");
  }

  Optional<String> differenceFrom(PolynomialSystem other) {
    PolynomialSystem system = polynomials.orElseThrow();
    Map<String, Integer> numbers = new HashMap<>();
    system.variables().forEach(name -> numbers.put(name, numbers.size()));
    if (!numbers.keySet().equals(new HashSet<>(other.variables()))) {
      return Optional.of("the variables differ");
    }
    int[] image =
        other.variables().stream().mapToInt(name -> numbers.getOrDefault(name, 0)).toArray();
    PolynomialSystem renamed = other.map(polynomial -> polynomial.rename(x -> image[x]));
    if (differ(system.equations(), renamed.equations(), Polynomial::normalized)) {
      return Optional.of("the equations differ");
    }
    if (differ(system.denominators(), renamed.denominators(), Polynomial::normalized)) {
      return Optional.of("the denominators differ");
    }
    return differ(system.inequalities(), renamed.inequalities(), Polynomial::primitive)
        ? Optional.of("the inequalities differ")
        : Optional.empty();
  }

  private static boolean differ(
      List<Polynomial> a, List<Polynomial> b, UnaryOperator<Polynomial> scale) {
    return !a.stream()
        .map(scale)
        .collect(Collectors.toSet())
        .equals(b.stream().map(scale).collect(Collectors.toSet()));
  }
}
