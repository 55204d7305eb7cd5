package pixrom.board.kit;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.Map;
import pixrom.board.Board;
import pixrom.format.json.PrettyJson;

/** ACF constraints, and a project for Alchitry Labs V2. */
final class AlchitryBuild {
  private AlchitryBuild() {}

  static Build of(KitDesign design) {
    Board board = design.board();
    Board.Alchitry alchitry = board.alchitry().orElseThrow();
    String acf = "constraints/" + board.name() + ".acf";
    String megahertz = BigDecimal.valueOf(board.clockHz(), 6).stripTrailingZeros().toPlainString();
    String pins =
        design.pinLines(
            alchitry.headers(),
            (signal, wire) ->
                "pin %s %s STANDARD(%s)".formatted(signal, wire.pin(), board.ioStandard(wire))
                    + (board.isPulledDown(wire) ? " PULL(DOWN)" : "")
                    + (signal.equals(design.clockPort())
                        ? " FREQUENCY(" + megahertz + "MHz)"
                        : ""));
    return new Build(
        Map.of(
            acf,
            "// These are the names of header pins, not of the FPGA's balls.\n\n" + pins + "\n",
            "vga.alp",
            project(design, alchitry.board(), acf)),
        "Open `vga.alp` in Alchitry Labs V2, build the project, and load it onto the board.\n");
  }

  private static String project(KitDesign design, String board, String acf) {
    JsonArray sources = new JsonArray();
    for (String path : design.sources()) {
      JsonObject source = diskFile(path);
      if (path.endsWith("/" + design.topName() + ".luc")) {
        source.addProperty("top", true);
      }
      sources.add(source);
    }
    JsonArray constraints = new JsonArray();
    constraints.add(diskFile(acf));
    JsonObject project = new JsonObject();
    project.addProperty("type", "V1.3");
    project.addProperty("projectName", "vga");
    project.addProperty("board", board);
    project.add("sourceFiles", sources);
    project.add("constraintFiles", constraints);
    project.add("ipCores", new JsonArray());
    JsonObject root = new JsonObject();
    root.add("project", project);
    return PrettyJson.of(root);
  }

  private static JsonObject diskFile(String path) {
    JsonObject file = new JsonObject();
    file.addProperty("type", "DiskFile");
    file.addProperty("path", path);
    JsonObject entry = new JsonObject();
    entry.add("file", file);
    return entry;
  }
}
