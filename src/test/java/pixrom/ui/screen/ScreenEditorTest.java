package pixrom.ui.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pixrom.edit.glyph.ShippedFont;
import pixrom.model.Font;
import pixrom.model.Grid;
import pixrom.model.Project;
import pixrom.model.TextCell;
import pixrom.model.TextScreen;
import pixrom.ui.font.ChartEditorTest;

class ScreenEditorTest extends ChartEditorTest {
  private static final int BLANK = TextCell.BLANK.word();

  @BeforeEach
  void openAScreen() {
    load(Project.of(TextScreen.blank("screen", "font", 20, 15, 4), ShippedFont.named("font")));
  }

  private int word(int column, int row) {
    return project().get(TextScreen.class, "screen").words().get(column, row);
  }

  @Test
  void stampsACellAndGivesItsAddressAndWord() {
    clickOn(code('H')).clickOn(named("Foreground green")).clickOn(spot(19, 14));

    assertThat(word(19, 14)).isEqualTo(0b00_010_000_01001000);
    assertThat(onFx(bench.notices().pointerProperty()::get)).contains("address 299", "word 0x1048");
    clickOn(spot(19, 14), MouseButton.SECONDARY);
    assertThat(word(19, 14)).isEqualTo(BLANK);
  }

  @Test
  void typesLettersThatAreOtherwiseShortcuts() {
    moveTo(spot(3, 2)).type(KeyCode.T);
    write("Be x", 0);
    type(KeyCode.BACK_SPACE, KeyCode.ENTER);
    clickOn(named("Background blue"));
    write("g", 0);
    type(KeyCode.ESCAPE);

    assertThat(IntStream.range(3, 7).map(x -> word(x, 2)))
        .containsExactly(0x3842, 0x3865, BLANK, BLANK);
    assertThat(word(3, 3)).isEqualTo(0x3967);
    assertThat(onFx(bench.document()::focus).selection().isEmpty()).isTrue();
  }

  @Test
  void typingWhatTheFontLacksWarns() {
    moveTo(spot(3, 2)).type(KeyCode.T);
    write("aж", 0);

    find(
        node ->
            node instanceof Labeled label
                && String.valueOf(label.getText()).contains("cannot show ж"));
  }

  @Test
  void thePencilStampsWholeBlocksSideBySide() {
    drag(code('0')).dropTo(code('A'));
    drag(spot(3, 3)).dropTo(spot(5, 3));

    assertThat(IntStream.range(2, 8).map(x -> word(x, 4)))
        .containsExactly(BLANK, 0x3840, 0x3841, 0x3840, 0x3841, BLANK);
    assertThat(word(6, 3)).isEqualTo(0x3831);
  }

  @Test
  void fillsWithABlockThenRecoloursAndMoves() {
    drag(code('0')).dropTo(code('A'));
    clickOn(named("Fill")).clickOn(spot(1, 1));
    assertThat(List.of(word(1, 1), word(2, 1), word(1, 2), word(0, 0)))
        .containsExactly(0x3830, 0x3831, 0x3840, 0x3841);

    clickOn(named("Pencil"))
        .clickOn(named("Foreground red"))
        .clickOn("Recolour")
        .clickOn(spot(1, 1));
    assertThat(word(1, 1)).isEqualTo(0x2030);

    moveTo(spot(5, 5)).type(KeyCode.M).drag(spot(1, 1)).dropTo(spot(2, 1));
    clickOn(named("Recolour the selection"));
    drag(spot(1, 1)).dropTo(spot(10, 10));
    assertThat(List.of(word(1, 1), word(10, 10), word(11, 10)))
        .containsExactly(BLANK, 0x2030, 0x2031);
  }

  @Test
  void makesAn80By30ScreenWithATallFont() {
    menu("Project", "New text screen…");
    clickOn(find(node -> node instanceof ComboBox<?> && "Font".equals(node.getAccessibleText())));
    clickOn("A new 8×16 font");
    fill("Scale", "1");
    clickOn("Fill 640×480");
    answer("Create");

    assertThat(project().get(TextScreen.class, "screen 2"))
        .isEqualTo(TextScreen.blank("screen 2", "tall font", 80, 30, 1));
    assertThat(project().get(Font.class, "tall font").height()).isEqualTo(16);
  }

  @Test
  void resizingKeepsTheCellsThatStay() {
    clickOn(spot(2, 1)).clickOn(named("Screen size and font…"));
    fill("Columns", "3");
    fill("Rows", "30");
    answer("Change");

    assertThat(project().get(TextScreen.class, "screen").words())
        .isEqualTo(Grid.filled(3, 30, BLANK).edit().set(2, 1, 0x3841).snapshot());
  }
}
