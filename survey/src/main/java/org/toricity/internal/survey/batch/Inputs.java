package org.toricity.internal.survey.batch;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toricity.internal.survey.store.Causes;

/**
 * The files that a batch is about.
 *
 * @param files each once, in the order of the arguments and within a folder by name
 * @param passedOver the entries of folders that were not taken for models, hidden ones apart
 * @param problems a message for each argument or folder that cannot be read
 */
public record Inputs(List<Input> files, List<Path> passedOver, List<String> problems) {
  /** The endings by which a model in a folder is known, with or without {@code .gz} after them. */
  public static final List<String> ENDINGS =
      List.of("xml", "sbml", "omex", "crn", "txt", "net", "ant");

  private static final Pattern MODEL =
      Pattern.compile("(?is)(.+)\\.(?:" + String.join("|", ENDINGS) + ")(?:\\.gz)?");
  private static final Pattern PROSE = Pattern.compile("(?i)README|LICEN[CS]E|COPYING|NOTICE");

  /**
   * One file.
   *
   * @param path as given
   * @param location the absolute path, which is the same however its folder is reached
   */
  public record Input(Path path, Path location) {}

  /** Takes each file that is named, and the models in each folder that is. */
  public static Inputs find(List<Path> arguments, boolean recursive) {
    Inputs found = new Inputs(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    arguments.forEach(argument -> found.add(argument, recursive));
    Map<Path, Input> distinct = new LinkedHashMap<>();
    found.files.forEach(file -> distinct.putIfAbsent(file.location(), file));
    return new Inputs(List.copyOf(distinct.values()), found.passedOver, found.problems);
  }

  /** Returns the name of a file without the ending of a model. */
  public static String stem(String name) {
    Matcher model = MODEL.matcher(name);
    return model.matches() ? model.group(1) : name;
  }

  private void add(Path path, boolean recursive) {
    try {
      if (Files.isDirectory(path)) {
        addFolder(path, recursive);
      } else if (Files.isRegularFile(path)) {
        Path folder = Objects.requireNonNull(path.toAbsolutePath().getParent()).toRealPath();
        files.add(new Input(path, folder.resolve(name(path))));
      } else {
        problems.add(
            path + (Files.exists(path) ? ": not a regular file" : ": no such file or folder"));
      }
    } catch (IOException unreadable) {
      problems.add(path + ": cannot be read: " + Causes.of(unreadable));
    }
  }

  private void addFolder(Path folder, boolean recursive) throws IOException {
    Set<Path> entries = new TreeSet<>();
    try (DirectoryStream<Path> stream =
        Files.newDirectoryStream(folder, entry -> !name(entry).startsWith("."))) {
      stream.forEach(entries::add);
    } catch (DirectoryIteratorException failure) {
      throw failure.getCause();
    }
    for (Path entry : entries) {
      // A link to a folder may lead in a circle.
      boolean wanted =
          Files.isDirectory(entry)
              ? recursive && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
              : isModel(name(entry));
      if (wanted) {
        add(entry, recursive);
      } else {
        passedOver.add(entry);
      }
    }
  }

  private static boolean isModel(String name) {
    return MODEL.matcher(name).matches() && !PROSE.matcher(stem(name)).matches();
  }

  static String name(Path path) {
    return String.valueOf(path.getFileName());
  }
}
