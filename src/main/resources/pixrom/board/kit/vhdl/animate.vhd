-- Steps through a sprite's frames, for ever.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity animate is
  generic (
    FRAMES    : positive := 2;
    FIRST     : natural  := 0;  -- the frame to start with
    DURATIONS : std_logic_vector := x"0006" & x"0006"  -- of each frame from 0, in video frames
  );
  port (
    clk        : in  std_logic;
    frame_done : in  std_logic;  -- high for one clock after each picture
    frame      : out natural range 0 to 255
  );
end entity;

architecture rtl of animate is
  type duration_list is array (0 to FRAMES - 1) of natural range 0 to 65535;

  function split (bits : std_logic_vector(0 to 16 * FRAMES - 1)) return duration_list is
    variable list : duration_list;
  begin
    for i in list'range loop
      list(i) := to_integer(unsigned(bits(16 * i to 16 * i + 15)));
    end loop;
    return list;
  end function;

  constant DURATION : duration_list := split(DURATIONS);

  signal current : natural range 0 to FRAMES - 1 := FIRST;
  -- Video frames with this frame in them, counting the one on its way.
  signal shown   : natural range 0 to 65535 := 1;
begin
  process (clk)
  begin
    if rising_edge(clk) then
      if frame_done = '1' then
        if shown /= DURATION(current) then
          shown <= shown + 1;
        elsif current = FRAMES - 1 then
          shown   <= 1;
          current <= 0;
        else
          shown   <= 1;
          current <= current + 1;
        end if;
      end if;
    end if;
  end process;

  frame <= current;
end architecture;
