package org.toricity.internal.engine.parametric;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.toricity.api.Domain;
import org.toricity.formats.Model;
import org.toricity.formats.ReactionNetwork;
import org.toricity.internal.algebra.linear.SparseVector;
import org.toricity.internal.engine.backend.Role;
import org.toricity.internal.engine.backend.Solvers;
import org.toricity.internal.engine.dispatch.FormulaDispatcher;
import org.toricity.internal.parametric.network.MassActionNetwork;
import org.toricity.internal.parametric.network.MassActionReaction;
import org.toricity.internal.parametric.study.Study;
import org.toricity.query.Options;
import org.toricity.query.ParametricAnswer;
import org.toricity.query.RefusedException;

/** Answers for all positive parameters. */
public record ParametricDispatcher(Solvers solvers, Options options) {
  /** Refuses options that have no meaning here. */
  public ParametricDispatcher {
    if (options.hasChosenDomains() && options.domains().contains(Domain.COMPLEX)) {
      throw new RefusedException(
          "conditions on parameters are found over real or positive, not over complex");
    }
    solvers.select(options.solvers());
  }

  /** Studies a model as a network if it is one, and otherwise in its free parameters. */
  public ParametricAnswer study(Model model) {
    try {
      return answer(model, new LinkedHashSet<>());
    } catch (ArithmeticException overflow) {
      throw new RefusedException("the exponents grow too large");
    }
  }

  private ParametricAnswer answer(Model model, Set<String> warnings) {
    long start = System.nanoTime();
    List<Domain> domains = options.hasChosenDomains() ? options.domains() : List.of();
    FormulaDispatcher solver =
        new FormulaDispatcher(
            solvers,
            options.solvers(),
            (id, failure) -> warnings.add(id + " failed: " + failure.reason()));
    List<String> unknowns;
    List<String> parameters;
    Study study;
    if (model.network().isPresent()) {
      MassActionNetwork network = massAction(model.network().get());
      if (model.parameters().isEmpty()) {
        warnings.add("the values of the rate constants are ignored");
      }
      unknowns = network.species();
      parameters = network.rates();
      study = Study.of(network, domains, solver, options.timeout());
    } else if (!model.hasPolynomials()) {
      throw new RefusedException(
          "conditions on parameters need polynomials, and "
              + model.whyNoPolynomials()
              + "; try --mass-action");
    } else if (!model.parameters().isEmpty()) {
      parameters = model.parameters();
      unknowns = model.system().variables().subList(0, model.system().size() - parameters.size());
      study = Study.of(model.system(), unknowns.size(), domains, solver, options.timeout());
    } else {
      throw new RefusedException(
          "no parameter is free; use --mass-action or --free NAME,..., or in polynomial text add a line 'parameters: k1, k2'; or 'toricity classify' for fixed values");
    }
    if (!study.isDecided() && !solver.canEliminate()) {
      warnings.add("no available solver " + Role.ELIMINATE.phrase());
    }
    return new StudyAnswer(
        study,
        unknowns,
        parameters,
        List.copyOf(warnings),
        Duration.ofNanos(System.nanoTime() - start));
  }

  private static MassActionNetwork massAction(ReactionNetwork network) {
    return new MassActionNetwork(
        network.species(),
        network.reactions().stream()
            .map(
                step ->
                    new MassActionReaction(
                        step.rate(),
                        SparseVector.of(step.reactants()),
                        SparseVector.of(step.products())))
            .toList());
  }
}
