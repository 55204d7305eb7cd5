package pixrom.model;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A number in a scene, such as a score, shown in decimal.
 *
 * @param digits a font, whose glyphs "0" to "9" are used, or a sprite, whose frames 0 to 9 are
 */
public record PlacedNumber(Reference digits, int x, int y, int value, Style style, ThingRole role)
    implements Thing {
  public static final int MAX_VALUE = 65535;
  private static final int BASE = 10;

  public PlacedNumber {
    Thing.checkPosition(x, y);
    Limits.checkRange("a number's value", value, 0, MAX_VALUE);
  }

  /**
   * How a number is drawn.
   *
   * @param places how many digits there is room for. Of a longer number, the last are shown.
   * @param zeros whether zeros fill the places before a shorter one
   * @param color of a font's glyphs
   */
  public record Style(int places, boolean zeros, int scale, Rgb444 color) {
    public static final int MAX_PLACES = 5;
    public static final Style PLAIN = new Style(3, true, 2, Rgb444.WHITE);

    public Style {
      Limits.checkRange("a number's places", places, 1, MAX_PLACES);
      Limits.checkRange("the scale", scale, 1, Limits.MAX_SCALE);
    }
  }

  /** The digit that a value has in a place, counted from the left, unless that place is blank. */
  public OptionalInt digitAt(int shownValue, int place) {
    int fromHere = shownValue;
    for (int after = place + 1; after < style.places(); after++) {
      fromHere /= BASE;
    }
    boolean blank = fromHere == 0 && !style.zeros() && place < style.places() - 1;
    return blank ? OptionalInt.empty() : OptionalInt.of(fromHere % BASE);
  }

  /** A sprite whose frames 0 to 9 are the digits. One that the font or sprite lacks is blank. */
  public Sprite digitSprite(Project project) {
    return project
        .find(Font.class, digits.name())
        .map(this::fromFont)
        .orElseGet(() -> fromSprite(project.get(Sprite.class, digits.name())));
  }

  private Sprite fromFont(Font font) {
    return tenFrames(
        font.name() + " digits " + style.color().hex(),
        Palette.ofColors(List.of(style.color())),
        digit -> {
          Glyph glyph = font.glyphs().get('0' + digit);
          return Grid.of(
              font.width(),
              font.height(),
              (across, down) -> glyph != null && glyph.lit(across, down) ? 0 : Grid.CLEAR);
        });
  }

  private static Sprite fromSprite(Sprite sprite) {
    return tenFrames(
        sprite.name() + " digits",
        sprite.palette().withName(""),
        digit ->
            digit < sprite.frameCount()
                ? sprite.flatten(digit)
                : Grid.clear(sprite.width(), sprite.height()));
  }

  private static Sprite tenFrames(String name, Palette palette, IntFunction<Grid> frame) {
    return Sprite.animated(
        name,
        palette,
        IntStream.range(0, BASE).mapToObj(frame).toList(),
        Collections.nCopies(BASE, 1));
  }

  /** The screen pixels that all its places cover. */
  public Rect bounds(Project project) {
    Sprite digit = digitSprite(project);
    return new Rect(
        x, y, digit.width() * style.scale() * style.places(), digit.height() * style.scale());
  }

  @Override
  public Optional<Reference> shown() {
    return Optional.of(digits);
  }

  @Override
  public <R> R match(
      Function<PlacedSprite, R> ifSprite,
      Function<PlacedScreen, R> ifScreen,
      Function<PlacedBox, R> ifBox,
      Function<PlacedMap, R> ifMap,
      Function<PlacedNumber, R> ifNumber) {
    return ifNumber.apply(this);
  }

  @Override
  public PlacedNumber movedTo(int newX, int newY) {
    return new PlacedNumber(digits, newX, newY, value, style, role);
  }

  @Override
  public PlacedNumber withRole(ThingRole newRole) {
    return new PlacedNumber(digits, x, y, value, style, newRole);
  }

  public PlacedNumber withDigits(String name) {
    return new PlacedNumber(new Reference(digits.kind(), name), x, y, value, style, role);
  }

  public PlacedNumber withValue(int newValue) {
    return new PlacedNumber(digits, x, y, newValue, style, role);
  }

  public PlacedNumber withStyle(Style newStyle) {
    return new PlacedNumber(digits, x, y, value, newStyle, role);
  }
}
