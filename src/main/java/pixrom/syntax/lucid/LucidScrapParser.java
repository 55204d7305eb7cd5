package pixrom.syntax.lucid;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;

/** Steps through a source and parses the {@link LucidScraps} that it meets. */
final class LucidScrapParser {
  /** How many tokens after an error are searched for the name that a table assigns. */
  private static final int GLANCE = 24;

  private static final String COMPLETE = "Complete it, or remove it.";

  private final LucidLexer in;
  private final LucidExpressionParser values;
  private final List<LucidScraps.Constant> constants = new ArrayList<>();
  private final List<LucidItem.Declarator> signals = new ArrayList<>();
  private final List<LucidScraps.Table> tables = new ArrayList<>();

  LucidScrapParser(HdlText text) {
    in = LucidLexer.inAnyCase(text);
    values = new LucidExpressionParser(in, LucidVersion.V2);
  }

  LucidScraps scraps() {
    if (in.is("{") || in.is("$reverse")) {
      constant("");
    }
    while (in.kind() != LucidLexer.Kind.END) {
      int start = in.start();
      try {
        scrap();
      } catch (Refusal notOne) {
        if (in.start() == start) {
          in.advance();
        }
      }
    }
    in.expectCommentsClosed();
    return new LucidScraps(constants, signals, tables, values.selections(), in.comments());
  }

  private void scrap() {
    if (!atScrap()) {
      in.advance();
    } else if (in.take("const")) {
      String name = in.name();
      in.expect("=");
      constant(name);
    } else if (in.take("sig") || in.take("input") || in.take("output")) {
      Place place = in.place();
      signals.add(new LucidItem.Declarator(place, in.name(), false, values.sizes(), List.of()));
    } else if (in.take("case")) {
      while (in.kind() != LucidLexer.Kind.END && !in.take("{")) {
        in.advance();
      }
      tables.add(table(true));
    } else {
      values.signal();
    }
  }

  private boolean atScrap() {
    return in.kind() == LucidLexer.Kind.NAME
        && (in.is("const")
            || in.is("sig")
            || in.is("input")
            || in.is("output")
            || in.isBefore(in.is("case") ? "(" : "["));
  }

  private void constant(String name) {
    Place place = in.place();
    int comments = in.comments().size();
    LucidExpression value = null;
    Optional<Refusal> error = Optional.empty();
    try {
      value = value().expression();
    } catch (Refusal refusal) {
      error = Optional.of(refusal);
    }
    constants.add(new LucidScraps.Constant(name, place, comments, value, error));
  }

  LucidScraps.Value bareValue() {
    LucidScraps.Value value = value();
    if (in.kind() != LucidLexer.Kind.END) {
      throw in.expected("one value alone");
    }
    in.expectCommentsClosed();
    return value;
  }

  private LucidScraps.Value value() {
    int start = in.start();
    return ended(values.expression(), start);
  }

  private LucidScraps.Value ended(LucidExpression expression, int start) {
    int end = in.previousEnd();
    in.endStatement();
    return new LucidScraps.Value(expression, start, end, in.previousEnd(), in.remark());
  }

  LucidScraps.Table bareTable() {
    return table(false);
  }

  private LucidScraps.Table table(boolean braced) {
    Place place = in.place();
    List<LucidScraps.Entry> entries = new ArrayList<>();
    Set<String> targets = new HashSet<>();
    try {
      while (!in.is("}") && (braced || in.kind() != LucidLexer.Kind.END)) {
        entries.add(entry(targets));
      }
      Place close = in.place();
      if (!braced) {
        expectNoMoreEntries(targets);
      }
      return new LucidScraps.Table(place, entries, targets, close, Optional.empty());
    } catch (Refusal refusal) {
      for (int n = 0; n < GLANCE && targets.isEmpty() && !atScrap(); n++) {
        if (atTarget()) {
          targets.add(word());
        }
        in.advance();
      }
      return new LucidScraps.Table(place, entries, targets, refusal.place(), Optional.of(refusal));
    }
  }

  private LucidScraps.Entry entry(Set<String> targets) {
    Place place = in.place();
    if (in.kind() == LucidLexer.Kind.END) {
      throw in.expected("the case statement's }");
    }
    LucidExpression label = in.take("default") ? null : values.expression();
    int labelEnd = in.previousEnd();
    expectInEntry(in.is(":"), "\":\"", place);
    in.advance();
    expectInEntry(atTarget(), "assignment", place);
    targets.add(word());
    String target = in.name();
    in.expect("=");
    int start = in.start();
    LucidExpression value = values.expression();
    if (in.is(":")) {
      throw place.mistake("this entry has no value", COMPLETE);
    }
    return new LucidScraps.Entry(place, label, labelEnd, target, ended(value, start));
  }

  /** An entry that stops short is at fault, not the line after it. */
  private void expectInEntry(boolean found, String what, Place entry) {
    if (!found) {
      throw in.isOnNewLine()
          ? entry.mistake("this entry has no " + what, COMPLETE)
          : in.expected("the entry's " + what);
    }
  }

  /** A stray brace must not hide entries. */
  private void expectNoMoreEntries(Set<String> targets) {
    Refusal stray = in.expected("an entry");
    for (; in.kind() != LucidLexer.Kind.END; in.advance()) {
      if (atTarget() && (targets.isEmpty() || targets.contains(word()))) {
        throw stray;
      }
    }
  }

  private boolean atTarget() {
    return in.kind() == LucidLexer.Kind.NAME && in.isBefore("=") && !in.isBefore("==");
  }

  private String word() {
    return in.text().toLowerCase(Locale.ROOT);
  }
}
