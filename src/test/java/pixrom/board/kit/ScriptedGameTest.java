package pixrom.board.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pixrom.board.Boards;
import pixrom.board.kit.GamePorts.Answer;
import pixrom.hdl.Language;
import pixrom.model.Grid;
import pixrom.model.MapCell;
import pixrom.model.PlacedSprite;
import pixrom.model.Project;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.TextCell;
import pixrom.model.TextScreen;
import pixrom.model.Thing;
import pixrom.model.TileMap;
import pixrom.model.Tileset;
import pixrom.video.FrameState;
import pixrom.video.Hardware;
import pixrom.video.Pose;
import pixrom.video.Raster;
import pixrom.video.StagedScene;

/**
 * Rules that drive every port at random. Every pin on every clock is what the raster gives for that
 * state, and what the rules are told, which they show as numbers, is what a {@link Referee} finds.
 */
class ScriptedGameTest {
  private static final int FRAMES = 8;
  private static final List<GamePorts.Meeting> MEETINGS =
      List.of(
          new GamePorts.Meeting("hero", "level", Answer.WHETHER),
          new GamePorts.Meeting("hero", "hero", Answer.WHETHER),
          new GamePorts.Meeting("hero", "solid", Answer.WHETHER),
          new GamePorts.Meeting("enemy", "hero", Answer.WHETHER),
          new GamePorts.Meeting("notice", "enemy", Answer.WHETHER),
          new GamePorts.Meeting("enemy", "level", Answer.WHETHER));
  private static final String COPY = "enemy_hits_level_copy";
  private static final String OTHER = "hero_hits_enemy_other";
  private static final String GROUP = "solid_hits_solid";
  private static final String POINT = "level_at_feet";

  @TempDir Path folder;

  private final ScriptedRules rules = new ScriptedRules();
  private final Map<String, int[][]> script = new HashMap<>();
  private final List<Actual.Net> news = new ArrayList<>();

  @Test
  void oneRandomGame() throws IOException {
    randomGames(0, Language.VERILOG);
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("pixrom.board.kit.MapKitTest#seeds")
  void randomGames(int seed, Language language) throws IOException {
    GameStages dice = new GameStages(seed, seed % 2 == 0 ? 100_000_000 : 50_000_000);
    MEETINGS.forEach(meeting -> news.add(meeting.net()));
    news.addAll(
        List.of(
            new Actual.Net(COPY, Type.FRAME),
            new Actual.Net(OTHER, Type.FRAME),
            Nets.bit(GROUP),
            new Actual.Net(POINT + "_tile", Type.NUMBER),
            Nets.bit(POINT + "_deadly")));
    StagedScene stage =
        withSecondScene(
            rules.withNews(seed % 3 == 1 ? dice.stage() : dice.withSwaps(dice.stage()), news),
            dice);
    writeScript(stage, dice);
    Files.createDirectories(folder.resolve("rtl"));
    Files.writeString(folder.resolve(GameSource.rulesPath(language)), rules.source(language));
    WrittenKit kit =
        WrittenKit.game(
            folder,
            stage,
            Boards.find("alchitry-au"),
            language,
            Kit.PIXEL_FORMATS.get(seed / 2 % 2));

    List<Raster> expected = expected(stage);

    assertThat(kit.simulate(FRAMES).firstDifference(FRAMES, expected::get)).isEmpty();
    kit.assertClean();
    if (language != Language.LUCID) {
      assertThat(kit.runBench().ok()).contains("PASS", "the rules changed");
    }
  }

  /**
   * It lacks a thing and has two others out of turn, so that some modules and some memories are
   * shared.
   */
  private static StagedScene withSecondScene(StagedScene stage, GameStages dice) {
    List<Thing> things = new ArrayList<>(stage.scene().things());
    things.remove(dice.between(0, 7));
    Collections.swap(things, dice.between(0, 2), dice.between(3, 6));
    return new StagedScene(
        stage
            .project()
            .with(stage.scene().withName("over").withThings(things).withBackground(dice.color())),
        stage.scene());
  }

  private void track(String port, Type type, String copyPort, int copies, IntSupplier value) {
    int[][] values = new int[FRAMES][];
    Arrays.setAll(values, frame -> IntStream.generate(value).limit(copies).toArray());
    script.put(port, values);
    rules.play(port, type, copyPort, values);
  }

  private void writeScript(StagedScene stage, GameStages dice) {
    IntSupplier anywhere = () -> dice.between(Short.MIN_VALUE, Short.MAX_VALUE);
    AtomicInteger chosen = new AtomicInteger(1);
    track("scene", Type.FRAME, "", 1, () -> dice.between(0, 1));
    track(POINT + "_x", Type.COORDINATE, "", 1, anywhere);
    track(POINT + "_y", Type.COORDINATE, "", 1, anywhere);
    List<Thing> things = stage.scene().things();
    for (Thing thing : things.subList(0, things.size() - news.size())) {
      int copies = thing instanceof PlacedSprite sprite ? sprite.copies().count() : 1;
      for (Control control : Control.of(thing)) {
        IntSupplier value =
            switch (control) {
              case X -> dice::x;
              case Y -> dice::y;
              case FRAME, SWAP -> () -> dice.between(0, 2);
              case ANIMATION ->
                  () ->
                      chosen.updateAndGet(
                          old -> dice.between(0, 2) == 0 ? dice.between(0, 2) : old);
              case VISIBLE -> () -> Math.min(1, dice.between(0, 4));
              case SCROLL_X, SCROLL_Y -> anywhere;
              case VALUE -> () -> dice.between(0, 65535) >> dice.between(0, 15);
              default -> () -> dice.between(0, 1);
            };
        // Some are left alone, and must behave as in the preview.
        if (control == Control.ANIMATION) {
          track(thing.title() + control.suffix(), control.type(), "", 1, value);
        } else if (!control.isWriting() && dice.between(control == Control.FRAME ? -2 : 0, 3) > 0) {
          track(
              thing.title() + control.suffix(),
              control.type(),
              copies > 1 ? thing.title() + "_copy" : "",
              copies,
              value);
        }
      }
    }
    int tiles = stage.project().get(Tileset.class, "level tiles").size();
    for (String name : List.of("level", "notice")) {
      rules.echo(Nets.bit("new_frame"), Nets.bit(name + "_write"));
      track(name + "_write_column", Type.COORDINATE, "", 1, () -> dice.between(-1, 3));
      track(name + "_write_row", Type.COORDINATE, "", 1, () -> dice.between(0, 2));
    }
    track("notice_write_value", Type.NUMBER, "", 1, () -> dice.between(0, TextCell.MAX_WORD));
    track(
        "level_write_value",
        Type.NUMBER,
        "",
        1,
        () ->
            dice.between(0, 3) == 0
                ? Grid.CLEAR
                : dice.between(0, tiles - 1) + dice.between(0, 3) * MapCell.FLIP_H);
  }

  private int scripted(String port, int frame, int copy, int otherwise) {
    int[][] values = script.get(port);
    return values == null ? otherwise : values[frame][copy];
  }

  private List<Raster> expected(StagedScene start) {
    List<Raster> rasters = new ArrayList<>();
    Project project = start.project();
    Map<String, Integer> told = new HashMap<>();
    for (int frame = 0; frame < FRAMES; frame++) {
      StagedScene stage =
          new StagedScene(
              project,
              project.get(Scene.class, scripted("scene", frame, 0, 0) == 0 ? "play" : "over"));
      TileMap level = project.get(TileMap.class, "level");
      FrameState state = state(stage, frame, told);
      rasters.add(new Raster(stage, state, Hardware.IDEAL));
      Referee referee = new Referee(stage, state);
      MEETINGS.forEach(
          each ->
              told.put(each.port(), referee.meeting(each.one(), each.other()).isPresent() ? 1 : 0));
      told.put(COPY, referee.meeting("enemy", "level").orElse(0));
      told.put(OTHER, referee.meeting("enemy", "hero").orElse(0));
      told.put(GROUP, referee.meeting("wall", "ghost").isPresent() ? 1 : 0);
      told.putAll(lookUp(level, project, frame));
      TextScreen notice = project.get(TextScreen.class, "notice");
      project =
          project
              .with(level.withCells(written("level", level.cells(), frame)))
              .with(notice.withWords(written("notice", notice.words(), frame)));
    }
    return rasters;
  }

  private Map<String, Integer> lookUp(TileMap level, Project project, int frame) {
    Tileset tiles = project.get(Tileset.class, level.tileset());
    int cell =
        level
            .cells()
            .get(
                Math.floorMod(
                    Math.floorDiv(scripted(POINT + "_x", frame, 0, 0), tiles.tileWidth()),
                    level.columns()),
                Math.floorMod(
                    Math.floorDiv(scripted(POINT + "_y", frame, 0, 0), tiles.tileHeight()),
                    level.rows()));
    boolean empty = cell == Grid.CLEAR;
    return Map.of(
        POINT + "_tile",
        empty ? cell : MapCell.tile(cell),
        POINT + "_deadly",
        !empty && tiles.tiles().get(MapCell.tile(cell)).has(1) ? 1 : 0);
  }

  private Grid written(String name, Grid cells, int frame) {
    int column = scripted(name + "_write_column", frame, 0, 0);
    int row = scripted(name + "_write_row", frame, 0, 0);
    return Grid.of(
        cells.width(),
        cells.height(),
        (x, y) ->
            x == column && y == row
                ? scripted(name + "_write_value", frame, 0, 0)
                : cells.get(x, y));
  }

  /** The frame that a sprite's animation has reached since the rules last chose it. */
  private int animated(StagedScene stage, int index, int frame, int otherwise) {
    if (!(stage.scene().things().get(index) instanceof PlacedSprite placed)) {
      return otherwise;
    }
    String port = placed.title() + "_animation";
    int chosen = scripted(port, frame, 0, 0);
    int since = frame;
    while (since > 0 && scripted(port, since - 1, 0, 0) == chosen) {
      since--;
    }
    Sprite sprite = stage.project().get(Sprite.class, placed.sprite());
    return chosen == 0
        ? placed.frameAt(sprite, frame - since)
        : sprite.frameAt(sprite.tags().get(chosen - 1), frame - since);
  }

  private FrameState state(StagedScene stage, int frame, Map<String, Integer> told) {
    List<List<Pose>> alone = FrameState.of(stage, frame).poses();
    List<List<Pose>> poses = new ArrayList<>();
    for (int i = 0; i < alone.size(); i++) {
      String name = stage.scene().things().get(i).title();
      List<Pose> copies = new ArrayList<>();
      for (Pose pose : alone.get(i)) {
        ToIntBiFunction<String, Integer> ruled =
            (port, otherwise) -> scripted(name + port, frame, copies.size(), otherwise);
        String heard =
            name.startsWith("news") ? news.get(Integer.parseInt(name.substring(4))).name() : "";
        copies.add(
            new Pose(
                ruled.applyAsInt("_x", ruled.applyAsInt("_scroll_x", pose.x())),
                ruled.applyAsInt("_y", ruled.applyAsInt("_scroll_y", pose.y())),
                ruled.applyAsInt(
                    "_frame",
                    ruled.applyAsInt(
                        "_value",
                        told.getOrDefault(
                            heard,
                            heard.endsWith("_tile")
                                ? Grid.CLEAR
                                : animated(stage, i, frame, pose.frame())))),
                ruled.applyAsInt("_flip_h", pose.flipH() ? 1 : 0) == 1,
                ruled.applyAsInt("_flip_v", pose.flipV() ? 1 : 0) == 1,
                ruled.applyAsInt("_visible", pose.visible() ? 1 : 0) == 1,
                ruled.applyAsInt("_swap", pose.swap())));
      }
      poses.add(copies);
    }
    return new FrameState(frame, poses);
  }
}
