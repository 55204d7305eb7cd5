package pixrom;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import org.junit.jupiter.api.Test;
import pixrom.model.Project;
import pixrom.ui.widget.LiveText;

/** Holds the packages to the order that docs/architecture.md gives. */
class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "model",
          "edit",
          "memory",
          "video",
          "hdl",
          "syntax",
          "circuit",
          "engine",
          "format",
          "board",
          "sim",
          "workspace",
          "cli",
          "ui",
          "app");
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .importUrl(Project.class.getProtectionDomain().getCodeSource().getLocation());

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "pixrom." + layer + "..").toArray(String[]::new);
  }

  @Test
  void everyClassIsInALayer() {
    classes()
        .should()
        .resideInAnyPackage(packages(LAYERS))
        .because("a class outside the layers escapes every other rule")
        .check(SOURCE);
  }

  @Test
  void aLayerUsesOnlyThoseBeforeIt() {
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage("pixrom." + LAYERS.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(i + 1, LAYERS.size())))
          .because("each layer can then be understood and tested without those built on it")
          .check(SOURCE);
    }
  }

  @Test
  void theModelUsesTheJdkAlone() {
    classes()
        .that()
        .resideInAnyPackage(packages(List.of("model", "edit")))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("java..", "org.jspecify..", "pixrom.model..", "pixrom.edit..")
        .because("values and edits must outlive any library")
        .check(SOURCE);
  }

  @Test
  void onlyTheUiUsesJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackage("pixrom.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javafx..", "atlantafx..", "org.controlsfx..", "org.kordamp..")
        .because("the command line must start quickly and run with no display")
        .check(SOURCE);
  }

  @Test
  void onlyTheCommandLineUsesPicocli() {
    noClasses()
        .that()
        .resideOutsideOfPackage("pixrom.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .because("options are declared once, for the command line and the editor alike")
        .check(SOURCE);
  }

  @Test
  void theEditorDoesNotGoThroughTheCommandLine() {
    noClasses()
        .that()
        .resideInAPackage("pixrom.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("pixrom.cli..")
        .because("what both need belongs in a layer before both")
        .check(SOURCE);
  }

  @Test
  void formatsAndWhatTheyRestOnTouchNoFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(LAYERS.subList(0, LAYERS.indexOf("format") + 1)))
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.nio\\.file\\..*|java\\.io\\.(RandomAccess)?File\\w*|java\\.util\\.prefs\\..*")
        .because("the same bytes must give the same result from a file, the clipboard or a test")
        .check(SOURCE);
  }

  @Test
  void noTwoTopLevelClassesShareASimpleName() {
    assertThat(
            SOURCE.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .as("a reader must be able to tell a class by its name alone")
        .doesNotHaveDuplicates();
  }

  @Test
  void viewModelsTakeOnlyTheServicesThatTheyNeed() {
    noClasses()
        .that()
        .haveNameMatching("pixrom\\.ui\\..*Model(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("pixrom\\.ui\\.(shell\\.Workbench|monitor\\.MonitorParts)")
        .because("a constructor should say what a model uses, and a test should need no window")
        .check(SOURCE);
  }

  @Test
  void noFieldHoldsTextThatWaitsForEnter() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(LiveText.class)
        .and()
        .doNotHaveSimpleName("NumberField")
        .should()
        .callCodeUnitWhere(
            describe("waits for the end of an entry", ArchitectureTest::waitsForEntry))
        .because("saving, exporting, quitting and recovery would miss that text: use LiveText")
        .check(SOURCE);
  }

  private static boolean waitsForEntry(JavaCall<?> call) {
    JavaClass owner = call.getTargetOwner();
    boolean field = owner.isAssignableTo(TextInputControl.class);
    boolean spinner = owner.isAssignableTo(Spinner.class);
    return switch (call.getName()) {
      case "setOnAction",
          "onActionProperty",
          "addEventHandler",
          "focusedProperty",
          "setTextFormatter" ->
          field || spinner;
      case "<init>", "setEditable" -> owner.isEquivalentTo(Spinner.class);
      default -> false;
    };
  }

  @Test
  void packagesFormNoCycles() {
    slices()
        .matching("pixrom.(**)")
        .should()
        .beFreeOfCycles()
        .because("packages in a cycle are one package in disguise")
        .check(SOURCE);
  }
}
