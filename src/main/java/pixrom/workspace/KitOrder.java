package pixrom.workspace;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.Optional;
import pixrom.board.Board;
import pixrom.board.Boards;
import pixrom.board.kit.Kit;
import pixrom.hdl.Language;
import pixrom.memory.PixelFormat;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.model.Project;
import pixrom.video.Modes;
import pixrom.video.StagedScene;
import pixrom.video.Staging;

/**
 * The choices that a kit is made with. Its folder keeps them, so that a running kit can be given
 * the project's new art.
 *
 * @param source the name, with no folder, of the file that it is made from; or empty
 * @param name the HDL name of the first item, if the user gave one
 */
public record KitOrder(
    String source,
    Staging staging,
    Optional<String> name,
    Board board,
    Language language,
    Optional<PixelFormat> pixels,
    boolean game) {

  /** What a file is called as a {@link #source}. */
  public static String sourceName(Optional<Path> file) {
    return file.map(Path::getFileName).map(Path::toString).orElse("");
  }

  public StagedScene stage(Project project, Feedback feedback) {
    StagedScene stage = staging.stage(project, board.usualMode(), feedback);
    return name.map(stage::withFirstItemNamed).orElse(stage);
  }

  /** The kit of a {@link #stage}, for a folder, where a game's rules are or will be. */
  public Kit kit(StagedScene stage, Path folder, Feedback feedback) {
    return Kit.of(
        stage,
        board,
        language,
        pixels,
        game ? Optional.of(KitFolder.gameIn(folder, language)) : Optional.empty(),
        feedback);
  }

  /** A mode that is no standard one is the scene's own, and so need not be kept. */
  JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("source", source);
    json.addProperty("board", board.name());
    json.addProperty("lang", language.name());
    json.addProperty("game", game);
    staging.item().ifPresent(item -> json.addProperty("item", item));
    staging
        .mode()
        .filter(Modes.ALL::contains)
        .ifPresent(mode -> json.addProperty("mode", mode.name()));
    staging.at().ifPresent(at -> json.addProperty("at", at.x() + "," + at.y()));
    staging.scale().ifPresent(scale -> json.addProperty("scale", scale));
    staging.scroll().ifPresent(at -> json.addProperty("scroll", at.x() + "," + at.y()));
    name.ifPresent(given -> json.addProperty("name", given));
    pixels.ifPresent(format -> json.addProperty("pixels", format.name()));
    return json;
  }

  /** Empty if it is damaged, or names a board of the user's own, whose file it does not hold. */
  static Optional<KitOrder> fromJson(JsonObject json) {
    try {
      return text(json, "board")
          .filter(Boards.NAMES::contains)
          .map(
              board ->
                  new KitOrder(
                      text(json, "source").orElse(""),
                      new Staging(
                          text(json, "item"),
                          text(json, "mode").map(Modes::named),
                          text(json, "at").map(Staging.Position::parse),
                          text(json, "scale").stream().mapToInt(Integer::parseInt).findFirst(),
                          text(json, "scroll").map(Staging.Position::parse)),
                      text(json, "name"),
                      Boards.find(board),
                      Language.valueOf(text(json, "lang").orElse("")),
                      text(json, "pixels").map(PixelFormat::valueOf),
                      text(json, "game").equals(Optional.of("true"))));
    } catch (InputException | IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  private static Optional<String> text(JsonObject json, String key) {
    return json.get(key) instanceof JsonPrimitive value
        ? Optional.of(value.getAsString())
        : Optional.empty();
  }
}
