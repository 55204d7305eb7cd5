package pixrom.board.kit;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import pixrom.board.Board;
import pixrom.board.Cost;
import pixrom.board.Demand;
import pixrom.board.Family;
import pixrom.format.Content;
import pixrom.hdl.Language;
import pixrom.memory.PixelFormat;
import pixrom.model.Feedback;
import pixrom.model.InputException;
import pixrom.video.LineBudget;
import pixrom.video.StagedScene;
import pixrom.video.Units;

/**
 * A whole design that shows a scene on a board. Making one is quick, since the contents of its
 * files are only made as they are written.
 *
 * @param files by path inside the kit's folder, with forward slashes
 * @param usersFile the path of a game's rules, which are written only if they are not there
 */
public record Kit(
    SortedMap<String, Content> files, Clocking clocking, Cost cost, Optional<String> usersFile) {
  /** The ways in which a kit can store sprites. Both show every colour exactly. */
  public static final List<PixelFormat> PIXEL_FORMATS =
      List.of(PixelFormat.RGB444, PixelFormat.INDEX);

  /** Above this, nextpnr may not meet the clock with many things or an odd scale. */
  private static final long SAFE_ICE40_HZ = 36_000_000;

  public Kit {
    files = Collections.unmodifiableSortedMap(new TreeMap<>(files));
  }

  /** The languages that a board's kit can be in, the usual one for its tools first. */
  public static List<Language> languagesFor(Board board) {
    if (board.alchitry().isPresent()) {
      return List.of(Language.LUCID, Language.VHDL, Language.VERILOG);
    }
    return board.chip().family() == Family.ICE40
        ? List.of(Language.VERILOG, Language.VHDL)
        : List.of(Language.VHDL, Language.VERILOG);
  }

  /** The memories of a scene's kit, whatever the board. Any format but indices counts as 12-bit. */
  public static Demand demand(StagedScene stage, PixelFormat pixels) {
    return new Storage(Cast.of(stage, Optional.empty()), pixels == PixelFormat.INDEX).demand();
  }

  /** How a scene's kit stores sprites unless it is told: as 12-bit, unless only indices fit. */
  public static PixelFormat usualPixels(StagedScene stage, Board board) {
    return Storage.usualPixels(Cast.of(stage, Optional.empty()), board);
  }

  /**
   * Plans a kit, and warns of anything that the board will not do well.
   *
   * @param pixels one of {@link #PIXEL_FORMATS}; without it, 12-bit unless only indices fit
   */
  public static Kit of(
      StagedScene stage,
      Board board,
      Language language,
      Optional<PixelFormat> pixels,
      Feedback feedback) {
    return of(stage, board, language, pixels, Optional.empty(), feedback);
  }

  /**
   * The same for a kit that may be a game's.
   *
   * @param game if present, the kit has all the project's scenes, and is wired to these rules
   */
  public static Kit of(
      StagedScene stage,
      Board board,
      Language language,
      Optional<PixelFormat> pixels,
      Optional<GameSource> game,
      Feedback feedback) {
    if (language == Language.LUCID && board.alchitry().isEmpty()) {
      throw new InputException(
          "Lucid is for Alchitry's boards, and the " + board.title() + " is not one",
          "Choose vhdl or verilog, or the board alchitry-au.");
    }
    Dialect dialect = Dialect.of(language, board);
    Clocking clocking = Clocking.of(board, stage.scene().mode());
    Optional<Rules> rules =
        game.map(
            source ->
                new Rules(source.rules().orElseGet(() -> Rules.starter(stage, dialect)), dialect));
    Cast cast = Cast.of(stage, rules);
    cast.check();
    GamePorts ports = new GamePorts(cast, board);
    if (rules.isPresent()) {
      ports.check(rules.get());
      rules.get().checkConstants(game.orElseThrow().earlierConstants(), new GameConstants(cast));
      game.orElseThrow().rules().ifPresent(own -> warnOfButtons(rules.get(), board, feedback));
      cast.doubtfulNames().forEach(feedback::warn);
      cast.scenes().stream()
          .skip(1)
          .flatMap(scene -> LineBudget.warnings(stage.withScene(scene)).stream())
          .forEach(feedback::warn);
    }
    Storage storage = Storage.plan(cast, board, pixels, feedback);
    warnOfLimits(board, clocking, feedback);
    KitDesign design = new KitDesign(cast, ports, board, clocking, storage, dialect);
    Build build = Build.of(design, clocking);
    SortedMap<String, Content> files = new TreeMap<>(design.files());
    build.files().forEach((path, text) -> files.put(path, Content.of(text)));
    files.put("README.md", Content.of(Readme.of(cast, ports, design, clocking, storage, build)));
    if (language != Language.LUCID) {
      String bench = dialect.resource("Makefile").toText();
      files.put("sim/Makefile", Content.of(bench + UnwiredPorts.inMakefile(design, "..")));
    }
    rules.ifPresent(own -> files.putAll(UnwiredPorts.guards(own, design)));
    return new Kit(
        files,
        clocking,
        storage.demand().on(board),
        game.map(any -> GameSource.rulesPath(language)));
  }

  private static void warnOfButtons(Rules rules, Board board, Feedback feedback) {
    List<String> missing =
        GamePorts.BUTTONS.stream()
            .filter(name -> rules.has(name) || rules.has(name + GamePorts.PRESSED))
            .filter(name -> GameWiring.button(board, name).isEmpty())
            .toList();
    if (!missing.isEmpty()) {
      feedback.warn(
          "The %s has no %s, so the rules will never see that pressed."
              .formatted(board.title(), String.join(" or ", missing)));
    }
  }

  private static void warnOfLimits(Board board, Clocking clocking, Feedback feedback) {
    if (board.hasFewColors()) {
      feedback.warn(
          "The %s has %s colour bits, so it shows only the high bits of each colour."
              .formatted(board.title(), board.colorBits()));
    }
    if (board.chip().family() == Family.ICE40 && clocking.clkHz() > SAFE_ICE40_HZ) {
      feedback.warn(
          "A busy scene may be too slow for an iCE40 at "
              + Units.hertz(clocking.clkHz())
              + ". If so, make will say so: choose a slower mode then.");
    }
  }
}
