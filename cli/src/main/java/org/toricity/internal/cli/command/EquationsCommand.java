package org.toricity.internal.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.toricity.formats.ExportFormat;
import org.toricity.formats.InputException;
import org.toricity.formats.Model;
import org.toricity.internal.cli.common.Exit;
import org.toricity.internal.cli.common.InputOptions;
import org.toricity.internal.cli.common.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the system of a model, as polynomial text or for another tool. */
@Command(
    description =
        "Print a model's steady state equations, and whether it has mass action kinetics.")
public final class EquationsCommand extends Subcommand {

  @Parameters(paramLabel = "FILE", description = "A model, or - for standard input.")
  private String file = "-";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default, reads back), singular, macaulay2, maple, reduce or smtlib.")
  private ExportFormat format = ExportFormat.TEXT;

  @Option(
      names = "--free",
      paramLabel = "NAME",
      split = ",",
      description = "Keep these parameters symbolic.")
  private List<String> free = new ArrayList<>();

  @Mixin private InputOptions input = new InputOptions();

  @Override
  protected Exit run() throws InputException {
    Model model = InputOptions.read(file, input.options().withFree(free), err()::println);
    if (format != ExportFormat.TEXT && !model.hasPolynomials()) {
      throw new InputException(
          file,
          0,
          "this format takes polynomials, and " + model.whyNoPolynomials() + "; use --format text");
    }
    out().print(model.export(format));
    return Exit.DECIDED;
  }
}
