package org.upstate.build;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Prints the last part of the bundle's version, such as v20261224093000. p2 replaces a bundle only
 * with one of a higher version, so every change must raise it.
 *
 * <p>It is the time of the commit, in UTC. With uncommitted changes, or without git, it is the time
 * of the newest source file. An archive from git gives its files the time of the commit.
 */
final class Qualifier {
  private static final List<String> SOURCES =
      List.of("pom.xml", "LICENSE", "licenses", "nodes", "plugin", "feature");

  private Qualifier() {}

  /** Takes the project's root folder. */
  public static void main(String[] args) throws InterruptedException {
    File root = new File(args[0]);
    long seconds = git(root, "log", "-1", "--format=%ct").map(Long::parseLong).orElse(0L);
    if (seconds == 0 || !git(root, "status", "--porcelain").equals(Optional.of(""))) {
      // A change within the second of the commit must count too.
      seconds++;
      for (String source : SOURCES) {
        seconds = Math.max(seconds, newest(new File(root, source)));
      }
    }
    System.out.print(
        DateTimeFormatter.ofPattern("'v'uuuuMMddHHmmss", Locale.ROOT)
            .format(Instant.ofEpochSecond(seconds).atOffset(ZoneOffset.UTC)));
  }

  /** The time of a folder shows a deletion, but that of a module also shows a build. */
  private static long newest(File file) {
    File[] children =
        file.listFiles((folder, name) -> !name.equals("target") && !name.startsWith("."));
    if (children == null) {
      return file.lastModified() / 1000;
    }
    long seconds = 0;
    for (File child : children) {
      seconds = Math.max(seconds, newest(child));
    }
    boolean isModule = new File(file, "pom.xml").exists();
    return isModule ? seconds : Math.max(seconds, file.lastModified() / 1000);
  }

  /** What git prints. Naming its folder keeps it from answering for a project around this one. */
  private static Optional<String> git(File root, String... arguments) throws InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "git", "--git-dir=.git", "--no-optional-locks", "-c", "log.showSignature=false"));
    command.addAll(List.of(arguments));
    try {
      Process git =
          new ProcessBuilder(command)
              .directory(root)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      String output = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return git.waitFor() == 0 ? Optional.of(output.strip()) : Optional.empty();
    } catch (IOException notInstalled) {
      return Optional.empty();
    }
  }
}
