package pixrom.board;

import java.util.Comparator;
import java.util.List;

/**
 * A kind of block RAM, with the shapes that one block can take. A memory uses whole blocks of one
 * shape, so it usually occupies more bits than it holds.
 */
public enum BlockRam {
  /** Xilinx 7-series. A block splits into two independent halves. */
  RAMB36(
      36_864,
      400,
      List.of(
          new Shape(512, 36, 0.5),
          new Shape(1024, 18, 0.5),
          new Shape(2048, 9, 0.5),
          new Shape(4096, 4, 0.5),
          new Shape(8192, 2, 0.5),
          new Shape(16_384, 1, 0.5),
          new Shape(4096, 9, 1),
          new Shape(32_768, 1, 1))),
  M9K(
      9216,
      128,
      List.of(
          new Shape(256, 36, 1),
          new Shape(512, 18, 1),
          new Shape(1024, 9, 1),
          new Shape(2048, 4, 1),
          new Shape(4096, 2, 1),
          new Shape(8192, 1, 1))),
  M10K(
      10_240,
      128,
      List.of(
          new Shape(256, 40, 1),
          new Shape(512, 20, 1),
          new Shape(1024, 10, 1),
          new Shape(2048, 5, 1),
          new Shape(4096, 2, 1),
          new Shape(8192, 1, 1))),
  /** Lattice iCE40. */
  EBR(
      4096,
      128,
      List.of(
          new Shape(256, 16, 1),
          new Shape(512, 8, 1),
          new Shape(1024, 4, 1),
          new Shape(2048, 2, 1)));

  private final int bits;
  private final int muxBitsPerBlock;
  private final List<Shape> shapes;

  /**
   * @param muxBitsPerBlock how many multiplexer inputs a synthesiser will spend to save one block
   */
  BlockRam(int bits, int muxBitsPerBlock, List<Shape> shapes) {
    this.bits = bits;
    this.muxBitsPerBlock = muxBitsPerBlock;
    this.shapes = shapes;
  }

  /** One way to set up a block, or half of one. */
  private record Shape(int depth, int width, double blocks) {
    long stacked(MemorySize memory) {
      return (memory.words() + depth - 1) / depth;
    }

    double blocksFor(MemorySize memory) {
      return stacked(memory) * ((memory.wordBits() + width - 1) / width) * blocks;
    }
  }

  /** The bits in one block, parity bits included. */
  public int bits() {
    return bits;
  }

  /**
   * The blocks that a memory takes: a whole number, or one ending in a half for {@link #RAMB36}.
   */
  public double blocksFor(MemorySize memory) {
    return shapes.stream()
        .min(Comparator.comparingDouble(shape -> price(shape, memory)))
        .orElseThrow()
        .blocksFor(memory);
  }

  /**
   * Blocks stacked for depth need a multiplexer behind them, so the shape with the fewest blocks is
   * not always the one that gets built.
   */
  private double price(Shape shape, MemorySize memory) {
    return shape.blocksFor(memory)
        + (double) shape.stacked(memory) * memory.wordBits() / muxBitsPerBlock;
  }
}
