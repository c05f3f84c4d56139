package org.toricity.internal.prover;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.toricity.api.Domain;
import org.toricity.api.Finding;
import org.toricity.api.Knowledge;
import org.toricity.api.Polynomial;
import org.toricity.api.Shape;
import org.toricity.internal.algebra.toric.BasisShape;
import org.toricity.internal.algebra.work.Effort;
import org.toricity.internal.prover.branch.Branch;
import org.toricity.internal.prover.branch.Pivot;
import org.toricity.internal.prover.branch.Simplification;
import org.toricity.internal.prover.calculus.Calculus;
import org.toricity.internal.prover.calculus.Fact;
import org.toricity.internal.prover.calculus.Proof;

/** Studies the points whose only zeros are the known vanishing variables. */
final class StratumSearch {
  private static final int ROW_REDUCTION = 32;

  private final Calculus calculus;
  private final WuElimination elimination;
  private final FactConclusions conclusions;
  private final Domain asked;

  StratumSearch(FactConclusions conclusions, WuElimination elimination) {
    this.calculus = conclusions.calculus();
    this.elimination = elimination;
    this.conclusions = conclusions;
    this.asked = conclusions.reporter().domain();
  }

  /**
   * Reports that the stratum is empty, a coset, or has a point, as far as it can tell.
   *
   * @param steps bounds the work. Row reduction, whose cost is polynomial, may take many times
   *     that.
   */
  void run(long steps) {
    for (Domain rules : Premises.ruleSets(calculus.system(), asked)) {
      if (!conclusions.reporter().isDecided()
          && conclusions.reporter().known().stratum(asked).isEmpty()) {
        run(rules, steps);
      }
    }
  }

  private void run(Domain rules, long steps) {
    Set<Integer> zeros = conclusions.reporter().known().vanishing(asked);
    Set<Integer> rest = new TreeSet<>();
    IntStream.range(0, calculus.system().size()).filter(x -> !zeros.contains(x)).forEach(rest::add);
    Effort effort = calculus.effort();
    effort
        .attempt(
            steps * ROW_REDUCTION,
            () -> {
              Branch branch = Premises.of(calculus, conclusions.reporter().known(), rules, rest);
              Simplification.thorough(branch);
              return Optional.of(branch);
            })
        .ifPresent(branch -> effort.within(steps, () -> study(branch, zeros, rest)));
  }

  private void study(Branch branch, Set<Integer> zeros, Set<Integer> rest) {
    Domain rules = branch.domain();

    for (Polynomial denominator : calculus.system().denominators()) {
      excludePole(branch, denominator);
    }
    boolean whole = narrow(branch);
    if (branch.isClosed()) {
      conclusions.empty(asked, branch.absurdity().orElseThrow());
      return;
    }
    // Under the rules of a larger domain the zeros may not hold, and the branch is then no stratum.
    boolean solved =
        whole
            && branch.equations().isEmpty()
            && conclusions.reporter().known().vanishing(rules).equals(zeros);
    if (solved) {
      BinomialEchelon.of(branch).ifPresent(coset -> report(branch, coset, zeros));
    }
    if (conclusions.reporter().known().findings().stream()
        .noneMatch(found -> isPoint(found, rest))) {
      RationalPoints.find(branch, rest::equals).ifPresent(conclusions.reporter());
    }
    Knowledge known = conclusions.reporter().known();
    if (solved
        && rules != Domain.COMPLEX
        && known.stratum(asked).isEmpty()
        && known.hasFullPoint(asked)) {
      new Orbit(branch).finding(zeros).ifPresent(conclusions.reporter());
    }
  }

  private boolean isPoint(Finding finding, Set<Integer> support) {
    return finding instanceof Finding.Kept kept
        && asked.contains(kept.domain())
        && kept.variables().equals(support);
  }

  /**
   * Adds that a denominator is not zero. Where that cannot be proved it is assumed, and then only
   * the conclusions that pass to the closure will count.
   */
  private void excludePole(Branch branch, Polynomial denominator) {
    if (!branch.isClosed() && !Premises.imposeEvident(branch, denominator)) {
      Fact finite = calculus.assumeNonzero(denominator);
      branch.impose(
          branch.domain() == Domain.COMPLEX ? finite : prove(branch, finite, 8).orElse(finite));
    }
  }

  /**
   * Eliminates, and at each distinction refutes one case to go on with the other. If neither falls,
   * it goes on with the general one, for a point at least, and returns false.
   */
  private boolean narrow(Branch branch) {
    boolean whole = true;
    for (var next = elimination.advance(branch);
        next.isPresent();
        next = elimination.advance(branch)) {
      Fact general = next.get();
      Optional<Fact> proved =
          whole
              ? prove(branch, general, 2)
                  .or(() -> prove(branch, calculus.assumeOpposite(general), 2))
              : Optional.empty();
      whole = proved.isPresent();
      branch.impose(proved.orElse(general));
    }
    return whole;
  }

  /** Returns what an assumption says as a consequence of the branch, using a part of the effort. */
  private Optional<Fact> prove(Branch branch, Fact assumption, int parts) {
    Fact opposite = calculus.assumeOpposite(assumption);
    CaseSearch search = new CaseSearch(elimination, Support.LARGE, CaseSearch.Visitor.GIVE_UP);
    Effort effort = calculus.effort();
    return effort
        .attempt(effort.remaining() / parts, () -> search.refute(CaseSearch.with(branch, opposite)))
        .map(absurd -> calculus.discharge(absurd, opposite));
  }

  private void report(Branch branch, BinomialEchelon coset, Set<Integer> zeros) {
    List<Fact> facts = coset.binomials().stream().map(Pivot::equation).toList();
    List<Map<String, Object>> echelon = new ArrayList<>();
    coset
        .binomials()
        .forEach(b -> echelon.add(Map.of("line", b.equation(), "pivot", b.variable())));
    Collections.reverse(echelon);
    Optional<List<Polynomial>> binomials =
        Optional.of(facts.stream().map(fact -> fact.polynomial().normalized()).toList());
    Shape shape = BasisShape.of(binomials.get());
    Orthants orthants = new Orthants(branch, facts);
    for (Domain domain : conclusions.domains(facts, zeros)) {
      Optional<Fact> absurd = orthants.absurdity(domain);
      if (absurd.isPresent()) {
        conclusions.empty(domain, absurd.get());
        return;
      }
      if (conclusions
              .reporter()
              .known()
              .stratum(domain)
              .flatMap(Finding.Stratum::binomials)
              .isEmpty()
          && coset.liesInV(domain)) {
        List<Integer> negative = domain == Domain.REAL ? orthants.negative() : List.of();
        Map<String, Object> proof =
            Map.of("kind", "coset", "binomials", echelon, "negative", negative);
        conclusions
            .reporter()
            .accept(
                new Finding.Stratum(
                    domain,
                    zeros,
                    shape,
                    binomials,
                    Proof.evidence("binomial elimination", proof)));
      }
    }
  }
}
