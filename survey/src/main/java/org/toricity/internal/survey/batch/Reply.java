package org.toricity.internal.survey.batch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.toricity.internal.survey.store.Description;
import org.toricity.internal.survey.store.Packed;
import org.toricity.internal.survey.store.StoredAnswer;
import org.toricity.internal.survey.store.StoredTrial;

/** What an examiner says. */
public sealed interface Reply {
  /** It has started, and awaits its first task. */
  record Ready() implements Reply {}

  /** The model was read. */
  record Read(Description description) implements Reply {}

  /** The result for a domain, which replaces any earlier one. */
  record Answered(StoredAnswer result, @Nullable Packed certificate, List<StoredTrial> trials)
      implements Reply {}

  /**
   * The task is done.
   *
   * @param failures a sentence for each solver that failed. Such a solver may have left the process
   *     in any state, so that is not used again.
   */
  record Done(List<String> failures) implements Reply {}

  /** The process cannot go on. */
  record Failed(String reason) implements Reply {}
}
