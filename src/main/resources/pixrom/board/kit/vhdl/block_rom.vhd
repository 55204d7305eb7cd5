-- A ROM that is read on the clock's edge, which is what lets it be block RAM.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use std.textio.all;

entity block_rom is
  generic (
    NAME      : string;    -- its words are in NAME.mem, one a line, in binary
    DEPTH     : positive;  -- words
    ADDR_BITS : positive;
    WORD_BITS : positive
  );
  port (
    clk  : in  std_logic;
    tick : in  std_logic;  -- high once a pixel
    addr : in  std_logic_vector(ADDR_BITS - 1 downto 0);
    data : out std_logic_vector(WORD_BITS - 1 downto 0) := (others => '0')  -- one pixel after addr
  );
end entity;

architecture rtl of block_rom is
  type memory is array (natural range <>) of std_logic_vector(WORD_BITS - 1 downto 0);

  -- A picture is too large for a simulator's stack, and synthesis has no heap.
  -- synthesis translate_off
  type pointer is access memory;  -- GHDL 5 crashes if this is inside the function.
  -- synthesis translate_on

  procedure read_file (words : out memory) is
    file source   : text open read_mode is NAME & ".mem";
    variable row  : line;
    variable word : bit_vector(WORD_BITS - 1 downto 0);
  begin
    -- In pages, because Vivado gives up on a loop after 65536 turns.
    for page in 0 to (DEPTH - 1) / 4096 loop
      for address in 4096 * page to 4096 * page + 4095 loop
        exit when address = DEPTH;
        readline(source, row);
        read(row, word);
        words(address) := to_stdlogicvector(word);
      end loop;
    end loop;
  end procedure;

  impure function load return memory is
    variable words : memory(0 to DEPTH - 1);
  begin
    read_file(words);
    return words;
  end function;

  impure function contents return memory is
    -- synthesis translate_off
    variable words : pointer := new memory(0 to DEPTH - 1);
    -- synthesis translate_on
  begin
    -- synthesis translate_off
    read_file(words.all);
    return words.all;
    -- synthesis translate_on
    return load;
  end function;

  constant ROM : memory(0 to DEPTH - 1) := contents;

  signal fetched : std_logic_vector(WORD_BITS - 1 downto 0) := (others => '0');

  attribute rom_style : string;
  attribute rom_style of fetched : signal is "block";
begin
  process (clk)
  begin
    if rising_edge(clk) then
      if tick = '1' then
        fetched <= ROM(to_integer(unsigned(addr)));
      end if;
    end if;
  end process;

  data <= fetched;
end architecture;
