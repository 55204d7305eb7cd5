-- Draws a filled rectangle over what is behind it. The colour comes 5 pixels after x and y, in step
-- with a sprite's.

library ieee;
use ieee.std_logic_1164.all;

entity draw_box is
  generic (
    WIDTH  : positive := 8;  -- in screen pixels
    HEIGHT : positive := 8
  );
  port (
    clk    : in  std_logic;
    tick   : in  std_logic;                      -- high once a pixel
    x      : in  integer range -32768 to 32767;  -- the beam
    y      : in  integer range -32768 to 32767;
    box_x  : in  integer range -32768 to 32767;  -- the top-left corner, from -16384 to 16384
    box_y  : in  integer range -32768 to 32767;
    fill   : in  std_logic_vector(11 downto 0);  -- its colour
    behind : in  std_logic_vector(11 downto 0);  -- the colour without this rectangle
    color  : out std_logic_vector(11 downto 0)   -- the colour with it
  );
end entity;

architecture rtl of draw_box is
  -- Before the corner these wrap round to large numbers, so one comparison finds both edges.
  signal across, down : natural range 0 to 65535 := 65535;

  -- A number in a name says how many pixels it is behind x and y.
  signal hit_2, hit_3, hit_4, hit_5 : boolean := false;
begin
  process (clk)
  begin
    if rising_edge(clk) then
      if tick = '1' then
        across <= (x - box_x) mod 65536;
        down   <= (y - box_y) mod 65536;
        hit_2  <= across < WIDTH and down < HEIGHT;
        hit_3  <= hit_2;
        hit_4  <= hit_3;
        hit_5  <= hit_4;
      end if;
    end if;
  end process;

  color <= fill when hit_5 else behind;
end architecture;
