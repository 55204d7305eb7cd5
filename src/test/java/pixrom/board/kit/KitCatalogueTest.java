package pixrom.board.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The catalogue says of each fixed module what its sources do. */
class KitCatalogueTest {
  private static final Path SOURCES = Path.of("src/main/resources/pixrom/board/kit");

  /** Narrower types of {@code axis_map}'s outputs, which only other fixed modules connect to. */
  private static final Map<String, String> VHDL_ONLY_TYPES =
      Map.of("boolean", "std_logic", "naturalrange0toCOUNT", "naturalrange0to65535");

  /** How a language, as our modules write it, declares things; and the modules that it lacks. */
  private enum Style {
    VHDL(
        "vhd",
        "entity (\\w+) is",
        "(?m)^ +([A-Z_]+) +: ",
        "(?m)^ +(?<name>\\w+) +: (?<mode>in|out) +(?<type>[^;\\n]+)",
        "end entity",
        "ice40_pll"),
    VERILOG(
        "v",
        "(?m)^module (\\w+)",
        "parameter .*?\\b([A-Z_]+) += ",
        "(?<mode>in|out)put +(?:wire|reg) +(?<type>(?:signed +)?(?:\\[.*?])?) *(?<name>\\w+)",
        "\n);",
        "quartus_block_rom"),
    LUCID(
        "luc",
        "(?m)^module (\\w+)",
        "(?m)^ +([A-Z_]+) += ",
        "(?<mode>in|out)put (?<name>\\w+)(?<type>(?:\\[.*?])?)",
        "\n) {",
        ".*_(rom|ram|pll|checker)");

    final String extension;
    final Pattern unit;
    final Pattern generic;
    final Pattern port;
    final String endOfHeader;
    final String lacks;

    Style(String extension, String unit, String generic, String port, String end, String lacks) {
      this.extension = extension;
      this.unit = Pattern.compile(unit);
      this.generic = Pattern.compile(generic);
      this.port = Pattern.compile(port);
      this.endOfHeader = end;
      this.lacks = lacks;
    }

    Path folder() {
      return SOURCES.resolve(name().toLowerCase(Locale.ROOT));
    }

    /** A port's type, without spaces. */
    String spell(KitModule.Width width) {
      if (width instanceof KitModule.SizedBy sized) {
        return Map.of(VHDL, "std_logic_vector(%s-1downto0)", VERILOG, "[%s-1:0]", LUCID, "[%s]")
            .get(this)
            .formatted(sized.generic());
      }
      Type type = (Type) width;
      int bits = type.bits();
      return switch (this) {
        case LUCID -> type.equals(Type.BIT) ? "" : "[" + bits + "]";
        case VERILOG ->
            (type.kind() == Type.Kind.SIGNED ? "signed" : "")
                + (type.equals(Type.BIT) ? "" : "[" + (bits - 1) + ":0]");
        case VHDL ->
            switch (type.kind()) {
              case BIT -> "std_logic";
              case VECTOR -> "std_logic_vector(" + (bits - 1) + "downto0)";
              case SIGNED -> "integerrange" + -(1 << bits - 1) + "to" + ((1 << bits - 1) - 1);
              case UNSIGNED -> "naturalrange0to" + ((1 << bits) - 1);
            };
      };
    }
  }

  /** Read from its fields, so that no list can leave a module out. */
  private static List<KitModule> catalogue() throws IllegalAccessException {
    List<KitModule> modules = new ArrayList<>();
    for (Field field : KitCatalogue.class.getDeclaredFields()) {
      if (field.getType() == KitModule.class) {
        modules.add((KitModule) field.get(null));
      }
    }
    return modules;
  }

  private static Stream<String> found(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1));
  }

  @ParameterizedTest
  @EnumSource
  void eachSourceIsAsDeclared(Style style) throws IOException, IllegalAccessException {
    List<KitModule> modules =
        catalogue().stream().filter(module -> !module.resource().matches(style.lacks)).toList();
    assertThat(Arrays.stream(style.folder().toFile().listFiles()).map(File::getName))
        .filteredOn(name -> name.endsWith("." + style.extension))
        .containsExactlyInAnyOrderElementsOf(
            modules.stream().map(module -> module.resource() + "." + style.extension).toList());

    for (KitModule module : modules) {
      Path file = style.folder().resolve(module.resource() + "." + style.extension);
      String source = Files.readString(file);
      String code = source.replaceAll("(--|//).*", "");
      String header = code.substring(0, code.indexOf(style.endOfHeader));
      List<String> words =
          Pattern.compile("\\w+")
              .matcher(code.substring(header.length()))
              .results()
              .map(MatchResult::group)
              .toList();

      assertThat(found(style.unit, header)).as("%s", file).containsExactly(module.name());
      assertThat(found(style.generic, header))
          .as("%s", file)
          .containsExactlyInAnyOrderElementsOf(module.generics());
      assertThat(ports(style, header))
          .as("%s", file)
          .containsExactlyInAnyOrderElementsOf(
              module.pins().stream()
                  .map(
                      pin ->
                          (pin.output() ? "out " : "in ")
                              + pin.name()
                              + " "
                              + style.spell(pin.width()))
                  .toList());
      assertThat(
              catalogue().stream()
                  .filter(
                      other -> !other.name().equals(module.name()) && words.contains(other.name())))
          .as("%s", file)
          .containsExactlyInAnyOrderElementsOf(module.needs());
      if (module.latency().orElse(0) > 1) {
        // That the logic takes this long too, every kit's simulation shows.
        assertThat(source).contains(module.latency().getAsInt() + " pixels after x and y");
      }
    }
  }

  private static List<String> ports(Style style, String header) {
    List<String> ports = new ArrayList<>();
    for (var port = style.port.matcher(header); port.find(); ) {
      String type = port.group("type").replaceAll(":=.*|\\s", "");
      type = VHDL_ONLY_TYPES.getOrDefault(type, type);
      ports.add(port.group("mode") + " " + port.group("name") + " " + type);
    }
    return ports;
  }

  @Test
  void aUnitThatForgetsAPortIsNotWritten() {
    WiringUnit unit = new WiringUnit("wrong");
    unit.add(KitCatalogue.PIXEL_TICK, "divider").generic("DIVISOR", 2).in(Nets.CLK);

    assertThatThrownBy(() -> new VerilogKitDialect().source(unit))
        .hasMessageContaining("pixel_tick has [tick]");
  }
}
