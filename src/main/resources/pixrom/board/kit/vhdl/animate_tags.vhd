-- Plays whichever of a sprite's animations the rules choose, from its start whenever they choose anew.
-- All the animations are in one list of steps. The tables have 16 bits for each entry, from entry 0.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity animate_tags is
  generic (
    ANIMATIONS : positive := 1;
    STEPS      : positive := 2;
    STARTS     : std_logic_vector := x"0000";            -- each animation's first step
    FRAMES     : std_logic_vector := x"0000" & x"0001";  -- what each step shows
    DURATIONS  : std_logic_vector := x"0006" & x"0006";  -- for how many video frames
    FOLLOWERS  : std_logic_vector := x"0001" & x"0000"   -- and the step after it
  );
  port (
    clk        : in  std_logic;
    frame_done : in  std_logic;               -- high for one clock after each picture
    animation  : in  natural range 0 to 255;  -- one that does not exist is ignored
    frame      : out natural range 0 to 255
  );
end entity;

architecture rtl of animate_tags is
  type list is array (natural range <>) of natural range 0 to 65535;

  function split (table : std_logic_vector) return list is
    constant BITS    : std_logic_vector(0 to table'length - 1) := table;
    variable entries : list(0 to table'length / 16 - 1);
  begin
    for i in entries'range loop
      entries(i) := to_integer(unsigned(BITS(16 * i to 16 * i + 15)));
    end loop;
    return entries;
  end function;

  constant START    : list(0 to ANIMATIONS - 1) := split(STARTS);
  constant PICTURE  : list(0 to STEPS - 1)      := split(FRAMES);
  constant DURATION : list(0 to STEPS - 1)      := split(DURATIONS);
  constant FOLLOWER : list(0 to STEPS - 1)      := split(FOLLOWERS);

  signal playing : natural range 0 to 255 := 0;
  signal step    : natural range 0 to STEPS - 1 := 0;
  -- Video frames with this step in them, counting the one on its way.
  signal shown   : natural range 0 to 65535 := 1;
begin
  process (clk)
  begin
    if rising_edge(clk) then
      if animation /= playing and animation < ANIMATIONS then
        playing <= animation;
        step    <= START(animation);
        shown   <= 1;
      elsif frame_done = '1' then
        if shown = DURATION(step) then
          step  <= FOLLOWER(step);
          shown <= 1;
        else
          shown <= shown + 1;
        end if;
      end if;
    end if;
  end process;

  frame <= PICTURE(step);
end architecture;
