package org.upstate.benchmark;

import java.nio.file.Path;
import java.util.function.Function;

/** Every job that Upstate runs in the benchmark. */
enum Job {
  STEADY_128(folder -> ClusterJobs.solver(128, "")),
  TRANSIENT_64(folder -> ClusterJobs.solver(64, "100")),
  TRANSIENT_128(folder -> ClusterJobs.solver(128, "100")),
  TRANSIENT_STATES(folder -> ClusterJobs.states(128, "100")),
  STEADY_16(folder -> ClusterJobs.solver(16, "")),
  FUZZY_16(folder -> ClusterJobs.fuzzy(16)),
  BUTTER_LEVELS(folder -> ButterOilJobs.exact("100", "level")),
  BAND_LEVELS(folder -> ButterOilJobs.exact("0:1:100", "level")),
  BUTTER_STATES(folder -> ButterOilJobs.exact("100", "state")),
  BAND_STATES(folder -> ButterOilJobs.exact("0:1:100", "state")),
  PAPER_SWARM(folder -> ButterOilJobs.paperSwarm()),
  DEFAULT_SWARM(folder -> ButterOilJobs.defaultSwarm()),
  UGF(folder -> GeneratorJobs.of(1_000, 8_736).nodes()),
  SHIFT_AND_ADD(folder -> GeneratorJobs.of(1_000, 8_736).plain()),
  WRITE_FILES(folder -> new FileJobs(folder, 128).write()),
  READ_FILES(folder -> new FileJobs(folder, 128).read()),
  BUILD_FROM_FILES(folder -> new FileJobs(folder, 128).build()),
  SOLVE_FROM_FILE(folder -> new FileJobs(folder, 128).solve()),
  STATES_60K(folder -> ClusterJobs.nodes(40)),
  STATES_600K(folder -> ClusterJobs.nodes(128)),
  UNITS_10K(folder -> RegisterJobs.series(10_000)),
  UNITS_100K(folder -> RegisterJobs.series(100_000)),
  AVAILABILITY_500(folder -> PlantJobs.of(500).availability()),
  FREQUENCY_500(folder -> PlantJobs.of(500).frequency()),
  MTTF_500(folder -> PlantJobs.of(500).mttf()),
  SENSITIVITY_500(folder -> PlantJobs.of(500).sensitivity()),
  MEAN_500(folder -> PlantJobs.of(500).meanAvailability()),
  AVAILABILITY_5K(folder -> PlantJobs.of(5_000).availability()),
  MTTF_5K(folder -> PlantJobs.of(5_000).mttf()),
  SENSITIVITY_5K(folder -> PlantJobs.of(5_000).sensitivity()),
  MEAN_5K(folder -> PlantJobs.of(5_000).meanAvailability()),
  LOADS_300K(folder -> GeneratorJobs.of(32, 300_000).nodes()),
  LOADS_3M(folder -> GeneratorJobs.of(32, 3_000_000).nodes());

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final Function<Path, Work> preparation;

  Job(Function<Path, Work> preparation) {
    this.preparation = preparation;
  }

  /** The folder holds the files that jobs hand on. */
  Work prepare(Path folder) {
    return preparation.apply(folder);
  }

  /** Whether one run is all there is to see. */
  boolean runsOnce() {
    return this == PAPER_SWARM || this == TRANSIENT_STATES || this == WRITE_FILES;
  }
}
