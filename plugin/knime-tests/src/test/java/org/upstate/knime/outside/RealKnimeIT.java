package org.upstate.knime.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Tests the bundle from this build in the KNIME at {@code knime.home}. */
@EnabledIfSystemProperty(
    named = "knime.home",
    matches = ".+",
    disabledReason = "Needs a KNIME installation: -Dknime.home=FOLDER")
class RealKnimeIT {
  private static final Path ROOT = Path.of(System.getProperty("upstate.root"));
  private static final Path WORK = Path.of("target/knime").toAbsolutePath();
  private static final Path LOG = WORK.resolve("console.log");
  private static final int MOST_MINUTES = 30;

  private static Installation knime;
  private static List<Path> knimeJars;

  @BeforeAll
  static void findKnime() throws IOException {
    knime = Installation.at(ROOT.resolve(System.getProperty("knime.home")));
    knimeJars = knime.classPath(Folders.empty(WORK).resolve("knime-jars"));
  }

  /**
   * Equal class files prove that each declaration in use agrees with KNIME. An older KNIME never
   * loads the web dialog and view, and lacks their interfaces.
   */
  @Test
  void adapterCompilesToTheSameClassesAgainstKnimeAsAgainstTheDeclarations() throws IOException {
    List<Path> sources = Folders.files(ROOT.resolve("plugin/bundle/src/main/java"), ".java");
    Path declared =
        Javac.compile(
            sources,
            List.of(ROOT.resolve("plugin/knime-api/src/main/java")),
            WORK.resolve("against-declarations"));
    boolean web = knime.minorVersion() >= 8;
    Path real =
        Javac.compile(
            sources.stream().filter(file -> web || !file.getParent().endsWith("web")).toList(),
            Stream.concat(knimeJars.stream(), Stream.of(declared)).toList(),
            WORK.resolve("against-knime"));

    List<Path> classes = Folders.files(real, ".class");
    assertThat(classes).isNotEmpty();
    for (Path file : classes) {
      assertThat(file).hasSameBinaryContentAs(declared.resolve(real.relativize(file)));
    }
  }

  @TestFactory
  List<DynamicTest> insideKnime() throws Exception {
    List<String> before = knime.fingerprint();
    Path results = Files.createDirectories(WORK.resolve("results"));
    int status = runKnime(results);

    List<DynamicTest> tests = new ArrayList<>();
    for (Path file : Folders.files(results, ".txt")) {
      tests.add(replay(Files.readAllLines(file)));
    }
    assertThat(tests).as("Tests that KNIME ran; see %s", LOG).isNotEmpty();
    tests.add(
        dynamicTest("KNIME ends normally", () -> assertThat(status).as("See %s", LOG).isZero()));
    tests.add(
        dynamicTest(
            "The installation is unchanged",
            () -> assertThat(knime.fingerprint()).isEqualTo(before)));
    return tests;
  }

  private static int runKnime(Path results) throws IOException, InterruptedException {
    Path area = WORK.resolve("configuration");
    knime.configure(
        area,
        List.of(Path.of(System.getProperty("upstate.bundle")), TestBundle.build(knimeJars, WORK)));
    String workflow = System.getProperty("knime.workflow", "");
    String tests =
        System.getProperty(
            "knime.test",
            workflow.isEmpty() ? String.join(",", TestBundle.tests()) : "WorkflowsTest");

    List<String> command = knime.java();
    // Without a window, KNIME sends usage statistics unless it is told not to.
    command.addAll(List.of("-Xmx2g", "-Dknime.globaltimer.disable=true"));
    command.add("-Djava.io.tmpdir=" + Files.createDirectories(WORK.resolve("tmp")));
    Map.of("root", ROOT, "work", WORK, "results", results, "tests", tests, "workflow", workflow)
        .forEach((key, value) -> command.add("-Dupstate." + key + "=" + value));
    command.addAll(List.of("-jar", knime.launcher().toString(), "-nosplash", "-consoleLog"));
    command.addAll(List.of("-install", knime.home().toString(), "-configuration", area.toString()));
    command.addAll(
        List.of(
            "-data", WORK.resolve("workspace").toString(), "-application", TestBundle.APPLICATION));
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(LOG.toFile()).start();
    try {
      assertThat(process.waitFor(MOST_MINUTES, TimeUnit.MINUTES))
          .as("KNIME ends; see %s", LOG)
          .isTrue();
      return process.exitValue();
    } finally {
      process.destroyForcibly();
    }
  }

  /** A result's lines are its status, the test's name, and the cause of a failure or a skip. */
  private static DynamicTest replay(List<String> result) {
    String report = String.join("\n", result.subList(1, result.size()));
    return dynamicTest(
        result.get(1),
        () -> {
          if (result.get(0).equals("ABORTED")) {
            System.out.println("Skipped " + report);
            abort(report);
          }
          assertThat(result.get(0)).withFailMessage(() -> report).isEqualTo("SUCCESSFUL");
        });
  }
}
