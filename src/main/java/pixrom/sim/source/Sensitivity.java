package pixrom.sim.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Completes the sensitivity lists of combinational logic. Synthesis ignores these lists, so a
 * design that leaves a signal out works on a board, and would show a wrong picture only in a
 * simulator.
 */
final class Sensitivity {
  private static final Predicate<String> CLOCK = Pattern.compile("(?i)clk|clock").asPredicate();

  private Sensitivity() {}

  /** Turns each {@code always @(a or b)} into {@code always @*}. */
  static List<SourcePatch> ofVerilog(DesignUnit module) {
    SourceTokens tokens = module.tokens();
    List<SourcePatch> edits = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.is(i, "always") && tokens.is(i + 1, "@") && tokens.is(i + 2, "(")) {
        SourceTokens list = tokens.inside(i + 2);
        if (!list.contains("posedge", "negedge", "*") && !namesClock(list)) {
          edits.add(SourcePatch.replacing(list.get(0), "*"));
          list.from(1).stream().forEach(token -> edits.add(SourcePatch.replacing(token, "")));
        }
      }
    }
    return edits;
  }

  /**
   * Adds to each process's list the signals that it reads and does not assign.
   *
   * @param entity the unit that the architecture completes
   */
  static List<SourcePatch> ofVhdl(DesignUnit architecture, DesignUnit entity) {
    SourceTokens tokens = architecture.tokens();
    Set<String> signals = new HashSet<>();
    Stream.concat(
            VhdlObject.clause(entity, "port").stream().filter(port -> port.mode().equals("in")),
            tokens.split(";", "is").stream()
                .filter(statement -> statement.is(0, "signal"))
                .map(VhdlObject::of))
        .forEach(object -> object.names().forEach(name -> signals.add(name.text(0))));
    List<SourcePatch> edits = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.is(i, "process") && tokens.is(i + 1, "(")) {
        SourceTokens list = tokens.inside(i + 1);
        SourceTokens body = tokens.until(tokens.after(i + 1), "process");
        if (!list.contains("all")
            && !namesClock(list)
            && !body.contains("rising_edge", "falling_edge", "event", "stable")) {
          edits.add(SourcePatch.after(list.last(), omitted(signals, list, body)));
        }
      }
    }
    return edits;
  }

  private static String omitted(Set<String> signals, SourceTokens list, SourceTokens body) {
    Set<String> assigned = VhdlZeroing.assignedIn(body);
    return IntStream.range(0, body.size())
        .filter(i -> !body.is(i - 1, ".") && signals.contains(body.text(i)))
        .mapToObj(body::text)
        .distinct()
        .filter(name -> !list.contains(name) && !assigned.contains(name))
        .map(name -> ", " + name)
        .collect(Collectors.joining());
  }

  private static boolean namesClock(SourceTokens list) {
    return list.stream().map(SourceToken::text).anyMatch(CLOCK);
  }
}
