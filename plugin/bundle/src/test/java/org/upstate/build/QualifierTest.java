package org.upstate.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QualifierTest {
  private static final Path SOURCE =
      Path.of(
          System.getProperty("upstate.root"),
          "plugin/bundle/src/build/java/org/upstate/build/Qualifier.java");

  @TempDir private Path root;

  @Test
  void isTheTimeOfTheCommitInUtcUntilAFileChanges() throws Exception {
    write("pom.xml", "2031-01-01T00:00:00Z");
    commit();
    assertThat(qualifier(root)).isEqualTo("v20300304030607");

    write("pom.xml", "2032-01-01T00:00:00Z");
    assertThat(qualifier(root)).isEqualTo("v20320101000000");
  }

  @Test
  void withoutAHistoryOfItsOwnItIsTheTimeOfTheNewestSource() throws Exception {
    write("copy/pom.xml", "2029-01-01T00:00:00Z");
    write("copy/nodes/a/src/A.java", "2029-05-06T07:08:09Z");
    write("copy/nodes/a/target/A.class", "2033-01-01T00:00:00Z");
    write("copy/nodes/a/.jqwik-database", "2033-01-01T00:00:00Z");
    for (String folder : new String[] {"nodes", "nodes/a", "nodes/a/src"}) {
      Files.setLastModifiedTime(root.resolve("copy").resolve(folder), FileTime.fromMillis(0));
    }
    assertThat(qualifier(root.resolve("copy"))).isEqualTo("v20290506070809");

    commit();
    assertThat(qualifier(root.resolve("copy"))).isEqualTo("v20290506070809");
  }

  private void write(String name, String time) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    Files.setLastModifiedTime(Files.writeString(file, time), FileTime.from(Instant.parse(time)));
  }

  private void commit() throws IOException, InterruptedException {
    try {
      run("git", "init", "-q");
    } catch (IOException notInstalled) {
      abort("git is not installed");
    }
    run("git", "add", ".");
    run(
        "git",
        "-c",
        "user.name=Test",
        "-c",
        "user.email=test@example.org",
        "-c",
        "commit.gpgsign=false",
        "commit",
        "-qm",
        "Test");
  }

  private String qualifier(Path project) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return run(java, "-Duser.timezone=Asia/Tokyo", SOURCE.toString(), project.toString());
  }

  private String run(String... command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(root.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    // In a git hook, these would point at the project's own repository.
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    builder.environment().put("GIT_COMMITTER_DATE", "2030-03-04T05:06:07+02:00");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(String.join(" ", command)).isZero();
    return output;
  }
}
