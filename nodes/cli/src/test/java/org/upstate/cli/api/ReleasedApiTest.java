package org.upstate.cli.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Exports;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.upstate.catalog.Catalog;
import org.upstate.engine.Monitor;

/**
 * Code that was written against a release of the engine and the catalog still compiles and runs.
 */
class ReleasedApiTest {
  private static final Path RELEASED =
      Path.of(System.getProperty("upstate.root"), "nodes/cli/src/test/resources/released");

  static List<String> signatures() {
    return Signatures.of(
        new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("org.upstate.engine", "org.upstate.catalog")
                .stream()
                .filter(type -> !isInternal(type.getPackageName()))
                .map(JavaClass::reflect));
  }

  private static boolean isInternal(String packageName) {
    return List.of(packageName.split("\\.")).contains("internal");
  }

  @ParameterizedTest
  @ValueSource(classes = {Monitor.class, Catalog.class})
  void aModuleExportsEveryPackageButTheInternalOnes(Class<?> member) throws URISyntaxException {
    Path location = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    ModuleDescriptor module =
        ModuleFinder.of(location).find(member.getPackageName()).orElseThrow().descriptor();

    assertThat(
            module.exports().stream().filter(export -> !export.isQualified()).map(Exports::source))
        .containsExactlyInAnyOrderElementsOf(
            module.packages().stream().filter(name -> !isInternal(name)).toList());
  }

  /** Also writes target/api.txt, which a new release copies beside the earlier ones. */
  @Test
  void everyPublicClassAndMemberRemains() throws IOException {
    List<String> signatures = signatures();
    Files.write(Path.of("target/api.txt"), signatures);
    Set<String> today = new HashSet<>(signatures);

    try (Stream<Path> releases = Files.list(RELEASED)) {
      for (Path release : releases.toList()) {
        List<String> promised = Files.readAllLines(release.resolve("api.txt"));
        assertThat(promised).isNotEmpty();
        assertThat(promised.stream().filter(line -> !today.contains(line)).map(line -> line + "\n"))
            .as("What %s promised and is no longer true", release.getFileName())
            .isEmpty();
      }
    }
  }
}
