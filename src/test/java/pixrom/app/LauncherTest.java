package pixrom.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pixrom.testing.Programs;
import pixrom.testing.Result;

/**
 * The launcher's decisions, with stand-ins for Java and Maven that log their calls. CI runs it with
 * the real ones too.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String JAVA =
      """
      case $1 in
        -version) echo "openjdk version \\"${VERSION:-17.0.2}\\"" >&2 ;;
        --list-modules) echo "${MODULES:-jdk.compiler@17}" ;;
        *) for word; do last=$word; done; echo "ran with $last" ;;
      esac
      """;
  private static final String MAVEN =
      """
      echo "Maven's chatter"
      [ -z "$BROKEN" ] || exit 1
      for word; do case $word in -Dpixrom.target=*) mkdir -p "${word#*=}/app/lib" ;; esac; done
      """;

  @TempDir Path folder;
  private Path checkout;
  private Path bin;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = Files.createDirectory(folder.resolve("my checkout"));
    bin = Files.createDirectory(folder.resolve("bin"));
    Files.createDirectories(checkout.resolve("src/main"));
    Files.createDirectories(checkout.resolve("docs"));
    Path here = Path.of(".");
    Programs.run(here, "cp", "-R", "pixrom", "pom.xml", "samples", "palettes", checkout).ok();
    Programs.run(here, "cp", "-R", "src/launch", checkout.resolve("src")).ok();
    String tools =
        "cat cksum dirname find grep ln ls mkdir mv readlink rm sed sleep sort tail uname xargs";
    Programs.run(bin, "sh", "-c", "for t in " + tools + "; do cp $(command -v $t) .; done").ok();
    Files.createSymbolicLink(bin.resolve("pixrom"), Path.of("../my checkout/pixrom"));
    script("java", JAVA);
    script("mvn", MAVEN);
  }

  private void script(String name, String text) throws IOException {
    Files.writeString(bin.resolve(name), "#!/bin/sh\n" + text).toFile().setExecutable(true);
  }

  private Result launch(String variable) {
    return Programs.run(folder, "env", "-i", "PATH=" + bin, variable, "pixrom", "info", "a b*");
  }

  private boolean builds() {
    Result result = launch("A=");
    assertThat(result.ok()).isEqualTo("ran with a b*\n");
    return result.err().contains("Maven's chatter");
  }

  @Test
  void buildsOnFirstUseAndWhenASourceIsAddedOrChanged() throws IOException {
    assertThat(builds()).isTrue();
    assertThat(builds()).isFalse();
    Path source = Files.writeString(checkout.resolve("src/main/A.java"), "1");
    assertThat(builds()).isTrue();
    Files.setLastModifiedTime(Files.writeString(source, "2"), FileTime.fromMillis(0));
    assertThat(builds()).isTrue();
    Files.writeString(source, "2");
    Files.writeString(checkout.resolve("samples/bird.coe"), "an export");
    assertThat(builds()).isFalse();
  }

  @Test
  void aPathWithSpacesBuildsInTheCache() {
    assertThat(launch("HOME=" + folder).ok()).isEqualTo("ran with a b*\n");
    assertThat(folder.resolve(".cache/pixrom")).isNotEmptyDirectory();
    assertThat(checkout.resolve("target")).doesNotExist();
  }

  @Test
  void aFailedBuildIsTriedAgain() {
    assertThat(launch("BROKEN=yes").err()).contains("the build failed");
    assertThat(builds()).isTrue();
  }

  @Test
  void takesOverTheLockOfABuildThatWasKilled() throws IOException {
    Path builds = Files.createDirectories(checkout.resolve("target/launcher"));
    String ended = Programs.run(folder, "sh", "-c", "echo $$").ok().strip();
    Files.createSymbolicLink(builds.resolve("lock"), Path.of(ended));
    assertThat(builds()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "java, A=, Java was not found",
    "mvn, A=, Maven was not found",
    "none, VERSION=1.8.0_402, is Java 8.",
    "none, VERSION=11.0.2, is Java 11.",
    "none, MODULES=java.base@17, not compile them",
    "none, JAVA_HOME=/no/jdk, JAVA_HOME is /no/jdk"
  })
  void namesWhatIsMissing(String removed, String variable, String message) throws IOException {
    Files.deleteIfExists(bin.resolve(removed));
    Result result = launch(variable);
    assertThat(result.exit()).isEqualTo(3);
    assertThat(result.err()).contains(message).hasLineCount(1);
  }
}
