package pixrom.board;

import pixrom.video.Pll;

/** A line of FPGAs. It settles the block RAM, the PLL and the tools. */
public enum Family {
  XILINX_7("xilinx-7", "7 Series", BlockRam.RAMB36, Pll.XILINX_7, Toolchain.VIVADO),
  CYCLONE_IV_E("cyclone-iv-e", "Cyclone IV E", BlockRam.M9K, Pll.INTEL, Toolchain.QUARTUS),
  CYCLONE_V("cyclone-v", "Cyclone V", BlockRam.M10K, Pll.INTEL, Toolchain.QUARTUS),
  MAX_10("max-10", "MAX 10", BlockRam.M9K, Pll.INTEL, Toolchain.QUARTUS),
  ICE40("ice40", "iCE40", BlockRam.EBR, Pll.ICE40, Toolchain.ICESTORM);

  /** The programs that turn HDL into a bitstream. */
  public enum Toolchain {
    VIVADO,
    QUARTUS,
    ICESTORM
  }

  private final String id;
  private final String title;
  private final BlockRam ram;
  private final Pll pll;
  private final Toolchain toolchain;

  Family(String id, String title, BlockRam ram, Pll pll, Toolchain toolchain) {
    this.id = id;
    this.title = title;
    this.ram = ram;
    this.pll = pll;
    this.toolchain = toolchain;
  }

  /** The name in board files. */
  public String id() {
    return id;
  }

  /** The name as its vendor's tools spell it. */
  public String title() {
    return title;
  }

  public BlockRam ram() {
    return ram;
  }

  Pll pll() {
    return pll;
  }

  public Toolchain toolchain() {
    return toolchain;
  }
}
