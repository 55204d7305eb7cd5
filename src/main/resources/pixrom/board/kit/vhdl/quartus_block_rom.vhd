-- A ROM that is read on the clock's edge, which is what lets it be block RAM.
-- Quartus does not run VHDL that reads a file. So a simulator loads NAME.mem, and Quartus is shown
-- the lines in comments instead, which load the same words from NAME.mif.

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

  -- altera translate_off
  -- A picture is too large for a simulator's stack. GHDL 5 crashes if this is inside the function.
  type pointer is access memory;

  impure function load return memory is
    file source    : text open read_mode is NAME & ".mem";
    variable row   : line;
    variable word  : bit_vector(WORD_BITS - 1 downto 0);
    variable words : pointer := new memory(0 to DEPTH - 1);
  begin
    for address in 0 to DEPTH - 1 loop
      readline(source, row);
      read(row, word);
      words(address) := to_stdlogicvector(word);
    end loop;
    return words.all;
  end function;

  constant ROM : memory(0 to DEPTH - 1) := load;
  -- altera translate_on

  -- synthesis read_comments_as_HDL on
  -- signal ROM : memory(0 to DEPTH - 1);
  -- attribute ram_init_file : string;
  -- attribute ram_init_file of ROM : signal is NAME & ".mif";
  -- synthesis read_comments_as_HDL off
begin
  process (clk)
  begin
    if rising_edge(clk) then
      if tick = '1' then
        data <= ROM(to_integer(unsigned(addr)));
      end if;
    end if;
  end process;
end architecture;
