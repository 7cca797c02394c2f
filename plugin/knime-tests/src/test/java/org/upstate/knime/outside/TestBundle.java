package org.upstate.knime.outside;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;

/** Builds the bundle of the tests that run inside KNIME, with JUnit and the command line in it. */
final class TestBundle {
  static final String APPLICATION = "org.upstate.tests.application";

  private static final Path SOURCES = Path.of("src/knime");

  private TestBundle() {}

  static Path build(List<Path> knimeJars, Path work) throws IOException {
    Path content =
        Javac.compile(Folders.files(SOURCES, ".java"), knimeJars, work.resolve("test-bundle"));
    Files.copy(SOURCES.resolve("resources/plugin.xml"), content.resolve("plugin.xml"));
    StringJoiner classPath = new StringJoiner(",").add(".");
    for (Path library : Javac.libraries()) {
      classPath.add(
          Files.copy(library, content.resolve(library.getFileName())).getFileName().toString());
    }

    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", "org.upstate.tests;singleton:=true");
    headers.putValue("Bundle-Version", "1.0.0");
    headers.putValue("Bundle-ClassPath", classPath.toString());
    headers.putValue("Require-Bundle", "org.knime.core,org.knime.core.ui,org.eclipse.equinox.app");
    Path jar = work.resolve("org.upstate.tests.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      for (Path file : Folders.files(content, "")) {
        out.putNextEntry(new ZipEntry(content.relativize(file).toString().replace('\\', '/')));
        Files.copy(file, out);
      }
    }
    return jar;
  }

  /** The simple names of the test classes. */
  static List<String> tests() throws IOException {
    return Folders.files(SOURCES, "Test.java").stream()
        .map(file -> file.getFileName().toString().replace(".java", ""))
        .toList();
  }
}
