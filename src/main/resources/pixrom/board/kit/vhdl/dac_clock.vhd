-- The clock for a video DAC chip. The colour pins change at the start of a pixel, so this clock
-- rises later, when they are steady.

library ieee;
use ieee.std_logic_1164.all;

entity dac_clock is
  generic (
    DIVISOR : positive := 2  -- clocks a pixel
  );
  port (
    clk     : in  std_logic;
    tick    : in  std_logic;  -- high once a pixel
    dac_clk : out std_logic   -- rises once a pixel
  );
end entity;

architecture rtl of dac_clock is
  signal mid_pixel : std_logic := '0';
begin
  process (clk)
  begin
    if rising_edge(clk) then
      mid_pixel <= not tick;
    end if;
  end process;

  dac_clk <= not clk when DIVISOR = 1 else mid_pixel;
end architecture;
