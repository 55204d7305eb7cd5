-- Bricks: a small game for a 25 MHz clock and a 640x480 monitor. Try it with "pixrom play".
-- The left and right buttons move the bat, and the centre one serves.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity bricks is
  port (
    clk_25mhz        : in  std_logic;
    btnL, btnR, btnC : in  std_logic;
    sw               : in  std_logic_vector(1 downto 0);  -- 0: a wide bat; 1: a fast ball
    led              : out std_logic_vector(2 downto 0);  -- the balls that are left
    hex0, hex1       : out std_logic_vector(6 downto 0);  -- the score, active low
    hsync, vsync     : out std_logic;
    rgb              : out std_logic_vector(11 downto 0));
end entity;

architecture rtl of bricks is
  type phase_type is (SERVING, PLAYING, GAME_OVER);
  type colours is array (0 to 7) of std_logic_vector(11 downto 0);
  type numerals is array (0 to 9) of std_logic_vector(6 downto 0);

  -- The wall is a grid of 64x16 bricks, with a bit for each. Its top two rows are empty.
  constant FULL_WALL : std_logic_vector(0 to 127) := x"00000000_FFC0FFC0_FFC0FFC0_FFC0FFC0";
  constant ROW_COLOUR : colours := (x"000", x"000", x"E45", x"F83", x"FD4", x"6C5", x"4AE", x"96E");
  constant SEGMENTS : numerals := ("0111111", "0000110", "1011011", "1001111", "1100110",
                                   "1101101", "1111101", "0000111", "1111111", "1101111");
  constant BAT_Y : integer := 448;
  constant BALL  : integer := 10;

  signal x, y           : unsigned(9 downto 0) := (others => '0');
  signal phase          : phase_type := SERVING;
  signal wall           : std_logic_vector(0 to 127) := FULL_WALL;
  signal bat_x          : integer range 0 to 639 := 320;
  signal bat_reach      : integer range 0 to 64;
  signal speed          : integer range 0 to 7;
  signal ball_x, ball_y : integer range -16 to 655 := 0;
  signal going_left     : boolean := false;
  signal going_up       : boolean := true;
  signal balls          : std_logic_vector(2 downto 0) := "111";
  signal ones, tens     : integer range 0 to 9 := 0;
  signal on_ball, on_bat, on_brick : boolean;
begin
  bat_reach <= 64 when sw(0) = '1' else 40;
  speed     <= 6 when sw(1) = '1' else 4;
  led       <= balls;
  hex0      <= not SEGMENTS(ones);
  hex1      <= not SEGMENTS(tens);

  beam : process (clk_25mhz)
  begin
    if rising_edge(clk_25mhz) then
      x <= x + 1;
      if x = 799 then
        x <= (others => '0');
        y <= y + 1;
        if y = 524 then
          y <= (others => '0');
        end if;
      end if;
    end if;
  end process;

  hsync <= '0' when x >= 656 and x < 752 else '1';
  vsync <= '0' when y >= 490 and y < 492 else '1';

  on_ball  <= phase /= GAME_OVER and to_integer(x) >= ball_x and to_integer(x) < ball_x + BALL
              and to_integer(y) >= ball_y and to_integer(y) < ball_y + BALL;
  on_bat   <= y >= BAT_Y and y < BAT_Y + 10 and abs (to_integer(x) - bat_x) < bat_reach;
  on_brick <= y < 128 and x(5 downto 1) /= 0 and y(3 downto 1) /= 0
              and wall(to_integer(y(6 downto 4) & x(9 downto 6))) = '1';

  rgb <= x"000" when x >= 640 or y >= 480 else
         x"FFF" when on_ball else
         x"CDE" when on_bat else
         ROW_COLOUR(to_integer(y(6 downto 4))) when on_brick else
         x"412" when phase = GAME_OVER else
         x"113";

  -- The rules run once a frame, just after the picture.
  rules : process (clk_25mhz)
    variable brick : integer range 0 to 127;
  begin
    if rising_edge(clk_25mhz) and x = 0 and y = 480 then
      if btnL = '1' and bat_x > bat_reach then
        bat_x <= bat_x - 6;
      elsif btnR = '1' and bat_x < 633 - bat_reach then
        bat_x <= bat_x + 6;
      end if;

      case phase is
        when SERVING =>
          ball_x   <= bat_x - BALL / 2;
          ball_y   <= BAT_Y - BALL;
          going_up <= true;
          if btnC = '1' then
            phase <= PLAYING;
          end if;

        when PLAYING =>
          if going_left then ball_x <= ball_x - speed + 1; else ball_x <= ball_x + speed - 1; end if;
          if going_up then ball_y <= ball_y - speed; else ball_y <= ball_y + speed; end if;
          if ball_x < 8 or ball_x > 632 - BALL then
            going_left <= ball_x > 320;
          end if;

          if ball_y < 8 then
            going_up <= false;
          elsif ball_y < 120 then
            brick := (ball_y + BALL / 2) / 16 * 16 + (ball_x + BALL / 2) / 64;
            if wall(brick) = '1' then
              wall(brick) <= '0';
              going_up    <= not going_up;
              ones        <= (ones + 1) mod 10;
              if ones = 9 then
                tens <= tens + 1;
              end if;
            end if;
          elsif ball_y > 480 then
            balls <= '0' & balls(2 downto 1);
            phase <= SERVING;
          elsif ball_y > BAT_Y - BALL and abs (ball_x + BALL / 2 - bat_x) < bat_reach + BALL then
            going_up   <= true;
            going_left <= ball_x + BALL / 2 < bat_x;
          end if;

        when GAME_OVER =>
          if btnC = '1' then
            wall  <= FULL_WALL;
            balls <= "111";
            ones  <= 0;
            tens  <= 0;
            phase <= SERVING;
          end if;
      end case;

      if phase /= GAME_OVER and (balls = "000" or tens = 6) then
        phase <= GAME_OVER;
      end if;
    end if;
  end process;
end architecture;
