package org.flowclust.plugin;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.AccessibleObject;
import java.util.WeakHashMap;
import org.flowclust.Algorithm;
import org.flowclust.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The direction of dependencies, as docs/architecture.md gives it. */
class ArchitectureTest {
  private static final String ENGINE = "org.flowclust.internal..";
  private static final String COMPAT = "org.flowclust.statistics.internal.compat";
  private static final String TESTS =
      ArchitectureTest.class.getProtectionDomain().getCodeSource().getLocation().getPath();
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains(TESTS))
          .importPackages("org.flowclust");

  @Test
  void theEngineKnowsNeitherGephiNorTheOtherModules() {
    noClasses()
        .that()
        .resideInAnyPackage("org.flowclust", ENGINE)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.gephi..",
            "org.openide..",
            "javax.swing..",
            "org.flowclust.files..",
            "org.flowclust.render..",
            "org.flowclust.statistics..",
            "org.flowclust.plugin..")
        .check(CLASSES);
  }

  @Test
  void coloursPicturesAndTheReportKnowNoGephi() {
    noClasses()
        .that()
        .resideInAPackage("org.flowclust.render..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.gephi..", "org.openide..", "javax.swing..", "org.flowclust.statistics..")
        .check(CLASSES);
  }

  @Test
  void theStatisticsReadNoFileAndShowNoPanel() {
    noClasses()
        .that()
        .resideInAPackage("org.flowclust.statistics..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javax.swing..", "org.flowclust.files..", "org.flowclust.plugin..")
        .check(CLASSES);
  }

  @Test
  void settingsStandOnTheDeclarationsAndNotTheOtherWayRound() {
    noClasses()
        .that()
        .resideInAPackage("org.flowclust.internal.*..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Settings.class, Algorithm.class)
        .check(CLASSES);
  }

  @Test
  void nothingThatMakesColumnsReportsOrPanelsKnowsASingleMethod() {
    noClasses()
        .that(
            resideInAnyPackage(
                    ENGINE,
                    "org.flowclust.render..",
                    "org.flowclust.statistics..",
                    "org.flowclust.plugin..",
                    "org.flowclust.files..")
                .and(resideOutsideOfPackage("org.flowclust.internal.methods..")))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.flowclust.internal.methods.*..")
        .check(CLASSES);
  }

  @Test
  void onlyOnePackageReachesIntoGephiByName() {
    noClasses()
        .that(resideOutsideOfPackage(COMPAT))
        .should()
        .dependOnClassesThat(
            assignableTo(AccessibleObject.class)
                .or(assignableTo(StackWalker.class))
                .or(assignableTo(MethodHandles.class)))
        .orShould()
        .callMethodWhere(target(owner(type(Class.class))).and(target(name("forName"))))
        .check(CLASSES);
  }

  /** The command has a Toolkit of its own, and only it uses the package that is left out. */
  @Test
  void onlyThatPackageUsesWhatDiffersBetweenGephisReleases() {
    noClasses()
        .that(resideOutsideOfPackages(COMPAT, "org.flowclust.files.internal.toolkit"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.gephi.visualization..")
        .orShould()
        .callMethodWhere(
            target(owner(resideInAPackage("org.gephi..")))
                .and(target(nameMatching("process|setConfiguration|getSpatialIndex"))))
        .check(CLASSES);
  }

  /** Gephi copies and keeps a report as text, so no reference to it tells when it is gone. */
  @Test
  void noFileOfAReportDependsOnTheGarbageCollector() {
    noClasses()
        .that()
        .resideInAPackage("org.flowclust.render.internal.report")
        .should()
        .dependOnClassesThat(resideInAPackage("java.lang.ref").or(type(WeakHashMap.class)))
        .check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "internal.(*)..",
        "internal.methods.(*)..",
        "render.internal.(*)..",
        "statistics.internal.(*)..",
        "plugin.(*)..",
        "files.internal.(*).."
      })
  void noPackagesFormACircle(String packages) {
    slices().matching("org.flowclust." + packages).should().beFreeOfCycles().check(CLASSES);
  }
}
