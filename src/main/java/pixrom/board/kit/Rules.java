package pixrom.board.kit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pixrom.hdl.Language;
import pixrom.model.InputException;
import pixrom.model.PlacedSprite;
import pixrom.syntax.HdlText;
import pixrom.syntax.Outline;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;
import pixrom.video.StagedScene;

/**
 * The unit {@code game}, which is the user's. The kit reads its ports, and wires each by its name.
 * So it needs to declare only what it uses, and new art cannot break it.
 */
final class Rules {
  static final String UNIT = "game";

  private static final Pattern WORD = Pattern.compile("\\w+");

  private static final Pattern DEFINITION = Pattern.compile("\\b(\\w++)\\s*+=(?!=)");

  /** A port, named as the kit spells it. */
  record Port(String name, boolean output) {}

  private final HdlText source;
  private final boolean anyCase;
  private final Map<String, Port> ports = new LinkedHashMap<>();

  private final Set<String> defined;

  /** The source with its comments blanked. */
  private final String code;

  Rules(HdlText source, Dialect dialect) {
    this.source = source;
    anyCase = dialect.language() == Language.VHDL;
    code = withoutComments(source.text(), anyCase);
    defined =
        DEFINITION.matcher(code).results().map(each -> each.group(1)).collect(Collectors.toSet());
    List<Outline> units = dialect.outlines(source);
    Optional<Refusal> error = units.stream().flatMap(unit -> unit.error().stream()).findFirst();
    if (error.isPresent()) {
      throw error.get().forUser();
    }
    Outline game =
        units.stream()
            .filter(unit -> spelt(unit.name()).equals(UNIT))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                            "no unit here is called " + UNIT,
                            "Call yours that, or move the file away to be given a new one.")
                        .inFile(source.name()));
    game.inputs().forEach(name -> ports.put(spelt(name), new Port(spelt(name), false)));
    game.outputs().forEach(name -> ports.put(spelt(name), new Port(spelt(name), true)));
  }

  /** The rules that a new kit starts with. Their example speaks of the scene's front sprite. */
  static HdlText starter(StagedScene stage, Dialect dialect) {
    String example =
        Cast.of(stage, Optional.empty()).parts().stream()
            .filter(part -> part.thing() instanceof PlacedSprite && !part.isArray())
            .map(Part::name)
            .reduce("hero", (behind, front) -> front);
    String text = dialect.resource(dialect.fileName(UNIT) + ".txt").toText();
    return new HdlText(
        GameSource.rulesPath(dialect.language()),
        text.replace("{thing}", example).replace("{THING}", example.toUpperCase(Locale.ROOT)));
  }

  private String spelt(String name) {
    return anyCase ? name.toLowerCase(Locale.ROOT) : name;
  }

  private static String withoutComments(String text, boolean vhdl) {
    Matcher comments =
        Pattern.compile((vhdl ? "--" : "//") + ".*|/\\*(?s:.*?)(?:\\*/|\\z)").matcher(text);
    return comments.replaceAll(comment -> " ".repeat(comment.end() - comment.start()));
  }

  HdlText source() {
    return source;
  }

  List<Port> ports() {
    return List.copyOf(ports.values());
  }

  boolean has(String port) {
    return ports.containsKey(port);
  }

  /** Whether Verilog rules give a name a value. */
  boolean defines(String name) {
    return defined.contains(name);
  }

  /** Refuses the rules at the line that first has a word. */
  InputException mistake(String word, String problem, String remedy) {
    return placeOf(word, source, anyCase).mistake(problem, remedy).forUser();
  }

  /** Where some rules first have a word, outside their comments. */
  static Place placeOf(String word, HdlText source, boolean vhdl) {
    return source.at(
        WORD.matcher(withoutComments(source.text(), vhdl))
            .results()
            .filter(each -> vhdl ? each.group().equalsIgnoreCase(word) : each.group().equals(word))
            .mapToInt(MatchResult::start)
            .findFirst()
            .orElse(0));
  }

  /** Refuses rules that use a constant which the kit had, and now lacks. */
  void checkConstants(String earlier, GameConstants now) {
    Set<String> used =
        WORD.matcher(code).results().map(word -> spelt(word.group())).collect(Collectors.toSet());
    for (String name : GameConstants.namesIn(withoutComments(earlier, anyCase))) {
      if (used.contains(spelt(name)) && !now.has(name)) {
        throw mistake(
            name,
            "the constant " + name + " is gone, since what it describes was removed or renamed",
            "Change this line, or give that its name back.");
      }
    }
  }
}
