package pixrom.format;

import java.util.List;
import pixrom.memory.Memory;

/**
 * An export that is ready to be written.
 *
 * @param sideFiles files that belong beside it, such as the palette of an indexed picture
 * @param losses what the format drops or changes, as sentences to show before writing
 * @param memories what it would occupy in an FPGA, where the format is a memory
 */
public record Export(
    Content content, List<SideFile> sideFiles, List<String> losses, List<Memory> memories) {
  public Export {
    sideFiles = List.copyOf(sideFiles);
    losses = List.copyOf(losses);
    memories = List.copyOf(memories);
  }

  /** One file that is not a memory. */
  public Export(Content content, List<String> losses) {
    this(content, List.of(), losses, List.of());
  }

  /** A further file, by its name without a folder. */
  public record SideFile(String name, Content content) {}
}
