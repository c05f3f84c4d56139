package org.toricity.formats;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.toricity.api.Budget;
import org.toricity.internal.formats.network.ReactionList;
import org.toricity.internal.formats.reading.Context;
import org.toricity.internal.formats.sbml.SbmlReader;
import org.toricity.internal.formats.source.Format;
import org.toricity.internal.formats.source.Guard;
import org.toricity.internal.formats.source.Refusal;
import org.toricity.internal.formats.source.Source;
import org.toricity.internal.formats.text.Definition;
import org.toricity.internal.formats.text.EquationReader;
import org.toricity.internal.formats.text.ParameterFile;

/**
 * Reads models. The format, compression and encoding are told by content, never by a file's name.
 * Time and memory are bounded: input beyond the limits is refused. Safe for all threads.
 *
 * <pre>{@code
 * PolynomialSystem system = Models.read(Path.of("model.xml")).system();
 * }</pre>
 */
public final class Models {
  private Models() {}

  /**
   * Reads a file as it is written.
   *
   * @throws InputException if the file is missing, malformed, not rational or beyond the limits
   */
  public static Model read(Path file) throws InputException {
    return read(file, ReadOptions.defaults());
  }

  /**
   * Reads a file.
   *
   * @throws InputException if the file is missing, malformed, not rational or beyond the limits, or
   *     if the options do not fit it
   * @throws Budget.Exceeded if the budget of the options expires first
   */
  public static Model read(Path file, ReadOptions options) throws InputException {
    return Guard.read(file.toString(), options.budget(), () -> read(Source.of(file), options));
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param name what messages call the stream
   * @throws InputException if the content is malformed, not rational or beyond the limits, or if
   *     the options do not fit it
   * @throws Budget.Exceeded if the budget of the options expires first
   */
  public static Model read(String name, InputStream stream, ReadOptions options)
      throws InputException {
    return Guard.read(name, options.budget(), () -> read(Source.of(name, stream), options));
  }

  /**
   * Reads a model in any format from a string, which messages call {@code text}.
   *
   * @throws InputException if the text is malformed, not rational or beyond the limits
   */
  public static Model parse(String text) throws InputException {
    InputStream bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    return read("text", bytes, ReadOptions.defaults());
  }

  private static Model read(Source source, ReadOptions options) {
    Format format = Format.of(source);
    Context context = new Context(source, options.overrides(), options.budget());
    if (format == Format.XML && options.parameterFile().isPresent()) {
      throw new Refusal(0, "SBML takes no parameter file", "change values with --set NAME=VALUE");
    }
    List<Definition> given = options.parameterFile().map(ParameterFile::read).orElse(List.of());
    return new Model(
        switch (format) {
          case XML -> SbmlReader.read(context);
          case REACTIONS -> ReactionList.read(context, given).steadyStates(context);
          case EQUATIONS -> EquationReader.read(context, given);
        });
  }
}
