-- Clocks a VGA design and checks its pins on every clock: both syncs, black outside the picture, and
-- each line of the picture against a checksum. It prints PASS, or stops at the first fault.

library ieee;
use ieee.std_logic_1164.all;

entity vga_checker is
  generic (
    PERIOD_PS  : positive;   -- of clk
    DIVISOR    : positive;   -- clocks a pixel
    H_SYNC     : natural;
    H_BACK     : natural;
    H_ACTIVE   : natural;
    H_FRONT    : natural;
    V_SYNC     : natural;
    V_BACK     : natural;
    V_ACTIVE   : natural;
    V_FRONT    : natural;
    H_POSITIVE : std_logic;  -- whether hsync is high during its pulse
    V_POSITIVE : std_logic;
    RED_BITS   : positive;
    GREEN_BITS : positive;
    BLUE_BITS  : positive;
    EXACT      : std_logic := '1';  -- whether a picture that differs is a fault; a game's is not
    FRAMES     : positive;   -- how many to check, from the first
    CHECKSUMS  : std_logic_vector  -- 20 bits for each line of each frame, in order
  );
  port (
    clk   : out std_logic := '0';
    hsync : in  std_logic;
    vsync : in  std_logic;
    red   : in  std_logic_vector(RED_BITS - 1 downto 0);
    green : in  std_logic_vector(GREEN_BITS - 1 downto 0);
    blue  : in  std_logic_vector(BLUE_BITS - 1 downto 0)
  );
end entity;

architecture sim of vga_checker is
  constant H_TOTAL : positive := H_SYNC + H_BACK + H_ACTIVE + H_FRONT;
  constant V_TOTAL : positive := V_SYNC + V_BACK + V_ACTIVE + V_FRONT;
  constant SUMS    : std_logic_vector(0 to 20 * FRAMES * V_ACTIVE - 1) := CHECKSUMS;

  -- The number that some bits make, or -1 if one of them is undefined.
  function number (bits : std_logic_vector) return integer is
    variable value : natural := 0;
  begin
    for i in bits'range loop
      case bits(i) is
        when '0'    => value := 2 * value;
        when '1'    => value := 2 * value + 1;
        when others => return -1;
      end case;
    end loop;
    return value;
  end function;

  function level (in_pulse : boolean; pulse_level : std_logic) return std_logic is
  begin
    if in_pulse then
      return pulse_level;
    end if;
    return not pulse_level;
  end function;

  signal r, g, b : integer;
begin
  r <= number(red);
  g <= number(green);
  b <= number(blue);

  process
    variable sum, waited, first, differing : natural := 0;

    procedure step is
    begin
      wait for PERIOD_PS * 1 ps / 2;
      clk <= '1';
      wait for PERIOD_PS * 1 ps / 2;
      clk <= '0';
    end procedure;

    procedure check_pixel (frame, x, y : integer) is
      constant PIXEL : integer := (r * 256 + g) * 256 + b;

      procedure fail (fault : string) is
      begin
        report "FAIL: " & fault & " (frame " & integer'image(frame)
          & ", x = " & integer'image(x) & ", y = " & integer'image(y) & ")" severity failure;
      end procedure;
    begin
      if r < 0 or g < 0 or b < 0 then
        fail("the colour is undefined");
      elsif x >= 0 and x < H_ACTIVE and y >= 0 and y < V_ACTIVE then
        sum := (sum * 257 + r) mod 1000003;
        sum := (sum * 257 + g) mod 1000003;
        sum := (sum * 257 + b) mod 1000003;
      elsif PIXEL /= 0 then
        fail("the colour is not black outside the picture");
      end if;
      for clock in 1 to DIVISOR loop
        if hsync /= level(x < -H_BACK, H_POSITIVE) then
          fail("hsync is wrong");
        elsif vsync /= level(y < -V_BACK, V_POSITIVE) then
          fail("vsync is wrong");
        elsif (r * 256 + g) * 256 + b /= PIXEL then
          fail("the colour changes within a pixel");
        end if;
        step;
      end loop;
    end procedure;
  begin
    step;
    while vsync /= V_POSITIVE loop
      assert waited <= DIVISOR * H_TOTAL * V_TOTAL report "FAIL: no vsync pulse came" severity failure;
      waited := waited + 1;
      step;
    end loop;
    for frame in 0 to FRAMES - 1 loop
      for y in -(V_SYNC + V_BACK) to V_ACTIVE + V_FRONT - 1 loop
        sum := 0;
        for x in -(H_SYNC + H_BACK) to H_ACTIVE + H_FRONT - 1 loop
          check_pixel(frame, x, y);
        end loop;
        if y >= 0 and y < V_ACTIVE then
          first := 20 * (frame * V_ACTIVE + y);
          if sum /= number(SUMS(first to first + 19)) then
            assert EXACT = '0'
              report "FAIL: line " & integer'image(y) & " of frame " & integer'image(frame)
                & " differs from the scene" severity failure;
            differing := differing + 1;
          end if;
        end if;
      end loop;
    end loop;
    assert vsync = V_POSITIVE report "FAIL: the next vsync pulse is late" severity failure;
    if differing = 0 then
      report "PASS: the syncs, the blanking and the picture are right in "
        & integer'image(FRAMES) & " frame(s)";
    else
      report "PASS: the syncs and the blanking are right; the rules changed "
        & integer'image(differing) & " line(s)";
    end if;
    wait;
  end process;
end architecture;
