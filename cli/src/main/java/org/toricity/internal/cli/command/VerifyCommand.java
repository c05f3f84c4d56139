package org.toricity.internal.cli.command;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.toricity.Toricity;
import org.toricity.formats.InputException;
import org.toricity.formats.Model;
import org.toricity.internal.cli.common.Exit;
import org.toricity.internal.cli.common.InputOptions;
import org.toricity.internal.cli.common.Numbers;
import org.toricity.internal.cli.common.Subcommand;
import org.toricity.query.RefusedException;
import org.toricity.query.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks certificates, and prints one line for each. It loads no solver. */
@Command(description = "Check certificates with exact arithmetic and no solver.")
public final class VerifyCommand extends Subcommand {
  @Parameters(
      paramLabel = "CERTIFICATE",
      arity = "1..*",
      description = "A file written by 'classify --certificates', or - for standard input.")
  private List<String> certificates = new ArrayList<>();

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "Also check that each certificate is about the system of this model.")
  private @Nullable String model;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Numbers.Seconds.class,
      description = "The limit for each certificate (default: 600).")
  private Duration timeout = Duration.ofMinutes(10);

  @Mixin private InputOptions input = new InputOptions();

  @Override
  protected Exit run() throws InputException {
    if (model == null && input.isUsed()) {
      throw new RefusedException(
          "options that change a model need --input FILE; see 'toricity verify --help'");
    }
    Optional<Model> expected =
        model == null
            ? Optional.empty()
            : Optional.of(
                InputOptions.read(model, input.options().withTimeout(timeout), err()::println));
    Exit exit = Exit.DECIDED;
    for (String file : certificates) {
      exit = exit.and(verify(file, expected));
    }
    return exit;
  }

  private Exit verify(String file, Optional<Model> expected) throws InputException {
    try {
      String text = read(file);
      Verification found =
          expected.isEmpty()
              ? Toricity.verify(text, timeout)
              : InputOptions.about(
                  String.valueOf(model), () -> Toricity.verify(text, expected.get(), timeout));
      return switch (found.result()) {
        case VERIFIED -> print(file, "verified", found.message(), Exit.DECIDED);
        case REJECTED -> print(file, "rejected", found.message(), Exit.DISAGREEMENT);
        case BEYOND_LIMITS -> print(file, "refused", found.message(), Exit.REFUSED);
      };
    } catch (CharacterCodingException binary) {
      return print(file, "rejected", "not UTF-8 text", Exit.DISAGREEMENT);
    } catch (OutOfMemoryError tooLarge) {
      return print(file, "refused", "it does not fit in memory", Exit.REFUSED);
    } catch (IOException | InvalidPathException unreadable) {
      err().println("toricity: " + file + ": " + cause(unreadable));
      return Exit.REFUSED;
    }
  }

  private Exit print(String file, String result, String reason, Exit exit) {
    // The reason may quote the certificate, which must not be able to forge a line of output.
    out().println(file + ": " + result + ": " + reason.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?"));
    return exit;
  }

  private static String read(String file) throws IOException {
    return file.equals("-")
        ? new String(System.in.readAllBytes(), StandardCharsets.UTF_8)
        : Files.readString(Path.of(file));
  }

  private static String cause(Exception unreadable) {
    if (unreadable instanceof NoSuchFileException) {
      return "no such file";
    }
    return unreadable instanceof AccessDeniedException
        ? "permission denied"
        : "cannot be read: " + unreadable.getMessage();
  }
}
