package pixrom.circuit.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pixrom.format.FileWords;
import pixrom.format.Imported;
import pixrom.format.Source;
import pixrom.format.read.source.VerilogImporter;
import pixrom.model.InputException;
import pixrom.syntax.HdlText;
import pixrom.syntax.Refusal;
import pixrom.syntax.verilog.VerilogExpression;
import pixrom.syntax.verilog.VerilogItem;
import pixrom.syntax.verilog.VerilogNumbers;
import pixrom.syntax.verilog.VerilogParser;
import pixrom.syntax.verilog.VerilogSeries;
import pixrom.syntax.verilog.VerilogStatement;

/**
 * Runs of like numbers are read without tokens or terms. Parentheses round each number mean the
 * same, and make it take the ordinary way.
 */
class SeriesAgreementTest {
  private static final int TEXTS = 100;
  private static final int ADDRESSES = 128;

  enum Form {
    CASE,
    ASSIGNMENTS,
    PATTERN,
    JOINED
  }

  @ParameterizedTest
  @EnumSource
  void theShortWayGivesWhatTheEvaluationGives(Form form) {
    int shortened = 0;
    for (int seed = 0; seed < TEXTS; seed++) {
      String text = new RandomRom(new Random(seed)).module(form);
      String bare = text.replaceAll("[«»]", " ");
      String enclosed = text.replace('«', '(').replace('»', ')');

      assertThat(simulated(bare)).as(bare).isEqualTo(simulated(enclosed));
      assertThat(imported(bare)).as(bare).isEqualTo(imported(enclosed));
      assertThat(hasSeries(enclosed)).isFalse();
      shortened += hasSeries(bare) ? 1 : 0;
    }
    assertThat(shortened).isGreaterThan(TEXTS / 4);
  }

  private static List<Object> simulated(String text) {
    try {
      VerilogRun run = VerilogRun.of(text);
      return List.of(
          IntStream.range(0, ADDRESSES).mapToObj(a -> run.set("addr", a).get("data")).toList(),
          run.heard);
    } catch (Refusal refusal) {
      return List.of(refusal.forUser().getMessage());
    }
  }

  private static List<Object> imported(String text) {
    List<Object> seen = new ArrayList<>();
    try {
      for (Imported content : new VerilogImporter().read(Source.ofText("a.v", text), seen::add)) {
        FileWords words = (FileWords) content;
        seen.addAll(List.of(words.memory(), words.size(), words.clues()));
        words
            .hints()
            .editor()
            .candidates()
            .ifPresent(spans -> seen.add(Arrays.toString(spans.starts())));
      }
    } catch (InputException refusal) {
      seen.add(refusal.getMessage());
    }
    return seen;
  }

  private static boolean hasSeries(String text) {
    VerilogParser parser = new VerilogParser(Map.of(), (name, from) -> Optional.empty());
    for (VerilogItem item : parser.parse(new HdlText("a.v", text)).units().get(0).items()) {
      if (item instanceof VerilogItem.Behaviour process && hasSeries(process.body())) {
        return true;
      } else if (item instanceof VerilogItem.Variables group) {
        VerilogExpression value = group.names().get(0).value();
        if ((value instanceof VerilogExpression.AssignmentPattern pattern
                && pattern.entries() instanceof VerilogSeries)
            || (value instanceof VerilogExpression.Concatenation joined
                && joined.parts() instanceof VerilogNumbers)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean hasSeries(VerilogStatement statement) {
    if (statement instanceof VerilogStatement.Triggered triggered) {
      return hasSeries(triggered.body());
    } else if (statement instanceof VerilogStatement.Block block) {
      return block.statements() instanceof VerilogSeries
          || block.statements().stream().anyMatch(SeriesAgreementTest::hasSeries);
    }
    return statement instanceof VerilogStatement.Case choice
        && choice.arms() instanceof VerilogSeries;
  }

  /** A ROM as a script writes it, now and then with something that ends a run. */
  private static final class RandomRom {
    private final Random random;
    private final int count;
    private final int bits;
    private final int step;
    private final int oddOnesIn;
    private final String valueForm;
    private final String keyForm;

    RandomRom(Random random) {
      this.random = random;
      count = 17 + random.nextInt(30);
      bits = pick(1, 3, 8, 12, 12, 40, 64);
      step = pick(1, 1, 1, 2, 3, 50);
      oddOnesIn = pick(20, 150, 100_000, 100_000);
      valueForm = pick("'h", "'H", "'b", "'d", "'o", "'sh", "");
      keyForm = pick("", "", "12'd", "8'h", "12'b", "7'sd");
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
      return choices[random.nextInt(choices.length)];
    }

    private boolean isOdd() {
      return random.nextInt(oddOnesIn) == 0;
    }

    private static String digits(String form, long value) {
      int base = form.isEmpty() ? 'd' : Character.toLowerCase(form.charAt(form.length() - 1));
      return Long.toString(value, base == 'h' ? 16 : base == 'b' ? 2 : base == 'o' ? 8 : 10);
    }

    private String value() {
      String digits = digits(valueForm, random.nextLong() >>> 64 - Math.min(bits, 30));
      String plain = (valueForm.isEmpty() ? "" : bits + valueForm) + digits;
      return isOdd()
          ? pick(
              "«" + plain + "_0»",
              "«" + plain + "0000000000000000000»",
              "«" + plain + "» + 1",
              "«" + bits + "'hx»",
              "«" + bits + "'b2»",
              "«4 'h 7»",
              "«'1»",
              "«1.5»",
              "«`WORD»",
              "/* in */ «" + plain + "»")
          : "«" + plain + "»";
    }

    private String key(int index) {
      return keyForm + digits(keyForm, isOdd() || index == 9 ? random.nextInt(70) : index * step);
    }

    private String all(IntFunction<String> member, String end) {
      return IntStream.range(0, count)
          .mapToObj(i -> member.apply(i) + (i < count - 1 ? end : "") + gap())
          .collect(Collectors.joining());
    }

    private String gap() {
      return isOdd()
          ? pick(
              "\n// synthesis translate_off\n", "\n// synthesis translate_on\n", "(* keep *)", ";")
          : pick("\n", "\n", "", "\t", " // row\n", "/* 1, */");
    }

    String module(Form form) {
      String word = pick("", "signed ") + "[" + (pick(bits, bits, bits, 5, 70) - 1) + ":0] ";
      String range =
          pick("[0:" + (count - 1) + "]", "[" + (count - 1) + ":0]", "[3:" + (count + 2) + "]");
      String assigns = pick(" = ", "=", " <= ");
      String read = "always @* data = rom[addr];\n";
      String body =
          switch (form) {
            case CASE ->
                "always @* "
                    + pick("case", "casez")
                    + " (addr)\n"
                    + all(i -> key(i) + ": data" + assigns + value() + ";", "")
                    + pick("", "default: data = 1;", "default: data = 0;", "1, 99: data = 1;")
                    + "\nendcase\n";
            case ASSIGNMENTS ->
                ("reg " + word + "rom " + range + pick(";\ninitial", ";\nalways @*") + " begin\n")
                    + all(i -> "rom[" + key(i) + "]" + assigns + value() + ";", "")
                    + "\nend\n"
                    + read;
            case PATTERN ->
                "reg " + word + "rom " + range + " = '{" + all(i -> value(), ",") + "};\n" + read;
            case JOINED ->
                pick(
                        "reg " + word + "rom " + range,
                        "reg " + range + word.replace("signed", "") + "rom")
                    + (" = {" + all(i -> value(), ",") + pick("", "", ",") + "};\n" + read);
          };
      return "`define WORD 1\nmodule top(input "
          + pick("", "", "signed ")
          + pick("[6:0]", "[4:0]")
          + " addr, output reg "
          + word
          + "data);\n"
          + body
          + "endmodule\n";
    }
  }
}
