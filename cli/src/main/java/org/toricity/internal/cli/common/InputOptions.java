package org.toricity.internal.cli.common;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.toricity.api.PolynomialSystem;
import org.toricity.api.Rational;
import org.toricity.formats.InputException;
import org.toricity.formats.Model;
import org.toricity.formats.Models;
import org.toricity.formats.ReadOptions;
import org.toricity.query.RefusedException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The options that say how to read a model. */
public final class InputOptions {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      converter = {Name.class, Numbers.Exact.class},
      description = "Override a parameter or rule, or pin a species.")
  private Map<String, Rational> values = new LinkedHashMap<>();

  @Option(
      names = "--time",
      paramLabel = "T",
      converter = Numbers.Exact.class,
      description = "Freeze time at this value.")
  private @Nullable Rational time;

  @Option(
      names = "--parameters",
      paramLabel = "FILE",
      description = "Read values from a file of lines such as 'k1 = 1/5;'.")
  private @Nullable Path parameters;

  /** Returns the values of {@code --set}. */
  public Map<String, Rational> values() {
    return Map.copyOf(values);
  }

  /** Returns the value of {@code --time}. */
  public Optional<Rational> time() {
    return Optional.ofNullable(time);
  }

  /** Returns the file of {@code --parameters}. */
  public Optional<Path> parameters() {
    return Optional.ofNullable(parameters);
  }

  public ReadOptions options() {
    ReadOptions options = ReadOptions.defaults();
    for (var value : values.entrySet()) {
      options = options.withValue(value.getKey(), value.getValue());
    }
    options = time == null ? options : options.withTime(time);
    return parameters == null ? options : options.withParameterFile(parameters);
  }

  /** Reads a file, or standard input for {@code -}, and passes on its warnings. */
  public Model read(String file, Consumer<String> warnings) throws InputException {
    return read(file, options(), warnings);
  }

  /** Reads a file with other options. */
  public static Model read(String file, ReadOptions options, Consumer<String> warnings)
      throws InputException {
    Model model =
        file.equals("-")
            ? Models.read("standard input", System.in, options)
            : Models.read(Path.of(file), options);
    model
        .warnings()
        .forEach(warning -> warnings.accept("toricity: warning: " + file + ": " + warning));
    return model;
  }

  /**
   * Reads a system in which every constant has a value.
   *
   * @throws RefusedException if some parameter is free
   */
  public PolynomialSystem readSystem(String file, Consumer<String> warnings) throws InputException {
    return system(file, read(file, warnings));
  }

  /**
   * Returns the system of a model in which every constant has a value.
   *
   * @throws RefusedException if some parameter is free
   */
  public static PolynomialSystem system(String file, Model model) {
    if (!model.parameters().isEmpty()) {
      throw new RefusedException(
          file
              + ": no value is given for "
              + Wording.list(model.parameters())
              + "; use --set NAME=VALUE, or 'toricity parametric' for all values");
    }
    return model.system();
  }

  /** A name, as the key of a {@code NAME=VALUE} pair. */
  public static final class Name implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
      return text.strip();
    }
  }
}
