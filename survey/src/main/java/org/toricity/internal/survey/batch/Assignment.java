package org.toricity.internal.survey.batch;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.toricity.Setup;
import org.toricity.api.Rational;
import org.toricity.formats.InputException;
import org.toricity.formats.InputFormat;
import org.toricity.formats.ReadOptions;
import org.toricity.internal.formats.source.Refusal;
import org.toricity.internal.formats.source.Source;
import org.toricity.internal.survey.store.Sha256;
import org.toricity.query.Options;
import org.toricity.query.Strategy;

/** The options of a batch, in a form that can be sent to its examiners. */
public record Assignment(ReadSettings reading, SolveSettings solving) {
  private static final int HASH_DIGITS = 16;

  /** What {@link ReadOptions} say. */
  public record ReadSettings(
      Map<String, Rational> values,
      Optional<Rational> time,
      Optional<Path> parameters,
      boolean totals,
      Optional<InputFormat> format) {
    ReadOptions options() {
      ReadOptions options = totals ? ReadOptions.defaults().withTotals() : ReadOptions.defaults();
      options = format.map(options::withFormat).orElse(options);
      for (var value : values.entrySet()) {
        options = options.withValue(value.getKey(), value.getValue());
      }
      options = time.map(options::withTime).orElse(options);
      return parameters.map(options::withParameterFile).orElse(options);
    }
  }

  /**
   * What a {@link Setup} and {@link Options} say, but for the domains, which come with each task.
   */
  public record SolveSettings(
      List<Path> plugins,
      Map<String, String> smtSolvers,
      long memory,
      List<String> solvers,
      Strategy strategy,
      Duration timeout,
      boolean decompose,
      int cores,
      int confirmations) {
    Setup setup() {
      Setup setup = Setup.defaults().withPluginFolders(plugins).withWorkerMemory(memory);
      for (var solver : smtSolvers.entrySet()) {
        setup = setup.withSmtSolver(solver.getKey(), solver.getValue());
      }
      return setup;
    }

    Options options() {
      return Options.defaults()
          .withSolvers(solvers)
          .withStrategy(strategy)
          .withTimeout(timeout)
          .withDecomposition(decompose)
          .withCores(cores)
          .withConfirmations(confirmations);
    }
  }

  public static Assignment of(ReadOptions reading, Setup setup, Options options) {
    return new Assignment(
        new ReadSettings(
            reading.values(),
            reading.time(),
            reading.parameterFile(),
            reading.totals(),
            reading.format()),
        new SolveSettings(
            setup.pluginFolders(),
            setup.smtSolvers(),
            setup.workerMemory(),
            options.solvers(),
            options.strategy(),
            options.timeout(),
            options.decompose(),
            options.cores(),
            options.confirmations()));
  }

  /** Spells the options that change the question, alike for all ways to write the same ones. */
  public String settings() throws InputException {
    StringJoiner settings = new StringJoiner(" ");
    new TreeMap<>(reading.values())
        .forEach((name, value) -> settings.add("--set " + name + "=" + value));
    reading.time().ifPresent(time -> settings.add("--time " + time));
    if (reading.parameters().isPresent()) {
      settings.add("--parameters sha256:" + hash(reading.parameters().get()));
    }
    if (reading.totals()) {
      settings.add("--totals");
    }
    reading
        .format()
        .ifPresent(format -> settings.add("--from " + format.name().toLowerCase(Locale.ROOT)));
    if (solving.confirmations() > 1) {
      settings.add("--confirmations " + solving.confirmations());
    }
    if (solving.decompose()) {
      settings.add("--decompose");
    }
    return settings.toString();
  }

  private static String hash(Path file) throws InputException {
    // Every examiner reads it again, which a pipe would not allow.
    if (!Files.isRegularFile(file)) {
      throw new InputException(file.toString(), 0, "no such regular file; check the path");
    }
    try {
      return Sha256.of(Source.of(file).text().getBytes(StandardCharsets.UTF_8))
          .substring(0, HASH_DIGITS);
    } catch (Refusal refusal) {
      throw new InputException(file.toString(), refusal.line(), refusal.getMessage());
    }
  }
}
