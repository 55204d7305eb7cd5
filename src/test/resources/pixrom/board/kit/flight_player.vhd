-- Plays Flight's rules alone, a frame on each clock. Reads the inputs from script.txt, and prints the outputs.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use std.textio.all;
use work.constants.all;

entity flight_player is
end entity;

architecture sim of flight_player is
  signal clk, flip : std_logic := '0';
  signal inputs    : std_logic_vector(3 downto 0);
  signal scene     : small_number;
  signal score     : number;
  signal leds      : std_logic_vector(15 downto 0);
  signal y, level, hills, tail_x, tail_y : coordinate;

  function bits(value : coordinate) return string is
  begin
    return integer'image(value mod 65536) & " ";
  end function;
begin
  rules : entity work.game
    port map (
      clk => clk, new_frame => '1', btn_up_pressed => inputs(3), btn_center_pressed => inputs(2),
      bird_hits_level => inputs(1), level_at_tail_goal => inputs(0), scene => scene, bird_y => y,
      bird_flip_v => flip, level_scroll_x => level, hills_scroll_x => hills, level_at_tail_x => tail_x,
      level_at_tail_y => tail_y, score_value => score, leds => leds
    );

  process
    file script   : text open read_mode is "script.txt";
    variable row  : line;
    variable word : std_logic_vector(inputs'range);
  begin
    while not endfile(script) loop
      readline(script, row);
      read(row, word);
      inputs <= word;
      wait for 5 ns;
      clk <= '1';
      wait for 5 ns;
      clk <= '0';
      write(output, bits(scene) & bits(y) & to_string(flip) & " " & bits(level) & bits(hills) & bits(tail_x)
        & bits(tail_y) & to_string(score) & " " & to_string(to_integer(unsigned(leds))) & LF);
    end loop;
    wait;
  end process;
end architecture;
