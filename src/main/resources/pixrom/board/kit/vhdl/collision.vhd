-- Says whether two things were drawn on the same pixel of the last picture. Each input is as late as
-- its thing's colour, so each waits until the three are in step.

library ieee;
use ieee.std_logic_1164.all;

entity collision is
  generic (
    ONE_WAIT     : positive := 1;  -- in pixels
    OTHER_WAIT   : positive := 1;
    PICTURE_WAIT : positive := 6
  );
  port (
    clk        : in  std_logic;
    tick       : in  std_logic;                   -- high once a pixel
    frame_done : in  std_logic;                   -- high for one clock after each picture
    in_picture : in  std_logic;
    one        : in  std_logic;                   -- whether a thing is drawn on this pixel
    front      : in  natural range 0 to 255;      -- which of its copies, if it has several
    other      : in  std_logic;
    hit        : out std_logic := '0';
    hit_copy   : out natural range 0 to 255 := 0  -- front, at the first pixel that they shared
  );
end entity;

architecture rtl of collision is
  type copy_list is array (1 to ONE_WAIT) of natural range 0 to 255;

  -- Element n is n pixels late.
  signal one_late     : std_logic_vector(1 to ONE_WAIT) := (others => '0');
  signal front_late   : copy_list := (others => 0);
  signal other_late   : std_logic_vector(1 to OTHER_WAIT) := (others => '0');
  signal picture_late : std_logic_vector(1 to PICTURE_WAIT) := (others => '0');

  signal found      : std_logic := '0';
  signal found_copy : natural range 0 to 255 := 0;
begin
  process (clk)
  begin
    if rising_edge(clk) then
      if tick = '1' then
        one_late(1)     <= one;
        front_late(1)   <= front;
        other_late(1)   <= other;
        picture_late(1) <= in_picture;
        for n in 2 to ONE_WAIT loop
          one_late(n)   <= one_late(n - 1);
          front_late(n) <= front_late(n - 1);
        end loop;
        for n in 2 to OTHER_WAIT loop
          other_late(n) <= other_late(n - 1);
        end loop;
        for n in 2 to PICTURE_WAIT loop
          picture_late(n) <= picture_late(n - 1);
        end loop;
      end if;
      if frame_done = '1' then
        hit        <= found;
        hit_copy   <= found_copy;
        found      <= '0';
        found_copy <= 0;
      elsif found = '0'
            and (one_late(ONE_WAIT) and other_late(OTHER_WAIT) and picture_late(PICTURE_WAIT)) = '1' then
        found      <= '1';
        found_copy <= front_late(ONE_WAIT);
      end if;
    end if;
  end process;
end architecture;
