package dev.precept.processor;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.precept.processor.generate.Step;
import dev.precept.processor.report.Baseline;
import dev.precept.processor.report.BaselineParser;
import dev.precept.processor.report.Member;
import java.util.stream.Stream;
import javax.annotation.processing.Messager;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "dev.precept.processor";
  private static final String[] SHARED = {
    ROOT + ".diagnostic",
    ROOT + ".report",
    ROOT + ".ecj",
    ROOT + ".model",
    ROOT + ".generate",
    ROOT + ".scan"
  };
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ROOT);

  @Test
  void sharedLayerKnowsNoFeature() {
    noClasses()
        .that()
        .resideInAnyPackage(SHARED)
        .should()
        .dependOnClassesThat(resideInAPackage(ROOT + "..").and(not(resideInAnyPackage(SHARED))))
        .check(CLASSES);
  }

  @Test
  void theRouteKnowsNeitherEntryPoint() {
    noClasses()
        .that()
        .resideInAnyPackage(ROOT + ".report", ROOT + ".diagnostic", ROOT + ".ecj")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(ROOT + ".generate", ROOT + ".scan", "com.sun.source..")
        .check(CLASSES);
  }

  @Test
  void featuresCannotBypassTheRoute() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            ROOT,
            ROOT + ".report",
            ROOT + ".ecj",
            ROOT + ".generate",
            ROOT + ".scan",
            ROOT + ".classfile")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(ROOT + ".report", ROOT + ".ecj").or(equivalentTo(Messager.class)))
        .check(CLASSES);
  }

  @Test
  void theBaselineFormatNeedsNoCompiler() {
    noClasses()
        .that()
        .belongToAnyOf(Baseline.class, BaselineParser.class, Member.class)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javax..", "com.sun..", ROOT + ".model")
        .check(CLASSES);
  }

  @Test
  void nothingDependsOnTheEntryPoints() {
    classes()
        .that()
        .resideInAPackage(ROOT)
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAPackage(ROOT)
        .check(CLASSES);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching(ROOT + ".(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theSearchAndTheInterpreterKnowNoFeature() {
    String[] features =
        Stream.of("ordering", "equality", "concept", "permission", "resource", "memo", "compact")
            .map(name -> ROOT + "." + name + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAnyPackage(ROOT + ".search..", ROOT + ".interpreter..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(features)
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage(ROOT + ".interpreter..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ROOT + ".search..")
        .check(CLASSES);
  }

  @Test
  void onlyTheFrontEndsKnowTreesAndClassFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(ROOT + ".search..", ROOT + ".interpreter..")
        .and()
        .resideOutsideOfPackages(ROOT + ".interpreter.tree", ROOT + ".search.plugin")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.sun.source..", "javax.lang.model..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".interpreter.bytecode")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.objectweb.asm..")
        .check(CLASSES);
  }

  @Test
  void noCompilerInternalsAreUsed() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.sun.tools..", "sun..", "jdk.internal..")
        .check(CLASSES);
  }

  @Test
  void theProcessorRunsWithoutJavac() {
    noClasses()
        .that()
        .haveFullyQualifiedName(PreceptProcessor.class.getName())
        .or()
        .implement(Step.class)
        .should()
        .transitivelyDependOnClassesThat()
        .resideInAPackage("com.sun.source..")
        .check(CLASSES);
  }
}
