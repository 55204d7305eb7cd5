package pixrom.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pixrom.format.Option;
import pixrom.format.Options;
import pixrom.format.registry.ExportJob;
import pixrom.format.registry.Exporters;
import pixrom.model.Rounding;

/**
 * The command line that Makefiles repeat: {@code export INPUT} with {@code -f}, {@code -o}, {@code
 * --rounding} and a format's options, each followed by its value. It is read by hand, because
 * starting picocli takes a third of the time of converting a whole screen. Every other line, and
 * every mistake, is left to picocli.
 */
record PlainExport(
    Path input,
    @Nullable String format,
    @Nullable Path output,
    Rounding rounding,
    Options options) {

  static Optional<PlainExport> parse(String[] args) {
    if (args.length == 0 || !args[0].equals("export")) {
      return Optional.empty();
    }
    List<String> inputs = new ArrayList<>();
    Map<String, String> flags = new HashMap<>();
    for (int i = 1; i < args.length; i++) {
      String word = args[i];
      if (!word.startsWith("-")) {
        inputs.add(word);
      } else if (++i == args.length
          || args[i].startsWith("-")
          || flags.put(word, args[i]) != null) {
        return Optional.empty();
      }
    }
    return inputs.size() == 1 ? of(inputs.get(0), flags) : Optional.empty();
  }

  void run(Terminal terminal) {
    ExportJob job = new ExportJob(SingleExport.exporter(format, output), List.of(), options);
    new SingleExport(
            input,
            new InputOptions(rounding),
            job,
            new Destination(output, terminal),
            SingleExport.Extras.NONE,
            terminal)
        .run();
  }

  private static Optional<PlainExport> of(String input, Map<String, String> flags) {
    String format = flags.remove("-f");
    String output = flags.remove("-o");
    Rounding rounding =
        flags.remove("--rounding", "truncate") ? Rounding.TRUNCATE : Rounding.NEAREST;
    Options options = Options.NONE;
    for (Option<?> option : flags.isEmpty() ? List.<Option<?>>of() : Exporters.options()) {
      String value = option instanceof Option.Flag ? null : flags.remove("--" + option.name());
      options = value == null ? options : options.with(option, value);
    }
    return flags.isEmpty()
        ? Optional.of(
            new PlainExport(
                Path.of(input), format, output == null ? null : Path.of(output), rounding, options))
        : Optional.empty();
  }
}
