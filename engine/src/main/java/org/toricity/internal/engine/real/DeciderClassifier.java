package org.toricity.internal.engine.real;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.toricity.api.Budget;
import org.toricity.api.Classifier;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Query;
import org.toricity.api.RealDecider;

/** Makes a classifier over the real and the positive numbers of any {@link RealDecider}. */
public record DeciderClassifier(RealDecider decider, boolean shortcuts) implements Classifier {
  public DeciderClassifier(RealDecider decider) {
    this(decider, true);
  }

  /** Returns whether a finding rests on a shortcut, which all deciders have in common. */
  public static boolean restsOnShortcut(Finding finding) {
    return finding.evidence().method().endsWith(RealClassification.SHORTCUT);
  }

  @Override
  public String id() {
    return decider.id();
  }

  @Override
  public String description() {
    return decider.description();
  }

  @Override
  public void prepare() {
    decider.prepare();
  }

  @Override
  public Set<Domain> domains() {
    return EnumSet.of(Domain.REAL, Domain.POSITIVE);
  }

  @Override
  public boolean acceptsInequalities() {
    return true;
  }

  @Override
  public boolean acceptsFluxes() {
    return true;
  }

  /** A rational system that is too large to expand is too large for a decider as well. */
  @Override
  public void classify(Query query, Budget budget, Consumer<Finding> findings) {
    if (query.known().hasPolynomials() || !query.fluxes().orElseThrow().isRational()) {
      new RealClassification(decider, shortcuts, query, budget, findings).projectAndClassify();
    }
  }
}
