-- Flight: flap through the gaps between the towers. These are all the rules; pixrom draws the rest.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.constants.all;

entity game is
  port (
    clk                : in  std_logic;
    new_frame          : in  std_logic;  -- high for one clock after each picture
    btn_up_pressed     : in  std_logic;
    btn_center_pressed : in  std_logic;
    bird_hits_level    : in  std_logic;  -- they shared a pixel of that picture
    level_at_tail_goal : in  std_logic;  -- the tile behind the bird has the flag "goal"
    scene              : out small_number;
    bird_y             : out coordinate;
    bird_flip_v        : out std_logic;
    level_scroll_x     : out coordinate;
    hills_scroll_x     : out coordinate;  -- the clouds are left to drift as in the preview
    level_at_tail_x    : out coordinate;
    level_at_tail_y    : out coordinate;
    score_value        : out number;
    leds               : out std_logic_vector(15 downto 0)
  );
end entity;

architecture rules of game is
  -- Heights and speeds are in sixteenths of a pixel.
  constant GRAVITY : integer := 5;
  constant FLAP    : integer := -96;
  constant START   : integer := 16 * BIRD_START_Y;
  constant FLOOR   : integer := 16 * (SCREEN_HEIGHT - 64 - BIRD_HEIGHT);
  constant PAUSE   : integer := 30;  -- frames before a lost game can be left

  signal state    : small_number := SCENE_TITLE;
  signal height   : number := START;
  signal speed    : coordinate := 0;
  signal distance : number := 0;  -- in the level's pixels
  signal scenery  : number := 0;  -- in quarters of the hills' pixels
  signal score    : number := 0;
  signal waiting  : small_number := 0;
  signal in_goal  : std_logic := '0';
  signal flaps    : boolean;
begin
  flaps <= btn_up_pressed = '1' or btn_center_pressed = '1';

  process (clk)
  begin
    if rising_edge(clk) then
      if new_frame = '1' then
        if state = SCENE_TITLE then
          if flaps then
            state <= SCENE_PLAY;
            speed <= FLAP;
          end if;
        elsif state = SCENE_PLAY then
          if height + speed < 0 then height <= 0; else height <= height + speed; end if;
          if flaps then speed <= FLAP; else speed <= speed + GRAVITY; end if;
          if distance = LEVEL_WIDTH - 1 then distance <= 0; else distance <= distance + 1; end if;
          if scenery = 4 * HILLS_WIDTH - 1 then scenery <= 0; else scenery <= scenery + 1; end if;
          in_goal <= level_at_tail_goal;
          if level_at_tail_goal = '1' and in_goal = '0' then
            score <= (score + 1) mod 65536;
          end if;
          if bird_hits_level = '1' then
            state   <= SCENE_OVER;
            waiting <= PAUSE;
          end if;
        else
          if height < FLOOR then
            height <= height + 64;
          end if;
          if waiting /= 0 then
            waiting <= waiting - 1;
          elsif flaps then
            state    <= SCENE_TITLE;
            height   <= START;
            distance <= 0;
            score    <= 0;
          end if;
        end if;
      end if;
    end if;
  end process;

  scene           <= state;
  bird_y          <= height / 16;
  bird_flip_v     <= '1' when state = SCENE_OVER else '0';
  level_scroll_x  <= distance;
  hills_scroll_x  <= scenery / 4;
  level_at_tail_x <= distance + BIRD_START_X / LEVEL_SCALE;
  level_at_tail_y <= (height / 16 + BIRD_HEIGHT / 2) / LEVEL_SCALE;
  score_value     <= score;
  leds            <= std_logic_vector(to_unsigned(score, 16));
end architecture;
