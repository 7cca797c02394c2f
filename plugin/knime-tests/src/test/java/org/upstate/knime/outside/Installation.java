package org.upstate.knime.outside;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A KNIME installation, which is only ever read. */
record Installation(Path home) {
  private static final String BUNDLE_LIST = "org.eclipse.equinox.simpleconfigurator/bundles.info";
  private static final Pattern COMPILED_AGAINST =
      Pattern.compile(
          "org\\.knime\\.(core|shared).*|org\\.apache\\.xmlbeans|org\\.eclipse\\.(osgi|core\\.runtime|equinox\\.(app|common|registry))");

  /** Takes the folder with knime.ini, or on macOS the application. */
  static Installation at(Path folder) throws IOException {
    Path found =
        Stream.of(folder, folder.resolve("Contents/Eclipse"))
            .filter(home -> Files.exists(home.resolve("configuration").resolve(BUNDLE_LIST)))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "knime.home is not a KNIME installation: "
                            + folder
                            + " has no configuration/"
                            + BUNDLE_LIST));
    return new Installation(found.toRealPath());
  }

  /** KNIME's jars. Those that are nested in a bundle's jar are unpacked into the folder. */
  List<Path> classPath(Path unpacked) throws IOException {
    List<Path> jars = new ArrayList<>();
    for (Path bundle : locations(COMPILED_AGAINST)) {
      if (Files.isDirectory(bundle)) {
        jars.add(bundle);
        jars.addAll(Folders.files(bundle, ".jar"));
        continue;
      }
      jars.add(bundle);
      try (FileSystem inside = FileSystems.newFileSystem(bundle)) {
        for (Path nested : Folders.files(inside.getPath("/"), ".jar")) {
          jars.add(
              Files.copy(nested, Files.createDirectories(unpacked).resolve(jars.size() + ".jar")));
        }
      }
    }
    return jars;
  }

  /** Writes a configuration area with KNIME's bundles, less any Upstate, and the given ones. */
  void configure(Path area, List<Path> more) throws IOException {
    List<String> lines = new ArrayList<>(bundleLines());
    lines.removeIf(line -> line.startsWith("org.upstate."));
    for (Path bundle : more) {
      try (JarFile jar = new JarFile(bundle.toFile())) {
        Attributes manifest = jar.getManifest().getMainAttributes();
        String name = manifest.getValue("Bundle-SymbolicName").split(";")[0];
        String location = bundle.toFile().toURI().toString().replace(",", "%2C");
        lines.add(
            String.join(",", name, manifest.getValue("Bundle-Version"), location, "4", "false"));
      }
    }
    Files.createDirectories(area.resolve(BUNDLE_LIST).getParent());
    Files.write(area.resolve(BUNDLE_LIST), lines);
    Files.copy(home.resolve("configuration/config.ini"), area.resolve("config.ini"));
  }

  /** KNIME's own Java with the module options of knime.ini, or else the Java that runs this. */
  List<String> java() throws IOException {
    Path ini = home.resolve("knime.ini");
    List<String> lines =
        Files.exists(ini) ? Files.readAllLines(ini, StandardCharsets.ISO_8859_1) : List.of();
    List<String> command = new ArrayList<>();
    command.add(
        ownJava(lines).orElse(Path.of(System.getProperty("java.home"), "bin", "java")).toString());
    command.add("--add-opens=java.base/sun.net.www.protocol.http=ALL-UNNAMED");
    lines.stream()
        .map(String::strip)
        .filter(line -> line.matches("--add-(opens|exports|modules)=.+"))
        .forEach(command::add);
    return command;
  }

  /** The 8 of KNIME 5.8.3. */
  int minorVersion() throws IOException {
    return bundleLines().stream()
        .filter(line -> line.startsWith("org.knime.core,"))
        .map(line -> Integer.parseInt(line.split(",")[1].split("\\.")[1]))
        .findFirst()
        .orElseThrow();
  }

  Path launcher() throws IOException {
    return locations(Pattern.compile("org\\.eclipse\\.equinox\\.launcher")).get(0);
  }

  /** The size and time of every file, which show any change. */
  List<String> fingerprint() throws IOException {
    List<String> files = new ArrayList<>();
    for (Path file : Folders.files(home, "")) {
      files.add(file + " " + Files.size(file) + " " + Files.getLastModifiedTime(file));
    }
    return files;
  }

  /** The option -vm names the java program, its folder, or a library one or two folders from it. */
  private Optional<Path> ownJava(List<String> ini) {
    int option = ini.stream().map(String::strip).toList().indexOf("-vm");
    if (option < 0) {
      return Optional.empty();
    }
    return Stream.iterate(
            home.resolve(ini.get(option + 1).strip()).normalize(),
            Objects::nonNull,
            Path::getParent)
        .limit(4)
        .flatMap(folder -> Stream.of(folder.resolve("bin/java"), folder.resolve("bin/java.exe")))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** Each line is: name, version, location, start level, started. */
  private List<String> bundleLines() throws IOException {
    return Files.readAllLines(home.resolve("configuration").resolve(BUNDLE_LIST));
  }

  private List<Path> locations(Pattern name) throws IOException {
    return bundleLines().stream()
        .map(line -> line.split(","))
        .filter(fields -> name.matcher(fields[0]).matches())
        .map(fields -> Path.of(home.toUri().resolve(fields[2])))
        .toList();
  }
}
