package pixrom.sim.project;

import java.util.ArrayList;
import java.util.List;

/** Splits Tcl into commands and words. Nothing is ever run. */
final class TclCommands {
  private final String text;
  private int at;

  private TclCommands(String text) {
    this.text = text.replace("\\\n", " ");
  }

  /**
   * Each command's words, without their quotes or braces; those in brackets keep them. A command
   * ends with its line, so that a lost brace spoils no other.
   */
  static List<List<String>> in(String text) {
    return new TclCommands(text).commands();
  }

  /** The word after an option such as {@code -period}; empty if there is none. */
  static String after(List<String> words, String option) {
    for (int i = 0; i + 1 < words.size(); i++) {
      if (words.get(i).equalsIgnoreCase(option)) {
        return words.get(i + 1);
      }
    }
    return "";
  }

  private List<List<String>> commands() {
    List<List<String>> commands = new ArrayList<>();
    List<String> words = new ArrayList<>();
    while (at <= text.length()) {
      char next = peek();
      if (next == '#') {
        while (peek() != '\n') {
          at++;
        }
      } else if (next == '\n' || next == ';') {
        if (!words.isEmpty()) {
          commands.add(List.copyOf(words));
          words.clear();
        }
        at++;
      } else if (Character.isWhitespace(next)) {
        at++;
      } else {
        words.add(word());
      }
    }
    return commands;
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : '\n';
  }

  private String word() {
    int start = at;
    int depth = 0;
    boolean quoted = false;
    for (char c = peek(); c != '\n'; c = peek()) {
      if (depth <= 0 && !quoted && (c == ';' || Character.isWhitespace(c))) {
        break;
      }
      quoted ^= c == '"';
      depth += "{[".indexOf(c) >= 0 ? 1 : 0;
      depth -= "}]".indexOf(c) >= 0 ? 1 : 0;
      at++;
    }
    String word = text.substring(start, at);
    return word.matches("(?s)\".*\"|\\{.*}") ? word.substring(1, word.length() - 1).strip() : word;
  }
}
