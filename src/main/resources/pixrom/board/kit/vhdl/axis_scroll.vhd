-- Follows the beam along one axis of a window on a map of COUNT tiles, each SIZE pixels long. It
-- counts as the beam moves, so the map may be of any size and still wrap. It takes one pixel.

library ieee;
use ieee.std_logic_1164.all;

entity axis_scroll is
  generic (
    COUNT  : positive := 40;
    SIZE   : positive := 16;
    SCALE  : positive := 1;    -- screen pixels to one of the map's
    START  : natural  := 0;    -- where the window begins in the picture
    LENGTH : natural  := 640;  -- how much of it is in the picture
    CUT    : natural  := 0     -- how much of it lies before the picture
  );
  port (
    clk    : in  std_logic;
    tick   : in  std_logic;                      -- high once a pixel
    beam   : in  integer range -32768 to 32767;  -- x or y
    scroll : in  integer range -32768 to 32767;  -- the map's pixel at the window's edge
    hit    : out boolean := false;               -- whether the beam is in the window
    tile   : out natural range 0 to 65535;       -- the map's column or row there
    dot    : out natural range 0 to 65535        -- the pixel of that tile
  );
end entity;

architecture rtl of axis_scroll is
  signal first_tile, first_dot : natural range 0 to 65535;

  signal tiles : natural range 0 to COUNT := 0;
  signal dots  : natural range 0 to SIZE := 0;
  signal part  : natural range 0 to SCALE := 0;  -- the screen pixel of that pixel
  signal odd   : natural range 0 to 1 := 0;      -- the beam's lowest bit, which changes when it moves
begin
  first : entity work.axis_divide
    generic map (COUNT => COUNT, SIZE => SIZE, OFFSET => CUT / SCALE)
    port map (clk => clk, place => scroll, tile => first_tile, dot => first_dot);

  process (clk)
  begin
    if rising_edge(clk) then
      if tick = '1' then
        odd <= beam mod 2;
        hit <= beam >= START and beam < START + LENGTH;
        if beam = START then
          tiles <= first_tile;
          dots  <= first_dot;
          part  <= CUT mod SCALE;
        elsif beam mod 2 /= odd then
          part <= 0;
          if part /= SCALE - 1 then
            part <= part + 1;
          elsif dots /= SIZE - 1 then
            dots <= dots + 1;
          elsif tiles /= COUNT - 1 then
            dots  <= 0;
            tiles <= tiles + 1;
          else
            dots  <= 0;
            tiles <= 0;
          end if;
        end if;
      end if;
    end if;
  end process;

  tile <= tiles;
  dot  <= dots;
end architecture;
