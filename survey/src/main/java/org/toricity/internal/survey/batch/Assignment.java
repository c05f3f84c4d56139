package org.toricity.internal.survey.batch;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.toricity.Setup;
import org.toricity.api.Rational;
import org.toricity.formats.InputException;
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
      Map<String, Rational> values, Optional<Rational> time, Optional<Path> parameters) {
    ReadOptions options() {
      ReadOptions options = ReadOptions.defaults();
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
      long memory,
      List<String> solvers,
      Strategy strategy,
      Duration timeout,
      boolean decompose,
      int cores) {
    Setup setup() {
      return Setup.defaults().withPluginFolders(plugins).withWorkerMemory(memory);
    }

    Options options() {
      return Options.defaults()
          .withSolvers(solvers)
          .withStrategy(strategy)
          .withTimeout(timeout)
          .withDecomposition(decompose)
          .withCores(cores);
    }
  }

  public static Assignment of(ReadOptions reading, Setup setup, Options options) {
    return new Assignment(
        new ReadSettings(reading.values(), reading.time(), reading.parameterFile()),
        new SolveSettings(
            setup.pluginFolders(),
            setup.workerMemory(),
            options.solvers(),
            options.strategy(),
            options.timeout(),
            options.decompose(),
            options.cores()));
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
