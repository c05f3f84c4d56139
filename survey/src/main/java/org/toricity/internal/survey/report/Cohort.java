package org.toricity.internal.survey.report;

import java.io.File;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.toricity.api.Domain;
import org.toricity.internal.survey.batch.Inputs;
import org.toricity.internal.survey.store.Listing;
import org.toricity.internal.survey.store.StoredAnswer;

/** The files of a survey that were asked the same question, and so can be counted together. */
public record Cohort(String settings, List<Listing> listings) {

  /** Sorts listings into studies, the largest first. */
  public static List<Cohort> of(List<Listing> listings) {
    Map<String, List<Listing>> groups =
        listings.stream()
            .collect(
                Collectors.groupingBy(
                    listing -> listing.file().settings(), TreeMap::new, Collectors.toList()));
    return groups.entrySet().stream()
        .map(group -> new Cohort(group.getKey(), group.getValue()))
        .sorted(Comparator.comparingInt(study -> -study.listings.size()))
        .toList();
  }

  /** Returns the domains that have a result. */
  List<Domain> domains() {
    return listings.stream()
        .flatMap(listing -> listing.attempts().keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }

  public List<StoredAnswer> results() {
    return listings.stream().flatMap(listing -> listing.results().stream()).toList();
  }

  /** Returns a name for each listing: that of its file, or its path where names are shared. */
  List<String> labels() {
    Map<String, Long> uses =
        listings.stream().collect(Collectors.groupingBy(Cohort::stem, Collectors.counting()));
    return listings.stream()
        .map(
            listing ->
                uses.getOrDefault(stem(listing), 1L) == 1 ? stem(listing) : listing.file().path())
        .toList();
  }

  private static String stem(Listing listing) {
    return Inputs.stem(new File(listing.file().path()).getName());
  }
}
