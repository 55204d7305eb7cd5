-- Scrolls a map along one axis at a steady speed, round and round. It counts sixteenths of a pixel.

library ieee;
use ieee.std_logic_1164.all;

entity drift is
  generic (
    SIZE  : positive := 640;  -- the map's, in pixels
    START : natural  := 0;    -- in pixels, below SIZE
    SPEED : natural  := 16    -- sixteenths a frame, below 16 * SIZE: nearly that much is a step back
  );
  port (
    clk        : in  std_logic;
    frame_done : in  std_logic;  -- high for one clock after each picture
    position   : out integer range -32768 to 32767
  );
end entity;

architecture rtl of drift is
  signal place  : natural range 0 to 16 * SIZE - 1 := 16 * START;
  signal at_end : boolean := false;
begin
  process (clk)
  begin
    if rising_edge(clk) then
      -- There is a whole frame to work this out in, so it gets a clock of its own.
      at_end <= place >= 16 * SIZE - SPEED;

      if frame_done = '1' then
        if at_end then
          place <= place - (16 * SIZE - SPEED);
        else
          place <= place + SPEED;
        end if;
      end if;
    end if;
  end process;

  position <= place / 16;
end architecture;
