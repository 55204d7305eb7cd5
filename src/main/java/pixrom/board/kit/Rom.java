package pixrom.board.kit;

import java.util.List;
import java.util.function.Supplier;
import pixrom.board.MemorySize;
import pixrom.hdl.CodeWriter;
import pixrom.memory.Layout;
import pixrom.memory.Memory;
import pixrom.memory.MemoryHeader;
import pixrom.memory.MemoryImage;
import pixrom.memory.Radix;
import pixrom.model.Item;
import pixrom.model.Lists;

/**
 * One memory of a kit. Its words are only made when they are written, so planning is cheap.
 *
 * @param name legal as an identifier and as a file's stem
 * @param description what a word is and where, for the README
 * @param palette the name of the ROM that its words are indices into; otherwise empty
 */
record Rom(
    String name, MemorySize size, String description, String palette, Supplier<Memory> memory) {
  static Rom of(String name, Item item, Layout layout, String description, String palette) {
    return new Rom(
        name, MemorySize.of(layout), description, palette, () -> Memory.of(item, layout));
  }

  int addressBits() {
    return MemoryImage.bitsFor(size.words());
  }

  List<String> header(Memory made) {
    List<String> lines = MemoryHeader.lines(made, palette + ".mem");
    return made.layout().isPresent() ? lines : Lists.appended(lines, description);
  }

  static void writeWords(CodeWriter code, MemoryImage words, Radix radix) {
    for (int address = 0; address < words.depth(); address++) {
      code.word(words, address, radix).line();
    }
  }
}
