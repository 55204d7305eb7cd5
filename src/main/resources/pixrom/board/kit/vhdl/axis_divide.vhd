-- Finds which of COUNT tiles, each SIZE pixels long, holds a pixel of a map, and where in it. The map
-- repeats, so any place will do. It is long division, a bit a clock: allow 34 clocks for an answer.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity axis_divide is
  generic (
    COUNT  : positive := 40;
    SIZE   : positive := 16;
    OFFSET : natural  := 0  -- added to place
  );
  port (
    clk   : in  std_logic;
    place : in  integer range -32768 to 32767;
    tile  : out natural range 0 to 65535 := 0;
    dot   : out natural range 0 to 65535 := 0  -- the pixel of that tile
  );
end entity;

architecture rtl of axis_divide is
  -- The bits still to take, and then a 1 to mark their end.
  signal rest  : signed(16 downto 0) := (others => '0');
  -- A 1 and the last place, so that each is worked out once.
  signal taken : signed(16 downto 0) := (others => '0');
  -- What the bits so far come to.
  signal tiles : natural range 0 to COUNT := 0;
  signal dots  : natural range 0 to SIZE := 0;
begin
  process (clk)
    variable sum        : signed(16 downto 0);
    variable more_tiles : natural range 0 to 2 * COUNT;
    variable more_dots  : natural range 0 to 2 * SIZE;
  begin
    if rising_edge(clk) then
      if rest(15 downto 0) = x"0000" then
        tile <= tiles;
        dot  <= dots;
        if taken /= '1' & to_signed(place, 16) then
          taken <= '1' & to_signed(place, 16);
          sum   := to_signed(place, 17) + to_signed(OFFSET, 17);
          rest  <= sum(15 downto 0) & '1';
          tiles <= 0;
          dots  <= 0;
          if sum(16) = '1' then  -- a sign bit is worth -1: the map's last pixel
            tiles <= COUNT - 1;
            dots  <= SIZE - 1;
          end if;
        end if;
      else
        -- Taking a bit doubles that, and adds the bit.
        more_tiles := 2 * tiles;
        more_dots  := 2 * dots;
        if rest(16) = '1' then
          more_dots := more_dots + 1;
        end if;
        if more_dots >= SIZE then
          more_dots  := more_dots - SIZE;
          more_tiles := more_tiles + 1;
        end if;
        if more_tiles >= COUNT then
          more_tiles := more_tiles - COUNT;
        end if;
        rest  <= rest(15 downto 0) & '0';
        tiles <= more_tiles;
        dots  <= more_dots;
      end if;
    end if;
  end process;
end architecture;
