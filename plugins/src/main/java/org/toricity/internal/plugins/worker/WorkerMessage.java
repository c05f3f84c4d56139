package org.toricity.internal.plugins.worker;

import org.toricity.internal.engine.backend.Request;

/** What a host and its worker say to each other. */
public sealed interface WorkerMessage {
  /** To the worker: run a request within a time. */
  record Call(Request request, long nanos) implements WorkerMessage {}

  /** To the worker: stop the running request. */
  record Cancel() implements WorkerMessage {}

  /** To the host: a finding or prime of the running request. */
  record Item(Object value) implements WorkerMessage {}

  /** To the host: the request has ended with a result. */
  record Done(Object result) implements WorkerMessage {}

  /** To the host: the request has run out of time. */
  record Stopped() implements WorkerMessage {}

  /** To the host: the request has failed, or the worker is gone. */
  record Failed(String reason) implements WorkerMessage {}
}
