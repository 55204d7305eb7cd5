package pixrom.syntax.schematic;

import java.util.ArrayList;
import java.util.List;
import pixrom.syntax.HdlText;
import pixrom.syntax.Place;
import pixrom.syntax.Refusal;

/**
 * A bracketed list, which is all that the file is made of: {@code (pt 16 8)}.
 *
 * @param words its numbers and strings, without their quotes
 * @param inner the lists in it
 */
record SchematicForm(String head, List<String> words, List<SchematicForm> inner, Place place) {
  private static final int MAX_DEPTH = 32;

  List<SchematicForm> all(String wanted) {
    return inner.stream().filter(form -> form.head.equals(wanted)).toList();
  }

  boolean has(String wanted) {
    return !all(wanted).isEmpty();
  }

  SchematicForm part(String wanted, int n) {
    List<SchematicForm> found = all(wanted);
    if (n >= found.size()) {
      throw damaged(place, "a " + head + " lacks its " + wanted);
    }
    return found.get(n);
  }

  String word(int n) {
    if (n >= words.size()) {
      throw damaged(place, "a " + head + " lacks a value");
    }
    return words.get(n);
  }

  int number(int n) {
    if (!word(n).matches("-?\\d{1,9}")) {
      throw damaged(place, "a " + head + " holds something other than a number");
    }
    return Integer.parseInt(word(n));
  }

  static Refusal damaged(Place place, String problem) {
    return place.mistake(
        "the schematic is damaged: " + problem, "Open it in Quartus, and save it again.");
  }

  /** Hands out a file's outermost lists, one at a time. */
  static final class Reader {
    private final HdlText file;
    private final String text;
    private int at;

    Reader(HdlText file) {
      this.file = file;
      text = file.text();
    }

    boolean hasMore() {
      while (at < text.length()) {
        if (text.startsWith("/*", at) || text.startsWith("//", at)) {
          String close = text.startsWith("/*", at) ? "*/" : "\n";
          int end = text.indexOf(close, at + 2);
          at = end < 0 ? text.length() : end + close.length();
        } else if (text.charAt(at) <= ' ') {
          at++;
        } else {
          return true;
        }
      }
      return false;
    }

    SchematicForm next() {
      if (text.charAt(at) != '(') {
        throw damaged(file.at(at), "text stands outside any brackets");
      }
      return list(0);
    }

    private SchematicForm list(int depth) {
      Place place = file.at(at++);
      if (depth > MAX_DEPTH) {
        throw damaged(place, "its brackets are nested too deeply");
      }
      SchematicForm form = new SchematicForm(bare(), new ArrayList<>(), new ArrayList<>(), place);
      while (hasMore()) {
        switch (text.charAt(at)) {
          case ')' -> {
            at++;
            return form;
          }
          case '(' -> form.inner.add(list(depth + 1));
          case '"' -> form.words.add(quoted());
          default -> form.words.add(bare());
        }
      }
      throw damaged(place, "it ends inside a " + form.head);
    }

    private String bare() {
      int start = at;
      while (at < text.length() && text.charAt(at) > ' ' && "()\"".indexOf(text.charAt(at)) < 0) {
        at++;
      }
      return text.substring(start, at);
    }

    private String quoted() {
      StringBuilder word = new StringBuilder();
      for (at++; at < text.length() && text.charAt(at) != '"'; at++) {
        if (text.startsWith("\\\"", at) || text.startsWith("\\\\", at)) {
          at++;
        }
        word.append(text.charAt(at));
      }
      at++;
      return word.toString();
    }
  }
}
