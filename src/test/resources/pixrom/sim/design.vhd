-- A correct design that draws one 5x4 sprite, twice enlarged. Tests plant faults in it.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity drawing is
  port (
    clk : in std_logic;
    hsync, vsync : out std_logic;
    red, green, blue : out std_logic_vector(3 downto 0));
end entity;

architecture rtl of drawing is
  constant H_ACTIVE : integer := 640;
  constant H_FRONT : integer := 16;
  constant H_SYNC : integer := 96;
  constant H_LAST : integer := 799;
  constant V_ACTIVE : integer := 480;
  constant V_FRONT : integer := 10;
  constant V_SYNC : integer := 2;
  constant V_LAST : integer := 524;
  constant PULSE : std_logic := '0';
  constant DIVISOR : integer := 1;
  constant LEFT : integer := 20;
  constant TOP : integer := 10;

  type rom_t is array (0 to 31) of std_logic_vector(11 downto 0);
  constant ROM : rom_t := (
    x"F00", x"F00", x"F80", x"0F0", x"00F",
    x"F00", x"FFF", x"000", x"000", x"08F",
    x"F00", x"F00", x"A5C", x"000", x"000",
    x"F00", x"000", x"000", x"123", x"FF0",
    others => x"000");

  signal phase : integer := 0;
  signal x, y : integer := 0;
  signal visible : boolean;
  signal pixel, late, shown : std_logic_vector(11 downto 0) := x"000";
begin
  process (clk)
  begin
    if rising_edge(clk) then
      phase <= (phase + 1) mod DIVISOR;
      if phase = 0 then
        late <= pixel;
        if x /= H_LAST then
          x <= x + 1;
        elsif y /= V_LAST then
          x <= 0;
          y <= y + 1;
        else
          x <= 0;
          y <= 0;
        end if;
      end if;
    end if;
  end process;

  process (x, y)
    variable row, column : integer := 0;
  begin
    row := (y - TOP) / 2;
    column := (x - LEFT) / 2;
    if x >= LEFT and x < LEFT + 10 and y >= TOP and y < TOP + 8 then
      pixel <= ROM(row * 5 + column);
    else
      pixel <= x"024";
    end if;
  end process;

  visible <= x < H_ACTIVE and y < V_ACTIVE;
  hsync <= PULSE when x >= H_ACTIVE + H_FRONT and x < H_ACTIVE + H_FRONT + H_SYNC else not PULSE;
  vsync <= PULSE when y >= V_ACTIVE + V_FRONT and y < V_ACTIVE + V_FRONT + V_SYNC else not PULSE;
  shown <= pixel when visible else x"000";
  red <= shown(11 downto 8);
  green <= shown(7 downto 4);
  blue <= shown(3 downto 0);
end architecture;
