package org.toricity.internal.prover.calculus;

import java.util.BitSet;
import java.util.List;
import org.toricity.api.Domain;

/**
 * What a fact depends on.
 *
 * @param domain the smallest domain that one of its rules needs
 * @param assumptions the numbers of its open assumptions; never changed
 * @param certified whether all the earlier findings that it cites have proofs
 */
record Grounds(Domain domain, BitSet assumptions, boolean certified) {
  static Grounds of(Domain rule, List<Fact> premises) {
    Domain domain = rule;
    BitSet assumptions = new BitSet();
    boolean certified = true;
    for (Fact premise : premises) {
      domain = domain.contains(premise.domain()) ? premise.domain() : domain;
      assumptions.or(premise.grounds().assumptions());
      certified &= premise.grounds().certified();
    }
    return new Grounds(domain, assumptions, certified);
  }

  Grounds without(BitSet discharged) {
    BitSet rest = (BitSet) assumptions.clone();
    rest.andNot(discharged);
    return new Grounds(domain, rest, certified);
  }
}
