package org.toricity.internal.prover.branch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.toricity.api.Monomial;
import org.toricity.api.Polynomial;
import org.toricity.api.Rational;
import org.toricity.api.Term;
import org.toricity.internal.prover.calculus.Fact;

/** Adds a monomial multiple of one equation to another, where that makes it shorter. */
final class Shortening {
  private Shortening() {}

  /** Returns whether some equation was replaced by a shorter one. */
  static boolean apply(Branch branch) {
    boolean changed = false;
    for (Fact target : List.copyOf(branch.equations())) {
      if (target.size() > 2 && !branch.isClosed() && branch.equations().contains(target)) {
        Optional<Fact> shorter = shorten(branch, target);
        shorter.ifPresent(fact -> branch.replace(List.of(target), List.of(fact)));
        changed |= shorter.isPresent();
      }
    }
    return changed;
  }

  private static Optional<Fact> shorten(Branch branch, Fact target) {
    Map<Monomial, Rational> entries = new HashMap<>();
    target.polynomial().terms().forEach(term -> entries.put(term.monomial(), term.coefficient()));
    int mostSaved = 0;
    Supplier<Optional<Fact>> best = Optional::empty;
    for (Fact tool : branch.equations()) {
      if (tool.equals(target)
          || tool.size() >= 2 * target.size()
          || !tool.variables().intersects(target.variables())) {
        continue;
      }
      List<Term> terms = tool.polynomial().terms();
      for (Term anchor : List.of(terms.get(0), terms.get(terms.size() - 1))) {
        for (Term term : target.polynomial().terms()) {
          Monomial common = term.monomial().gcd(anchor.monomial());
          Monomial down = anchor.monomial().divide(common);
          Term up =
              new Term(
                  term.coefficient().divide(anchor.coefficient()).negate(),
                  term.monomial().divide(common));
          int saved =
              branch.pattern().isNonzero(down) ? saving(branch, entries, terms, up, down) : 0;
          if (saved > mostSaved) {
            mostSaved = saved;
            List<Polynomial> by =
                List.of(Polynomial.of(Rational.ONE, down), Polynomial.of(List.of(up)));
            best = () -> Optional.of(branch.calculus().ring().combine(List.of(target, tool), by));
          }
        }
      }
    }
    return best.get();
  }

  /** Returns how many terms go by adding {@code tool * up / down}; at most 0 if none do. */
  private static int saving(
      Branch branch, Map<Monomial, Rational> entries, List<Term> tool, Term up, Monomial down) {
    int saved = 0;
    int seen = 0;
    while (seen < tool.size() && saved + tool.size() - seen > 0) {
      Term term = tool.get(seen++);
      Monomial raised = term.monomial().multiply(up.monomial());
      Rational entry = down.divides(raised) ? entries.get(raised.divide(down)) : null;
      if (entry == null) {
        saved--;
      } else if (entry.add(term.coefficient().multiply(up.coefficient())).isZero()) {
        saved++;
      }
    }
    branch.calculus().effort().spend(3 + 2L * seen);
    return saved;
  }
}
