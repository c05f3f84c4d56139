package org.toricity.query;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.toricity.api.Verdict;

/** What one solver did alone. Toricity implements this; releases may add methods. */
public interface Trial {
  /** Returns the solver's id. */
  String solver();

  /** Returns its whole answer, if it had one. */
  Optional<Verdict> verdict();

  /** Returns why it had none; otherwise this is empty. */
  String reason();

  /** Returns the methods behind its findings, in a few words each. */
  List<String> methods();

  /** Returns the time that it took. */
  Duration time();
}
