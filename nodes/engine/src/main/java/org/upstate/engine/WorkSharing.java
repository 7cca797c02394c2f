package org.upstate.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Self-scheduled loops: the caller and any helpers claim chunks of steps from a counter. A caller
 * that waits for the last chunks works on the loops nested in them, and on no others, so it may
 * hold a lock meanwhile.
 */
final class WorkSharing {
  private static final int CHUNKS_PER_THREAD = 16;

  /**
   * How long an idle helper waits for the next loop, and how long a host that refused is left
   * alone.
   */
  private static final long PATIENCE_NANOS = 2_000_000;

  /** After this a helper gives its thread back, so that work in the host's queue gets a turn. */
  private static final long TURN_NANOS = 200_000_000;

  private record Place(WorkSharing sharing, @Nullable Loop loop) {}

  private static final ThreadLocal<@Nullable Place> HERE = new ThreadLocal<>();

  private final int most;
  private final Predicate<Runnable> tryStart;
  private final List<Loop> open = new ArrayList<>();
  private final AtomicInteger helpers = new AtomicInteger();
  private volatile long nextTry = System.nanoTime();

  WorkSharing(int most, Predicate<Runnable> tryStart) {
    this.most = most;
    this.tryStart = tryStart;
  }

  <T, E extends Exception> T call(Threads.Work<T, E> work) throws E {
    Place before = HERE.get();
    HERE.set(new Place(this, null));
    try {
      return work.run();
    } finally {
      HERE.set(before);
    }
  }

  static void forEach(int count, IntConsumer step, Supplier<WorkSharing> unbound) {
    Place here = Objects.requireNonNullElseGet(HERE.get(), () -> new Place(unbound.get(), null));
    here.sharing.new Loop(count, step, here.loop).complete();
  }

  private void recruit() {
    int present = helpers.get();
    if (present + 1 < most
        && System.nanoTime() - nextTry >= 0
        && helpers.compareAndSet(present, present + 1)
        && !tryStart.test(this::help)) {
      nextTry = System.nanoTime() + PATIENCE_NANOS;
      helpers.decrementAndGet();
    }
  }

  private void help() {
    long end = System.nanoTime() + TURN_NANOS;
    try {
      Loop loop;
      while (System.nanoTime() - end < 0 && (loop = awaitAny()) != null) {
        loop.runChunk();
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    } finally {
      helpers.decrementAndGet();
    }
    // The other threads may all be in long steps, and would not ask for a successor in time.
    if (find(null) != null) {
      recruit();
    }
  }

  private synchronized @Nullable Loop awaitAny() throws InterruptedException {
    long end = System.nanoTime() + PATIENCE_NANOS;
    Loop loop;
    while ((loop = find(null)) == null && System.nanoTime() - end < 0) {
      TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
    }
    return loop;
  }

  /** A loop within this one that has steps left, or null once this one has ended. */
  private synchronized @Nullable Loop awaitInner(Loop outer) {
    boolean interrupted = false;
    Loop inner = null;
    while (outer.unfinished.get() > 0 && (inner = find(outer)) == null) {
      try {
        wait();
      } catch (InterruptedException later) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return inner;
  }

  /** The oldest loop with steps left, whose steps tend to be the longest. */
  private synchronized @Nullable Loop find(@Nullable Loop outer) {
    for (Loop loop : open) {
      if (loop.next.get() < loop.count && (outer == null || loop.isWithin(outer))) {
        return loop;
      }
    }
    return null;
  }

  private synchronized void announce(Loop loop, boolean isOpen) {
    if (isOpen) {
      open.add(loop);
    } else {
      open.remove(loop);
    }
    notifyAll();
  }

  private final class Loop {
    private final int count;
    private final int chunk;
    private final IntConsumer step;
    private final @Nullable Loop outer;
    private final AtomicLong next = new AtomicLong();
    private final AtomicInteger unfinished;
    private volatile int firstFailed;
    private @Nullable Throwable failure;

    Loop(int count, IntConsumer step, @Nullable Loop outer) {
      this.count = count;
      this.step = step;
      this.outer = outer;
      chunk = Math.max(1, count / most / CHUNKS_PER_THREAD);
      unfinished = new AtomicInteger(count);
      firstFailed = count;
    }

    boolean isWithin(Loop other) {
      return outer != null && (outer.equals(other) || outer.isWithin(other));
    }

    void complete() {
      announce(this, true);
      while (next.get() < count) {
        runChunk();
      }
      for (Loop inner = awaitInner(this); inner != null; inner = awaitInner(this)) {
        inner.runChunk();
      }
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure != null) {
        throw (RuntimeException) failure;
      }
    }

    void runChunk() {
      Place before = HERE.get();
      HERE.set(new Place(WorkSharing.this, this));
      int first = (int) Math.min(count, next.getAndAdd(chunk));
      int end = first + Math.min(chunk, count - first);
      int index = first;
      try {
        if (end < firstFailed) {
          recruit();
        }
        for (; index < end && index < firstFailed; index++) {
          step.accept(index);
        }
      } catch (RuntimeException | Error thrown) {
        fail(index, thrown);
      } finally {
        HERE.set(before);
        if (end > first && unfinished.addAndGet(first - end) == 0) {
          announce(this, false);
        }
      }
    }

    private synchronized void fail(int index, Throwable thrown) {
      if (index < firstFailed) {
        failure = thrown;
        firstFailed = index;
      }
    }
  }
}
