package pixrom.format;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pixrom.model.InputException;
import pixrom.model.Mention;

/**
 * One typed setting of a format. The command's flag and help, the panel's control and the entry in
 * a saved recipe all come from this declaration.
 *
 * @param <T> its value; an {@link Optional} where it may be left out
 */
public sealed interface Option<T> {
  /** The flag without its dashes, which is also the key in a recipe. */
  String name();

  /** A few words for a form. */
  String label();

  /** Whole sentences, for help and tooltips. They need not state the default or the choices. */
  String help();

  T defaultValue();

  /** Reads the value as it is typed, or throws an {@link InputException}. */
  T parse(String text);

  /** What stands for this option in a message. */
  default Mention mention() {
    return Mention.of(name());
  }

  /** A refusal of what was typed for this option. */
  default InputException refusal(String text, String remedy) {
    return new InputException(mention() + " cannot be \"" + text + "\"", remedy);
  }

  /** On or off; off unless given. */
  record Flag(String name, String label, String help) implements Option<Boolean> {
    @Override
    public Boolean defaultValue() {
      return false;
    }

    @Override
    public Boolean parse(String text) {
      if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
        throw refusal(text, "Give true or false.");
      }
      return text.equalsIgnoreCase("true");
    }
  }

  /**
   * One of a few words.
   *
   * @param choices each word's value, in the order shown
   * @param title what a form calls a value
   */
  record Choice<T>(
      String name,
      String label,
      String help,
      Map<String, T> choices,
      T defaultValue,
      Function<T, String> title)
      implements Option<T> {
    public Choice {
      choices = Collections.unmodifiableMap(new LinkedHashMap<>(choices));
    }

    /** A choice among an enum's constants, each spelled in lower case with dashes. */
    public static <E extends Enum<E>> Choice<E> of(
        String name, String label, String help, E defaultValue, Function<E, String> title) {
      Map<String, E> choices = new LinkedHashMap<>();
      for (E value : defaultValue.getDeclaringClass().getEnumConstants()) {
        choices.put(value.name().toLowerCase(Locale.ROOT).replace('_', '-'), value);
      }
      return new Choice<>(name, label, help, choices, defaultValue, title);
    }

    public String defaultWord() {
      for (Map.Entry<String, T> choice : choices.entrySet()) {
        if (choice.getValue().equals(defaultValue)) {
          return choice.getKey();
        }
      }
      throw new IllegalStateException("the default of " + name + " is not one of its choices");
    }

    @Override
    public T parse(String text) {
      T value = choices.get(text.strip().toLowerCase(Locale.ROOT));
      if (value == null) {
        throw refusal(text, "Choose one of " + String.join(", ", choices.keySet()) + ".");
      }
      return value;
    }
  }

  /** A whole number in a range. */
  record Whole(String name, String label, String help, int min, int max, Integer defaultValue)
      implements Option<Integer> {
    @Override
    public Integer parse(String text) {
      String digits = text.strip();
      if (!digits.matches("-?\\d{1,9}")
          || Integer.parseInt(digits) < min
          || Integer.parseInt(digits) > max) {
        throw refusal(text, "Give a whole number from " + min + " to " + max + ".");
      }
      return Integer.valueOf(digits);
    }
  }

  /** A value as it is typed, and what a form calls it. */
  record Suggestion(String text, String title) {
    /** One that needs no explaining. */
    public static Suggestion of(String text) {
      return new Suggestion(text, text);
    }
  }

  /**
   * Free text with a grammar of its own, which may be left out.
   *
   * @param placeholder what stands for the value in help, such as {@code WxH}
   * @param whenEmpty what leaving it out gives, which a form shows in the empty field
   * @param suggestions values that a form offers
   * @param reader gives nothing for text that it cannot read, or throws a more exact refusal
   */
  record Text<T>(
      String name,
      String label,
      String help,
      String placeholder,
      String whenEmpty,
      List<Suggestion> suggestions,
      Function<String, Optional<T>> reader)
      implements Option<Optional<T>> {
    public Text {
      suggestions = List.copyOf(suggestions);
    }

    public Text(
        String name,
        String label,
        String help,
        String placeholder,
        String whenEmpty,
        Function<String, Optional<T>> reader) {
      this(name, label, help, placeholder, whenEmpty, List.of(), reader);
    }

    @Override
    public Optional<T> defaultValue() {
      return Optional.empty();
    }

    @Override
    public Optional<T> parse(String text) {
      return Optional.of(reader.apply(text.strip()).orElseThrow(() -> refusal(text, help)));
    }
  }
}
