package org.toricity.internal.cli.common;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.toricity.api.Domain;
import org.toricity.query.RefusedException;

/**
 * Writes certificates, each whole or not at all, under the name of its input and domain. None
 * replaces a file that is about another system.
 */
public final class CertificateFolder {
  private final Path folder;
  private final Map<String, String> stems = new HashMap<>();

  /** Inputs of the same name from different folders get numbered files, in the order given. */
  public CertificateFolder(Path folder, List<String> inputs) {
    this.folder = folder;
    Set<String> taken = new HashSet<>();
    for (String input : new LinkedHashSet<>(inputs)) {
      String name = input.equals("-") ? "input" : new File(input).getName();
      String base = name.replaceFirst("(?<=.)\\.gz$", "").replaceFirst("(?<=.)\\.[A-Za-z]+$", "");
      String stem = base;
      for (int number = 2; !taken.add(stem.toLowerCase(Locale.ROOT)); number++) {
        stem = base + "-" + number;
      }
      stems.put(input, stem);
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException unwritable) {
      throw refusal(unwritable);
    }
  }

  public synchronized Path write(
      String input, Domain domain, String certificate, Consumer<String> warnings) {
    String wanted = Objects.requireNonNull(stems.get(input));
    String stem = wanted;
    for (int number = 2;
        isTaken(stem, certificate) || (!stem.equals(wanted) && stems.containsValue(stem));
        number++) {
      stem = wanted + "-" + number;
    }
    if (!stem.equals(wanted)) {
      warnings.accept(
          folder
              + " has certificates of another system under the name "
              + wanted
              + "; these are named "
              + stem);
    }
    Path file = path(stem, domain);
    Path partial = folder.resolve(file.getFileName() + "." + UUID.randomUUID() + ".part");
    try {
      try {
        Files.writeString(partial, certificate);
        return Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException unwritable) {
      throw refusal(unwritable);
    }
  }

  private Path path(String stem, Domain domain) {
    return folder.resolve(stem + "." + domain + ".json");
  }

  private boolean isTaken(String stem, String certificate) {
    for (Domain domain : Domain.values()) {
      Path file = path(stem, domain);
      try {
        if (Files.isRegularFile(file)
            && !subject(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
                .equals(subject(certificate))) {
          return true;
        }
      } catch (IOException unreadable) {
        return true;
      }
    }
    return false;
  }

  /** Returns the lines that state the system, which every release lays out alike but for spaces. */
  private static String subject(String certificate) {
    int start = certificate.indexOf("\n  \"variables\":");
    int end = certificate.indexOf("\n  \"claims\":");
    return 0 <= start && start < end ? certificate.substring(start, end).replace(" ", "") : "";
  }

  private RefusedException refusal(IOException cause) {
    String why =
        cause instanceof FileAlreadyExistsException
            ? "it is not a folder"
            : cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new RefusedException(folder + ": cannot write certificates there: " + why);
  }
}
