package pixrom.ui.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextField;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import pixrom.edit.ItemEdits;
import pixrom.sim.Specimen;
import pixrom.sim.run.Simulator;
import pixrom.testing.EditorTest;
import pixrom.ui.analyser.LogicAnalyser;

/** The Check window, used with the mouse and the keyboard on a real simulator. */
class CheckViewTest extends EditorTest {
  private Path design;

  private void open(Specimen specimen) {
    design = folder.resolve("design");
    specimen.writeTo(design);
    load(Specimen.project(Specimen.TINY));
    menu("Hardware", "Check my design…");
    willPick(design);
    clickOn(button("Open folder…"));
    clickOn(named("Compare with"));
    clickOn(
        find(
            node ->
                node instanceof ListCell<?> cell && Optional.of("scene").equals(cell.getItem())));
  }

  private Node button(String text) {
    return find(node -> node instanceof ButtonBase button && text.equals(button.getText()));
  }

  private void sees(String text) {
    find(
        node ->
            node instanceof Label label
                && label.getText() != null
                && label.getText().contains(text));
  }

  private void chooseGhdl() {
    clickOn(named("Simulator"));
    clickEntry("GHDL");
  }

  private void run() {
    clickOn(button("Run"));
    awaitJobs();
  }

  @Test
  void aFaultIsExplainedAndGoesWhenTheSourceIsMended() throws IOException {
    Specimen right = Specimen.tiny(Simulator.GHDL);
    open(right.change("5 + column", "5 + 4 - column"));
    clickOn(button("Run again when a source changes"));
    run();

    sees("is mirrored left to right");
    sees("128 clocks");
    find(LogicAnalyser.class);
    clickOn(button("Difference"));
    willPick(folder.resolve("difference.png"));
    clickOn(named("Save this picture…"));
    awaitJobs();
    assertThat(ImageIO.read(folder.resolve("difference.png").toFile()).getRGB(20, 10))
        .isEqualTo(0xFFFF00FF);

    right.writeTo(design);
    sees("no faults, and the picture is as expected");
  }

  @Test
  void aSpriteIsExpectedWhereItsScenePutsItEvenAfterARename() {
    open(Specimen.tiny(Simulator.GHDL));
    clickOn(named("Compare with"));
    clickEntry("flag");
    interact(() -> bench.document().change("Rename", state -> ItemEdits.rename(state, "banner")));
    run();
    sees("no faults, and the picture is as expected");
  }

  @Test
  void aPortCanBeNamedByHand() {
    open(Specimen.tiny(Simulator.GHDL).change("hsync", "strobe"));
    chooseGhdl();
    run();
    sees("no one-bit hsync output was found. Name it with “Hsync”.");
    assertThat(onFx(() -> named("Hsync").getScene().getFocusOwner())).isSameAs(named("Hsync"));

    fill("Hsync", "strobe");
    run();
    sees("no faults");
    assertThat(((TextField) named("Vsync")).getPromptText()).isEqualTo("vsync");
  }

  @Test
  void cancelEndsARun() {
    open(Specimen.tiny(Simulator.GHDL).change("late <= pixel;", "while x >= 0 loop end loop;"));
    chooseGhdl();
    clickOn(button("Run"));
    await(CheckViewTest::isSimulating);

    clickOn(
        find(
            node ->
                node instanceof Button cancel
                    && "Cancel".equals(cancel.getText())
                    && cancel.getScene() != bench.stage().getScene()));

    await(() -> !isSimulating());
    assertThat(onFx(() -> bench.notices().statusProperty().get())).contains("cancelled");
  }

  private static boolean isSimulating() {
    return ProcessHandle.current()
        .descendants()
        .anyMatch(each -> each.info().commandLine().orElse("").contains("--stop-time"));
  }
}
