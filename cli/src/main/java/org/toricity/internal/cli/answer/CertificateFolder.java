package org.toricity.internal.cli.answer;

import java.io.File;
import java.io.IOException;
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
import java.util.Set;
import java.util.UUID;
import org.toricity.api.Domain;
import org.toricity.query.RefusedException;

/** Writes certificates, each whole or not at all, under the name of its input and domain. */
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

  public Path write(String input, Domain domain, String certificate) {
    Path file = folder.resolve(stems.get(input) + "." + domain + ".json");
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

  private RefusedException refusal(IOException cause) {
    String why =
        cause instanceof FileAlreadyExistsException
            ? "it is not a folder"
            : cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new RefusedException(folder + ": cannot write certificates there: " + why);
  }
}
