-- Draws a number in decimal over what is behind it, with frames 0 to 9 of a sprite as its digits. Of a
-- number that is too long it draws the end. The colour comes 7 pixels after x and y: 2 to find the
-- digit, and 5 to draw it. Allow 34 clocks for a new value to be turned into digits.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity draw_value is
  generic (
    DIGITS    : positive  := 3;
    ZEROS     : std_logic := '0';  -- whether zeros fill the places before the number
    WIDTH     : positive  := 8;    -- these five are as for one sprite
    HEIGHT    : positive  := 8;
    SCALE     : positive  := 1;
    ADDR_BITS : positive  := 10;
    INDEXED   : std_logic := '0'
  );
  port (
    clk      : in  std_logic;
    tick     : in  std_logic;                      -- high once a pixel
    x        : in  integer range -32768 to 32767;  -- the beam
    y        : in  integer range -32768 to 32767;
    sprite_x : in  integer range -32768 to 32767;  -- the top-left corner, from -16384 to 16384
    sprite_y : in  integer range -32768 to 32767;
    value    : in  natural range 0 to 65535;
    addr     : out std_logic_vector(ADDR_BITS - 1 downto 0) := (others => '0');  -- to the ROM
    pixel    : in  std_logic_vector(11 downto 0);  -- from the ROM
    opaque   : in  std_logic;                      -- from the ROM: low where it is transparent
    behind   : in  std_logic_vector(11 downto 0);  -- the colour without this number
    color    : out std_logic_vector(11 downto 0)   -- the colour with it
  );
end entity;

architecture rtl of draw_value is
  constant OUT_OF_SIGHT : integer := 28672;

  -- The bits of value still to take, and then a 1 to mark their end.
  signal rest            : unsigned(16 downto 0) := (others => '0');
  -- The last value, so that each is worked out once.
  signal taken           : natural range 0 to 65535 := 0;
  -- Five digits each: of the bits taken, and of the whole value.
  signal so_far, decimal : unsigned(19 downto 0) := (others => '0');
  -- The digit at the beam, and those before it.
  signal from_here       : unsigned(19 downto 0) := (others => '0');

  signal hit              : boolean;
  signal place            : natural range 0 to DIGITS;
  signal digit_x, digit_y : integer range -32768 to 32767 := 0;

  -- A number in a name says how many pixels it is behind x and y.
  signal x_1, x_2, y_1, y_2 : integer range -32768 to 32767 := 0;
  signal digit_3            : natural range 0 to 255 := 0;
begin
  process (clk)
    variable carry : std_logic;
    variable digit : unsigned(3 downto 0);
  begin
    if rising_edge(clk) then
      if rest(15 downto 0) = 0 then
        decimal <= so_far;
        if taken /= value then
          taken  <= value;
          so_far <= (others => '0');
          rest   <= to_unsigned(value, 16) & '1';
        end if;
      else
        -- Taking a bit doubles each digit, and adds what is carried into it.
        rest  <= rest(15 downto 0) & '0';
        carry := rest(16);
        for i in 0 to 4 loop
          digit := so_far(4 * i + 2 downto 4 * i) & carry;
          carry := '0';
          if so_far(4 * i + 3 downto 4 * i) >= 5 then
            digit := digit - 10;
            carry := '1';
          end if;
          so_far(4 * i + 3 downto 4 * i) <= digit;
        end loop;
      end if;

      if tick = '1' then
        x_1     <= x;
        x_2     <= x_1;
        y_1     <= y;
        y_2     <= y_1;
        digit_3 <= to_integer(from_here(3 downto 0));
      end if;
    end if;
  end process;

  map_place : entity work.axis_map
    generic map (COUNT => DIGITS, SIZE => WIDTH * SCALE)
    port map (clk => clk, tick => tick, beam => x, start => sprite_x, hit => hit, index => place);

  from_here <= shift_right(decimal, 4 * (DIGITS - 1 - place));
  digit_x   <= to_integer(to_signed(sprite_x, 16) + to_signed(place * (WIDTH * SCALE), 16));
  digit_y   <= sprite_y when hit and (ZEROS = '1' or place = DIGITS - 1 or from_here /= 0)
               else OUT_OF_SIGHT;

  painter : entity work.draw_sprite
    generic map (
      WIDTH => WIDTH, HEIGHT => HEIGHT, SCALE => SCALE, ADDR_BITS => ADDR_BITS, INDEXED => INDEXED)
    port map (
      clk => clk, tick => tick, x => x_2, y => y_2, sprite_x => digit_x, sprite_y => digit_y,
      frame => digit_3, flip_h => '0', flip_v => '0', addr => addr, pixel => pixel, opaque => opaque,
      behind => behind, color => color);
end architecture;
