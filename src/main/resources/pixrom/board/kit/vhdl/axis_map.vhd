-- Finds the beam along one axis of a thing that has COUNT cells, each SIZE screen pixels long.
-- It takes two pixels, and the thing may start anywhere, on the screen or off it.

library ieee;
use ieee.std_logic_1164.all;

entity axis_map is
  generic (
    COUNT : positive := 8;
    SIZE  : positive := 1
  );
  port (
    clk   : in  std_logic;
    tick  : in  std_logic;                      -- high once a pixel
    beam  : in  integer range -32768 to 32767;  -- x or y
    start : in  integer range -32768 to 32767;  -- where the thing begins
    hit   : out boolean := false;               -- whether the beam is on it
    index : out natural range 0 to COUNT := 0   -- the cell that the beam is in; 0 where it misses
  );
end entity;

architecture rtl of axis_map is
  function smaller (a, b : integer) return integer is
  begin
    if a < b then
      return a;
    end if;
    return b;
  end function;

  -- The first power of two that is at least n.
  function power_of_two (n : positive) return positive is
    variable power : positive := 1;
  begin
    while power < n loop
      power := 2 * power;
    end loop;
    return power;
  end function;

  constant SPAN : positive := smaller(COUNT * SIZE, 32768);

  -- Dividing is slow, so this multiplies by 1/SIZE in fixed point, with enough bits to be exact.
  -- Where SIZE is a power of two, it comes down to wires.
  constant ONE        : positive := power_of_two(SPAN * SIZE);
  constant RECIPROCAL : positive := (ONE + SIZE - 1) / SIZE;

  -- Before the start this wraps round to a large number, so one comparison finds both ends.
  signal offset : natural range 0 to 65535 := 65535;
begin
  process (clk)
    variable along : natural range 0 to SPAN;
  begin
    if rising_edge(clk) then
      if tick = '1' then
        offset <= (beam - start) mod 65536;
        if offset < SPAN then
          along := offset;
          hit   <= true;
          index <= along * RECIPROCAL / ONE;
        else
          hit   <= false;
          index <= 0;
        end if;
      end if;
    end if;
  end process;
end architecture;
