-- Draws a sprite over what is behind it. Its ROM holds the frames one after another, row by row.
-- The colour comes 5 pixels after x and y: 2 to find the beam, 1 for the address and 2 to read.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity draw_sprite is
  generic (
    WIDTH     : positive  := 8;   -- of one frame, in the sprite's own pixels
    HEIGHT    : positive  := 8;
    SCALE     : positive  := 1;   -- screen pixels to one of those
    ADDR_BITS : positive  := 6;
    INDEXED   : std_logic := '0'  -- whether a palette ROM follows the sprite's, taking a second pixel
  );
  port (
    clk      : in  std_logic;
    tick     : in  std_logic;                      -- high once a pixel
    x        : in  integer range -32768 to 32767;  -- the beam
    y        : in  integer range -32768 to 32767;
    sprite_x : in  integer range -32768 to 32767;  -- the top-left corner, from -16384 to 16384
    sprite_y : in  integer range -32768 to 32767;
    frame    : in  natural range 0 to 255;         -- counted from 0
    flip_h   : in  std_logic;                      -- swaps left and right
    flip_v   : in  std_logic;                      -- swaps top and bottom
    addr     : out std_logic_vector(ADDR_BITS - 1 downto 0) := (others => '0');  -- to the ROM
    pixel    : in  std_logic_vector(11 downto 0);  -- from the ROM
    opaque   : in  std_logic;                      -- from the ROM: low where it is transparent
    behind   : in  std_logic_vector(11 downto 0);  -- the colour without this sprite
    color    : out std_logic_vector(11 downto 0)   -- the colour with it
  );
end entity;

architecture rtl of draw_sprite is
  signal hit_x, hit_y    : boolean;
  signal across, column  : natural range 0 to WIDTH;
  signal down, row       : natural range 0 to HEIGHT;
  signal frame_start     : natural range 0 to 2 ** ADDR_BITS - 1 := 0;
  signal address         : natural range 0 to 2 ** ADDR_BITS - 1 := 0;
  signal word, word_late : std_logic_vector(12 downto 0) := (others => '0');

  -- A number in a name says how many pixels it is behind x and y.
  signal hit_3, hit_4, hit_5 : boolean := false;
begin
  map_x : entity work.axis_map
    generic map (COUNT => WIDTH, SIZE => SCALE)
    port map (clk => clk, tick => tick, beam => x, start => sprite_x, hit => hit_x, index => across);
  map_y : entity work.axis_map
    generic map (COUNT => HEIGHT, SIZE => SCALE)
    port map (clk => clk, tick => tick, beam => y, start => sprite_y, hit => hit_y, index => down);

  column <= WIDTH - 1 - across when flip_h = '1' else across;
  row    <= HEIGHT - 1 - down when flip_v = '1' else down;

  process (clk)
  begin
    if rising_edge(clk) then
      if tick = '1' then
        frame_start <= frame * (WIDTH * HEIGHT);
        if hit_x and hit_y then
          address <= frame_start + row * WIDTH + column;
        end if;
        hit_3     <= hit_x and hit_y;
        hit_4     <= hit_3;
        hit_5     <= hit_4;
        word_late <= opaque & pixel;
      end if;
    end if;
  end process;

  addr  <= std_logic_vector(to_unsigned(address, ADDR_BITS));
  word  <= opaque & pixel when INDEXED = '1' else word_late;
  color <= word(11 downto 0) when hit_5 and word(12) = '1' else behind;
end architecture;
