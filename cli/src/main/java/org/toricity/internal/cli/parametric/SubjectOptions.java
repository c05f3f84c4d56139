package org.toricity.internal.cli.parametric;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.toricity.api.Budget;
import org.toricity.formats.InputException;
import org.toricity.formats.Model;
import org.toricity.formats.Models;
import org.toricity.internal.cli.common.InputOptions;
import org.toricity.internal.formats.network.Network;
import org.toricity.internal.formats.network.Networks;
import org.toricity.internal.formats.source.Format;
import org.toricity.internal.formats.source.Guard;
import org.toricity.internal.formats.source.Source;
import org.toricity.query.RefusedException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which constants of a model are free. */
final class SubjectOptions {
  /** Tells a reader that text is UTF-8, whatever encoding it declares. */
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  @Option(
      names = "--mass-action",
      description = "Keep only the reactions, and give each a free rate constant.")
  private boolean massAction;

  @Option(
      names = "--free",
      split = ",",
      paramLabel = "NAME",
      description = "Keep these parameters symbolic, whatever values the model gives them.")
  private List<String> free = new ArrayList<>();

  @Mixin private InputOptions input = new InputOptions();

  /** Refuses options that contradict each other. */
  void check() {
    if (massAction && changesConstants()) {
      throw new RefusedException(
          "--mass-action frees every rate constant, so it goes with none of --free, --set, --time and --parameters");
    }
  }

  /** Reads a file, or standard input for {@code -}, once. */
  Subject read(String file, Consumer<String> warnings) throws InputException {
    String name = file.equals("-") ? "standard input" : file;
    Source source =
        Guard.read(
            name, () -> file.equals("-") ? Source.of(name, System.in) : Source.of(Path.of(file)));
    Consumer<String> warn =
        warning -> warnings.accept("toricity: warning: " + name + ": " + warning);
    source.warnings().forEach(warn);
    Format format = Guard.read(name, () -> Format.of(source));
    if (massAction || (format == Format.REACTIONS && !changesConstants())) {
      Network network = Guard.read(name, () -> Networks.read(source, Budget.unlimited()));
      if (massAction || Subject.hasOwnConstants(network)) {
        return Subject.of(network);
      }
      if (network.parameters().isEmpty()) {
        warn.accept("the values of the rate constants are ignored");
        return Subject.of(network);
      }
    }
    byte[] text = (BYTE_ORDER_MARK + source.text()).getBytes(StandardCharsets.UTF_8);
    Model model = Models.read(name, new ByteArrayInputStream(text), input.options().withFree(free));
    model.warnings().forEach(warning -> warnings.accept("toricity: warning: " + warning));
    if (model.parameters().isEmpty()) {
      throw new RefusedException(
          name
              + ": no parameter is free; "
              + (format == Format.EQUATIONS
                  ? "add a line 'parameters: k1, k2'"
                  : "use --mass-action or --free NAME,...")
              + ", or 'toricity classify' for fixed values");
    }
    return Subject.of(model);
  }

  private boolean changesConstants() {
    return !free.isEmpty()
        || !input.values().isEmpty()
        || input.time().isPresent()
        || input.parameters().isPresent();
  }
}
