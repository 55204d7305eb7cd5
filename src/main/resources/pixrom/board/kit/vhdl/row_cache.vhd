-- Stands in for a sprite's ROM, so that several things can share one and still overlap. In the blanking
-- before each line it fetches the sprite's row, from x = TURN on. Several of these make a chain.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity row_cache is
  generic (
    WIDTH     : positive := 8;  -- of one frame, in the sprite's own pixels
    HEIGHT    : positive := 8;
    SCALE     : positive := 1;  -- screen pixels to one of those
    ADDR_BITS : positive := 6;
    WORD_BITS : positive := 2;
    TURN      : integer  := -100
  );
  port (
    clk        : in  std_logic;
    tick       : in  std_logic;                      -- high once a pixel
    x          : in  integer range -32768 to 32767;  -- the beam
    y          : in  integer range -32768 to 32767;
    sprite_y   : in  integer range -32768 to 32767;  -- these three are as the sprite is drawn
    frame      : in  natural range 0 to 255;
    flip_v     : in  std_logic;
    addr       : in  std_logic_vector(ADDR_BITS - 1 downto 0);  -- what is asked of the sprite's ROM
    data       : out std_logic_vector(WORD_BITS - 1 downto 0) := (others => '0');  -- one pixel after addr
    other_addr : in  std_logic_vector(ADDR_BITS - 1 downto 0);  -- what others ask of the real ROM
    rom_addr   : out std_logic_vector(ADDR_BITS - 1 downto 0) := (others => '0');  -- to it
    rom_data   : in  std_logic_vector(WORD_BITS - 1 downto 0)   -- from it
  );
end entity;

architecture rtl of row_cache is
  type word_list is array (0 to WIDTH - 1) of std_logic_vector(WORD_BITS - 1 downto 0);

  signal hit_y            : boolean;
  signal down, row        : natural range 0 to HEIGHT;
  signal first, fetch     : unsigned(ADDR_BITS - 1 downto 0) := (others => '0');  -- first is the row's address
  signal asking, answered : boolean := false;
  signal words            : word_list := (others => (others => '0'));
begin
  map_y : entity work.axis_map
    generic map (COUNT => HEIGHT, SIZE => SCALE)
    port map (clk => clk, tick => tick, beam => y, start => sprite_y, hit => hit_y, index => down);

  row <= HEIGHT - 1 - down when flip_v = '1' else down;

  process (clk)
  begin
    if rising_edge(clk) then
      if tick = '1' then
        if x = TURN - 1 then
          first <= to_unsigned(frame * (WIDTH * HEIGHT) + row * WIDTH, ADDR_BITS);
        end if;
        fetch <= fetch + 1;
        if x = TURN then
          fetch <= first;
        end if;
        asking   <= hit_y and x >= TURN and x < TURN + WIDTH;
        answered <= asking;
        if answered then
          for n in 1 to WIDTH - 1 loop
            words(n - 1) <= words(n);
          end loop;
          words(WIDTH - 1) <= rom_data;
        end if;
        for n in 0 to WIDTH - 1 loop
          if unsigned(addr) - first = n then
            data <= words(n);
          end if;
        end loop;
      end if;
    end if;
  end process;

  rom_addr <= std_logic_vector(fetch) when asking else other_addr;
end architecture;
