package org.upstate.knime.outside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compiles sources. */
final class Javac {
  private Javac() {}

  /** The libraries of this test run, without the bundle. */
  static List<Path> libraries() {
    String bundle = Path.of(System.getProperty("upstate.bundle")).getFileName().toString();
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(Path::of)
        .filter(path -> Files.isRegularFile(path) && !path.endsWith(bundle))
        .toList();
  }

  /** The class path may hold sources too; no classes are written for those. */
  static Path compile(List<Path> sources, List<Path> classPath, Path classes) {
    String path =
        Stream.concat(libraries().stream(), classPath.stream())
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--release",
                "17",
                "-encoding",
                "UTF-8",
                "-proc:none",
                "-implicit:none",
                "-Xprefer:source"));
    arguments.addAll(List.of("-classpath", path, "-d", classes.toString()));
    sources.forEach(file -> arguments.add(file.toString()));
    StringWriter messages = new StringWriter();
    PrintWriter log = new PrintWriter(messages);

    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(log, log, arguments.toArray(String[]::new));

    assertThat(status).as("Compiling needs a JDK as new as KNIME's Java.%n%s", messages).isZero();
    return classes;
  }
}
