-- Draws a window on a tile map over what is behind it. The colour comes 7 pixels after x and y: 1 to
-- follow the beam, 2 to read the cell, 1 to turn its tile, 1 for the address and 2 to read.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity draw_map is
  generic (
    COLUMNS        : positive  := 40;
    ROWS           : positive  := 30;
    TILE_WIDTH     : positive  := 16;
    TILE_HEIGHT    : positive  := 16;
    TILES          : positive  := 2;    -- a cell with any higher number is empty
    SCALE          : positive  := 1;    -- screen pixels to one of the map's
    LEFT_EDGE      : natural   := 0;    -- the part of the window that is in the picture
    TOP_EDGE       : natural   := 0;
    WIDTH          : natural   := 640;
    HEIGHT         : natural   := 480;
    CUT_LEFT       : natural   := 0;    -- how much more of it lies outside
    CUT_TOP        : natural   := 0;
    CELL_ADDR_BITS : positive  := 11;
    TILE_BITS      : positive  := 2;
    ADDR_BITS      : positive  := 9;
    INDEXED        : std_logic := '0'   -- whether a palette ROM follows the tiles', taking a second pixel
  );
  port (
    clk        : in  std_logic;
    tick       : in  std_logic;                      -- high once a pixel
    x          : in  integer range -32768 to 32767;  -- the beam
    y          : in  integer range -32768 to 32767;
    scroll_x   : in  integer range -32768 to 32767;  -- the map's pixel at the top-left corner
    scroll_y   : in  integer range -32768 to 32767;
    -- To the map's memory: row * COLUMNS + column.
    cell_addr  : out std_logic_vector(CELL_ADDR_BITS - 1 downto 0) := (others => '0');
    cell_tile  : in  std_logic_vector(TILE_BITS - 1 downto 0);  -- from it
    flip_h     : in  std_logic;                      -- from it: swaps left and right
    flip_v     : in  std_logic;                      -- swaps top and bottom
    flip_d     : in  std_logic;                      -- then swaps rows and columns
    tile       : out natural range 0 to 65535;       -- cell_tile as a number, to any animate_tile
    shown_tile : in  natural range 0 to 65535;       -- the tile to draw for it
    addr       : out std_logic_vector(ADDR_BITS - 1 downto 0) := (others => '0');  -- to the tiles' ROM
    pixel      : in  std_logic_vector(11 downto 0);  -- from it
    opaque     : in  std_logic;                      -- from it: low where the tile is transparent
    covers     : out std_logic;                      -- whether the map is drawn on this pixel
    behind     : in  std_logic_vector(11 downto 0);  -- the colour without this map
    color      : out std_logic_vector(11 downto 0)   -- the colour with it
  );
end entity;

architecture rtl of draw_map is
  signal hit_x, hit_y              : boolean;
  signal column, row, across, down : natural range 0 to 65535;
  signal cell_address              : natural range 0 to 2 ** CELL_ADDR_BITS - 1 := 0;
  signal address                   : natural range 0 to 2 ** ADDR_BITS - 1 := 0;
  signal number                    : natural range 0 to 65535 := 0;
  signal word, word_late           : std_logic_vector(12 downto 0) := (others => '0');

  -- A number in a name says how many pixels it is behind x and y.
  signal hit_2, hit_3, hit_4, hit_5, hit_6, hit_7 : boolean := false;
  signal across_2, across_3, across_4             : natural range 0 to TILE_WIDTH := 0;
  signal down_2, down_3, down_4                   : natural range 0 to TILE_HEIGHT := 0;
  signal tile_4                                   : natural range 0 to 65535 := 0;
begin
  follow_x : entity work.axis_scroll
    generic map (
      COUNT => COLUMNS, SIZE => TILE_WIDTH, SCALE => SCALE, START => LEFT_EDGE, LENGTH => WIDTH,
      CUT => CUT_LEFT)
    port map (
      clk => clk, tick => tick, beam => x, scroll => scroll_x, hit => hit_x, tile => column,
      dot => across);
  follow_y : entity work.axis_scroll
    generic map (
      COUNT => ROWS, SIZE => TILE_HEIGHT, SCALE => SCALE, START => TOP_EDGE, LENGTH => HEIGHT,
      CUT => CUT_TOP)
    port map (
      clk => clk, tick => tick, beam => y, scroll => scroll_y, hit => hit_y, tile => row,
      dot => down);

  number <= to_integer(unsigned(cell_tile));

  process (clk)
    variable flipped_across : natural range 0 to TILE_WIDTH;
    variable flipped_down   : natural range 0 to TILE_HEIGHT;
  begin
    if rising_edge(clk) then
      if tick = '1' then
        cell_address <= row * COLUMNS + column;
        across_2     <= across;
        across_3     <= across_2;
        down_2       <= down;
        down_3       <= down_2;

        flipped_across := across_3;
        flipped_down   := down_3;
        if flip_h = '1' then
          flipped_across := TILE_WIDTH - 1 - across_3;
        end if;
        if flip_v = '1' then
          flipped_down := TILE_HEIGHT - 1 - down_3;
        end if;
        if flip_d = '1' then
          across_4 <= flipped_down;
          down_4   <= flipped_across;
        else
          across_4 <= flipped_across;
          down_4   <= flipped_down;
        end if;
        if number < TILES then
          tile_4 <= shown_tile;
        end if;

        address   <= tile_4 * (TILE_WIDTH * TILE_HEIGHT) + down_4 * TILE_WIDTH + across_4;
        word_late <= opaque & pixel;
        hit_2     <= hit_x and hit_y;
        hit_3     <= hit_2;
        hit_4     <= hit_3 and number < TILES;
        hit_5     <= hit_4;
        hit_6     <= hit_5;
        hit_7     <= hit_6;
      end if;
    end if;
  end process;

  cell_addr <= std_logic_vector(to_unsigned(cell_address, CELL_ADDR_BITS));
  tile      <= number;
  addr      <= std_logic_vector(to_unsigned(address, ADDR_BITS));
  word      <= opaque & pixel when INDEXED = '1' else word_late;
  covers    <= word(12) when hit_7 else '0';
  color     <= word(11 downto 0) when hit_7 and word(12) = '1' else behind;
end architecture;
