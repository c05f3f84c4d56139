package org.toricity.internal.algebra.work;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.toricity.api.Domain;
import org.toricity.api.Evidence;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.api.Polynomial;
import org.toricity.api.Query;
import org.toricity.api.Shape;

/**
 * Passes a solver's findings on, and keeps track of what is open in the domain that was asked
 * about.
 */
public final class Reporter implements Consumer<Finding> {
  private final Domain domain;
  private final Consumer<Finding> findings;
  private Knowledge known;
  private Set<Integer> open;

  public Reporter(Query query, Consumer<Finding> findings) {
    this.domain = query.domain();
    this.known = query.known();
    this.open = known.open(domain);
    this.findings = findings;
  }

  @Override
  public void accept(Finding finding) {
    known = known.with(finding);
    open = known.open(domain);
    findings.accept(finding);
  }

  public Domain domain() {
    return domain;
  }

  public Knowledge known() {
    return known;
  }

  public boolean isDecided() {
    return known.verdict(domain).isPresent();
  }

  /** Returns whether a variable is known neither to vanish nor to be kept. */
  public boolean isOpen(int variable) {
    return open.contains(variable);
  }

  /** Returns whether the shape of the stratum of the known vanishing variables is open. */
  public boolean lacksShape() {
    return known.stratum(domain).isEmpty();
  }

  /** Returns the variables that are known to vanish. */
  public Set<Integer> vanishing() {
    return known.vanishing(domain);
  }

  /** Returns a fresh set of the variables that are known to vanish. */
  public BitSet zeros() {
    BitSet zeros = new BitSet();
    known.vanishing(domain).forEach(zeros::set);
    return zeros;
  }

  /** Returns a fresh set of the variables that are not known to vanish. */
  public BitSet support() {
    return allBut(zeros());
  }

  /** Returns a fresh set of the other variables. */
  public BitSet allBut(BitSet variables) {
    BitSet others = (BitSet) variables.clone();
    others.flip(0, known.variables().size());
    return others;
  }

  /** Reports that variables vanish, unless that is known. */
  public void vanish(BitSet variables, Evidence evidence) {
    if (variables.intersects(support())) {
      accept(new Finding.Vanishing(domain, set(variables), evidence));
    }
  }

  /** Reports that variables are non-zero together, with no point to show. */
  public void keep(BitSet variables, Evidence evidence) {
    accept(new Finding.Kept(domain, set(variables), List.of(), evidence));
  }

  /** Reports the shape of the stratum of the known vanishing variables. */
  public void shape(Shape shape, Optional<List<Polynomial>> binomials, Evidence evidence) {
    accept(new Finding.Stratum(domain, known.vanishing(domain), shape, binomials, evidence));
  }

  private static Set<Integer> set(BitSet variables) {
    return variables.stream().boxed().collect(Collectors.toSet());
  }
}
