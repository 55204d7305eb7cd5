-- Where each copy of a sprite stands along one axis, given where the first does. It takes one clock.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity copy_place is
  generic (
    COPIES  : positive := 2;
    OFFSETS : std_logic_vector := x"0000" & x"0010"  -- of each copy from 0, from the first
  );
  port (
    clk      : in  std_logic;
    copy     : in  natural range 0 to 255;
    origin   : in  integer range -32768 to 32767;
    position : out integer range -32768 to 32767 := 0
  );
end entity;

architecture rtl of copy_place is
  type offset_list is array (0 to COPIES - 1) of signed(15 downto 0);

  function split (bits : std_logic_vector(0 to 16 * COPIES - 1)) return offset_list is
    variable list : offset_list;
  begin
    for i in list'range loop
      list(i) := signed(bits(16 * i to 16 * i + 15));
    end loop;
    return list;
  end function;

  constant OFFSET : offset_list := split(OFFSETS);
begin
  process (clk)
  begin
    if rising_edge(clk) then
      position <= to_integer(to_signed(origin, 16) + OFFSET(copy));
    end if;
  end process;
end architecture;
