package pixrom.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pixrom.edit.EditState;
import pixrom.edit.FrameEdits;
import pixrom.format.project.ProjectFile;
import pixrom.format.registry.Input;
import pixrom.model.AnimationTag;
import pixrom.model.Feedback;
import pixrom.model.Project;
import pixrom.model.Sprite;
import pixrom.testing.Art;
import pixrom.testing.Pixrom;
import pixrom.testing.Programs;
import pixrom.testing.RealFiles;
import pixrom.testing.Result;

/** Tags from the model, through files, to the code that names them. */
class AnimationTagsTest {
  private static final AnimationTag WALK =
      new AnimationTag("walk", 0, 2, AnimationTag.Direction.PING_PONG, true);
  private static final AnimationTag JUMP =
      new AnimationTag("big jump", 3, 4, AnimationTag.Direction.REVERSE, false);
  private static final Path FROZEN =
      Path.of("src/test/resources/pixrom/format/project/version-2-tags.pixrom");

  @TempDir Path folder;

  private static Sprite hero() {
    return Sprite.animated(
            "hero",
            Art.COLORS,
            Stream.of("01", "12", "23", "34", "40").map(Art::grid).toList(),
            List.of(1, 2, 1, 1, 2))
        .withTags(List.of(WALK, JUMP));
  }

  private static List<Integer> played(AnimationTag tag, int videoFrames) {
    return IntStream.range(0, videoFrames).mapToObj(time -> hero().frameAt(tag, time)).toList();
  }

  @Test
  void aTagPlaysInItsDirectionAndLoopsOrStays() {
    assertThat(played(WALK, 8)).containsExactly(0, 1, 1, 2, 1, 1, 0, 1);
    assertThat(played(JUMP, 5)).containsExactly(4, 4, 3, 3, 3);
    assertThat(
            new AnimationTag("a", 1, 3, AnimationTag.Direction.PING_PONG_REVERSE, false).frames())
        .containsExactly(3, 2, 1, 2, 3);
    assertThat(WALK.withRange(2, 2).frames()).containsExactly(2);
  }

  @Test
  void tagsStayWithTheirFrames() {
    EditState start = EditState.of(Project.of(hero()));
    assertThat(FrameEdits.add(start, true).sprite().tags())
        .containsExactly(WALK.withRange(0, 3), JUMP.withRange(4, 5));
    assertThat(FrameEdits.move(start, 2).sprite().tags()).containsExactly(WALK, JUMP);
    assertThat(FrameEdits.move(start, 4).sprite().tags())
        .containsExactly(WALK.withRange(0, 1), JUMP.withRange(2, 3));
    assertThat(FrameEdits.move(start.withFocus(start.focus().withFrame(4)), 1).sprite().tags())
        .containsExactly(WALK.withRange(0, 3), JUMP.withRange(4, 4));
    assertThat(FrameEdits.delete(FrameEdits.delete(FrameEdits.delete(start))).sprite().tags())
        .containsExactly(JUMP.withRange(0, 1));
  }

  @Test
  void theFrozenFileOpensWholeAndIsWrittenTheSame() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ProjectFile.write(Project.of(hero()), out);
    String text = Files.readString(FROZEN);
    assertThat(ProjectFile.read(text)).isEqualTo(Project.of(hero()));
    assertThat(out.toString(StandardCharsets.UTF_8)).isEqualToNormalizingNewlines(text);
    assertThatThrownBy(() -> ProjectFile.read(text.replace("\"last\": 4", "\"last\": 5")))
        .hasMessageContaining("\"big jump\" runs past the last frame");
  }

  @Test
  void everyCodeFormatNamesTheTagsAndStillReadsBack() throws IOException {
    Map<String, String> lines =
        Map.of(
            "vhdl-enum.vhd",
            "constant HERO_BIG_JUMP_FIRST : natural := 3;",
            "vhdl-array.vhd",
            "constant HERO_WALK_DIRECTION : natural := 2;",
            "c.h",
            "#define HERO_BIG_JUMP_LOOPS 0",
            "lucid-array.luc",
            "const HERO_WALK_LAST = 2d2;",
            "vhdl-rom.vhd",
            "-- Tag \"walk\" plays frames 0 to 2, ping-pong, looping",
            "verilog-rom.v",
            "// Tag \"big jump\" plays frames 3 to 4, reverse, once");
    Path plain = folder.resolve("plain.pixrom");
    try (OutputStream out = Files.newOutputStream(plain)) {
      ProjectFile.write(Project.of(hero().withTags(List.of())), out);
    }
    for (Map.Entry<String, String> line : lines.entrySet()) {
      Path file = export(plain, line.getKey());
      assertThat(file).content().doesNotContain("Tag ", "tag's");
      Project untagged = read(file);
      assertThat(export(FROZEN, line.getKey())).content().contains(line.getValue());
      assertThat(read(file)).as(line.getKey()).isEqualTo(untagged);
    }
  }

  @Tag("long")
  @Test
  void ghdlReadsTheConstants() throws IOException {
    Programs.require("ghdl");
    Files.writeString(
        folder.resolve("user.vhd"),
        """
        use work.hero_pkg.all;
        entity user is end;
        architecture test of user is begin
          assert false report "sum " & integer'image(HERO_WALK_LAST + HERO_BIG_JUMP_LAST) severity note;
        end;
        """);
    for (String name : List.of("vhdl-enum.vhd", "vhdl-array.vhd")) {
      Result run =
          Programs.run(folder, "ghdl", "-c", export(FROZEN, name), "user.vhd", "-r", "user");
      assertThat(run.out() + run.err()).contains("sum 6");
    }
  }

  @Test
  void asepritesTagsAreRead() throws IOException {
    Sprite sprite =
        read(RealFiles.get("editors/layers_and_tags.aseprite")).all(Sprite.class).get(0);
    assertThat(sprite.tags())
        .extracting(tag -> tag.name() + " " + tag.first() + " " + tag.last() + " " + tag.manner())
        .containsExactly(
            "T1 0 1 forward, looping", "T3 1 3 forward, looping", "T2 3 3 forward, looping");
  }

  /** Exports to a file whose stem is the format's name. */
  private Path export(Path project, String name) throws IOException {
    Path file = folder.resolve(name);
    Files.deleteIfExists(file);
    Pixrom.run("export", project, "--format", name.substring(0, name.indexOf('.')), "-o", file)
        .ok();
    return file;
  }

  private static Project read(Path file) throws IOException {
    return Input.projectOf(
        new Source(file.getFileName().toString(), Files.readAllBytes(file)), Feedback.NONE);
  }
}
