package pixrom.sim;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pixrom.testing.Pixrom;
import pixrom.testing.Result;

/** What {@code pixrom check --json} answered. */
record Verdict(Result result) {
  private static final String[] NO_FAULTS = {};

  static Verdict of(Object... arguments) {
    return new Verdict(
        Pixrom.run(Stream.concat(Stream.of("check", "--json"), Stream.of(arguments)).toArray()));
  }

  JsonObject json() {
    assertThat(result.exit()).as(result.err()).isIn(0, 1);
    return JsonParser.parseString(result.out()).getAsJsonObject();
  }

  List<JsonObject> list(String key) {
    return json().getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  List<String> notes() {
    return list("notes").stream().map(note -> note.get("code").getAsString()).toList();
  }

  /** Asserts that it found nothing wrong, and so exited with 0. */
  Verdict hasNoFaults() {
    return hasOnlyFaults(NO_FAULTS);
  }

  /** Asserts the faults, each as its code and then any cause or shift, and the exit code. */
  Verdict hasOnlyFaults(String... faults) {
    assertThat(list("faults").stream().map(Verdict::summary))
        .as(result.out())
        .containsExactly(faults);
    assertThat(result.exit()).isEqualTo(faults.length == 0 ? 0 : 1);
    return this;
  }

  private static String summary(JsonObject fault) {
    return Stream.of("code", "cause", "dx", "dy")
        .filter(fault::has)
        .map(key -> fault.get(key).getAsString())
        .collect(Collectors.joining(" "));
  }

  Verdict hasMode(String mode) {
    assertThat(json().get("mode").getAsString()).isEqualTo(mode);
    return this;
  }

  Verdict says(String... texts) {
    assertThat(result.out()).contains(texts);
    return this;
  }

  /** Asserts that it was refused as bad input, with these texts in the message. */
  void isRefused(String... texts) {
    assertThat(result.exit()).as(result.out() + result.err()).isEqualTo(2);
    assertThat(result.err()).contains(texts).doesNotContain("pixrom_source");
    assertThat(result.out()).isEmpty();
  }
}
