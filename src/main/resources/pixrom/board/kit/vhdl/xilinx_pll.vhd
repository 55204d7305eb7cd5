-- Makes the pixel clock with a 7-series MMCM: clk_in / INPUT_DIVISOR * MULTIPLIER / OUTPUT_DIVISOR.

library ieee;
use ieee.std_logic_1164.all;

entity pixel_pll is
  generic (
    INPUT_PS       : positive;  -- the period of clk_in
    INPUT_DIVISOR  : positive;
    MULTIPLIER     : positive;
    OUTPUT_DIVISOR : positive
  );
  port (
    clk_in  : in  std_logic;
    clk_out : out std_logic
  );
end entity;

architecture vendor of pixel_pll is
  component MMCME2_BASE is
    generic (CLKIN1_PERIOD : real; DIVCLK_DIVIDE : integer; CLKFBOUT_MULT_F, CLKOUT0_DIVIDE_F : real);
    port (CLKIN1, CLKFBIN, PWRDWN, RST : in std_logic; CLKFBOUT, CLKOUT0 : out std_logic);
  end component;

  component BUFG is
    port (I : in std_logic; O : out std_logic);
  end component;

  signal feedback, unbuffered : std_logic;
begin
  mmcm : MMCME2_BASE
    generic map (
      CLKIN1_PERIOD    => real(INPUT_PS) / 1000.0,
      DIVCLK_DIVIDE    => INPUT_DIVISOR,
      CLKFBOUT_MULT_F  => real(MULTIPLIER),
      CLKOUT0_DIVIDE_F => real(OUTPUT_DIVISOR)
    )
    port map (
      CLKIN1   => clk_in,
      CLKFBIN  => feedback,
      CLKFBOUT => feedback,
      CLKOUT0  => unbuffered,
      PWRDWN   => '0',
      RST      => '0'
    );

  clock_buffer : BUFG port map (I => unbuffered, O => clk_out);
end architecture;
