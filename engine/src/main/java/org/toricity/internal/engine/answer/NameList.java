package org.toricity.internal.engine.answer;

import java.util.List;
import java.util.stream.Collectors;

/** Names in a message. */
final class NameList {
  private static final int LONGEST = 12;

  private NameList() {}

  /** Returns the first few, and how many more there are. */
  static String of(List<String> names) {
    return names.stream().limit(LONGEST).collect(Collectors.joining(", "))
        + (names.size() > LONGEST ? " and " + (names.size() - LONGEST) + " more" : "");
  }
}
