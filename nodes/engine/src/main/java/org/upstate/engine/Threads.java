package org.upstate.engine;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Predicate;

/**
 * The threads that a host lends to the engine. No result depends on them.
 *
 * <p>The calling thread always works too, and waits only for steps that are already running. So a
 * host that has no thread to spare slows the work down, but cannot stall it.
 *
 * <p>Outside {@link #call}, the engine uses the caller's own fork-join pool, or else {@link
 * #allCores}. It never uses Java's common pool.
 */
public final class Threads {
  private static final Executor OWN =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "upstate-worker");
            thread.setDaemon(true);
            return thread;
          });
  private static final Threads ALL_CORES = upTo(Runtime.getRuntime().availableProcessors());

  private final WorkSharing sharing;

  /** Work that may throw a host's own exception. */
  public interface Work<T, E extends Exception> {
    T run() throws E;
  }

  private Threads(WorkSharing sharing) {
    this.sharing = sharing;
  }

  /**
   * Threads of the host.
   *
   * @param most how many may work at once, the caller among them
   * @param tryStart starts a task on another thread, or returns false if none is free. It must not
   *     block
   * @throws IllegalArgumentException if {@code most} is below 1
   */
  public static Threads of(int most, Predicate<Runnable> tryStart) {
    if (most < 1) {
      throw new IllegalArgumentException("Work needs a thread, but got " + most);
    }
    return new Threads(new WorkSharing(most, tryStart));
  }

  /**
   * The caller and up to {@code most - 1} daemon threads, which end when they are idle.
   *
   * @throws IllegalArgumentException if {@code most} is below 1
   */
  public static Threads upTo(int most) {
    return on(OWN, most);
  }

  /** Daemon threads for every further core, which all their users share. */
  public static Threads allCores() {
    return ALL_CORES;
  }

  /** Does the work on this thread, and lets all the engine's loops within it use these threads. */
  public <T, E extends Exception> T call(Work<T, E> work) throws E {
    return sharing.call(work);
  }

  static WorkSharing unbound() {
    ForkJoinPool pool = ForkJoinTask.getPool();
    return (pool == null || pool.equals(ForkJoinPool.commonPool())
            ? ALL_CORES
            : on(pool, pool.getParallelism()))
        .sharing;
  }

  private static Threads on(Executor executor, int most) {
    return of(
        most,
        task -> {
          try {
            executor.execute(task);
            return true;
          } catch (RejectedExecutionException shutDown) {
            return false;
          }
        });
  }
}
