package org.upstate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Tests upstate.jar as it is shipped. */
class PackagedJarIT {
  private static final Path JAR = Outcome.root().resolve("nodes/cli/target/upstate.jar");
  private static final Path PUMPS = Outcome.root().resolve("test-workflows/pumps");

  @TempDir private Path folder;

  @Test
  void namesEveryLibraryThatItHoldsWithItsLicence() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      List<String> named =
          Pattern.compile("Package ([\\w.]+)")
              .matcher(text(jar, "licenses/THIRD-PARTY.txt"))
              .results()
              .map(match -> match.group(1).replace('.', '/') + "/")
              .toList();
      Stream<String> unnamed =
          jar.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.endsWith(".class") && !name.startsWith("org/upstate/"))
              .filter(name -> named.stream().noneMatch(name::startsWith));

      assertThat(unnamed).as("Classes whose library licenses/THIRD-PARTY.txt lacks").isEmpty();
      assertThat(text(jar, "LICENSE")).contains("Apache License", "Version 2.0");
      assertThat(text(jar, "licenses/LGPL-2.1.txt"))
          .contains("GNU LESSER GENERAL PUBLIC LICENSE", "END OF TERMS AND CONDITIONS");
      assertThat(text(jar, "META-INF/NOTICE.txt") + text(jar, "META-INF/NOTICE"))
          .contains("Apache Commons Math", "Apache Commons RNG");
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withoutFontsAWorkflowWritesItsTablesAndSaysWhatToInstall() throws Exception {
    Path out = folder.resolve("out");
    Outcome outcome = withoutFonts("run", PUMPS, "--out", out);

    assertThat(outcome.succeeds())
        .isEqualTo(Outcome.of("run", PUMPS, "--out", folder.resolve("usual")).succeeds());
    assertThat(outcome.err()).containsOnlyOnce("fonts-dejavu-core").contains("and 0 charts");
    assertThat(out.resolve("report.html"))
        .content()
        .contains("Headline results", "No chart is drawn");
    try (Stream<Path> files = Files.list(folder.resolve("usual"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".csv")))
          .isNotEmpty()
          .allSatisfy(
              table -> assertThat(out.resolve(table.getFileName())).hasSameBinaryContentAs(table));
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withoutFontsAPlotNodeSaysWhatToInstall() throws Exception {
    Path model =
        Outcome.root().resolve("nodes/cli/src/test/resources/released/1.0.0/butter-oil.model.csv");
    withoutFonts(
            "node",
            "plot-state-diagram",
            "--in",
            "model=" + model,
            "--out",
            "chart=" + folder.resolve("c.png"))
        .refuses("fonts-dejavu-core");
  }

  /** Runs the jar with a fontconfig that lists no folder, and without Java's record of fonts. */
  private Outcome withoutFonts(Object... args) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Duser.home=" + folder, "-jar", JAR.toString()));
    Stream.of(args).map(Object::toString).forEach(command::add);
    Path err = folder.resolve("err.txt");
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(err.toFile());
    Path none = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    builder.environment().put("FONTCONFIG_FILE", none.toString());
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Outcome(process.waitFor(), out, Files.readString(err));
  }

  private static String text(ZipFile jar, String name) throws IOException {
    assertThat(jar.getEntry(name)).as(name).isNotNull();
    return new String(
        jar.getInputStream(jar.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
  }
}
