-- Shows some tiles in turn wherever a map has the tile NUMBER. Several of these make a chain.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity animate_tile is
  generic (
    NUMBER    : natural  := 0;
    FRAMES    : positive := 2;
    TILES     : std_logic_vector := x"0000" & x"0001";  -- of each frame from 0
    DURATIONS : std_logic_vector := x"0006" & x"0006"   -- in video frames
  );
  port (
    clk        : in  std_logic;
    frame_done : in  std_logic;                 -- high for one clock after each picture
    tile       : in  natural range 0 to 65535;  -- what a cell holds
    otherwise  : in  natural range 0 to 65535;  -- what to draw if that is not NUMBER
    shown_tile : out natural range 0 to 65535
  );
end entity;

architecture rtl of animate_tile is
  constant LIST : std_logic_vector(16 * FRAMES - 1 downto 0) := TILES;

  signal frame   : natural range 0 to 255;
  signal current : natural range 0 to 65535;
begin
  steps : entity work.animate
    generic map (FRAMES => FRAMES, FIRST => 0, DURATIONS => DURATIONS)
    port map (clk => clk, frame_done => frame_done, frame => frame);

  current    <= to_integer(resize(shift_right(unsigned(LIST), 16 * (FRAMES - 1 - frame)), 16));
  shown_tile <= current when tile = NUMBER else otherwise;
end architecture;
