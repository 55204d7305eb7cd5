package pixrom.syntax.verilog;

import pixrom.syntax.Place;

/** A comment, with its markers. */
public record VerilogComment(Place place, int length) {
  public String text() {
    return place.file().text().substring(place.offset(), place.offset() + length);
  }
}
