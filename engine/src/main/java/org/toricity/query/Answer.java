package org.toricity.query;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Domain;
import org.toricity.api.Enclosure;
import org.toricity.api.Polynomial;
import org.toricity.api.Prime;
import org.toricity.api.Verdict;

/** The result for one system and domain. Toricity implements this; releases may add methods. */
public interface Answer {
  /** Returns the domain that was asked about. */
  Domain domain();

  /** Returns how the query ended. With a decomposition, that is about the components. */
  Status status();

  /** Returns the reason, unless the answer is decided; then it is empty. */
  String message();

  /** Returns the shape and the kept variables of the whole system, if they were decided. */
  Optional<Verdict> verdict();

  /** Returns binomials that cut a group or coset out of the kept non-zero coordinates, if known. */
  Optional<List<Polynomial>> binomials();

  /** Returns bounds on a real point of V*, with a coordinate for each variable, if one is known. */
  Optional<List<Enclosure>> witness();

  /** Returns the ids of the solvers that contributed. */
  List<String> solvers();

  /** Returns whether findings with certificates are enough for the whole result. */
  boolean isCertified();

  /** Returns the time taken. */
  Duration time();

  /** Returns the prime components found, in a stable order, if a decomposition was asked for. */
  List<? extends Component> components();

  /** A minimal prime of the system, classified like a system. */
  interface Component {
    /** Returns the prime ideal. */
    Prime prime();

    /** Returns its classification, in the variables of the whole system. */
    Answer answer();
  }
}
