package org.upstate.feature;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Installs the feature from the zip with the p2 director, which is what KNIME's installer runs on.
 */
class UpdateSiteIT {
  private static final Path ROOT = Path.of(System.getProperty("upstate.root"));
  private static final Path P2 = Path.of(System.getProperty("p2.home"));
  private static final Path SITE = Path.of(System.getProperty("site.zip"));

  private static final Path REPOSITORY = SITE.resolveSibling("repository");
  private static final String FEATURE = "org.upstate.feature.feature.group";

  @TempDir private Path folder;

  private record Outcome(int status, String log) {}

  @Test
  void installsABundleThatHoldsItsLibrariesAndNothingOfKnime() throws Exception {
    Outcome outcome = install("5.8.3");

    assertThat(outcome.status()).as(outcome.log()).isZero();
    assertThat(
            only(folder.resolve("knime/features"), "org.upstate.feature_").resolve("feature.xml"))
        .exists();
    try (JarFile bundle =
        new JarFile(only(folder.resolve("knime/plugins"), "org.upstate.knime_").toFile())) {
      String classPath = bundle.getManifest().getMainAttributes().getValue("Bundle-ClassPath");
      List<String> entries = new ArrayList<>(bundle.stream().map(ZipEntry::getName).toList());
      List<String> libraries = entries.stream().filter(name -> name.endsWith(".jar")).toList();
      assertThat(classPath.split(","))
          .containsExactlyInAnyOrderElementsOf(
              Stream.concat(Stream.of("."), libraries.stream()).toList());
      for (String library : libraries) {
        entries.addAll(entryNames(bundle.getInputStream(bundle.getEntry(library))));
      }

      assertThat(entries)
          .contains(
              "plugin.xml", "org/upstate/catalog/Catalog.class", "LICENSE", "licenses/LGPL-2.1.txt")
          .doesNotContainAnyElementsOf(declaredKnimeClasses())
          .noneMatch(name -> name.startsWith("org/knime/"));
      assertThat(text(bundle, "licenses/THIRD-PARTY.txt"))
          .contains(libraries.stream().filter(name -> !name.startsWith("lib/upstate-")).toList());
    }
  }

  @Test
  void theBundleAndTheFeatureShareAVersionWithAQualifier() throws IOException {
    String version = version();

    assertThat(version).matches("\\d+\\.\\d+\\.\\d+\\.v20\\d{12}");
    assertThat(REPOSITORY.resolve("features/org.upstate.feature_" + version + ".jar")).exists();
  }

  /**
   * p2 knows a jar only by its version. Given the same one, it reports success and does nothing.
   */
  @ParameterizedTest
  @MethodSource("earlierVersions")
  void replacesAnEarlierVersionWithTheNewJar(String earlier) throws Exception {
    String knime = knimeSite("5.8.3");
    Outcome first = director(knime + "," + earlierSite(earlier), "-installIU", FEATURE);
    assertThat(first.status()).as(first.log()).isZero();
    assertThat(folder.resolve("knime/plugins/org.upstate.knime_" + earlier + ".jar")).exists();

    Outcome update =
        director(
            knime + "," + zippedSite(),
            "-uninstallIU",
            FEATURE + "/" + earlier,
            "-installIU",
            FEATURE);

    assertThat(update.status()).as(update.log()).isZero();
    assertThat(only(folder.resolve("knime/plugins"), "org.upstate.knime_"))
        .hasSameBinaryContentAs(bundle());
  }

  /** The first release, and a build from the second before this one. */
  static List<String> earlierVersions() throws IOException {
    String[] parts = version().split("\\.v");
    DateTimeFormatter format = DateTimeFormatter.ofPattern("uuuuMMddHHmmss");
    String before = LocalDateTime.parse(parts[1], format).minusSeconds(1).format(format);
    return List.of("1.0.0", parts[0] + ".v" + before);
  }

  @Test
  void refusesAKnimeThatIsTooOld() throws Exception {
    Outcome outcome = install("5.3.0");

    assertThat(outcome.status()).isNotZero();
    assertThat(outcome.log())
        .contains("Missing requirement")
        .containsPattern("org\\.knime\\.core(\\.ui)? \\[5\\.4\\.0,6\\.0\\.0\\)");
  }

  @Test
  void listsTheFeatureInACategoryAndNamesNoPathOfThisMachine() throws IOException {
    try (ZipFile site = new ZipFile(SITE.toFile())) {
      String content = text(site, "content.xml");

      assertThat(content)
          .containsPattern(
              "(?s)<unit"
                  + " id='org.upstate.nodes'(?:(?!</unit>).)*name='org.upstate.feature.feature.group'");
      assertThat(content + text(site, "artifacts.xml")).doesNotContain("file:/", ROOT.toString());
    }
  }

  @Test
  void packsEachWorkflowInOneTopFolder() throws IOException {
    List<Path> workflows =
        list(ROOT.resolve("test-workflows")).stream()
            .filter(path -> Files.exists(path.resolve("workflow.knime")))
            .toList();

    assertThat(workflows).isNotEmpty();
    for (Path workflow : workflows) {
      String name = workflow.getFileName().toString();
      assertThat(entryNames(Files.newInputStream(SITE.resolveSibling(name + ".knwf"))))
          .contains(name + "/workflow.knime")
          .anyMatch(entry -> entry.endsWith("/settings.xml"))
          .allMatch(entry -> entry.startsWith(name + "/"));
    }
  }

  private Outcome install(String knimeVersion) throws Exception {
    return director(knimeSite(knimeVersion) + "," + zippedSite(), "-installIU", FEATURE);
  }

  /** A site whose bundles of KNIME are nothing but manifests with this version. */
  private String knimeSite(String version) throws Exception {
    for (String bundle : List.of("org.knime.core", "org.knime.core.ui")) {
      Path inside = Files.createDirectories(folder.resolve("core/plugins/" + bundle + "/META-INF"));
      Files.writeString(inside.resolve("MANIFEST.MF"), manifest(bundle, version));
    }
    return publish("core");
  }

  /** A site with Upstate's feature in another version, and an empty bundle. */
  private String earlierSite(String version) throws Exception {
    Path plugins = Files.createDirectories(folder.resolve("earlier/plugins"));
    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(plugins.resolve("b.jar")))) {
      jar.putNextEntry(new ZipEntry(JarFile.MANIFEST_NAME));
      jar.write(
          manifest("org.upstate.knime;singleton:=true", version).getBytes(StandardCharsets.UTF_8));
    }
    Files.writeString(
        Files.createDirectories(folder.resolve("earlier/features/f")).resolve("feature.xml"),
        Files.readString(ROOT.resolve("feature/src/site/feature.xml"))
            .replace("@version@", version));
    return publish("earlier");
  }

  private static String manifest(String name, String version) {
    return "Bundle-ManifestVersion: 2\nBundle-SymbolicName: "
        + name
        + "\nBundle-Version: "
        + version
        + "\n";
  }

  private String publish(String source) throws Exception {
    String site = address(folder.resolve(source + "-site"));
    Outcome published =
        p2(
            "publisher.FeaturesAndBundlesPublisher",
            "-source",
            folder.resolve(source).toString(),
            "-metadataRepository",
            site,
            "-artifactRepository",
            site,
            "-publishArtifacts");
    assertThat(published.status()).as(published.log()).isZero();
    return site;
  }

  private Outcome director(String sites, String... orders) throws Exception {
    Stream<String> place =
        Stream.of(
            "-repository",
            sites,
            "-destination",
            folder.resolve("knime").toString(),
            "-profile",
            "knime",
            "-profileProperties",
            "org.eclipse.update.install.features=true");
    return p2("director", Stream.concat(place, Stream.of(orders)).toArray(String[]::new));
  }

  private static String zippedSite() {
    return "jar:" + address(SITE) + "!/";
  }

  private static Path bundle() throws IOException {
    return only(REPOSITORY.resolve("plugins"), "org.upstate.knime_");
  }

  private static String version() throws IOException {
    try (JarFile bundle = new JarFile(bundle().toFile())) {
      return bundle.getManifest().getMainAttributes().getValue("Bundle-Version");
    }
  }

  /** A file's address with its spaces as they are, since p2 escapes them itself. */
  private static String address(Path file) {
    return "file:" + file.toUri().getPath();
  }

  private Outcome p2(String application, String... arguments) throws Exception {
    Path configuration = Files.createTempDirectory(folder, "configuration");
    Files.copy(P2.resolve("configuration/config.ini"), configuration.resolve("config.ini"));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:TieredStopAtLevel=1");
    command.addAll(
        List.of("-jar", only(P2.resolve("plugins"), "org.eclipse.equinox.launcher_").toString()));
    command.addAll(
        List.of(
            "-nosplash",
            "-consoleLog",
            "-data",
            "@none",
            "-configuration",
            configuration.toString()));
    command.addAll(List.of("-application", "org.eclipse.equinox.p2." + application));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Outcome(process.waitFor(), log);
  }

  private static List<String> declaredKnimeClasses() throws IOException {
    Path sources = ROOT.resolve("plugin/knime-api/src/main/java");
    try (Stream<Path> files = Files.walk(sources)) {
      return files
          .filter(Files::isRegularFile)
          .map(
              file ->
                  sources.relativize(file).toString().replace('\\', '/').replace(".java", ".class"))
          .toList();
    }
  }

  private static List<String> entryNames(InputStream archive) throws IOException {
    List<String> names = new ArrayList<>();
    try (ZipInputStream zip = new ZipInputStream(archive)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        names.add(entry.getName());
      }
    }
    return names;
  }

  private static String text(ZipFile zip, String name) throws IOException {
    return new String(
        zip.getInputStream(zip.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
  }

  private static Path only(Path parent, String prefix) throws IOException {
    List<Path> found =
        list(parent).stream()
            .filter(path -> path.getFileName().toString().startsWith(prefix))
            .toList();
    assertThat(found).as(prefix).hasSize(1);
    return found.get(0);
  }

  private static List<Path> list(Path parent) throws IOException {
    try (Stream<Path> children = Files.list(parent)) {
      return children.toList();
    }
  }
}
