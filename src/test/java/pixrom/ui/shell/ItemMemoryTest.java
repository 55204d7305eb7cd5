package pixrom.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pixrom.edit.ItemEdits;
import pixrom.model.Project;
import pixrom.testing.Art;

/** What is known of an item stays with the item, whatever it is called. */
class ItemMemoryTest {
  private final Document document =
      new Document(
          refusal -> {
            throw refusal;
          });
  private final ItemMemory<String> memory = document.newMemory();

  @BeforeEach
  void rememberTwoItems() {
    document.load(Project.of(Art.sprite("a", "1"), Art.sprite("b", "2")), Optional.empty());
    memory.put("a", "first");
    memory.put("b", "second");
  }

  private void rename(String from, String to) {
    document.select(from);
    document.change("Rename", state -> ItemEdits.rename(state, to));
  }

  @Test
  void itFollowsAJumpOverRenamesThatExchangeTwoNames() {
    rename("a", "spare");
    rename("b", "a");
    rename("spare", "b");
    assertThat(memory.get("b")).contains("first");
    document.goTo(0);
    assertThat(memory.get("a")).contains("first");
    assertThat(memory.get("b")).contains("second");
    document.goTo(3);
    assertThat(memory.get("a")).contains("second");
  }

  @Test
  void itOutlastsADeletionButPassesToNoOtherItem() {
    document.change("Delete", ItemEdits::delete);
    rename("b", "a");
    assertThat(memory.get("a")).contains("second");
    document.goTo(0);
    assertThat(memory.get("a")).contains("first");

    document.change("Delete", ItemEdits::delete);
    document.change("Add", state -> state.adding(Art.sprite("a", "3")));
    assertThat(memory.get("a")).isEmpty();
  }
}
