package pixrom.board.kit;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pixrom.format.Content;
import pixrom.hdl.Language;
import pixrom.syntax.HdlText;
import pixrom.syntax.Outline;

/**
 * Finds the ports that a game's rules have gained since their kit was written. Every HDL lets an
 * output go nowhere, so such a game would build, and the port would do nothing.
 *
 * <p>The kit's scripts must do without a parser. They look for words like outputs' names where the
 * rules declare outputs, and know each such word that the rules had: so writing the kit again
 * always satisfies them.
 */
public final class UnwiredPorts {
  /** The unit that holds a game's rules. */
  public static final String RULES = Rules.UNIT;

  static final String MAKEFILE = "ports.mk";
  static final String SCRIPT = "ports.tcl";

  /** The label of the rules in {@code vga_top}. */
  static final String LABEL = "game_rules";

  private static final Pattern USE = Pattern.compile("(?i)\\b" + LABEL + "\\b[^;]*");
  private static final Pattern WORD = Pattern.compile("\\w+");
  private static final String REMEDY = "Write the kit again, as a game and to the same folder.";

  /** What any output's name matches, in a form that Java, Tcl and grep read alike. */
  private static final String OUTPUT =
      Arrays.stream(Control.values())
          .map(Control::suffix)
          .collect(
              Collectors.joining(
                  "|",
                  "[a-z0-9_]+(",
                  ")|" + GamePorts.SCENE + "|" + GamePorts.LEDS + "|seg_n|an_n|hex_n"));

  private UnwiredPorts() {}

  /**
   * Refuses a unit that is a kit's {@code vga_top}, if it leaves out a port of the {@link #RULES}.
   */
  public static void check(Outline user, Outline used) {
    if (!user.name().equals(TopUnit.NAME) || used.error().isPresent()) {
      return;
    }
    Set<String> wired =
        USE.matcher(user.place().file().text())
            .results()
            .flatMap(use -> words(use.group()))
            .collect(Collectors.toSet());
    Optional<String> unwired =
        Stream.concat(used.inputs().stream(), used.outputs().stream())
            .filter(port -> !wired.isEmpty() && !wired.contains(port.toLowerCase(Locale.ROOT)))
            .findFirst();
    if (unwired.isPresent()) {
      HdlText rules = used.place().file();
      throw Rules.placeOf(unwired.get(), rules, rules.name().endsWith(".vhd"))
          .mistake("the kit has not wired the new port " + unwired.get(), REMEDY)
          .forUser();
    }
  }

  private static Stream<String> words(String text) {
    return WORD.matcher(text.toLowerCase(Locale.ROOT)).results().map(MatchResult::group);
  }

  /** The files that stop a build for the same reason, by their paths in the kit. */
  static Map<String, Content> guards(Rules rules, KitDesign design) {
    Language language = design.language();
    if (language == Language.LUCID) {
      return Map.of();
    }
    String path = GameSource.rulesPath(language);
    String comment = language == Language.VHDL ? "--" : "//";
    String keyword = language == Language.VHDL ? "out" : "output";
    Set<String> known = new TreeSet<>(Set.of(Nets.CLK.name()));
    rules
        .source()
        .text()
        .lines()
        .map(line -> line.replaceFirst("(?s)(" + comment + "|=).*", ""))
        .filter(line -> words(line).anyMatch(keyword::equals))
        .flatMap(UnwiredPorts::words)
        .filter(word -> word.matches(OUTPUT))
        .forEach(known::add);
    String make =
        """
        # Stops a build if the rules have an output that the kit has not wired, since it would do nothing.

        WIRED = %5$s
        OUTPUT_NAME = %4$s
        UNWIRED = $(filter-out $(WIRED),$(shell LC_ALL=C sed 's:%2$s.*::; s:=.*::' $(KIT)/%1$s \\
          | LC_ALL=C tr A-Z a-z | grep -aw %3$s | LC_ALL=C tr -cs a-z0-9_ '\\n' | grep -xE '$(OUTPUT_NAME)'))

        ifneq ($(UNWIRED),)
        $(error %1$s: the kit has not wired the new port $(UNWIRED). %6$s)
        endif
        """;
    String tcl =
        """
        # Stops a build if the rules have an output that the kit has not wired, since it would do nothing.

        set wired {%5$s}
        set rules [open [file join [file dirname [file normalize [info script]]] %1$s]]
        set lines [split [string tolower [read $rules]] \\n]
        close $rules

        foreach line $lines {
          regsub {(%2$s|=).*} $line {} line
          set words [regexp -all -inline {[a-z0-9_]+} $line]
          if {[lsearch -exact $words %3$s] >= 0} {
            foreach word $words {
              if {[regexp {^(%4$s)$} $word] && [lsearch -exact $wired $word] < 0} {
                error "%1$s: the kit has not wired the new port $word. %6$s"
              }
            }
          }
        }
        """;
    Object[] facts = {path, comment, keyword, OUTPUT, String.join(" ", known), REMEDY};
    Content makefile = Content.of(make.formatted(facts));
    return switch (design.board().chip().family().toolchain()) {
      case ICESTORM -> Map.of(MAKEFILE, makefile);
      case VIVADO, QUARTUS -> Map.of(MAKEFILE, makefile, SCRIPT, Content.of(tcl.formatted(facts)));
    };
  }

  /** The lines of a Makefile that run the guard, given the way from it to the kit's folder. */
  static String inMakefile(KitDesign design, String kit) {
    return design.isGame() ? "\nKIT = " + kit + "\ninclude $(KIT)/" + MAKEFILE + "\n" : "";
  }
}
