package org.upstate.cli;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.upstate.engine.Monitor;

/** Dependencies point one way: the command line uses the catalog, which uses the engine. */
class LayersTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.upstate");

  private static void forbid(String layer, String... packages) {
    noClasses()
        .that()
        .resideInAPackage(layer)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages)
        .check(CLASSES);
  }

  @Test
  void theEngineKnowsNoTablesOrCharts() {
    forbid(
        "org.upstate.engine..",
        "org.upstate.catalog..",
        "org.upstate.cli..",
        "org.jfree..",
        "java.awt..");
  }

  @Test
  void theCatalogKnowsNoCommandLine() {
    forbid("org.upstate.catalog..", "org.upstate.cli..", "picocli..");
  }

  @Test
  void onlyThePluginKnowsKnimeOrSwing() {
    forbid(
        "org.upstate..",
        "org.knime..",
        "org.upstate.knime..",
        "org.eclipse..",
        "org.osgi..",
        "javax.swing..");
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.upstate.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  /** The hosts run on the class path, where nothing else holds them to the module's exports. */
  @Test
  void othersUseOnlyWhatTheEngineExports() throws URISyntaxException {
    Path engine =
        Path.of(Monitor.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    ModuleDescriptor module =
        ModuleFinder.of(engine).find("org.upstate.engine").orElseThrow().descriptor();
    Set<String> hidden = new HashSet<>(module.packages());
    module.exports().forEach(export -> hidden.remove(export.source()));

    assertThat(hidden).isNotEmpty().allMatch(name -> name.contains(".internal"));
    assertThat(module.exports())
        .noneMatch(export -> export.source().contains(".internal") && !export.isQualified());
    forbid("org.upstate.catalog..", hidden.toArray(String[]::new));
    forbid("org.upstate.cli..", "org.upstate.engine.internal..");
  }

  /** The layers of docs/architecture.md from the top, each with its machinery of the same name. */
  @Test
  void noLayerOfTheEngineUsesAHigherOne() {
    List<String> above = new ArrayList<>();
    for (String layer :
        List.of(
            "api",
            "bounds sensitivity enclosure proof levels importance allocation estimation lifetimes"
                + " simulation maintenance",
            "measure joint markov renewal",
            "parts",
            "unit",
            "model ugf",
            "modular network",
            "structure",
            "chain formula fuzzy search graph diagram longrun relaxation overtime")) {
      List<String> packages =
          Stream.of(layer.split(" ")).map(name -> "org.upstate.engine.." + name).toList();
      packages.forEach(each -> forbid(each, above.toArray(String[]::new)));
      above.addAll(packages);
    }
  }

  @Test
  void nothingGivesWorkToTheCommonPool() {
    noClasses()
        .should()
        .callMethodWhere(
            target(nameMatching("parallel(Stream|Sort|Prefix|SetAll)?|(run|supply)Async")))
        .check(CLASSES);
  }
}
