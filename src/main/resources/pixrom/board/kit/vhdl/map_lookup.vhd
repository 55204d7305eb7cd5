-- Finds the tile at a point of a map, and its flags. It borrows the map's memory for one pixel, SLOT,
-- of the line before the picture. Several of these make a chain.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity map_lookup is
  generic (
    COLUMNS     : positive := 40;
    ROWS        : positive := 30;
    TILE_WIDTH  : positive := 16;
    TILE_HEIGHT : positive := 16;
    TILES       : positive := 2;  -- a cell with any higher number is empty
    TILE_FLAGS  : std_logic_vector := x"0000" & x"0001";  -- of each tile from 0
    ADDR_BITS   : positive := 11;
    TILE_BITS   : positive := 2;
    SLOT        : natural  := 0
  );
  port (
    clk        : in  std_logic;
    tick       : in  std_logic;                      -- high once a pixel
    x          : in  integer range -32768 to 32767;  -- the beam
    y          : in  integer range -32768 to 32767;
    point_x    : in  integer range -32768 to 32767;  -- in the map's pixels; it repeats
    point_y    : in  integer range -32768 to 32767;
    other_addr : in  std_logic_vector(ADDR_BITS - 1 downto 0);  -- what others ask of the map's memory
    addr       : out std_logic_vector(ADDR_BITS - 1 downto 0);  -- to it
    cell_tile  : in  std_logic_vector(TILE_BITS - 1 downto 0);  -- from it
    tile       : out natural range 0 to 65535;       -- 65535 for an empty cell
    flags      : out std_logic_vector(15 downto 0) := x"0000"
  );
end entity;

architecture rtl of map_lookup is
  constant LIST : std_logic_vector(16 * TILES - 1 downto 0) := TILE_FLAGS;

  signal column, row      : natural range 0 to 65535;
  signal own_addr         : std_logic_vector(ADDR_BITS - 1 downto 0) := (others => '0');
  signal asking, answered : boolean := false;
  signal found            : natural range 0 to 65535 := 65535;
begin
  find_column : entity work.axis_divide
    generic map (COUNT => COLUMNS, SIZE => TILE_WIDTH, OFFSET => 0)
    port map (clk => clk, place => point_x, tile => column, dot => open);
  find_row : entity work.axis_divide
    generic map (COUNT => ROWS, SIZE => TILE_HEIGHT, OFFSET => 0)
    port map (clk => clk, place => point_y, tile => row, dot => open);

  process (clk)
  begin
    if rising_edge(clk) then
      if tick = '1' then
        own_addr <= std_logic_vector(to_unsigned(row * COLUMNS + column, ADDR_BITS));
        asking   <= y = -1 and x = SLOT;
        answered <= asking;
        if answered then
          found <= 65535;
          if to_integer(unsigned(cell_tile)) < TILES then
            found <= to_integer(unsigned(cell_tile));
          end if;
        end if;
        flags <= x"0000";
        for n in 0 to TILES - 1 loop
          if found = n then
            flags <= LIST(16 * (TILES - n) - 1 downto 16 * (TILES - n) - 16);
          end if;
        end loop;
      end if;
    end if;
  end process;

  addr <= own_addr when asking else other_addr;
  tile <= found;
end architecture;
