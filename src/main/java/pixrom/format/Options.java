package pixrom.format;

import java.util.Collection;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The options that a user gave, as typed. Recipes store the same map.
 *
 * @param texts by {@link Option#name}; a flag that is on is {@code true}
 */
public record Options(SortedMap<String, String> texts) {
  public static final Options NONE = new Options(new TreeMap<>());

  public Options {
    texts = Collections.unmodifiableSortedMap(new TreeMap<>(texts));
  }

  /** The value given, else the default. */
  public <T> T get(Option<T> option) {
    String text = texts.get(option.name());
    return text == null ? option.defaultValue() : option.parse(text);
  }

  public boolean has(Option<?> option) {
    return texts.containsKey(option.name());
  }

  public Options with(Option<?> option, String text) {
    SortedMap<String, String> changed = new TreeMap<>(texts);
    changed.put(option.name(), text);
    return new Options(changed);
  }

  public Options without(Option<?> option) {
    SortedMap<String, String> changed = new TreeMap<>(texts);
    changed.remove(option.name());
    return new Options(changed);
  }

  /** Whether every option given is one of {@code known}. */
  public boolean areAmong(Collection<? extends Option<?>> known) {
    // Comparing the records would link their equals, which slows a short command.
    return only(known).texts.size() == texts.size();
  }

  /** Those of these options that are among {@code kept}. */
  public Options only(Collection<? extends Option<?>> kept) {
    SortedMap<String, String> changed = new TreeMap<>();
    for (Option<?> option : kept) {
      String text = texts.get(option.name());
      if (text != null) {
        changed.put(option.name(), text);
      }
    }
    return new Options(changed);
  }
}
