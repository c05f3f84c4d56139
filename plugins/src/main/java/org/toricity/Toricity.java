package org.toricity;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.toricity.api.Budget;
import org.toricity.api.Decision;
import org.toricity.api.Domain;
import org.toricity.api.Formula;
import org.toricity.api.Polynomial;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.formats.Model;
import org.toricity.internal.engine.answer.Answers;
import org.toricity.internal.engine.answer.ClosureQuestion;
import org.toricity.internal.engine.answer.FormulaQuestions;
import org.toricity.internal.engine.answer.Problem;
import org.toricity.internal.engine.answer.Verifier;
import org.toricity.internal.engine.backend.Backend;
import org.toricity.internal.engine.backend.Role;
import org.toricity.internal.engine.dispatch.Dispatcher;
import org.toricity.internal.engine.parametric.ParametricDispatcher;
import org.toricity.internal.plugins.host.PluginHost;
import org.toricity.query.Answer;
import org.toricity.query.Membership;
import org.toricity.query.Options;
import org.toricity.query.ParametricAnswer;
import org.toricity.query.RefusedException;
import org.toricity.query.SolverDescription;
import org.toricity.query.SolverException;
import org.toricity.query.Verification;

/**
 * The library's entry point. The commands of {@code toricity} do their work through it.
 *
 * <pre>{@code
 * try (Toricity toricity = Toricity.open()) {
 *   Answer answer = toricity.classify(Models.read(file), Domain.POSITIVE);
 *   answer.verdict().ifPresent(verdict -> System.out.println(verdict.letter()));
 * }
 * }</pre>
 *
 * <p>An instance is safe for all threads. It keeps worker processes warm between calls, so open one
 * and use it for many models. A question that cannot be asked, such as one to an unknown solver, is
 * a {@link RefusedException}.
 */
public final class Toricity implements AutoCloseable {
  private final Setup setup;
  private final PluginHost host;

  private Toricity(Setup setup) {
    this.setup = setup;
    this.host = new PluginHost(setup.pluginFolders(), setup.smtSolvers(), setup.workerMemory());
  }

  /**
   * Finds the solvers. The bundled ones are the {@code toricity-solver-*} artifacts on the class
   * path or, if the system property {@code toricity.home} names an installation, that one's.
   *
   * @param pluginFolders folders with further plugin jars
   * @throws IllegalArgumentException if a folder cannot be read
   */
  public static Toricity open(Path... pluginFolders) {
    return open(Setup.defaults().withPluginFolders(List.of(pluginFolders)));
  }

  /** Finds the bundled solvers, and those of a setup. */
  public static Toricity open(Setup setup) {
    return new Toricity(setup);
  }

  /** Returns the ids of the solvers. */
  public List<String> solvers() {
    return host.ids();
  }

  /** Returns one line for each plugin jar that was set aside, with its path and the cause. */
  public List<String> pluginProblems() {
    return host.problems();
  }

  /**
   * Starts a solver, and returns what it says of itself.
   *
   * @throws SolverException if it cannot be started
   */
  public SolverDescription describe(String id) {
    Backend solver = host.get(host.select(List.of(id)).get(0));
    solver.prepare();
    return solver.capabilities().describe();
  }

  /**
   * Returns the domains that some options ask for, once it is clear that the solvers serve them.
   */
  public List<Domain> domains(Options options) {
    return new Dispatcher(host, options).domains();
  }

  /** Classifies a system over one domain, with the default options. */
  public Answer classify(PolynomialSystem system, Domain domain) {
    return classify(system, Options.defaults().withDomains(List.of(domain))).get(0);
  }

  /** Classifies a system, and returns an answer for each domain of the options, in their order. */
  public List<Answer> classify(PolynomialSystem system, Options options) {
    return new Answers(host, options, Problem.of(system)).all();
  }

  /** Classifies a model over one domain, with the default options. A free parameter is refused. */
  public Answer classify(Model model, Domain domain) {
    return classify(model, Options.defaults().withDomains(List.of(domain))).get(0);
  }

  /** Classifies a model, and returns an answer for each domain. A free parameter is refused. */
  public List<Answer> classify(Model model, Options options) {
    return new Answers(host, options, Problem.of(model)).all();
  }

  /**
   * Classifies a model, and hands over each answer as soon as it is there. A later answer for the
   * same domain replaces the earlier one.
   */
  public void classify(Model model, Options options, Consumer<Answer> answers) {
    new Answers(host, options, Problem.of(model)).forEach(answers);
  }

  /** Checks a certificate for the system that it states, with no solver. */
  public static Verification verify(String certificate, Duration limit) {
    return new Verifier(Optional.empty(), limit).verify(certificate);
  }

  /** Checks that a certificate is about a model, and then that it holds. */
  public static Verification verify(String certificate, Model model, Duration limit) {
    return new Verifier(Optional.of(model), limit).verify(certificate);
  }

  /** Answers for all positive values of a model's free parameters or rate constants. */
  public ParametricAnswer parametric(Model model, Options options) {
    return new ParametricDispatcher(host, options).study(model);
  }

  /** Says whether a point lies in the closure of the complex V*, which must be a coset. */
  public Membership member(Model model, Map<String, Rational> point, Options options) {
    return new ClosureQuestion(host, options, Problem.polynomials(model)).answer(point);
  }

  /**
   * Returns the reduced Gröbner basis of a model's ideal, in graded reverse lexicographic order.
   *
   * @throws Budget.Exceeded if the time runs out
   * @throws SolverException if the engine fails
   */
  public List<Polynomial> groebnerBasis(Model model, Options options) {
    PolynomialSystem system = Problem.polynomials(model);
    if (!system.inequalities().isEmpty()) {
      throw new RefusedException("a system with inequalities has no Gröbner basis");
    }
    Backend engine = host.first(Role.BASIS, options.solvers());
    boolean limited = options.hasTimeout() || setup.limitsMemory();
    return (limited ? engine : host.inThisProcess(engine.id()))
        .basis(system, Budget.of(options.timeout()));
  }

  /**
   * Decides whether real numbers satisfy a formula.
   *
   * @throws SolverException if there is no answer, and some solver failed
   */
  public Decision decide(Formula formula, Options options) {
    return new FormulaQuestions(host, options).decide(formula);
  }

  /**
   * Returns an equivalent formula without quantifiers, unless the time runs out.
   *
   * @throws SolverException if there is no answer, and some solver failed
   */
  public Optional<Formula> eliminate(Formula formula, Options options) {
    return new FormulaQuestions(host, options).eliminate(formula);
  }

  /** Ends the worker processes. */
  @Override
  public void close() {
    host.close();
  }
}
