-- Says which clocks are pixels. The whole design runs on one clock, and moves on where tick is high.

library ieee;
use ieee.std_logic_1164.all;

entity pixel_tick is
  generic (
    DIVISOR : positive := 4  -- clocks a pixel
  );
  port (
    clk  : in  std_logic;
    tick : out std_logic := '0'  -- high for one clock in every DIVISOR
  );
end entity;

architecture rtl of pixel_tick is
  signal count : natural range 0 to DIVISOR := 0;
begin
  process (clk)
  begin
    if rising_edge(clk) then
      if count = DIVISOR - 1 then
        count <= 0;
        tick  <= '1';
      else
        count <= count + 1;
        tick  <= '0';
      end if;
    end if;
  end process;
end architecture;
