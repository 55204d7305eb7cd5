-- Draws many copies of a sprite from one ROM. While a line is shown from one buffer, the next is
-- drawn into the other, a copy at a time. The colour comes 2 pixels after x and y.
--
-- Each copy takes 3 pixels to look at, and WIDTH * SCALE + 5 more if it is on the line, so there is
-- time for only the first PER_LINE of those. Two lines before the picture, copy counts through them
-- all, and the inputs must describe that copy, at once or one clock later.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity draw_sprites is
  generic (
    COPIES    : positive  := 8;
    PER_LINE  : positive  := 8;
    COPY_BITS : positive  := 3;
    X_BITS    : positive  := 10;  -- enough for a column of the picture
    COLUMNS   : positive  := 640; -- of the picture
    ROWS      : positive  := 480;
    WIDTH     : positive  := 8;   -- these five are as for one sprite
    HEIGHT    : positive  := 8;
    SCALE     : positive  := 1;
    ADDR_BITS : positive  := 6;
    INDEXED   : std_logic := '0'
  );
  port (
    clk      : in  std_logic;
    tick     : in  std_logic;                      -- high once a pixel
    x        : in  integer range -32768 to 32767;  -- the beam
    y        : in  integer range -32768 to 32767;
    copy     : out natural range 0 to 255;         -- which copy the next six inputs are asked about
    sprite_x : in  integer range -32768 to 32767;
    sprite_y : in  integer range -32768 to 32767;
    frame    : in  natural range 0 to 255;
    flip_h   : in  std_logic;
    flip_v   : in  std_logic;
    visible  : in  std_logic;
    addr     : out std_logic_vector(ADDR_BITS - 1 downto 0) := (others => '0');  -- to the ROM
    pixel    : in  std_logic_vector(11 downto 0);  -- from the ROM
    opaque   : in  std_logic;                      -- from the ROM: low where it is transparent
    covers   : out std_logic;                      -- whether a copy is drawn on this pixel
    front    : out natural range 0 to 255;         -- if so, which
    overlaps : out std_logic;                      -- high as copy is drawn over another, inside the picture
    under    : out natural range 0 to 255;         -- if so, which
    behind   : in  std_logic_vector(11 downto 0);  -- the colour without these copies
    color    : out std_logic_vector(11 downto 0)   -- the colour with them
  );
end entity;

architecture rtl of draw_sprites is
  subtype column is std_logic_vector(X_BITS - 1 downto 0);
  subtype dot is std_logic_vector(12 + COPY_BITS downto 0);  -- the copy, 1 if drawn, the colour

  signal odd     : natural range 0 to 1 := 0;  -- y's lowest bit, which changes when a line begins
  signal busy    : boolean := false;
  signal current : natural range 0 to COPIES - 1 := 0;
  signal drawn   : natural range 0 to 255 := 0;  -- copies on the line so far
  signal target  : natural range 0 to 65535 := 0;  -- the picture's column that paint is for
  signal ahead   : natural range 0 to 65535 := 0;  -- the next target
  -- From -3 to -1 to look at a copy, then the column being read.
  signal pen     : integer range -32768 to 32767 := 0;
  signal next_y  : integer range -32768 to 32767 := 0;
  -- From the copy's top to the line being drawn.
  signal down    : integer range -32768 to 32767 := 0;

  signal index                   : std_logic_vector(COPY_BITS - 1 downto 0) := (others => '0');
  signal described, entry        : std_logic_vector(42 downto 0) := (others => '0');
  signal entry_frame             : natural range 0 to 255;
  signal paint                   : std_logic_vector(11 downto 0);
  signal stores, paints          : std_logic := '0';
  signal opaque_5, solid, read_1 : std_logic := '0';
  signal wanted                  : boolean;

  signal x_0, x_1, paint_x, even_addr, odd_addr : column := (others => '0');
  signal even_write, odd_write                  : std_logic := '0';
  signal even_data, odd_data, painted           : dot := (others => '0');
  signal ahead_x, even_read, odd_read           : column := (others => '0');
  signal even_word, odd_word, word, beneath     : dot := (others => '0');
begin
  copy      <= current;
  index     <= std_logic_vector(to_unsigned(current, COPY_BITS));
  stores    <= tick when busy and pen = -1 and next_y = -1 else '0';
  described <= visible & flip_v & flip_h & std_logic_vector(to_unsigned(frame, 8))
               & std_logic_vector(to_signed(sprite_y, 16)) & std_logic_vector(to_signed(sprite_x, 16));

  entries : entity work.blank_ram
    generic map (ADDR_BITS => COPY_BITS, WORD_BITS => 43)
    port map (
      clk => clk, tick => tick, addr => index, data => entry, write => stores, write_addr => index,
      write_data => described);

  entry_frame <= to_integer(unsigned(entry(39 downto 32)));

  painter : entity work.draw_sprite
    generic map (
      WIDTH => WIDTH, HEIGHT => HEIGHT, SCALE => SCALE, ADDR_BITS => ADDR_BITS, INDEXED => INDEXED)
    port map (
      clk => clk, tick => tick, x => pen, y => down, sprite_x => 0, sprite_y => 0,
      frame => entry_frame, flip_h => entry(40), flip_v => entry(41), addr => addr, pixel => pixel,
      opaque => '1', behind => x"000", color => paint);

  wanted <= entry(42) = '1' and down >= 0 and down < HEIGHT * SCALE and drawn < PER_LINE
            and next_y >= 0;
  solid  <= opaque when INDEXED = '1' else opaque_5;
  paints <= tick and solid when busy and pen >= 5 and target < 2 ** X_BITS else '0';
  ahead  <= to_integer(unsigned(entry(15 downto 0))) when pen = 4 else (target + 1) mod 65536;

  process (clk)
  begin
    if rising_edge(clk) then
      if tick = '1' then
        odd      <= y mod 2;
        next_y   <= y + 1;
        down     <= to_integer(to_signed(next_y, 16) - signed(entry(31 downto 16)));
        opaque_5 <= opaque;
        target   <= ahead;
        if y mod 2 /= odd then
          busy    <= true;
          pen     <= -3;
          current <= 0;
          drawn   <= 0;
        elsif busy then
          if pen = 0 then
            drawn <= drawn + 1;
          end if;
          if (pen /= -1 or wanted) and pen /= WIDTH * SCALE + 4 then
            pen <= pen + 1;
          elsif current /= COPIES - 1 then
            pen     <= -3;
            current <= current + 1;
          else
            pen  <= -3;
            busy <= false;
          end if;
        end if;
      end if;
    end if;
  end process;

  -- Each pixel of the buffer on show is wiped just after it is read. The other is read just
  -- before it is painted, to find what lies under the paint.
  x_0        <= std_logic_vector(to_unsigned(x mod 2 ** X_BITS, X_BITS));
  paint_x    <= std_logic_vector(to_unsigned(target mod 2 ** X_BITS, X_BITS));
  ahead_x    <= std_logic_vector(to_unsigned(ahead mod 2 ** X_BITS, X_BITS));
  even_read  <= ahead_x when odd = 1 else x_0;
  odd_read   <= ahead_x when odd = 0 else x_0;
  beneath    <= even_word when odd = 1 else odd_word;
  painted    <= index & '1' & paint;
  even_write <= paints when odd = 1 else read_1;
  even_addr  <= paint_x when odd = 1 else x_1;
  even_data  <= painted when odd = 1 else (others => '0');
  odd_write  <= paints when odd = 0 else read_1;
  odd_addr   <= paint_x when odd = 0 else x_1;
  odd_data   <= painted when odd = 0 else (others => '0');

  even_lines : entity work.blank_ram
    generic map (ADDR_BITS => X_BITS, WORD_BITS => 13 + COPY_BITS)
    port map (
      clk => clk, tick => tick, addr => even_read, data => even_word, write => even_write,
      write_addr => even_addr, write_data => even_data);
  odd_lines : entity work.blank_ram
    generic map (ADDR_BITS => X_BITS, WORD_BITS => 13 + COPY_BITS)
    port map (
      clk => clk, tick => tick, addr => odd_read, data => odd_word, write => odd_write,
      write_addr => odd_addr, write_data => odd_data);

  process (clk)
  begin
    if rising_edge(clk) then
      if tick = '1' then
        x_1    <= x_0;
        read_1 <= '0';
        if x >= 0 and x < 2 ** X_BITS then
          read_1 <= '1';
        end if;
        word <= even_word;
        if odd = 1 then
          word <= odd_word;
        end if;
      end if;
    end if;
  end process;

  covers <= word(12);
  front  <= to_integer(unsigned(word(12 + COPY_BITS downto 13)));
  color  <= word(11 downto 0) when word(12) = '1' else behind;

  overlaps <= paints and beneath(12) when target < COLUMNS and next_y < ROWS else '0';
  under    <= to_integer(unsigned(beneath(12 + COPY_BITS downto 13)));
end architecture;
