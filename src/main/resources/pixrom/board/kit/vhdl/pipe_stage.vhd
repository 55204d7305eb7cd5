-- Holds the beam and the colour so far for one pixel. A colour passes through every thing in front
-- of it, and in a crowded scene that is too far to go in one clock.

library ieee;
use ieee.std_logic_1164.all;

entity pipe_stage is
  port (
    clk        : in  std_logic;
    tick       : in  std_logic;  -- high once a pixel
    x          : in  integer range -32768 to 32767;
    y          : in  integer range -32768 to 32767;
    color      : in  std_logic_vector(11 downto 0);
    x_late     : out integer range -32768 to 32767 := 0;
    y_late     : out integer range -32768 to 32767 := 0;
    color_late : out std_logic_vector(11 downto 0) := x"000"
  );
end entity;

architecture rtl of pipe_stage is
begin
  process (clk)
  begin
    if rising_edge(clk) then
      if tick = '1' then
        x_late     <= x;
        y_late     <= y;
        color_late <= color;
      end if;
    end if;
  end process;
end architecture;
