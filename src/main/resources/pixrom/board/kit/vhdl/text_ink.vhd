-- Gives text sixteen colours of its own. A cell's word holds the numbers of two: bits 15 and 13-11 for
-- its glyph, and bits 14 and 10-8 for the rest. The colour comes one pixel after the word.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity text_ink is
  generic (
    INKS : std_logic_vector(0 to 255) := (others => '0')  -- 16 bits for each colour from 0
  );
  port (
    clk       : in  std_logic;
    tick      : in  std_logic;  -- high once a pixel
    cell_word : in  std_logic_vector(15 downto 0);
    lit       : in  std_logic;  -- one pixel later: whether the beam is on the glyph
    color     : out std_logic_vector(11 downto 0)
  );
end entity;

architecture rtl of text_ink is
  type color_list is array (0 to 15) of std_logic_vector(11 downto 0);

  function split return color_list is
    variable list : color_list;
  begin
    for i in list'range loop
      list(i) := INKS(16 * i + 4 to 16 * i + 15);
    end loop;
    return list;
  end function;

  constant COLORS : color_list := split;

  signal foreground, background, ink : unsigned(3 downto 0) := x"0";
begin
  process (clk)
  begin
    if rising_edge(clk) then
      if tick = '1' then
        foreground <= cell_word(15) & unsigned(cell_word(13 downto 11));
        background <= cell_word(14) & unsigned(cell_word(10 downto 8));
      end if;
    end if;
  end process;

  ink   <= foreground when lit = '1' else background;
  color <= COLORS(to_integer(ink));
end architecture;
