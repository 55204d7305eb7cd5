-- Tells the rules when to move, and the drawing when to listen to them. It also rolls the dice.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity game_clock is
  port (
    clk            : in  std_logic;
    tick           : in  std_logic;                      -- high once a pixel
    y              : in  integer range -32768 to 32767;  -- the beam's line
    frame_done     : in  std_logic;                      -- high for one clock after each picture
    new_frame      : out std_logic := '0';  -- one clock later, when that picture's news is in
    between_frames : out std_logic := '1';  -- from then until 3 lines before the next picture
    random         : out natural range 0 to 65535        -- another of 1 to 65535 on every pixel
  );
end entity;

architecture rtl of game_clock is
  -- A shift register that runs through every value but 0.
  signal dice : unsigned(15 downto 0) := x"ACE1";
begin
  process (clk)
  begin
    if rising_edge(clk) then
      new_frame <= frame_done;
      if frame_done = '1' then
        between_frames <= '1';
      elsif y = -3 then
        between_frames <= '0';
      end if;
      if tick = '1' then
        dice <= dice(14 downto 0) & (dice(15) xor dice(13) xor dice(12) xor dice(10));
      end if;
    end if;
  end process;

  random <= to_integer(dice);
end architecture;
