package org.toricity.internal.survey.batch;

import java.util.List;
import org.toricity.api.Domain;
import org.toricity.internal.survey.store.Packed;

/**
 * What an examiner is asked to do.
 *
 * @param path what messages call the model
 * @param content the very bytes that were hashed and stored
 */
public record Task(String path, Packed content, List<Domain> domains) {}
