-- Draws a grid of coloured glyphs over what is behind it. The colour comes 5 pixels after x and y:
-- 2 to find the beam, 1 for the cell's address, 1 to read the cell and 1 to read the font.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity draw_text is
  generic (
    COLUMNS        : positive := 20;
    ROWS           : positive := 15;
    GLYPH_WIDTH    : positive := 8;
    GLYPH_HEIGHT   : positive := 8;
    SCALE          : positive := 4;  -- screen pixels to one of a glyph's
    CELL_ADDR_BITS : positive := 9;
    FONT_ADDR_BITS : positive := 11
  );
  port (
    clk       : in  std_logic;
    tick      : in  std_logic;                      -- high once a pixel
    x         : in  integer range -32768 to 32767;  -- the beam
    y         : in  integer range -32768 to 32767;
    text_x    : in  integer range -32768 to 32767;  -- the top-left corner, from -16384 to 16384
    text_y    : in  integer range -32768 to 32767;
    -- To the screen's memory: row * COLUMNS + column.
    cell_addr : out std_logic_vector(CELL_ADDR_BITS - 1 downto 0) := (others => '0');
    cell_word : in  std_logic_vector(15 downto 0);  -- 00, foreground (3 bits), background (3), code
    -- To the font: code * GLYPH_HEIGHT + line.
    font_addr : out std_logic_vector(FONT_ADDR_BITS - 1 downto 0) := (others => '0');
    font_word : in  std_logic_vector(GLYPH_WIDTH - 1 downto 0);  -- a glyph's line, left pixel highest
    behind    : in  std_logic_vector(11 downto 0);  -- the colour without this text
    color     : out std_logic_vector(11 downto 0)   -- the colour with it
  );
end entity;

architecture rtl of draw_text is
  -- In an ink, 4 is red, 2 green and 1 blue.
  function to_rgb (ink : std_logic_vector(2 downto 0)) return std_logic_vector is
    variable rgb : std_logic_vector(11 downto 0);
  begin
    rgb := (11 downto 8 => ink(2), 7 downto 4 => ink(1), 3 downto 0 => ink(0));
    return rgb;
  end function;

  signal hit_x, hit_y : boolean;
  signal column       : natural range 0 to COLUMNS;
  signal row          : natural range 0 to ROWS;
  signal across       : natural range 0 to COLUMNS * GLYPH_WIDTH;
  signal down         : natural range 0 to ROWS * GLYPH_HEIGHT;
  signal address      : natural range 0 to 2 ** CELL_ADDR_BITS - 1 := 0;
  signal ink          : std_logic_vector(2 downto 0);

  -- A number in a name says how many pixels it is behind x and y.
  signal hit_3, hit_4, hit_5             : boolean := false;
  signal glyph_x_3, glyph_x_4, glyph_x_5 : natural range 0 to GLYPH_WIDTH := 0;
  signal glyph_y_3, glyph_y_4            : natural range 0 to GLYPH_HEIGHT := 0;
  signal inks_5                          : std_logic_vector(5 downto 0) := (others => '0');
begin
  -- The beam is found twice on each axis: among the cells, and among the glyphs' pixels.
  map_column : entity work.axis_map
    generic map (COUNT => COLUMNS, SIZE => GLYPH_WIDTH * SCALE)
    port map (clk => clk, tick => tick, beam => x, start => text_x, hit => hit_x, index => column);
  map_row : entity work.axis_map
    generic map (COUNT => ROWS, SIZE => GLYPH_HEIGHT * SCALE)
    port map (clk => clk, tick => tick, beam => y, start => text_y, hit => hit_y, index => row);
  map_across : entity work.axis_map
    generic map (COUNT => COLUMNS * GLYPH_WIDTH, SIZE => SCALE)
    port map (clk => clk, tick => tick, beam => x, start => text_x, hit => open, index => across);
  map_down : entity work.axis_map
    generic map (COUNT => ROWS * GLYPH_HEIGHT, SIZE => SCALE)
    port map (clk => clk, tick => tick, beam => y, start => text_y, hit => open, index => down);

  process (clk)
  begin
    if rising_edge(clk) then
      if tick = '1' then
        address   <= row * COLUMNS + column;
        hit_3     <= hit_x and hit_y;
        hit_4     <= hit_3;
        hit_5     <= hit_4;
        glyph_x_3 <= across - column * GLYPH_WIDTH;
        glyph_x_4 <= glyph_x_3;
        glyph_x_5 <= glyph_x_4;
        glyph_y_3 <= down - row * GLYPH_HEIGHT;
        glyph_y_4 <= glyph_y_3;
        inks_5    <= cell_word(13 downto 8);
      end if;
    end if;
  end process;

  cell_addr <= std_logic_vector(to_unsigned(address, CELL_ADDR_BITS));
  font_addr <= std_logic_vector(to_unsigned(
    to_integer(unsigned(cell_word(7 downto 0))) * GLYPH_HEIGHT + glyph_y_4, FONT_ADDR_BITS));

  ink   <= inks_5(5 downto 3) when font_word(GLYPH_WIDTH - 1 - glyph_x_5) = '1' else inks_5(2 downto 0);
  color <= to_rgb(ink) when hit_5 else behind;
end architecture;
