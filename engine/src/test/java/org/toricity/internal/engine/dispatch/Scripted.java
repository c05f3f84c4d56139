package org.toricity.internal.engine.dispatch;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.toricity.api.Budget;
import org.toricity.api.Classifier;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Query;
import org.toricity.internal.engine.backend.Backend;
import org.toricity.internal.engine.backend.Solvers;

/** A classifier over all domains that does what a test tells it to. */
record Scripted(String id, Script script) implements Classifier {
  interface Script {
    void run(Query query, Budget budget, Consumer<Finding> findings) throws InterruptedException;
  }

  static Scripted reporting(String id, Finding... findings) {
    return new Scripted(id, (query, budget, sink) -> List.of(findings).forEach(sink));
  }

  /** Returns a catalogue in which the solvers whose ids begin with "quick" are the quick ones. */
  static Solvers catalogue(Scripted... solvers) {
    Map<String, Backend> backends = new LinkedHashMap<>();
    Stream.of(solvers).forEach(solver -> backends.put(solver.id(), Backend.local(solver)));
    return new Solvers() {
      @Override
      public List<String> ids() {
        return List.copyOf(backends.keySet());
      }

      @Override
      public boolean isBundled(String id) {
        return true;
      }

      @Override
      public boolean isQuick(String id) {
        return id.startsWith("quick");
      }

      @Override
      public Backend get(String id) {
        return backends.get(id);
      }
    };
  }

  @Override
  public String description() {
    return "scripted";
  }

  @Override
  public Set<Domain> domains() {
    return EnumSet.allOf(Domain.class);
  }

  @Override
  public void classify(Query query, Budget budget, Consumer<Finding> findings) {
    try {
      script.run(query, budget, findings);
    } catch (InterruptedException interrupted) {
      throw new IllegalStateException(interrupted);
    }
  }
}
