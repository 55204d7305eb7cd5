package pixrom.format.read.tiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pixrom.model.Feedback;
import pixrom.model.PlacedMap;
import pixrom.model.Project;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.TileMap;
import pixrom.model.Tileset;
import pixrom.testing.Pixrom;
import pixrom.testing.Programs;
import pixrom.testing.Result;
import pixrom.testing.TileArt;
import pixrom.workspace.InputFiles;
import pixrom.workspace.ProjectStore;

/** Tiled's own renderer and converter are the reference. */
class TiledTest {
  @TempDir private Path folder;

  @BeforeEach
  void drawTiles() throws IOException {
    Random random = new Random(16);
    BufferedImage image = new BufferedImage(21, 16, BufferedImage.TYPE_INT_ARGB);
    for (int i = 0; i < 21 * 16; i++) {
      image.setRGB(
          i % 21, i / 21, random.nextInt(4) == 0 ? 0 : new Rgb444(random.nextInt(4096)).argb());
    }
    Files.createDirectory(folder.resolve("art"));
    ImageIO.write(image, "png", folder.resolve("art/tiles.png").toFile());
    Files.writeString(
        folder.resolve("art/tall.tsx"),
        """
        <tileset name="tall" tilewidth="7" tileheight="8" tilecount="6" columns="3">
         <tileoffset x="1" y="-1"/><image source="tiles.png" width="21" height="16"/>
        </tileset>""");
  }

  private Path map(String attributes, String layers) throws IOException {
    return Files.writeString(
        folder.resolve("level.tmx"),
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <map version="1.8" width="6" height="5" tilewidth="4" tileheight="4" %s>
         <tileset firstgid="1" name="small" tilewidth="4" tileheight="4" margin="1" spacing="1" tilecount="12" columns="4">
          <image source="art/tiles.png" width="21" height="16"/>
         </tileset>
         <tileset firstgid="13" source="art/tall.tsx"/>
         %s
        </map>"""
            .formatted(attributes.isEmpty() ? "orientation='orthogonal'" : attributes, layers));
  }

  private static int[] gids(long seed, int count, int tiles) {
    Random random = new Random(seed);
    return IntStream.range(0, count)
        .map(i -> random.nextInt(3) == 0 ? 0 : 1 + random.nextInt(tiles) | random.nextInt(8) << 29)
        .toArray();
  }

  private static String csv(int... gids) {
    return Arrays.stream(gids).mapToObj(Integer::toUnsignedString).collect(Collectors.joining(","));
  }

  private static String layer(String attributes, String data) {
    return "<layer name='a' width='6' height='5' " + attributes + ">" + data + "</layer>";
  }

  private String data(String encoding, int[] gids) throws IOException {
    if (encoding.equals("csv")) {
      return "<data encoding='csv'>" + csv(gids) + "</data>";
    } else if (encoding.equals("xml")) {
      return Arrays.stream(gids)
          .mapToObj(gid -> "<tile gid='" + csv(gid) + "'/>")
          .collect(Collectors.joining("", "<data>", "</data>"));
    }
    ByteBuffer plain = ByteBuffer.allocate(4 * gids.length).order(ByteOrder.LITTLE_ENDIAN);
    plain.asIntBuffer().put(gids);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        encoding.equals("zlib")
            ? new DeflaterOutputStream(bytes)
            : encoding.equals("gzip") ? new GZIPOutputStream(bytes) : bytes) {
      out.write(encoding.equals("zstd") ? zstd(plain.array()) : plain.array());
    }
    return "<data encoding='base64' compression='%s'>\n%s\n</data>"
        .formatted(encoding, Base64.getEncoder().encodeToString(bytes.toByteArray()));
  }

  private byte[] zstd(byte[] bytes) throws IOException {
    Programs.require("zstd");
    Files.write(folder.resolve("cells"), bytes);
    Programs.run(folder, "zstd", "-qf", "cells").ok();
    return Files.readAllBytes(folder.resolve("cells.zst"));
  }

  private void tiled(String program, Object... arguments) {
    Programs.require(program);
    Stream<Object> start =
        Stream.of(
            "env",
            "QT_QPA_PLATFORM=offscreen",
            "HOME=" + folder,
            "XDG_CONFIG_HOME=" + folder,
            "XDG_RUNTIME_DIR=" + folder,
            program);
    assertThat(Programs.run(folder, Stream.concat(start, Stream.of(arguments)).toArray()).exit())
        .isZero();
  }

  private int[] rasterized(Path map) throws IOException {
    tiled("tmxrasterizer", "--no-smoothing", map, "theirs.png");
    BufferedImage image = ImageIO.read(folder.resolve("theirs.png").toFile());
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  private static int[] ours(Path map) {
    return TileArt.picture(InputFiles.project(map, Feedback.NONE), "level", 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xml", "", "zlib", "gzip", "zstd"})
  void everyEncodingWithFlipsLayersAndTilesetsLooksAsInTiled(String encoding) throws IOException {
    Path map =
        map(
            "",
            layer("", data(encoding, gids(1, 30, 12)))
                + "<group visible='0'>"
                + layer("", data(encoding, gids(2, 30, 12)))
                + "</group>"
                + "<group>"
                + layer("", data(encoding, gids(3, 30, 18)))
                + "</group>");
    assertThat(ours(map)).isEqualTo(rasterized(map));
  }

  @Tag("long")
  @Test
  void anInfiniteMapLooksAsInTiledAndSoDoesItsJson() throws IOException {
    String chunk = "<chunk x='%s' y='%s' width='16' height='16'>%s</chunk>";
    Path map =
        map(
            "orientation='orthogonal' infinite='1'",
            layer(
                "",
                "<data encoding='csv'>"
                    + chunk.formatted(-16, -16, csv(gids(1, 256, 12)))
                    + chunk.formatted(16, 0, csv(gids(2, 256, 12)))
                    + "</data>"));
    int[] theirs = rasterized(map);
    assertThat(ours(map)).isEqualTo(theirs);
    tiled("tiled", "--export-map", "json", map, "level.json");
    assertThat(ours(folder.resolve("level.json"))).isEqualTo(theirs);
  }

  @Test
  void tiledOpensOurMapAndItComesBackWithItsNamesFlagsAndAnimations() throws IOException {
    Tileset tiles = TileArt.tiles().withName("a <&\"> é");
    Project project = Project.of(TileArt.level().withTileset(tiles.name()), tiles);
    ProjectStore.save(folder.resolve("p.pixrom"), project, Optional.empty());
    Path map = folder.resolve("level.tmx");
    Pixrom.run("export", folder.resolve("p.pixrom"), "-o", map).ok();
    assertThat(rasterized(map)).isEqualTo(TileArt.picture(project, "level", 0));

    Project back = InputFiles.project(map, Feedback.NONE);
    assertThat(back.get(TileMap.class, "level").cells()).isEqualTo(TileArt.level().cells());
    assertThat(back.all(Tileset.class).get(0).tiles()).isEqualTo(tiles.tiles());
    tiled("tiled", "--export-map", "json", map, "level.json");
    assertThat(
            InputFiles.project(folder.resolve("level.json"), Feedback.NONE)
                .all(Tileset.class)
                .get(0)
                .flags())
        .containsExactlyInAnyOrderElementsOf(tiles.flags());
  }

  @Test
  void layersCanStayApartInASceneAndObjectsAreReported() throws IOException {
    Path map =
        map(
            "",
            layer("parallaxx='0.5'", data("csv", gids(1, 30, 12)))
                + layer("", data("csv", gids(2, 30, 12)))
                + "<objectgroup name='foes'><object x='1'/></objectgroup>");
    Result result = Pixrom.run("import", map, "--as", "maps", "-o", folder.resolve("p.pixrom"));
    assertThat(result.err()).contains("Left out 1 object in \"foes\"");
    assertThat(
            InputFiles.project(folder.resolve("p.pixrom"), Feedback.NONE)
                .all(Scene.class)
                .get(0)
                .things())
        .extracting(thing -> ((PlacedMap) thing).scroll().vx())
        .containsExactly(8, 16);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      orthogonal      | isometric       | line 2: this map is isometric
      art/tiles.png   | art/gone.png    | line 4: the image "art/gone.png" is missing. Put it there
      tall.tsx        | gone.tsx        | line 6: the tileset "art/gone.tsx" is missing
      'csv'>1,1       | 'csv'>1,19      | the layer "a", column 1 of row 0: there is no tile 6 (number 19 in the map)
      'csv'>1,1       | 'csv'>1         | line 7: there are 29 cells where 6x5 belong
      'csv'>1,1       | 'csv'>1,x       | "x" is not a tile's number
      'csv'           | 'base64'        | the Base64 text is damaged
      </layer>        | </lair>         | line 7: this is not well-formed XML
      width="6"       | width="2000"    | a map's width in cells cannot be 2000
      """)
  void aFaultIsNamedWithItsPlace(String right, String wrong, String message) throws IOException {
    Path map = map("", layer("", data("csv", IntStream.range(0, 30).map(i -> 1).toArray())));
    Files.writeString(map, Files.readString(map).replace(right, wrong));
    Result result = Pixrom.run("export", map, "-o", folder.resolve("out.png"));
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains("level.tmx", message);
    assertThat(folder.resolve("out.png")).doesNotExist();
  }

  @Test
  void noOtherFileIsReadForADoctypeOrAnEntity() throws IOException {
    Files.writeString(folder.resolve("cells.txt"), csv(gids(1, 30, 12)));
    Path map = map("", layer("", "<data encoding='csv'>&cells;</data>"));
    String doctype =
        "<!DOCTYPE map SYSTEM 'absent.dtd' [<!ENTITY cells SYSTEM '"
            + folder.resolve("cells.txt").toUri()
            + "'>]><map ";
    Files.writeString(map, Files.readString(map).replace("<map ", doctype));
    assertThatThrownBy(() -> ours(map))
        .hasMessageContaining("the entity \"cells\" is in another file");
  }
}
