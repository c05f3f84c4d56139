package org.toricity.query;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.toricity.api.Domain;
import org.toricity.api.Enclosure;
import org.toricity.api.JsonText;
import org.toricity.api.Polynomial;
import org.toricity.api.Prime;
import org.toricity.api.Verdict;

/** The result for one system and domain. Toricity implements this; releases may add methods. */
public interface Answer {
  /** Returns the names of the variables, which all indices refer to. */
  List<String> variables();

  /** Returns what people call each variable; see {@code Model.labels}. */
  List<String> labels();

  /** Returns whether this is the answer for a model in which an irrational constant was rounded. */
  boolean isRounded();

  /** Returns the domain that was asked about. */
  Domain domain();

  /** Returns how the query ended. With a decomposition, that is about the components. */
  Status status();

  /** Returns the reason, unless the answer is decided; then it is empty. */
  String message();

  /** Returns the shape and the kept variables of the whole system, if they were decided. */
  Optional<Verdict> verdict();

  /**
   * Returns the verdict as the first table of arXiv 1910.04100 counts it: a variable is not kept if
   * it occurs in no condition once the vanishing ones are zero.
   */
  Optional<Verdict> publishedVerdict();

  /**
   * Returns whether the point at which all variables are zero is a steady state, if that is known.
   */
  Optional<Boolean> holdsOrigin();

  /** Returns binomials that cut a group or coset out of the kept non-zero coordinates, if known. */
  Optional<List<Polynomial>> binomials();

  /** Returns what follows from the binomials, unless there are none or the time ran out. */
  Optional<Structure> structure();

  /** Returns bounds on a real point of V*, with a coordinate for each variable, if one is known. */
  Optional<List<Enclosure>> witness();

  /** Returns the ids of the solvers that contributed. */
  List<String> solvers();

  /** Returns whether findings with certificates are enough for the whole result. */
  boolean isCertified();

  /**
   * Returns the checked certificate, as JSON, if the answer is certified and the options ask for
   * it.
   */
  Optional<String> certificate();

  /** Returns what each solver did alone: in a cross-check, and if only one was chosen. */
  List<Trial> trials();

  /** Returns how many solvers reached the verdict alone, if this is a cross-check. */
  OptionalInt confirmations();

  /**
   * Returns points a, b and c of V* such that a*b/c is no steady state, if such are known. Each
   * coordinate is an approximate decimal, such as {@code 1.5} or {@code 1.5-2i}.
   */
  Optional<List<List<String>>> refutation();

  /** Returns whether the domain is the positive one, and V* is known to be a single point. */
  boolean isSinglePoint();

  /** Returns the evidence of both sides, if findings contradict each other. */
  Optional<Dispute> dispute();

  /** Returns the cause for each solver that failed, by its id. The answer stands without them. */
  Map<String, String> failures();

  /** Returns the time taken. */
  Duration time();

  /** Returns the prime components found, in a stable order, if a decomposition was asked for. */
  List<? extends Component> components();

  /** Returns whether a decomposition was made, and has found every component. */
  boolean hasAllComponents();

  /** Returns a fresh map of what {@code classify --json} prints, for {@link JsonText}. */
  Map<String, Object> toMap();

  /** A minimal prime of the system, classified like a system. */
  interface Component {
    /** Returns the prime ideal. */
    Prime prime();

    /** Returns its classification, in the variables of the whole system. */
    Answer answer();
  }
}
