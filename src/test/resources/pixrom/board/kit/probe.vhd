-- Knows only vga_top's ports. Prints each run of equal pins as: clocks, then the pins in binary.
library ieee;
use ieee.std_logic_1164.all;
use std.textio.all;

entity probe is
  generic (
    CLOCKS, RED_BITS, GREEN_BITS, BLUE_BITS : positive := 4;
    PRESS_AT : natural := 0  -- the clock from which up is held; 0 is never
  );
end entity;

architecture sim of probe is
  signal clk, up, hsync, vsync : std_logic := '0';
  signal red   : std_logic_vector(RED_BITS - 1 downto 0);
  signal green : std_logic_vector(GREEN_BITS - 1 downto 0);
  signal blue  : std_logic_vector(BLUE_BITS - 1 downto 0);
  signal pins  : std_logic_vector(1 + RED_BITS + GREEN_BITS + BLUE_BITS downto 0);
begin
  dut : entity work.vga_top
    port map (clk => clk, hsync => hsync, vsync => vsync, red => red, green => green, blue => blue);

  pins <= hsync & vsync & red & green & blue;

  process
    variable last : std_logic_vector(pins'range);
    variable run  : natural := 0;

    procedure print is
      variable text : line;
    begin
      write(text, integer'image(run) & " ");
      for i in last'range loop
        write(text, std_logic'image(last(i))(2));
      end loop;
      writeline(output, text);
      run := 0;
    end procedure;
  begin
    for clock in 1 to CLOCKS loop
      if clock = PRESS_AT then
        up <= '1';
      end if;
      wait for 5 ns;
      if run > 0 and pins /= last then
        print;
      end if;
      last := pins;
      run  := run + 1;
      clk  <= '1';
      wait for 5 ns;
      clk <= '0';
    end loop;
    print;
    wait;
  end process;
end architecture;
