package pixrom.sim.design;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pixrom.circuit.Bits;
import pixrom.circuit.Definition;
import pixrom.circuit.Generic;
import pixrom.circuit.Instantiation;
import pixrom.circuit.WithSettings;
import pixrom.model.InputException;
import pixrom.model.Parameter;

/**
 * Values for generics and parameters that come from outside the HDL. {@code NAME} is the top's;
 * {@code UNIT.NAME} is every instance's of a unit, and {@code game.timer.NAME} one instance's.
 */
final class GivenParameters {
  private static final Pattern WHOLE = Pattern.compile("-?\\d{1,18}");
  private static final Pattern REAL =
      Pattern.compile("-?\\d+(\\.\\d+([eE][-+]?\\d+)?|[eE][-+]?\\d+)");
  private static final Pattern BASED =
      Pattern.compile(
          "(?i)(?:(\\d{1,3})?'|0)(?:[hx](\\p{XDigit}{1,250})|b([01]{1,999})|d(\\d{1,250}))");

  private final Map<String, String> project;
  private final Map<String, String> user;
  private final Set<String> unused;

  GivenParameters(Map<String, String> project, Map<String, String> user) {
    this.project = project;
    this.user = user;
    this.unused = new LinkedHashSet<>(user.keySet());
  }

  List<Instantiation.Setting> ofTop(String top) {
    List<Instantiation.Setting> own = new ArrayList<>();
    project.forEach((name, text) -> own.add(new Instantiation.Setting(name, value(text))));
    return WithSettings.overruled(own, take(Set.of("", SourceUnit.key(top))));
  }

  /** The unit itself, unless some value is meant for this instance. */
  Definition applyTo(Definition unit, Instantiation request) {
    String path = request.namespace().qualify("").replaceFirst("\\.$", "");
    List<Instantiation.Setting> given =
        take(Set.copyOf(List.of(SourceUnit.key(request.unit()), SourceUnit.key(path))));
    return given.isEmpty() ? unit : new WithSettings(unit, given);
  }

  private List<Instantiation.Setting> take(Set<String> owners) {
    List<Instantiation.Setting> settings = new ArrayList<>();
    user.forEach(
        (name, text) -> {
          int dot = name.lastIndexOf('.');
          if (owners.contains(SourceUnit.key(name.substring(0, Math.max(0, dot))))) {
            unused.remove(name);
            settings.add(new Instantiation.Setting(name.substring(dot + 1), value(text)));
          }
        });
    return settings;
  }

  void requireAllUsed() {
    if (!unused.isEmpty()) {
      throw new InputException(
          "the design has no unit or instance for " + String.join(", ", unused),
          "Write it as %s for the top, or with the name of a unit or an instance before a dot."
              .formatted(Parameter.PARAM.with("NAME=5")));
    }
  }

  /** A number in any usual spelling, a Boolean, or else a text. */
  private static Generic value(String written) {
    String text = written.replace("_", "");
    Matcher based = BASED.matcher(text);
    if (WHOLE.matcher(text).matches()) {
      return Generic.of(Long.parseLong(text));
    } else if (REAL.matcher(text).matches()) {
      return new Generic.Real(Double.parseDouble(text));
    } else if (based.matches()) {
      return vector(based);
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "'1'" -> new Generic.Integral(Bits.TRUE, false);
      case "false", "'0'" -> new Generic.Integral(Bits.FALSE, false);
      default -> new Generic.Text(written.replaceAll("^\"|\"$", ""));
    };
  }

  private static Generic vector(Matcher based) {
    boolean hex = based.group(2) != null;
    boolean binary = based.group(3) != null;
    String digits = based.group(hex ? 2 : binary ? 3 : 4);
    BigInteger number = new BigInteger(digits, hex ? 16 : binary ? 2 : 10);
    int width =
        based.group(1) == null
            ? digits.length() * (binary ? 1 : 4)
            : Math.max(1, Integer.parseInt(based.group(1)));
    return new Generic.Integral(Bits.of(width, number), false);
  }
}
