package org.toricity.internal.engine.backend;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.toricity.api.BasisEngine;
import org.toricity.api.Budget;
import org.toricity.api.Classifier;
import org.toricity.api.Decision;
import org.toricity.api.Decomposer;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Formula;
import org.toricity.api.Knowledge;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Prime;
import org.toricity.api.QuantifierEliminator;
import org.toricity.api.Query;
import org.toricity.api.RealDecider;
import org.toricity.api.Solver;

/**
 * A solver behind a channel. Call only the methods of the roles on its capabilities. Each may throw
 * {@link SolverFailure}; running out of time is "I cannot tell" wherever the SPI has such a result.
 */
public record Backend(Capabilities capabilities, Channel channel)
    implements Classifier, RealDecider, QuantifierEliminator, Decomposer, BasisEngine {

  /** Returns a solver that runs in this process. */
  public static Backend local(Solver solver) {
    return new Backend(Capabilities.of(solver), new LocalChannel(solver));
  }

  @Override
  public String id() {
    return capabilities.id();
  }

  @Override
  public String description() {
    return capabilities.description();
  }

  @Override
  public Set<Domain> domains() {
    return capabilities.domains();
  }

  @Override
  public boolean acceptsInequalities() {
    return capabilities.inequalities();
  }

  @Override
  public boolean acceptsFluxes() {
    return capabilities.fluxes();
  }

  @Override
  public boolean acceptsQuantifiers() {
    return capabilities.quantifiers();
  }

  @Override
  public void prepare() {
    channel.call(new Request.Describe(), Budget.unlimited(), item -> {});
  }

  @Override
  public void classify(Query query, Budget budget, Consumer<Finding> findings) {
    classify(query, View.WHOLE, budget, findings);
  }

  /** Puts a query in one of several ways. */
  public void classify(Query query, View view, Budget budget, Consumer<Finding> findings) {
    // The flux form is large, and of no use to a solver that does not ask for it, or that decides
    // formulas and has polynomials.
    Query own =
        acceptsFluxes()
                && !(query.known().hasPolynomials() && capabilities.roles().contains(Role.DECIDE))
            ? query
            : new Query(query.domain(), Knowledge.of(query.system(), query.known().findings()));
    call(view.of(own), budget, item -> findings.accept((Finding) item), false);
  }

  @Override
  public Decision decide(Formula formula, Budget budget) {
    return (Decision) call(new Request.Decide(formula), budget, item -> {}, Decision.UNKNOWN);
  }

  @Override
  public Optional<Formula> eliminate(Formula formula, Formula assumption, Budget budget) {
    Request request = new Request.Eliminate(formula, assumption);
    return ((Optional<?>) call(request, budget, item -> {}, Optional.empty()))
        .map(Formula.class::cast);
  }

  @Override
  public boolean decompose(PolynomialSystem system, Budget budget, Consumer<Prime> primes) {
    return (Boolean)
        call(new Request.Decompose(system), budget, item -> primes.accept((Prime) item), false);
  }

  @Override
  public List<Polynomial> basis(PolynomialSystem system, Budget budget) {
    List<?> basis = (List<?>) channel.call(new Request.Basis(system), budget, item -> {});
    return basis.stream().map(Polynomial.class::cast).toList();
  }

  private Object call(Request request, Budget budget, Consumer<Object> items, Object outOfTime) {
    try {
      return channel.call(request, budget, items);
    } catch (Budget.Exceeded exceeded) {
      return outOfTime;
    }
  }
}
