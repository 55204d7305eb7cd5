package pixrom.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileStampTest {
  @TempDir Path folder;

  @Test
  void noticesAChangeOfTheSameLengthAndTime() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "F00");
    FileTime time = Files.getLastModifiedTime(file);
    FileStamp stamp = FileStamp.of(file);
    Files.setLastModifiedTime(Files.writeString(file, "0F0"), time);
    assertThat(stamp.changedOnDisk(file)).isTrue();
  }

  @Test
  void aTouchedOrDeletedFileHasNothingToLose() throws IOException {
    byte[] content = {1, 2, 3};
    Path file = Files.write(folder.resolve("a"), content);
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    assertThat(FileStamp.of(content).changedOnDisk(file)).isFalse();
    Files.delete(file);
    assertThat(FileStamp.of(content).changedOnDisk(file)).isFalse();
  }

  @Test
  void noticesAFileThatAppeared() throws IOException {
    FileStamp missing = FileStamp.of(folder.resolve("a"));
    assertThat(missing.changedOnDisk(Files.createFile(folder.resolve("a")))).isTrue();
  }
}
