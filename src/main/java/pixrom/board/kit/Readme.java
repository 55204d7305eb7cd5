package pixrom.board.kit;

import java.util.Collection;
import java.util.stream.Collectors;
import pixrom.board.Board;
import pixrom.hdl.Language;
import pixrom.video.StagedScene;

/** A kit's README: how to build it, check it and make a game of it. */
final class Readme {
  private Readme() {}

  static String of(
      Cast cast,
      GamePorts ports,
      KitDesign design,
      Clocking clocking,
      Storage storage,
      Build build) {
    StagedScene stage = cast.stage();
    Board board = design.board();
    return """
        # %s on the %s

        The mode is %s. The pixel clock is %s.

        ## Build

        %s
        ## Simulate

        %s
        The bench runs %s. It checks both syncs on every clock, that blanking is black, and each
        line against pixrom's preview. It prints `PASS`, or fails at the first fault.
        %s%s
        ## Pins

        %s| Signal | Pin |
        |---|---|
        %s
        """
        .formatted(
            plain(stage.scene().name()),
            plain(board.title()),
            plain(stage.scene().mode().name()),
            clocking.describe(),
            build.instructions(),
            simulation(design.language()),
            stage.moves() ? BenchUnit.frames(stage) + " frames" : "one frame",
            cast.isGame() ? rules(ports, design) : game(design),
            memories(storage, design),
            board.note().isEmpty() ? "" : plain(board.note()) + "\n\n",
            design.pinLines(
                board.alchitry().map(Board.Alchitry::headers).orElse(board.pinout()),
                (signal, wire) -> "| `%s` | %s |".formatted(signal, wire.pin())));
  }

  /** A user's text, such that Markdown shows it as it is. */
  private static String plain(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ")
        .replaceAll("[\\\\`*_\\[\\]<>|#&]", "\\\\$0");
  }

  private static String simulation(Language language) {
    return language == Language.LUCID
        ? """
          The bench in `sim/` is Verilog. Give it to a simulator, such as Vivado's, with the Verilog
          that Alchitry Labs makes of the design when it builds.
          """
        : "```\nmake -C sim\n```\n\nIt needs %s."
            .formatted(language == Language.VHDL ? "GHDL" : "Icarus Verilog");
  }

  private static String rules(GamePorts ports, KitDesign design) {
    Dialect dialect = Dialect.of(design.language());
    return """
        Where your rules change the picture, it counts the lines that differ and still passes.

        ## Your rules

        `%s` is yours: pixrom never writes it again. Give it any of the ports below, and **write the
        kit again whenever you add or remove one**, since that is what wires them. What it has no port for
        behaves as in the preview. `%s` names every size, scene, tile and flag.

        | Port | Meaning |
        |---|---|
        %s

        | Also, for any things or groups A and B, map M and name P | Meaning |
        |---|---|
        | Input `A_hits_B`, a bit | They shared a pixel of the last picture. B may be A, for an array or a group. |
        | Inputs `A_hits_B_copy` and `A_hits_B_other`, as wide as a frame | Which copy of A did, and which of B. |
        | Outputs `M_at_P_x` and `M_at_P_y`, coordinates | A point, in the map's own pixels. |
        | Input `M_at_P_tile`, as wide as `random` | The tile that was there in the last picture, or `NO_TILE`. |
        | Input `M_at_P_` and a flag's name, a bit | Whether that tile has the flag. |
        """
        .formatted(
            GameSource.rulesPath(design.language()),
            GameSource.constantsPath(design.language()),
            ports.all().stream()
                .map(offer -> "| `%s` | %s |".formatted(dialect.declare(offer), offer.comment()))
                .collect(Collectors.joining("\n")));
  }

  private static String game(KitDesign design) {
    if (design.actors().isEmpty()) {
      return "";
    }
    Collection<Actual.Net> first = design.actors().get(0).ports().values();
    return """

        ## Make it a game

        `%s` draws, and takes each sprite's position and each map's scroll as ports, such as `%s`.
        They are driven in `%s`: put your own logic there. Change a position when
        `frame_done` is high, as it is for one clock after each picture, and nothing will tear.
        Or write the kit as a game, with buttons, collisions and a file of your own for the rules.
        """
        .formatted(
            design.pathOf(SceneUnit.NAME),
            first.stream().limit(2).map(Actual.Net::name).collect(Collectors.joining("` and `")),
            design.pathOf(TopUnit.NAME));
  }

  private static String memories(Storage storage, KitDesign design) {
    if (storage.roms().isEmpty()) {
      return "";
    }
    StringBuilder text = new StringBuilder("\n## Memories\n\n");
    String cost = plain(storage.demand().on(design.board()).summary());
    text.append("They take %s.\n%s\n\n".formatted(cost, design.romForm()));
    text.append("| Name | Words | Bits | Each word, from its highest bit |\n|---|---|---|---|\n");
    for (Rom rom : storage.roms()) {
      text.append(
          "| `%s` | %s | %s | %s |\n"
              .formatted(
                  rom.name(),
                  rom.size().words(),
                  rom.size().wordBits(),
                  plain(rom.description()).replace(" \\* ", " * ")));
    }
    return text.toString();
  }
}
