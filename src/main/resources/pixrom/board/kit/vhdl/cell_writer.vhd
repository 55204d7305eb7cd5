-- Lets the rules change the cells of a map or a text screen. The ROM keeps the cells as they were
-- drawn, and a RAM beside it those that have been written, so a cell can also be put back.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity cell_writer is
  generic (
    COLUMNS   : positive := 40;
    ROWS      : positive := 30;
    ADDR_BITS : positive := 11;
    WORD_BITS : positive := 16  -- a word is value's three high bits, and as many low ones as fit
  );
  port (
    clk      : in  std_logic;
    tick     : in  std_logic;                      -- high once a pixel
    write    : in  std_logic;                      -- stores value in a cell, on any clock
    restore  : in  std_logic;                      -- puts a cell back as it was drawn
    column   : in  integer range -32768 to 32767;  -- the cell; one that is off the map is ignored
    row      : in  integer range -32768 to 32767;
    value    : in  natural range 0 to 65535;
    addr     : in  std_logic_vector(ADDR_BITS - 1 downto 0);  -- as the ROM is given it
    original : in  std_logic_vector(WORD_BITS - 1 downto 0);  -- from the ROM
    data     : out std_logic_vector(WORD_BITS - 1 downto 0) := (others => '0')  -- one pixel after addr
  );
end entity;

architecture rtl of cell_writer is
  signal storing            : std_logic := '0';
  signal store_addr         : std_logic_vector(ADDR_BITS - 1 downto 0) := (others => '0');
  -- The highest bit says that the cell has been written.
  signal store_data, change : std_logic_vector(WORD_BITS downto 0) := (others => '0');
begin
  process (clk)
    variable bits : std_logic_vector(15 downto 0);
  begin
    if rising_edge(clk) then
      bits       := std_logic_vector(to_unsigned(value, 16));
      store_data <= write & bits(15 downto 13) & bits(WORD_BITS - 4 downto 0);
      storing    <= '0';
      if column >= 0 and column < COLUMNS and row >= 0 and row < ROWS then
        storing    <= write or restore;
        store_addr <= std_logic_vector(to_unsigned(row * COLUMNS + column, ADDR_BITS));
      end if;
    end if;
  end process;

  changes : entity work.blank_ram
    generic map (ADDR_BITS => ADDR_BITS, WORD_BITS => WORD_BITS + 1)
    port map (
      clk => clk, tick => tick, addr => addr, data => change, write => storing,
      write_addr => store_addr, write_data => store_data);

  data <= change(WORD_BITS - 1 downto 0) when change(WORD_BITS) = '1' else original;
end architecture;
