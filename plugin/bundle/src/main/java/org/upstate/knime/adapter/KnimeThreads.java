package org.upstate.knime.adapter;

import java.util.Objects;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.util.ThreadPool;
import org.upstate.engine.Threads;

/** Lends the engine the threads that are free within KNIME's limit. */
final class KnimeThreads {
  private KnimeThreads() {}

  /**
   * Threads of the pool that runs the node. {@code trySubmit} never queues, and carries the node's
   * context along. The node's own thread keeps its place in the pool, since it works too.
   */
  static Threads free() {
    ThreadPool pool =
        Objects.requireNonNullElse(ThreadPool.currentPool(), KNIMEConstants.GLOBAL_THREAD_POOL);
    return Threads.of(
        Runtime.getRuntime().availableProcessors(), task -> pool.trySubmit(task) != null);
  }
}
