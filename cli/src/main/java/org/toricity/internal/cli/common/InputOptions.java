package org.toricity.internal.cli.common;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Rational;
import org.toricity.formats.InputException;
import org.toricity.formats.InputFormat;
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

  @Option(
      names = "--totals",
      description = "Impose the conservation laws, with the totals of the initial state.")
  private boolean totals;

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description =
          "antimony, catalyst, copasi, msolve, reactions or equations (default: by the content).")
  private @Nullable InputFormat format;

  /** Returns whether any option is given that changes a model. */
  public boolean isUsed() {
    return !values.isEmpty() || time != null || parameters != null || totals;
  }

  public ReadOptions options() {
    ReadOptions options = ReadOptions.defaults();
    for (var value : values.entrySet()) {
      options = options.withValue(value.getKey(), value.getValue());
    }
    options = totals ? options.withTotals() : options;
    options = format == null ? options : options.withFormat(format);
    options = time == null ? options : options.withTime(time);
    return parameters == null ? options : options.withParameterFile(parameters);
  }

  /** Reads a file, or standard input for {@code -}, and passes on its warnings. */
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

  /** Asks the library about a file, and puts the name of that before any refusal. */
  public static <T> T about(String file, Supplier<T> question) throws InputException {
    try {
      return question.get();
    } catch (RefusedException refused) {
      throw new InputException(file, 0, String.valueOf(refused.getMessage()));
    }
  }

  /** A name, as the key of a {@code NAME=VALUE} pair. */
  public static final class Name implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
      return text.strip();
    }
  }
}
