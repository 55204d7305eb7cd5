package pixrom.board.kit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pixrom.hdl.Language;
import pixrom.model.Grid;
import pixrom.model.Item;
import pixrom.model.Palette;
import pixrom.model.PlacedNumber;
import pixrom.model.Reference;
import pixrom.model.Rgb444;
import pixrom.model.Scene;
import pixrom.model.Sprite;
import pixrom.model.Thing;
import pixrom.model.ThingRole;
import pixrom.video.StagedScene;

/** Writes a game's rules that play a script: each output has a given value in each frame. */
final class ScriptedRules {
  /**
   * @param copyPort the input that says which copy is asked about; empty for a single thing
   * @param values by frame, and then by copy
   */
  private record Track(Actual.Net port, String copyPort, int[][] values) {}

  private final List<Actual.Net> inputs = new ArrayList<>(List.of(Nets.CLK, Nets.bit("new_frame")));
  private final List<Track> tracks = new ArrayList<>();
  private final Map<Actual.Net, Actual.Net> echoes = new LinkedHashMap<>();

  void play(String port, Type type, String copyPort, int[][] values) {
    Actual.Net copy = new Actual.Net(copyPort, Type.FRAME);
    if (!copyPort.isEmpty() && !inputs.contains(copy)) {
      inputs.add(copy);
    }
    tracks.add(new Track(new Actual.Net(port, type), copyPort, values));
  }

  /** Passes an input on to an output. */
  void echo(Actual.Net input, Actual.Net output) {
    if (!inputs.contains(input)) {
      inputs.add(input);
    }
    echoes.put(output, input);
  }

  /** The stage with a number in front, of two pixels, for each thing that the rules are told. */
  StagedScene withNews(StagedScene stage, List<Actual.Net> news) {
    Sprite lamp =
        Sprite.animated(
            "lamp",
            Palette.ofColors(IntStream.range(0, 10).mapToObj(n -> new Rgb444(n * 0x111)).toList()),
            IntStream.range(0, 10).mapToObj(n -> Grid.filled(1, 1, n)).toList(),
            Collections.nCopies(10, 1));
    List<Thing> things = new ArrayList<>(stage.scene().things());
    for (int n = 0; n < news.size(); n++) {
      things.add(
          new PlacedNumber(
              new Reference(Item.Kind.SPRITE, "lamp"),
              2 * n,
              0,
              0,
              new PlacedNumber.Style(2, true, 1, Rgb444.WHITE),
              ThingRole.NONE.withName("news" + n)));
      echo(news.get(n), new Actual.Net("news" + n + "_value", Type.NUMBER));
    }
    Scene scene = stage.scene().withThings(things);
    return new StagedScene(stage.project().with(lamp).with(scene), scene);
  }

  String source(Language language) {
    Dialect dialect = Dialect.of(language);
    boolean vhdl = language == Language.VHDL;
    String ports =
        Stream.concat(
                inputs.stream().map(net -> new GamePorts.Offer(net, false, false, "")),
                Stream.concat(tracks.stream().map(Track::port), echoes.keySet().stream())
                    .map(net -> new GamePorts.Offer(net, true, false, "")))
            .map(dialect::declare)
            .collect(Collectors.joining(vhdl ? ";\n" : ",\n"));
    StringBuilder body = new StringBuilder();
    String assign =
        vhdl ? "%s <= %s;\n" : language == Language.VERILOG ? "assign %s = %s;\n" : "%s = %s;\n";
    tracks.forEach(
        track -> body.append(assign.formatted(track.port().name(), choice(track, dialect))));
    echoes.forEach(
        (output, input) ->
            body.append(assign.formatted(output.name(), widened(input, output, dialect))));
    String frame =
        switch (language) {
          case VHDL ->
              """
          library ieee; use ieee.std_logic_1164.all; use work.constants.all;
          entity game is port (%s); end;
          architecture script of game is signal step : small_number := 0; begin
          process (clk) begin if rising_edge(clk) and new_frame = '1' then step <= step + 1; end if; end process;
          %s end;
          """;
          case VERILOG ->
              """
          `timescale 1ns / 1ps
          module game (%s);
          reg [7:0] step = 0;
          always @(posedge clk) if (new_frame) step <= step + 8'd1;
          %s endmodule
          """;
          default ->
              """
          module game (%s) {
          dff count[8](.clk(clk)); sig step[8];
          always { step = count.q; if (new_frame) count.d = count.q + 1;
          %s } }
          """;
        };
    return frame.formatted(ports, body);
  }

  private static String widened(Actual.Net input, Actual.Net output, Dialect dialect) {
    if (input.type().equals(output.type())) {
      return input.name();
    } else if (dialect.language() == Language.VHDL) {
      return input.type().equals(Type.BIT)
          ? "1 when " + input.name() + " = '1' else 0"
          : input.name();
    }
    return dialect.spell(
        new Actual.Joined(
            List.of(Actual.zero(Type.vector(output.type().bits() - input.type().bits())), input)));
  }

  private static String choice(Track track, Dialect dialect) {
    boolean vhdl = dialect.language() == Language.VHDL;
    String text = dialect.spell(Actual.zero(track.port().type()));
    for (int frame = 0; frame < track.values().length; frame++) {
      for (int copy = 0; copy < track.values()[frame].length; copy++) {
        String value =
            dialect.spell(new Actual.Literal(track.port().type(), track.values()[frame][copy]));
        String test =
            "(step == "
                + frame
                + ")"
                + (track.copyPort().isEmpty()
                    ? ""
                    : " && (" + track.copyPort() + " == " + copy + ")");
        text =
            vhdl
                ? value + " when " + test.replace("==", "=").replace("&&", "and") + " else " + text
                : "(" + test + ") ? " + value + " : (" + text + ")";
      }
    }
    return text;
  }
}
