package org.toricity.api;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An immutable list of distinct names that finds a name in constant time. */
@SuppressWarnings("serial") // The list and the map are of serializable classes.
final class Names extends AbstractList<String> implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1L;
  private final List<String> names;
  private final Map<String, Integer> positions = new HashMap<>();

  private Names(List<String> names) {
    this.names = List.copyOf(names);
    for (String name : this.names) {
      if (positions.put(name, positions.size()) != null) {
        throw new IllegalArgumentException("two variables have the same name");
      }
    }
  }

  static List<String> copyOf(List<String> names) {
    return names instanceof Names ? names : new Names(names);
  }

  @Override
  public String get(int index) {
    return names.get(index);
  }

  @Override
  public int size() {
    return names.size();
  }

  @Override
  public int indexOf(@Nullable Object name) {
    return positions.getOrDefault(name, -1);
  }

  @Override
  public boolean contains(@Nullable Object name) {
    return positions.containsKey(name);
  }
}
