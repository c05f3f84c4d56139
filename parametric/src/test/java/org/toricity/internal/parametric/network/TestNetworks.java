package org.toricity.internal.parametric.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.toricity.api.Budget;
import org.toricity.api.Decision;
import org.toricity.api.Formula;
import org.toricity.api.Rational;
import org.toricity.api.RealDecider;
import org.toricity.internal.algebra.linear.SparseVector;

/** Networks from short text, and a decider that gives one answer. */
public final class TestNetworks {
  private TestNetworks() {}

  /** Reads reactions such as {@code 2 A + B <-> 0; A -> B}. */
  public static MassActionNetwork parse(String text) {
    List<String> species = new ArrayList<>();
    List<MassActionReaction> reactions = new ArrayList<>();
    for (String line : text.split(";", -1)) {
      String[] sides = line.split("<?->", -1);
      SparseVector left = complex(sides[0], species);
      SparseVector right = complex(sides[1], species);
      reactions.add(new MassActionReaction("k" + (reactions.size() + 1), left, right));
      if (line.contains("<->")) {
        reactions.add(new MassActionReaction("k" + (reactions.size() + 1), right, left));
      }
    }
    return new MassActionNetwork(species, reactions);
  }

  /** Returns the sequential and distributive phosphorylation cycle. */
  static MassActionNetwork phosphorylation(int sites) {
    String cycle = "Si + E <-> ESi; ESi -> Sj + E; Sj + F <-> FSj; FSj -> Si + F";
    return parse(
        IntStream.range(0, sites)
            .mapToObj(
                i -> cycle.replace("i", String.valueOf(i)).replace("j", String.valueOf(i + 1)))
            .collect(Collectors.joining(";")));
  }

  static RealDecider decider(Function<Formula, Decision> answer) {
    return new RealDecider() {
      @Override
      public String id() {
        return "test";
      }

      @Override
      public String description() {
        return "A scripted decider";
      }

      @Override
      public Decision decide(Formula formula, Budget budget) {
        return answer.apply(formula);
      }
    };
  }

  private static SparseVector complex(String text, List<String> species) {
    SparseVector complex = SparseVector.ZERO;
    for (String term : text.split("\\+", -1)) {
      String[] words = term.strip().split(" ", -1);
      String name = words[words.length - 1];
      if (!name.equals("0")) {
        if (!species.contains(name)) {
          species.add(name);
        }
        complex =
            complex.addMultiple(
                words.length > 1 ? Rational.parse(words[0]) : Rational.ONE,
                SparseVector.unit(species.indexOf(name)));
      }
    }
    return complex;
  }
}
