package pixrom.ui.widget;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Set;
import javafx.application.Platform;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.util.StringConverter;
import pixrom.model.InputException;

/**
 * A whole number, whose value follows its {@link LiveText}. An entry that ends out of range gives
 * the nearest number in range.
 */
final class NumberField extends Spinner<Integer> {
  private static final Set<KeyCode> TEXT_COMMANDS =
      Set.of(KeyCode.A, KeyCode.C, KeyCode.V, KeyCode.X);

  private final int min;
  private final int max;
  private final LiveText typing;

  NumberField(int min, int max, int value) {
    super(new SpinnerValueFactory.IntegerSpinnerValueFactory(min, max, value));
    this.min = min;
    this.max = max;
    setEditable(true);
    getValueFactory().setConverter(new Digits());
    typing = new LiveText(this, getEditor(), this::use);
    typing.mendWith(
        () -> parse(getEditor().getText()).map(this::nearest).ifPresent(this::setNumber));
    valueProperty().subscribe(number -> typing.show(String.valueOf(number)));
    // What is typed on entering the field replaces the number. The skin moves the caret first.
    focusedProperty()
        .subscribe(
            (was, now) -> {
              if (now) {
                Platform.runLater(getEditor()::selectAll);
              }
            });
    leaveLettersToMenus();
    setPrefWidth(52 + 8 * Math.max(String.valueOf(min).length(), String.valueOf(max).length()));
    setMinWidth(USE_PREF_SIZE);
  }

  /** No number has a letter, so B still takes the pencil after a click on the field's arrows. */
  private void leaveLettersToMenus() {
    addEventFilter(
        KeyEvent.KEY_TYPED,
        event -> {
          if (event.getCharacter().chars().anyMatch(Character::isLetter)) {
            event.consume();
          }
        });
    Widgets.leaveToMenus(
        this,
        key ->
            key.getCode().isLetterKey()
                && !(key.isShortcutDown() && TEXT_COMMANDS.contains(key.getCode())));
  }

  private void use(String text) {
    int number =
        inRange(text)
            .orElseThrow(
                () ->
                    new InputException(
                        parse(text).isPresent() ? "that is out of range" : "that is not a number",
                        "Give a whole number from " + min + " to " + max + "."));
    int before = getValue();
    if (number != before) {
      typing.beginEntry(() -> setNumber(before));
      setNumber(number);
    }
  }

  private void setNumber(int number) {
    getValueFactory().setValue(number);
  }

  private static Optional<BigInteger> parse(String text) {
    return Optional.of(text.strip())
        .filter(digits -> digits.matches("-?\\d{1,30}"))
        .map(BigInteger::new);
  }

  private int nearest(BigInteger number) {
    return number.max(BigInteger.valueOf(min)).min(BigInteger.valueOf(max)).intValue();
  }

  private Optional<Integer> inRange(String text) {
    return parse(text)
        .filter(number -> number.equals(BigInteger.valueOf(nearest(number))))
        .map(BigInteger::intValue);
  }

  /** Leaves the value alone when the spinner reads text that is no number in range. */
  private final class Digits extends StringConverter<Integer> {
    @Override
    public String toString(Integer number) {
      return String.valueOf(number);
    }

    @Override
    public Integer fromString(String text) {
      return typing.isRefused() ? getValue() : inRange(text).orElseGet(NumberField.this::getValue);
    }
  }
}
