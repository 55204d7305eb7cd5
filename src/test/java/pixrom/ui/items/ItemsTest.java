package pixrom.ui.items;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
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
    clickOn("Start");
    assertThat(sprite()).isEqualTo(Art.sprite("a", ".."));
    clickOn(find(node -> node instanceof ListCell<?> row && "Fill".equals(row.getText())));
    assertThat(project().items()).containsExactly(Art.sprite("a", "1."), Art.sprite("b", "11"));
  }
}
