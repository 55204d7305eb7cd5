package pixrom.format.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pixrom.model.CounterOrigin;
import pixrom.model.Font;
import pixrom.model.Grid;
import pixrom.model.Inks;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.PlacedNumber;
import pixrom.model.PlacedScreen;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Reference;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.TextScreen;
import pixrom.model.Thing;
import pixrom.model.ThingRole;
import pixrom.video.Modes;

class GameJsonTest {
  private static final Path FROZEN =
      Path.of("src/test/resources/pixrom/format/project/version-2-games.pixrom");

  private static Project project() {
    Sprite dot = Sprite.of("dot", Palette.ofColors(List.of(Rgb444.WHITE)), Grid.filled(1, 1, 0));
    List<Thing> things =
        List.of(
            new PlacedSprite("dot", 1, 2)
                .withCopies(new PlacedSprite.Copies(8, 4, 10, 20))
                .withRole(new ThingRole("enemy", "bad", true)),
            new PlacedScreen("text", 3, 4).withTransparent(true),
            new PlacedNumber(
                new Reference(Item.Kind.FONT, "font"),
                5,
                6,
                789,
                PlacedNumber.Style.PLAIN,
                ThingRole.NONE),
            new PlacedNumber(
                new Reference(Item.Kind.SPRITE, "dot"),
                7,
                8,
                0,
                new PlacedNumber.Style(5, false, 1, Rgb444.BLACK),
                ThingRole.NONE));
    return Project.of(
        dot,
        Font.of("font", 2, 1, Map.of()),
        new TextScreen("text", "font", 1, Grid.filled(2, 1, 0xC841), Inks.STARTER),
        new Scene("scene", Modes.VGA, CounterOrigin.PICTURE, Rgb444.BLACK, things));
  }

  @Test
  void theFrozenFileOpensWholeAndIsWrittenTheSame() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ProjectFile.write(project(), out);

    assertThat(ProjectFile.read(Files.readString(FROZEN))).isEqualTo(project());
    assertThat(FROZEN).hasBinaryContent(out.toByteArray());
  }
}
