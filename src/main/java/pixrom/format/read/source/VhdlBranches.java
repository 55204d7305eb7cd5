package pixrom.format.read.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Reads the VHDL statements that choose between constants. Chosen by a colour's name, they give
 * that colour its value; chosen by an address, they are a ROM.
 */
final class VhdlBranches {
  private static final Set<String> ENDS = Set.of("when", "end", "elsif", "else", "if", "case", "");

  /** Stands for a condition that is neither a name nor an address. */
  private static final ConstantValue NO_CHOICE = ConstantValue.Bits.of(-1);

  private final ConstantLexer lexer;
  private final Expressions expressions;
  private final NamedColors colors;
  private SparseTable rom = new SparseTable();
  private int romLine;

  /** The last name that was a choice, whose type "others" completes. */
  private String lastName = "";

  VhdlBranches(ConstantLexer lexer, Expressions expressions, NamedColors colors) {
    this.lexer = lexer;
    this.expressions = expressions;
    this.colors = colors;
  }

  /** Reads what follows {@code when} in a case. */
  void when() {
    List<ConstantValue> choices = choices();
    if (lexer.take("=>")) {
      statements(choices);
    }
  }

  /** Reads what follows {@code if}, should it be {@code pixel = C_Red then}. */
  void condition() {
    List<ConstantValue> choices = comparison();
    if (lexer.take("then") && choices.stream().anyMatch(ConstantValue.Symbol.class::isInstance)) {
      statements(choices);
    }
  }

  /** Reads what follows an assignment's arrow, should it be {@code x"F00" when C_Red, ...}. */
  void selection(String target) {
    boolean conditional = false;
    while (expressions.attempt().orElse(null) instanceof ConstantValue.Bits value) {
      Channels assigned = new Channels();
      assigned.assign(target, value);
      if (!lexer.take("when")) {
        if (conditional) {
          give(List.of(), assigned);
        }
        return;
      }
      ConstantLexer.Mark start = lexer.mark();
      List<ConstantValue> choices = choices();
      conditional = !lexer.is(",") && !lexer.is(";");
      if (conditional) {
        lexer.reset(start);
        choices = comparison();
      }
      if (!lexer.is(";") && !lexer.take(conditional ? "else" : ",")) {
        return;
      }
      give(choices, assigned);
    }
  }

  /** The choices between bars. There are none for "others". */
  private List<ConstantValue> choices() {
    List<ConstantValue> choices = new ArrayList<>();
    if (!lexer.take("others")) {
      do {
        expressions.attempt().ifPresent(choices::add);
      } while (lexer.take("|"));
    }
    return choices;
  }

  /** What is on the right of a plain comparison. The lexer is left after it. */
  private List<ConstantValue> comparison() {
    while (!lexer.is("=") && !lexer.is("then") && !lexer.is(";") && !ENDS.contains(lexer.key())) {
      lexer.next();
    }
    Optional<ConstantValue> right = lexer.take("=") ? expressions.attempt() : Optional.empty();
    lexer.take(")");
    return List.of(right.orElse(NO_CHOICE));
  }

  private void statements(List<ConstantValue> choices) {
    Channels assigned = new Channels();
    String name = "";
    while (!ENDS.contains(lexer.key())) {
      if (lexer.take("<=") || lexer.take(":=") || lexer.take("return")) {
        String left = name;
        expressions
            .attempt()
            .flatMap(VhdlBranches::word)
            .ifPresent(word -> assigned.assign(left, word));
      } else {
        name = lexer.is(";") ? "" : name.isEmpty() ? lexer.token() : name;
        lexer.next();
      }
    }
    give(choices, assigned);
  }

  /** A vector's value. {@code (others => '1')} is taken for a channel of four bits. */
  private static Optional<ConstantValue.Bits> word(ConstantValue value) {
    if (value instanceof ConstantValue.Aggregate list
        && list.others() instanceof ConstantValue.Bits bit
        && list.placed().isEmpty()) {
      return Optional.of(ConstantValue.Bits.of(15L * bit.number().signum()));
    }
    return value instanceof ConstantValue.Bits bits ? Optional.of(bits) : Optional.empty();
  }

  private void give(List<ConstantValue> choices, Channels assigned) {
    if (assigned.isEmpty()) {
      return;
    }
    if (choices.isEmpty() && lastName.isEmpty()) {
      rom.setFallback(assigned.word());
    } else if (choices.isEmpty()) {
      colors.othersBeside(lastName).assignAll(assigned);
    }
    for (ConstantValue choice : choices) {
      if (choice instanceof ConstantValue.Symbol symbol) {
        lastName = symbol.name();
        colors.valueOf(lastName).assignAll(assigned);
      } else if (Expressions.index(choice).isPresent()) {
        lastName = "";
        romLine = rom.size() == 0 ? lexer.line() : romLine;
        rom.put(-1, Expressions.index(choice).getAsInt(), assigned.word());
      }
    }
  }

  /** Ends a case or a selection, and adds it to the findings if it was a ROM. */
  void close(String unit, Findings findings) {
    SparseTable closed = rom;
    if (closed.size() >= SparseTable.LEAST_ENTRIES) {
      findings.add(
          lexer.takeComments(),
          () -> closed.table(Declaration.unknown(unit, romLine), true, findings));
    }
    rom = new SparseTable();
    lastName = "";
  }
}
