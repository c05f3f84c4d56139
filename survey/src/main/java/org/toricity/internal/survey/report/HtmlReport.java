package org.toricity.internal.survey.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toricity.internal.survey.store.Allowance;
import org.toricity.internal.survey.store.Attempt;
import org.toricity.internal.survey.store.Description;
import org.toricity.internal.survey.store.Listing;
import org.toricity.internal.survey.store.Resources;
import org.toricity.internal.survey.store.StoredAnswer;
import org.toricity.internal.survey.store.StoredTrial;

/**
 * One page that needs no other file. The survey is in it as JSON, from which its scripts build the
 * tables and figures out of text nodes alone.
 */
public final class HtmlReport {
  private static final Pattern SLOT = Pattern.compile("\\{\\{([a-z.]+)}}");

  /** Longer equations or details are left to the database, so that the page still opens quickly. */
  private static final int LONGEST_TEXT = 400_000;

  private final JsonGenerator json;

  private HtmlReport(JsonGenerator json) {
    this.json = json;
  }

  public static String of(String title, List<Cohort> studies, boolean asPublished)
      throws IOException {
    StringWriter data = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(data)) {
      new HtmlReport(json).survey(title, studies, asPublished);
    }
    // Only "<" can end a script element or open a comment in one.
    String inert = data.toString().replace("<", "\\u003c");
    return SLOT.matcher(resource("page.html"))
        .replaceAll(
            slot ->
                Matcher.quoteReplacement(
                    slot.group(1).equals("data") ? inert : resource(slot.group(1))));
  }

  private static String resource(String name) {
    return Resources.text(HtmlReport.class, name);
  }

  private void survey(String title, List<Cohort> studies, boolean asPublished) throws IOException {
    json.writeStartObject();
    json.writeStringField("title", title);
    json.writeBooleanField("asPublished", asPublished);
    json.writeArrayFieldStart("studies");
    for (Cohort study : studies) {
      json.writeStartObject();
      json.writeStringField("settings", study.settings());
      json.writeArrayFieldStart("models");
      Iterator<String> labels = study.labels().iterator();
      for (Listing listing : study.listings()) {
        model(labels.next(), listing);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void model(String label, Listing listing) throws IOException {
    json.writeStartObject();
    json.writeStringField("label", label);
    json.writeStringField("path", listing.file().path());
    json.writeStringField("sha256", listing.file().sha256());
    if (listing.description().isPresent()) {
      Description description = listing.description().get();
      json.writeStringField("title", description.title());
      json.writeBooleanField("massAction", description.massAction());
      texts("variables", description.variables());
      texts("labels", description.labels());
      texts("warnings", description.warnings());
      unlessLong("equations", description.equations());
    }
    json.writeObjectFieldStart("results");
    for (Attempt attempt : listing.attempts().values()) {
      attempt(attempt.result(), attempt.effort());
    }
    json.writeEndObject();
    json.writeArrayFieldStart("trials");
    for (StoredTrial trial : listing.trials()) {
      trial(trial);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void attempt(StoredAnswer result, Allowance effort) throws IOException {
    json.writeObjectFieldStart(result.domain().toString());
    json.writeStringField("status", result.status().toString());
    json.writeStringField("message", result.message());
    if (result.classification() != null) {
      json.writeStringField("letter", result.classification().letter());
      texts("kept", result.classification().kept());
    }
    json.writeStringField("components", result.components());
    texts("solvers", result.solvers());
    json.writeStringField("evidence", result.evidence().orElse(""));
    json.writeNumberField("seconds", result.seconds());
    json.writeNumberField("limit", effort.seconds());
    json.writeStringField("strategy", effort.strategy().toString());
    json.writeStringField("version", effort.version());
    // As a string, which the page parses only when a reader opens the model.
    unlessLong("details", result.details());
    json.writeEndObject();
  }

  private void trial(StoredTrial trial) throws IOException {
    json.writeStartObject();
    json.writeStringField("domain", trial.domain().toString());
    json.writeStringField("solver", trial.solver());
    json.writeStringField("answer", trial.answer());
    json.writeNumberField("seconds", trial.seconds());
    json.writeEndObject();
  }

  private void unlessLong(String key, String text) throws IOException {
    json.writeStringField(key, text.length() <= LONGEST_TEXT ? text : null);
  }

  private void texts(String key, List<String> texts) throws IOException {
    json.writeFieldName(key);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }
}
