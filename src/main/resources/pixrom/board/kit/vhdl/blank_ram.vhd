-- A RAM that starts as zeros, with one port to read and one to write. It can be block RAM.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity blank_ram is
  generic (
    ADDR_BITS : positive := 1;
    WORD_BITS : positive := 1
  );
  port (
    clk        : in  std_logic;
    tick       : in  std_logic;  -- high once a pixel
    addr       : in  std_logic_vector(ADDR_BITS - 1 downto 0);
    data       : out std_logic_vector(WORD_BITS - 1 downto 0) := (others => '0');  -- one pixel after addr
    write      : in  std_logic;  -- stores a word, on any clock
    write_addr : in  std_logic_vector(ADDR_BITS - 1 downto 0);
    write_data : in  std_logic_vector(WORD_BITS - 1 downto 0)
  );
end entity;

architecture rtl of blank_ram is
  constant DEPTH : positive := 2 ** ADDR_BITS;

  type memory is array (0 to DEPTH - 1) of std_logic_vector(WORD_BITS - 1 downto 0);

  signal words : memory := (others => (others => '0'));
begin
  process (clk)
  begin
    if rising_edge(clk) then
      if write = '1' then
        words(to_integer(unsigned(write_addr))) <= write_data;
      end if;
      if tick = '1' then
        data <= words(to_integer(unsigned(addr)));
      end if;
    end if;
  end process;
end architecture;
