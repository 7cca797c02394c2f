package org.upstate.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Prints each job's time and memory beside those of its baseline. A wrong answer ends the run. */
@CommandLine.Command(
    name = "benchmark/run",
    description = "Times Upstate beside baselines, and checks every answer.",
    mixinStandardHelpOptions = true)
public final class Benchmark implements Callable<Integer> {
  private static final int PAPER_RUNS = 20;

  private enum Part {
    CHAINS,
    FUZZY,
    SWARM,
    UGF,
    FILES,
    REGISTER,
    SCALING
  }

  @CommandLine.Option(
      names = "--prism",
      paramLabel = "FOLDER",
      description = "A PRISM installation, to run side by side.")
  private @Nullable Path prismHome;

  @CommandLine.Parameters(
      paramLabel = "PART",
      description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
  private List<Part> parts = List.of(Part.values());

  private final Map<Job, Timing> timings = new EnumMap<>(Job.class);
  private final Path folder;

  private Benchmark(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("upstate-benchmark");
    int status =
        new CommandLine(new Benchmark(folder))
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments);
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    }
    System.exit(status);
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.printf(
        "Java %s, %d cores, %s%n%n",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.arch"));
    System.out.printf("%-58s %10s %10s %8s%n", "Job", "First (s)", "Warm (s)", "Peak MB");
    for (Part part : parts) {
      switch (part) {
        case CHAINS -> chains();
        case FUZZY -> fuzzy();
        case SWARM -> swarm();
        case UGF ->
            longer(
                "UGF of 1,000 generators, 8,736 loads",
                Job.UGF,
                "plain shift-and-add",
                Job.SHIFT_AND_ADD,
                "at most 1.5");
        case FILES -> files();
        case REGISTER -> register();
        case SCALING -> scaling();
      }
    }
    System.out.println("Every answer was right, and the same on one thread and on many.");
    return 0;
  }

  private void chains() throws IOException, InterruptedException {
    againstPrism("Cluster N = 128, steady state", Job.STEADY_128, 128, "", 2);
    againstPrism("Cluster N = 64, t = 100", Job.TRANSIENT_64, 64, "100", 4);
    againstPrism("Cluster N = 128, t = 100", Job.TRANSIENT_128, 128, "100", 4);
    print("The same through the node, with a row for each state", timing(Job.TRANSIENT_STATES));
    System.out.println();
  }

  private void fuzzy() throws IOException, InterruptedException {
    longer(
        "Butter-oil band, 101 times, rows = level",
        Job.BAND_LEVELS,
        "one time",
        Job.BUTTER_LEVELS,
        "at most 20");
    longer(
        "Butter-oil band, 101 times, rows = state",
        Job.BAND_STATES,
        "one time",
        Job.BUTTER_STATES,
        "at most 20");
    longer(
        "Cluster N = 16, ten fuzzy rates, long run",
        Job.FUZZY_16,
        "one crisp solve",
        Job.STEADY_16,
        "at most 300");
  }

  private void swarm() throws IOException, InterruptedException {
    Timing one = timing(Job.PAPER_SWARM);
    Timing paper = new Timing(PAPER_RUNS * one.first(), PAPER_RUNS * one.warm(), one.megabytes());
    String baseline = "the paper's swarm with RK4: one run, times 20";
    faster(
        "Butter-oil at t = 100, exact, rows = level",
        timing(Job.BUTTER_LEVELS),
        baseline,
        paper,
        1000);
    faster(
        "Butter-oil at t = 100, exact, rows = state",
        timing(Job.BUTTER_STATES),
        baseline,
        paper,
        1000);
    print("Optimize with PSO, default settings", timing(Job.DEFAULT_SWARM));
    System.out.println();
  }

  private void files() throws IOException, InterruptedException {
    timing(Job.WRITE_FILES);
    longer(
        "Cluster N = 128: reading its CSV files",
        Job.READ_FILES,
        "its steady state",
        Job.STEADY_128,
        "");
    print("build-markov-model, from files to a file", timing(Job.BUILD_FROM_FILES));
    print("steady-state, from that file to a row for each state", timing(Job.SOLVE_FROM_FILE));
    System.out.println();
  }

  private void register() throws IOException, InterruptedException {
    longer(
        "Availability of 5,000 fuzzy units", Job.AVAILABILITY_5K, "500", Job.AVAILABILITY_500, "");
    longer(
        "Failure frequency, 500 fuzzy units",
        Job.FREQUENCY_500,
        "their availability",
        Job.AVAILABILITY_500,
        "");
    register("MTTF", Job.MTTF_500, Job.MTTF_5K);
    register("Sensitivity Analysis", Job.SENSITIVITY_500, Job.SENSITIVITY_5K);
    register("Mean availability at 100 times", Job.MEAN_500, Job.MEAN_5K);
  }

  private void register(String name, Job small, Job large)
      throws IOException, InterruptedException {
    longer(name + ", 500 fuzzy units", small, "their availability", Job.AVAILABILITY_500, "");
    longer(name + ", 5,000 fuzzy units", large, "500", small, "");
  }

  private void scaling() throws IOException, InterruptedException {
    longer("Build and solve 597,012 states", Job.STATES_600K, "60,052 states", Job.STATES_60K, "");
    longer(
        "Register to availability, 100,000 components",
        Job.UNITS_100K,
        "10,000 components",
        Job.UNITS_10K,
        "");
    longer("Load curve of 3,000,000 rows", Job.LOADS_3M, "300,000 rows", Job.LOADS_300K, "");
  }

  private void againstPrism(String name, Job job, int n, String time, int target)
      throws IOException, InterruptedException {
    if (prismHome == null) {
      print(name, timing(job));
      System.out.printf("  PRISM was not run: give --prism%n%n");
    } else {
      faster(
          name,
          timing(job),
          time.isEmpty() ? "PRISM -sparse -gs" : "PRISM -sparse",
          Prism.at(prismHome).measure(n, time, folder),
          target);
    }
  }

  private static void faster(
      String name, Timing own, String baselineName, Timing baseline, int target) {
    print(name, own);
    print("  " + baselineName, baseline);
    printRatio("times faster (target: " + target + ")", baseline, own);
  }

  private void longer(String name, Job job, String baselineName, Job baseline, String target)
      throws IOException, InterruptedException {
    print(name, timing(job));
    print("  " + baselineName, timing(baseline));
    printRatio(
        target.isEmpty() ? "times as long" : "times as long (target: " + target + ")",
        timing(job),
        timing(baseline));
  }

  private Timing timing(Job job) throws IOException, InterruptedException {
    Timing timing = timings.get(job);
    if (timing == null) {
      timing = JobProcess.measure(job, folder);
      timings.put(job, timing);
    }
    return timing;
  }

  private static void print(String name, Timing timing) {
    System.out.printf(
        Locale.ROOT,
        "%-58s %10.4f %10.4f %8.0f%n",
        name,
        timing.first(),
        timing.warm(),
        timing.megabytes());
  }

  private static void printRatio(String what, Timing above, Timing below) {
    System.out.printf(
        Locale.ROOT,
        "%-58s %10.1f %10.1f%n%n",
        "  " + what,
        above.first() / below.first(),
        above.warm() / below.warm());
  }
}
