package pixrom.sim.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Gives an initial value to each Verilog variable that procedural code assigns and that has none,
 * and clears every memory before the design's own initial blocks fill it.
 */
final class VerilogZeroing {
  private static final String[] VARIABLE_TYPES = {"reg", "logic", "integer"};

  private final Map<String, String> firstLiterals = new HashMap<>();
  private final Set<String> procedural = new HashSet<>();
  private final Set<String> continuous = new HashSet<>();
  private final Set<String> clocked = new HashSet<>();
  private final Set<String> initialised = new HashSet<>();
  private final List<SourcePatch> edits = new ArrayList<>();
  private final List<String> registers = new ArrayList<>();

  private VerilogZeroing() {}

  /**
   * @param scopes the sources in which enumerations may be declared
   */
  static Zeroing of(DesignUnit module, List<SourceTokens> scopes) {
    VerilogZeroing zeroing = new VerilogZeroing();
    scopes.forEach(zeroing::findEnumerations);
    zeroing.findAssignments(module.tokens());
    VerilogObject.list(VerilogObject.portList(module.tokens())).forEach(zeroing::initialise);
    for (SourceTokens statement : VerilogObject.statements(module.tokens())) {
      if (statement.is(0, VARIABLE_TYPES)
          || statement.is(0, "output", "enum")
          || zeroing.firstLiterals.containsKey(statement.text(0))) {
        for (VerilogObject object : VerilogObject.list(statement)) {
          zeroing.initialise(object);
          zeroing.clearMemory(object, statement, module.tokens());
        }
      }
    }
    return new Zeroing(zeroing.edits, zeroing.registers);
  }

  private void findEnumerations(SourceTokens tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.is(i, "typedef") && tokens.is(i + 1, "enum")) {
        int brace = tokens.find(i, "{");
        firstLiterals.put(tokens.text(tokens.after(brace)), tokens.text(brace + 1));
      }
    }
  }

  private void findAssignments(SourceTokens module) {
    Set<String> targets = procedural;
    for (SourceTokens statement : VerilogObject.statements(module)) {
      if (statement.contains("initial")) {
        targets = initialised;
      } else if (statement.contains("always", "always_ff", "always_comb", "always_latch")) {
        targets = statement.contains("posedge", "negedge") ? clocked : procedural;
      }
      SourceTokens left = statement.until(0, "=", "<=", "++", "--", "+=", "-=", "|=", "&=", "^=");
      if (left.size() < statement.size()) {
        addTargets(left, left.contains("assign") ? continuous : targets);
      }
    }
    procedural.addAll(clocked);
  }

  /** The last name outside brackets, or each name in a final concatenation. */
  private static void addTargets(SourceTokens left, Set<String> targets) {
    int last = 0;
    for (int i = 0; i < left.size(); i = left.after(i)) {
      last = left.get(i).isName() || left.is(i, "{") ? i : last;
    }
    if (left.is(last, "{")) {
      left.inside(last).split(",").forEach(part -> targets.add(part.text(0)));
    } else {
      targets.add(left.text(last));
    }
  }

  private void initialise(VerilogObject object) {
    String name = object.name().text();
    boolean needsValue =
        procedural.contains(name)
            && !continuous.contains(name)
            && object.value().size() == 0
            && object.dimensions().isEmpty();
    Optional<String> zero = zero(object.type());
    if (needsValue && zero.isPresent()) {
      edits.add(SourcePatch.after(object.name(), " = " + zero.get()));
      if (clocked.contains(name) && !initialised.contains(name)) {
        registers.add(name);
      }
    }
  }

  private Optional<String> zero(SourceTokens type) {
    if (type.is(0, "enum")) {
      return Optional.of(type.text(type.find(0, "{") + 1));
    }
    return type.contains(VARIABLE_TYPES)
        ? Optional.of("0")
        : Optional.ofNullable(firstLiterals.get(type.last().text()));
  }

  private void clearMemory(VerilogObject memory, SourceTokens declaration, SourceTokens module) {
    String name = memory.name().text();
    boolean filledByCode =
        procedural.contains(name) || initialised.contains(name) || isLoaded(name, module);
    if (memory.dimensions().isEmpty()
        || memory.value().size() > 0
        || !memory.type().is(0, VARIABLE_TYPES)
        || !filledByCode
        || continuous.contains(name)) {
      return;
    }
    StringBuilder counters = new StringBuilder();
    StringBuilder loops = new StringBuilder();
    StringBuilder element = new StringBuilder(name + " ");
    for (int n = 0; n < memory.dimensions().size(); n++) {
      String counter = "pixrom_i" + n;
      counters.append("integer ").append(counter).append("; ");
      loops.append(loop(counter, memory.dimensions().get(n)));
      element.append('[').append(counter).append(']');
    }
    // The declaration's own semicolon ends the block's last statement, so a spare one is declared.
    String block = "pixrom_clear_" + memory.name().start();
    edits.add(
        SourcePatch.after(
            declaration.last(),
            " ; initial begin : %s %s%s%s = 0; end reg %s_done"
                .formatted(block, counters, loops, element, block)));
    if (clocked.contains(name) && !initialised.contains(name) && !isLoaded(name, module)) {
      registers.add(name);
    }
  }

  private static boolean isLoaded(String memory, SourceTokens module) {
    return IntStream.range(0, module.size())
        .anyMatch(
            i -> module.text(i).startsWith("$readmem") && module.inside(i + 1).contains(memory));
  }

  /** A loop over {@code a:b}, whichever is larger, or over a size. */
  private static String loop(String counter, SourceTokens dimension) {
    List<String> bounds =
        dimension.split(":").stream()
            .map(
                bound ->
                    bound.stream()
                        .map(SourceToken::text)
                        .collect(Collectors.joining(" ", "(", ")")))
            .toList();
    String a = bounds.size() == 2 ? bounds.get(0) : "0";
    String b = bounds.size() == 2 ? bounds.get(1) : "(" + String.join("", bounds) + " - 1)";
    return "for (%1$s = %2$s < %3$s ? %2$s : %3$s; %1$s <= (%2$s < %3$s ? %3$s : %2$s); %1$s = %1$s + 1) "
        .formatted(counter, a, b);
  }
}
