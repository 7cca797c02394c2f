package org.upstate.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.upstate.engine.Threads;

/**
 * Runs one job in a process of its own with a 1 GB heap, so that its first run and its memory are
 * its alone.
 */
public final class JobProcess {
  private static final double REPEAT_SECONDS = 6;
  private static final int LEAST_REPEATS = 3;

  private JobProcess() {}

  static Timing measure(Job job, Path folder) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx1g",
                "-cp",
                System.getProperty("java.class.path"),
                JobProcess.class.getName(),
                job.name(),
                folder.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException("The job " + job + " failed");
    }
    double[] figures = output.lines().mapToDouble(Double::parseDouble).toArray();
    return new Timing(figures[0], figures[1], figures[2]);
  }

  /** Takes a job's name and the shared folder, and prints the three figures of a {@link Timing}. */
  public static void main(String[] arguments) throws InterruptedException {
    Job job = Job.valueOf(arguments[0]);
    Work work = job.prepare(Path.of(arguments[1]));
    forgetPreparation();
    long start = System.nanoTime();
    double[] answer = work.solve().get();
    double first = secondsSince(start);
    double megabytes = Timing.peakMegabytes(ProcessHandle.current().pid());
    double warm = job.runsOnce() ? first : repeat(work, answer);
    work.check().accept(answer);
    DoubleStream.of(first, warm, megabytes).forEach(System.out::println);
  }

  /**
   * Repeats the job, at the end on one thread and on seven. Every answer must be the same to the
   * last bit.
   */
  private static double repeat(Work work, double[] answer) {
    List<Double> seconds = new ArrayList<>();
    long begin = System.nanoTime();
    while (seconds.size() < LEAST_REPEATS || secondsSince(begin) < REPEAT_SECONDS) {
      long start = System.nanoTime();
      requireSame(work.solve().get(), answer);
      seconds.add(secondsSince(start));
    }
    for (int threads : new int[] {1, 7}) {
      requireSame(Threads.upTo(threads).call(work.solve()::get), answer);
    }
    Collections.sort(seconds);
    return seconds.get(seconds.size() / 2);
  }

  /** Gives back the memory that making the input took, and resets Linux's record of the peak. */
  private static void forgetPreparation() throws InterruptedException {
    System.gc();
    Thread.sleep(1_000);
    try {
      Files.writeString(Path.of("/proc/self/clear_refs"), "5");
    } catch (IOException unavailable) {
      System.err.println("The peak memory includes the making of the input.");
    }
  }

  private static void requireSame(double[] again, double[] answer) {
    if (!Arrays.equals(again, answer)) {
      throw new IllegalStateException(
          "The answer changed between runs: "
              + Arrays.toString(answer)
              + ", then "
              + Arrays.toString(again));
    }
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
