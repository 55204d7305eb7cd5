package pixrom.board.kit;

import pixrom.board.Board;
import pixrom.hdl.Language;
import pixrom.video.StagedScene;

/** A kit's README: how to build it, check it and make a game of it. */
final class Readme {
  private Readme() {}

  static String of(
      StagedScene stage, KitDesign design, Clocking clocking, Storage storage, Build build) {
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
            game(design),
            memories(storage, design),
            board.note().isEmpty() ? "" : plain(board.note()) + "\n\n",
            design.pinLines(
                board.alchitry().map(Board.Alchitry::headers).orElse(board.pinout()),
                "| `%s` | %s |"::formatted));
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

  private static String game(KitDesign design) {
    if (design.actors().isEmpty()) {
      return "";
    }
    SceneUnit.Actor first = design.actors().get(0);
    return """

        ## Make it a game

        `%s` draws, and takes each sprite's position as ports, such as `%s` and `%s`.
        They are driven in `%s`: put your own logic there. Change a position when
        `frame_done` is high, as it is for one clock after each picture, and nothing will tear.
        """
        .formatted(
            design.pathOf(SceneUnit.NAME),
            first.x().name(),
            first.y().name(),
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
              .formatted(rom.name(), rom.size().words(), rom.size().wordBits(), rom.description()));
    }
    return text.toString();
  }
}
