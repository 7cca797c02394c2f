package org.upstate.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ThreadsTest {
  /** Waits until as many steps run at once as the latch counts. */
  private static Thread meet(CountDownLatch all) {
    all.countDown();
    try {
      all.await();
    } catch (InterruptedException stopped) {
      throw new CancellationException();
    }
    return Thread.currentThread();
  }

  private static List<Thread> twoAtOnce() {
    CountDownLatch both = new CountDownLatch(2);
    return Parallel.map(2, step -> meet(both));
  }

  @Property(tries = 60, seed = "1")
  void nestedLoopsRunEveryStepOnceWithinTheLimit(
      @ForAll @IntRange(min = 1, max = 6) int most,
      @ForAll @IntRange(max = 70) int outer,
      @ForAll @IntRange(max = 300) int inner) {
    AtomicIntegerArray runs = new AtomicIntegerArray(outer * inner);
    AtomicInteger running = new AtomicInteger();
    AtomicInteger peak = new AtomicInteger();

    Threads.upTo(most)
        .call(
            () ->
                Parallel.map(
                    outer,
                    i ->
                        Parallel.map(
                            inner,
                            j -> {
                              peak.accumulateAndGet(running.incrementAndGet(), Math::max);
                              runs.incrementAndGet(i * inner + j);
                              return running.decrementAndGet();
                            })));

    assertThat(IntStream.range(0, runs.length()).filter(i -> runs.get(i) != 1)).isEmpty();
    assertThat(peak).hasValueLessThanOrEqualTo(most);
  }

  @Test
  void aHostWithNoFreeThreadLeavesTheWorkToTheCaller() {
    List<Runnable> queue = new ArrayList<>();
    for (Threads full : List.of(Threads.of(8, task -> false), Threads.of(8, queue::add))) {
      List<List<Thread>> used =
          full.call(() -> Parallel.map(20, i -> Parallel.map(20, j -> Thread.currentThread())));

      assertThat(used.stream().flatMap(List::stream)).containsOnly(Thread.currentThread());
    }
    assertThat(queue).hasSize(7);
  }

  @Test
  void helpersAreTheHosts() {
    Threads host =
        Threads.of(
            2,
            task -> {
              new Thread(task, "lent").start();
              return true;
            });

    assertThat(host.call(ThreadsTest::twoAtOnce))
        .extracting(Thread::getName)
        .containsExactlyInAnyOrder("lent", Thread.currentThread().getName());
  }

  @Test
  void aWaitingCallerWorksOnTheLoopsOfItsHelpers() {
    Thread caller = Thread.currentThread();
    CountDownLatch both = new CountDownLatch(2);

    List<List<Thread>> inner =
        Threads.upTo(2)
            .call(
                () ->
                    Parallel.map(
                        2, step -> meet(both).equals(caller) ? List.<Thread>of() : twoAtOnce()));

    assertThat(inner.stream().flatMap(List::stream)).hasSize(2).contains(caller);
  }

  @Test
  void theCommonPoolGetsNoWorkEvenFromItsOwnThreads() throws Exception {
    Set<Thread> used = ConcurrentHashMap.newKeySet();
    CountDownLatch done = new CountDownLatch(1);
    ForkJoinPool.commonPool()
        .execute(
            () -> {
              Parallel.forEach(100_000, step -> used.add(Thread.currentThread()));
              used.remove(Thread.currentThread());
              done.countDown();
            });
    done.await();

    assertThat(used).allMatch(thread -> thread.getName().equals("upstate-worker"));
  }

  @Test
  void theLowestFailureIsThrownEvenIfItIsAnError() {
    CountDownLatch both = new CountDownLatch(2);

    assertThatThrownBy(
            () ->
                Threads.upTo(2)
                    .call(
                        () ->
                            Parallel.map(
                                2,
                                step -> {
                                  meet(both);
                                  if (step == 0) {
                                    throw new OutOfMemoryError("first");
                                  }
                                  throw new UpstateException("second");
                                })))
        .isInstanceOf(OutOfMemoryError.class);
  }
}
