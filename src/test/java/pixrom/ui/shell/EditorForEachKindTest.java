package pixrom.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import pixrom.model.Item;
import pixrom.testing.EditorTest;

/** Features add their editors as they start, so the compiler cannot see that one is missing. */
class EditorForEachKindTest extends EditorTest {
  @Test
  void noKindIsLeftWithTheEmptyView() {
    for (Item.Kind kind : Item.Kind.values()) {
      assertThat(onFx(() -> bench.views().editor(kind)))
          .as(kind.word())
          .isNotExactlyInstanceOf(Region.class);
    }
  }
}
