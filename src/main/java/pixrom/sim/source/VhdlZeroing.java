package pixrom.sim.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Gives an initial value to each VHDL signal, variable and output that is assigned and has none.
 * What nothing assigns is no register, and is left undefined.
 */
final class VhdlZeroing {
  private final VhdlTypes types;
  private final Set<String> assigned = new HashSet<>();
  private final Set<String> clocked = new HashSet<>();
  private final List<SourcePatch> edits = new ArrayList<>();
  private final List<String> registers = new ArrayList<>();

  private VhdlZeroing(VhdlTypes types) {
    this.types = types;
  }

  /**
   * @param whole the unit with its bodies, which may lie in other files
   * @param libraries the packages in sight
   */
  static Zeroing of(DesignUnit unit, List<SourceTokens> whole, List<SourceTokens> libraries) {
    VhdlZeroing zeroing =
        new VhdlZeroing(new VhdlTypes(Stream.concat(whole.stream(), libraries.stream()).toList()));
    whole.forEach(zeroing::findAssignments);
    if (unit.kind() == DesignUnit.Kind.CIRCUIT) {
      VhdlObject.clause(unit, "port").stream()
          .filter(port -> !port.mode().equals("in"))
          .filter(port -> !VhdlTypes.isVector(port.type()) || port.type().size() > 1)
          .forEach(zeroing::initialise);
    }
    SourceTokens tokens = unit.tokens();
    for (int i = 0; i < tokens.size(); i = tokens.after(i)) {
      if (tokens.is(i, "signal", "variable") && !tokens.is(i + 1, "is")) {
        zeroing.initialise(VhdlObject.of(tokens.until(i, ";")));
      }
    }
    return new Zeroing(zeroing.edits, zeroing.registers);
  }

  /** The names that some statements assign to. */
  static Set<String> assignedIn(SourceTokens statements) {
    VhdlZeroing zeroing = new VhdlZeroing(new VhdlTypes(List.of()));
    zeroing.findAssignments(statements);
    return zeroing.assigned;
  }

  private void findAssignments(SourceTokens tokens) {
    boolean underClock = false;
    for (SourceTokens statement :
        tokens.split(";", "then", "else", "begin", "loop", "generate", "=>", "select", ":")) {
      underClock &= !statement.contains("process");
      underClock |= statement.contains("rising_edge", "falling_edge", "event", "until");
      int operator = 1;
      while (statement.is(operator, "(", ".")) {
        operator = statement.is(operator, ".") ? operator + 2 : statement.after(operator);
      }
      if (statement.is(operator, "<=", ":=")) {
        assigned.add(statement.text(0));
        if (underClock) {
          clocked.add(statement.text(0));
        }
      }
    }
  }

  private void initialise(VhdlObject object) {
    Optional<String> zero = types.zero(object.type());
    List<SourceTokens> names = object.names();
    if (object.value().size() > 0 || zero.isEmpty() || types.startsAtZero(object.type())) {
      return;
    }
    if (names.stream().anyMatch(name -> assigned.contains(name.text(0)))) {
      edits.add(SourcePatch.after(object.type().last(), " := " + zero.get()));
      names.stream()
          .filter(name -> clocked.contains(name.text(0)))
          .forEach(name -> registers.add(name.spelling()));
    }
  }
}
