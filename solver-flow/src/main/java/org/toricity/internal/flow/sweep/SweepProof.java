package org.toricity.internal.flow.sweep;

import java.util.ArrayList;
import java.util.List;

/** The steps of a sweep so far. */
final class SweepProof {
  /** A cut, which is spelled only if a proof is written. */
  private record Decimal(double value) {
    @Override
    public String toString() {
      return Double.toString(value);
    }
  }

  private final List<List<Object>> list = new ArrayList<>();

  void add(Object... step) {
    list.add(List.of(step));
  }

  /** Adds a split, after which one part comes first. */
  void cut(int coordinate, double cut, boolean belowFirst) {
    add(belowFirst ? "below" : "above", coordinate, new Decimal(cut));
  }

  int size() {
    return list.size();
  }

  List<List<Object>> toJson() {
    return list;
  }
}
