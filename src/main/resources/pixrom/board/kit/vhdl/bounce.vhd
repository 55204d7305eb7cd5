-- Moves one coordinate between 0 and LIMIT. Where a step would cross a wall, it turns round instead.

library ieee;
use ieee.std_logic_1164.all;

entity bounce is
  generic (
    START : integer := 0;
    SPEED : integer := 1;  -- pixels a frame, at first
    LIMIT : integer := 100
  );
  port (
    clk        : in  std_logic;
    frame_done : in  std_logic;  -- high for one clock after each picture
    position   : out integer range -32768 to 32767
  );
end entity;

architecture rtl of bounce is
  constant STEP : natural := abs SPEED;

  signal place   : integer range -32768 to 32767 := START;
  signal rising  : boolean := SPEED > 0;
  signal at_wall : boolean := false;
begin
  process (clk)
  begin
    if rising_edge(clk) then
      -- There is a whole frame to work this out in, so it gets a clock of its own.
      at_wall <= (rising and place > LIMIT - STEP) or (not rising and place < STEP);

      if frame_done = '1' then
        if at_wall then
          rising <= not rising;
        elsif rising then
          place <= place + STEP;
        else
          place <= place - STEP;
        end if;
      end if;
    end if;
  end process;

  position <= place;
end architecture;
