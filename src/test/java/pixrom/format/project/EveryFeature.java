package pixrom.format.project;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import pixrom.model.CounterOrigin;
import pixrom.model.Font;
import pixrom.model.Glyph;
import pixrom.model.Grid;
import pixrom.model.Layer;
import pixrom.model.Palette;
import pixrom.model.PlacedBox;
import pixrom.model.PlacedScreen;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Recipe;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.Swatch;
import pixrom.model.TextScreen;
import pixrom.model.VideoMode;
import pixrom.testing.Art;

/** A project that uses everything that format version 1 can hold. Its frozen file never changes. */
final class EveryFeature {
  private EveryFeature() {}

  static Project version1() {
    Palette shared =
        new Palette(
            "shared",
            List.of(
                new Swatch("Black", Rgb444.BLACK),
                new Swatch("key", new Rgb444(0xF0F), true),
                new Swatch("größe \"2\"\n--", new Rgb444(0x1A9))));
    Sprite walker =
        new Sprite(
            "walker",
            shared,
            List.of(
                new Layer(
                    "back", false, true, List.of(Art.grid("000", "000"), Art.grid("...", "..."))),
                new Layer(
                    "front", true, false, List.of(Art.grid("2..", ".0."), Art.grid("..2", "20.")))),
            List.of(6, 65535));
    Palette many =
        Palette.of(
            IntStream.range(0, 17)
                .mapToObj(i -> new Swatch("c" + i, new Rgb444(i * 0xF0)))
                .toList());
    Sprite wide = Sprite.of("wide", many, Grid.of(3, 1, (x, y) -> x == 1 ? Grid.CLEAR : 8 * x));
    Glyph corner = new Glyph("corner", 3, List.of(0b110, 0b100));
    Font font =
        Font.of("tiles", 3, 2, Map.of(0x41, corner, 0x42, Glyph.blank(3, 2)))
            .rebased()
            .withoutGlyph(0x42)
            .withGlyph(0x2500, new Glyph("", 3, List.of(0, 0b111)));
    TextScreen screen =
        new TextScreen("level", "tiles", 4, Grid.of(2, 1, (x, y) -> x == 0 ? 0x3841 : 0x0CFF));
    Scene scene = scene();
    return Project.of(
            walker,
            wide,
            shared,
            font,
            screen,
            scene,
            scene.withName("other").withOrigin(CounterOrigin.PICTURE).withThings(List.of()))
        .withRecipes(
            List.of(
                new Recipe(
                    "coe",
                    List.of("wide"),
                    "out/wide.coe",
                    new TreeMap<>(Map.of("pixels", "rgb332", "radix", "2"))),
                new Recipe("vhdl-enum", List.of("walker", "wide"), "all.vhd", new TreeMap<>())));
  }

  private static Scene scene() {
    VideoMode custom =
        new VideoMode(
            "tiny",
            1_234_567,
            new VideoMode.Axis(40, 2, 3, 4, true),
            new VideoMode.Axis(30, 1, 2, 5, false));
    return new Scene(
        "stage",
        custom,
        CounterOrigin.SYNC,
        new Rgb444(0x123),
        List.of(
            new PlacedScreen("level", 1, 2),
            new PlacedBox(-3, 4, 50, 6, new Rgb444(0xF00)),
            new PlacedSprite(
                "walker",
                7,
                -8,
                new PlacedSprite.Look(2, true, false, false),
                new PlacedSprite.Motion(1, false, -2, 3)),
            new PlacedSprite(
                "wide",
                0,
                0,
                new PlacedSprite.Look(1, false, true, true),
                new PlacedSprite.Motion(0, true, 0, 0))));
  }
}
