package org.toricity.internal.cli.survey;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.toricity.internal.cli.common.Wording;
import org.toricity.internal.survey.report.Cohort;
import org.toricity.internal.survey.report.Tally;

/** A whole survey in a few lines. */
final class Summary {
  private Summary() {}

  static List<String> of(Path database, List<Cohort> studies) {
    List<String> lines = new ArrayList<>();
    for (Cohort study : studies) {
      lines.add(
          database
              + ": "
              + Wording.count(study.listings().size(), "model")
              + (study.settings().isEmpty() ? "" : " with " + study.settings()));
      Tally.of(study.results()).forEach(tally -> lines.add("  " + tally));
    }
    return studies.isEmpty() ? List.of(database + ": 0 models") : lines;
  }
}
