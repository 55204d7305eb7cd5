package pixrom.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import pixrom.board.BlockRam;
import pixrom.board.Board;
import pixrom.board.Cost;
import pixrom.board.Demand;
import pixrom.board.MemorySize;
import pixrom.format.json.PrettyJson;
import pixrom.video.Units;

/**
 * The output of {@code pixrom info}, as text and as JSON.
 *
 * @param board the one to count blocks on; without it the text counts every kind of block
 */
record InfoReport(List<ItemFacts> items, Optional<Board> board) {
  String toJson(String format) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", format);
    board.ifPresent(known -> json.put("board", known.name()));
    json.put("items", items.stream().map(this::toJson).toList());
    return PrettyJson.of(json);
  }

  private Map<String, Object> toJson(ItemFacts item) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", item.name());
    json.put("kind", item.kind());
    json.putAll(item.details());
    item.memory().ifPresent(memory -> json.put("words", memory.words()));
    item.memory().ifPresent(memory -> json.put("wordBits", memory.wordBits()));
    json.put("bits", item.demand().bits());
    if (board.isPresent()) {
      Cost cost = item.demand().on(board.get());
      json.put("blocks", cost.blocks());
      json.put("fits", cost.fits());
    }
    return json;
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (ItemFacts item : items) {
      lines.add("");
      lines.add(printable(title(item) + ": " + item.summary()));
      lines.add("  " + item.memory().map(InfoReport::shape).orElse("") + cost(item.demand()));
    }
    return lines;
  }

  /** One for each item that does not fit the board. */
  List<String> warnings() {
    return items.stream()
        .flatMap(
            item ->
                board.flatMap(known -> item.demand().warning("The " + title(item), known)).stream())
        .map(InfoReport::printable)
        .toList();
  }

  private static String title(ItemFacts item) {
    return item.kind() + " \"" + item.name() + "\"";
  }

  /** A name may hold anything, and must not move the terminal's cursor. */
  private static String printable(String line) {
    return line.replaceAll("\\p{Cc}", " ");
  }

  private static String shape(MemorySize memory) {
    return "%s of %s = "
        .formatted(Units.count(memory.words(), "word"), Units.count(memory.wordBits(), "bit"));
  }

  private String cost(Demand demand) {
    if (board.isPresent()) {
      return demand.on(board.get()).summary();
    }
    String blocks =
        Arrays.stream(BlockRam.values())
            .map(ram -> Units.decimal(demand.blocks(ram), 1) + " " + ram)
            .collect(Collectors.joining(", "));
    return Units.count(demand.bits(), "bit") + "; in blocks: " + blocks;
  }
}
