package org.toricity.internal.plugins.worker;

import org.toricity.internal.engine.backend.Request;

/** What a host and its worker say to each other. */
sealed interface Message {
  /** To the worker: run a request within a time. */
  record Call(Request request, long nanos) implements Message {}

  /** To the worker: stop the running request. */
  record Cancel() implements Message {}

  /** To the host: a finding or prime of the running request. */
  record Item(Object value) implements Message {}

  /** To the host: the request has ended with a result. */
  record Done(Object result) implements Message {}

  /** To the host: the request has run out of time. */
  record Stopped() implements Message {}

  /** To the host: the request has failed, or the worker is gone. */
  record Failed(String reason) implements Message {}
}
