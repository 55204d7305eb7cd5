package pixrom.ui.items;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pixrom.edit.Focus;
import pixrom.edit.Selection;
import pixrom.edit.glyph.ShippedFont;
import pixrom.model.Item;
import pixrom.model.Project;
import pixrom.testing.Art;
import pixrom.testing.SpriteEditorTest;

/** The project panel and the history list. */
class ItemsTest extends SpriteEditorTest {
  private List<String> names() {
    return project().items().stream().map(Item::name).toList();
  }

  @Test
  void itemsAreRenamedDuplicatedReorderedAndDeleted() {
    load(Project.of(Art.sprite("a", "1"), Art.sprite("b", "2")));
    clickOn(named("b, sprite")).type(KeyCode.F2);
    fill("Name", "a");
    answer("Rename");
    find(
        node ->
            node instanceof Label label
                && String.valueOf(label.getText()).startsWith("Two items are called"));
    fill("Name", "bird");
    answer("Rename");
    menu("Project", "Duplicate");
    assertThat(names()).containsExactly("a", "bird", "bird copy");
    drag(named("bird copy, sprite")).dropTo(named("a, sprite"));
    clickOn(named("a, sprite"));
    menu("Project", "Delete");
    assertThat(names()).containsExactly("bird copy", "bird");
  }

  @Test
  void theHistoryListGoesToAnyStepAndShowsItsItem() {
    load(Project.of(Art.sprite("a", ".."), Art.sprite("b", "..")));
    stroke(0, 0);
    clickOn(named("b, sprite"));
    clickOn(named("Fill"));
    stroke(0, 0);
    clickOn(named("History panel"));
    layOut();
    clickOn("Start");
    assertThat(sprite()).isEqualTo(Art.sprite("a", ".."));
    clickOn(
        find(
            node ->
                node instanceof ListCell<?> row
                    && String.valueOf(row.getText()).startsWith("Fill ")));
    assertThat(project().items()).containsExactly(Art.sprite("a", "1."), Art.sprite("b", "11"));
  }

  @Test
  void eachItemKeepsItsLayerFrameAndZoom() {
    load(Project.of(Art.sprite("a", "..", ".."), Art.sprite("b", "..")));
    moveTo(cell(0, 0))
        .push(KeyCode.ALT, KeyCode.N)
        .push(KeyCode.SHIFT, KeyCode.N)
        .push(KeyCode.PAGE_DOWN)
        .push(KeyCode.SHORTCUT, KeyCode.MINUS);
    Point2D zoomedOut = cell(1, 1);
    clickOn(named("b, sprite")).clickOn(named("a, sprite"));
    assertThat(onFx(bench.document()::focus)).isEqualTo(new Focus("a", 0, 1, Selection.NONE));
    assertThat(cell(1, 1)).isEqualTo(zoomedOut);
  }

  @Test
  void deleteInTheListDeletesTheItemAndUndoBringsBackEvenTheLast() {
    Project start = Project.of(Art.sprite("a", "1"));
    load(start);
    clickOn(named("a, sprite")).type(KeyCode.DELETE);
    assertThat(names()).isEmpty();
    push(KeyCode.SHORTCUT, KeyCode.Z);
    assertThat(project()).isEqualTo(start);
  }

  @Test
  void theMenuBarHasOnlyTheMenusOfTheSelectedItem() {
    load(Project.of(Art.sprite("a", "1"), ShippedFont.named("font")));
    assertThat(menus()).contains("Sprite", "Colour").doesNotContain("Text");
    select("font");
    assertThat(menus()).contains("Text", "Tools").doesNotContain("Sprite", "Colour");
  }

  private List<String> menus() {
    MenuBar bar = find(MenuBar.class);
    return onFx(() -> bar.getMenus().stream().filter(Menu::isVisible).map(Menu::getText).toList());
  }
}
