package org.upstate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a bare checkout, with scripts in the place of Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;
  private Path checkout;
  private Path source;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.toRealPath().resolve("my checkout");
    source = Files.createDirectories(checkout.resolve("nodes/cli/src/main"));
    Files.createFile(checkout.resolve("pom.xml"));
    Files.createFile(checkout.resolve("LICENSE"));
    Files.createDirectory(checkout.resolve("licenses"));
    Files.createFile(checkout.resolve("nodes/cli/pom.xml"));
    script(checkout.resolve("upstate"), Files.readString(Outcome.root().resolve("upstate")));
    Files.createSymbolicLink(
        Files.createDirectory(folder.resolve("links")).resolve("up"),
        Path.of("../my checkout/upstate"));
    script(folder.resolve("my jdk/bin/java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
    maven(0);
  }

  private static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.setPosixFilePermissions(
        Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
  }

  private void maven(int status) throws IOException {
    script(
        folder.resolve("bin/mvn"),
        "#!/bin/sh\necho chatter\n: >nodes/cli/target/upstate.jar\nexit " + status);
  }

  private Outcome launch() throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder("links/up", "run", "a b").directory(folder.toFile());
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().put("JAVA_HOME", folder.resolve("my jdk").toString());
    builder.environment().put("JAVA_OPTS", "-Xmx1g *");
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Outcome(process.waitFor(), out, err);
  }

  @Test
  void buildsOnlyWhenTheJarIsMissingOrOld() throws IOException, InterruptedException {
    Path jar = checkout.resolve("nodes/cli/target/upstate.jar");
    Outcome first = launch();
    assertThat(first.succeeds().lines())
        .containsExactly(
            "-Dupstate.terminal=false", "-Xmx1g", "*", "-jar", jar.toString(), "run", "a b");
    assertThat(first.err()).contains("Building");
    assertThat(launch().err()).isEmpty();
    Files.setLastModifiedTime(
        source, FileTime.from(Files.getLastModifiedTime(jar).toInstant().plusSeconds(5)));
    assertThat(launch().err()).contains("Building");
  }

  @Test
  void neverStartsWhatAFailedBuildLeft() throws IOException, InterruptedException {
    maven(1);
    for (int attempt = 0; attempt < 2; attempt++) {
      Outcome outcome = launch();
      assertThat(outcome.status()).isOne();
      assertThat(outcome.out()).isEmpty();
      assertThat(outcome.err()).contains("chatter", "The build failed");
    }
  }
}
