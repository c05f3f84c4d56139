package org.toricity.formats;

import java.util.List;
import java.util.Optional;
import org.toricity.api.FluxSystem;
import org.toricity.api.PolynomialSystem;
import org.toricity.internal.formats.export.Export;
import org.toricity.internal.formats.export.PlainText;
import org.toricity.internal.formats.export.Syntax;
import org.toricity.internal.formats.reading.Kinetics;
import org.toricity.internal.formats.reading.Reading;

/** A model as it was read: the conditions for its steady states. Immutable. */
public final class Model {
  private final Reading reading;

  private final Optional<ReactionNetwork> network;

  Model(Reading reading, Optional<ReactionNetwork> network) {
    this.network = network;
    this.reading = reading;
  }

  /** Returns the title that the model gives itself, or else the name of its file. */
  public String name() {
    return reading.name();
  }

  /**
   * Returns the system. It has only the variables that occur, in the model's order, and no zero
   * polynomial. Each equation is the numerator of a rate in lowest terms, scaled to coprime integer
   * coefficients. Each distinct denominator is one polynomial, or its factors if it would be very
   * long.
   *
   * @throws IllegalStateException unless the model {@link #hasPolynomials}
   */
  public PolynomialSystem system() {
    if (!hasPolynomials()) {
      throw new IllegalStateException(name() + ": " + whyNoPolynomials());
    }
    return reading.system();
  }

  /**
   * Returns whether the model has a {@link #system}: its rates are rational, and not too large to
   * expand.
   */
  public boolean hasPolynomials() {
    return reading.polynomials().isPresent();
  }

  /** Returns why a model has no polynomials, as a clause for a message. */
  public String whyNoPolynomials() {
    return fluxes().isRational()
        ? "the rates are too large to expand into polynomials"
        : "some rate is no rational function of the variables";
  }

  /** Returns the flux form, which every model has. */
  public FluxSystem fluxes() {
    return reading.fluxes();
  }

  /** Returns the names of the variables, in both forms. */
  public List<String> variables() {
    return reading.variables();
  }

  /**
   * Returns what people call each variable of the system: the {@code name} that SBML gives it
   * beside its id, or else the variable's own name. Labels are free text, and need not be distinct.
   */
  public List<String> labels() {
    return variables().stream().map(id -> reading.labels().getOrDefault(id, id)).toList();
  }

  /** Returns the parameters that have no value. They are the last variables of the system. */
  public List<String> parameters() {
    return reading.parameters();
  }

  /** Returns what was left out, assumed or rounded, one sentence each. */
  public List<String> warnings() {
    return reading.warnings();
  }

  /**
   * Returns whether the model consists of reactions, each with a rate that is a constant times the
   * product of its reactants, raised to their stoichiometries. A reversible reaction counts as two.
   */
  public boolean isMassAction() {
    return reading.kinetics() == Kinetics.MASS_ACTION;
  }

  /**
   * Returns whether an irrational constant, such as {@code sqrt(2)}, was rounded. The system is
   * then that of the rounded model, whose letter may differ from that of the model as written.
   */
  public boolean isRounded() {
    return reading.rounded();
  }

  /**
   * Returns the reactions with a free constant for each: of a model read {@linkplain
   * ReadOptions#withFreeRateConstants so}, and of a reaction list that is read as it is written and
   * whose constants are all numbers or all parameters of their own.
   */
  public Optional<ReactionNetwork> network() {
    return network;
  }

  /**
   * Returns the system in the language of another tool. A script only defines it.
   *
   * @throws IllegalStateException if that needs polynomials, and the model has none
   */
  public String export(ExportFormat format) {
    if (format != ExportFormat.TEXT) {
      system();
    }
    return format == ExportFormat.TEXT
        ? toText()
        : Export.of(reading, Syntax.valueOf(format.name()));
  }

  /** Returns the model as text with comments, which {@link Models#parse} reads back. */
  public String toText() {
    return PlainText.of(reading);
  }
}
