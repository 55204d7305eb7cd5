package pixrom.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  @TempDir Path folder;

  private Settings load() {
    return Settings.load(UserFolders.under(folder));
  }

  private Path file() {
    return folder.resolve("settings.json");
  }

  @Test
  void valuesOutliveTheProcess() {
    Settings settings = load();
    settings.put("name", "größe \"1\"\n");
    settings.put("grid", true);
    settings.put("width", 1280);
    assertThat(load().get("name")).contains("größe \"1\"\n");
    assertThat(load().getBoolean("grid", false)).isTrue();
    assertThat(load().getInt("width", 0)).isEqualTo(1280);
    assertThat(load().getInt("name", 7)).isEqualTo(7);
  }

  @Test
  void aListenerHearsOfChangesToItsKeyOnly() {
    Settings settings = load();
    List<String> heard = new ArrayList<>();
    settings.onChange("board", () -> heard.add(settings.get("board").orElseThrow()));
    settings.put("board", "basys3");
    settings.put("board", "basys3");
    settings.put("theme", "dark");
    assertThat(heard).containsExactly("basys3");
  }

  @Test
  void readsTheFrozenVersion1File() throws IOException {
    Files.copy(Path.of("src/test/resources/pixrom/workspace/settings-v1.json"), file());
    assertThat(load().get("theme")).contains("light");
    assertThat(load().getInt("window.width", 0)).isEqualTo(1280);
    assertThat(load().recentFiles()).containsExactly(Path.of("pom.xml"));
  }

  @Test
  void recentFilesAreTheLatestTenThatExist() throws IOException {
    Settings settings = load();
    for (int i = 0; i < 12; i++) {
      settings.addRecentFile(Files.createFile(folder.resolve("p" + i)));
    }
    settings.addRecentFile(folder.resolve("./p5"));
    Files.delete(folder.resolve("p10"));
    assertThat(load().recentFiles())
        .map(path -> path.getFileName().toString())
        .containsExactly("p5", "p11", "p9", "p8", "p7", "p6", "p4", "p3", "p2");
    settings.clearRecentFiles();
    assertThat(load().recentFiles()).isEmpty();
  }

  @Test
  void twoCopiesKeepEachOthersChanges() {
    IntStream.range(0, 8).mapToObj(i -> Map.entry("key" + i, load())).toList().parallelStream()
        .forEach(copy -> copy.getValue().put(copy.getKey(), "set"));
    assertThat(IntStream.range(0, 8)).allMatch(i -> load().get("key" + i).isPresent());
  }

  @Test
  void entriesOfANewerVersionSurvive() throws IOException {
    Files.writeString(file(), "{\"version\": 2, \"keymap\": {\"b\": \"pencil\"}}");
    load().put("theme", "dark");
    assertThat(file()).content().contains("\"version\": 2", "pencil", "dark");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "\0\0\0",
        "[]",
        "{\"values\": {\"theme\": \"li",
        "{\"values\": 3, \"recentFiles\": {}}",
        "{\"values\": {\"theme\": []}, \"recentFiles\": [null, 1, \"a\\u0000b\", {}]}"
      })
  void aDamagedFileGivesDefaultsAndIsMended(String damage) throws IOException {
    Files.writeString(file(), damage);
    Settings settings = load();
    assertThat(settings.get("theme")).isEmpty();
    assertThat(settings.recentFiles()).isEmpty();
    settings.put("theme", "dark");
    assertThat(load().get("theme")).contains("dark");
  }

  @Test
  void whatCannotBeStoredLastsForTheSessionAndIsStoredLater() throws IOException {
    Files.createDirectory(file());
    Settings settings = load();
    settings.put("theme", "dark");
    settings.put("grid", true);
    assertThat(settings.get("theme")).contains("dark");
    Files.delete(file());
    settings.put("grid", false);
    assertThat(load().get("theme")).contains("dark");
  }
}
