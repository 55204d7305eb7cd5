-- Generics, generate statements, components, configurations, port maps, latches and tristates.
library ieee;
use ieee.std_logic_1164.all, ieee.numeric_std.all;

entity step is
  generic (BY : integer := 1; MASK : std_logic_vector := "0"; NAME : string := "none");
  port (d : in std_logic_vector; enable : in std_logic := '1'; q : out std_logic_vector);
end;

architecture down of step is
begin
  q <= std_logic_vector(unsigned(d) - BY);
end;

architecture up of step is
begin
  q <= std_logic_vector(unsigned(d) + BY + unsigned(MASK) + NAME'length) when enable else d;
end;

library ieee;
use ieee.std_logic_1164.all;

entity parity is
  generic (N : positive);
  port (d : in std_logic_vector(N - 1 downto 0); q : out std_logic);
end;

architecture tree of parity is
begin
  halves : if N = 1 generate
    q <= d(0);
  else generate
    signal a, b : std_logic;
  begin
    upper : entity work.parity generic map (N - N / 2) port map (d(N - 1 downto N / 2), a);
    lower : entity work.parity generic map (N / 2) port map (q => b, d => d(N / 2 - 1 downto 0));
    q <= a xor b;
  end generate;
end;

library ieee;
use ieee.std_logic_1164.all;

entity talker is
  port (speak : in std_logic; word : in std_logic_vector(3 downto 0);
        line_io : inout std_logic_vector(3 downto 0); heard : buffer integer range 0 to 1);
end;

architecture rtl of talker is
begin
  line_io <= word when speak = '1' else (others => 'Z');
  heard   <= 1 when line_io(0) = '1' else 0;
end;

library ieee;
use ieee.std_logic_1164.all;

entity wrapper is
  port (d : in std_logic_vector(7 downto 0); q : out std_logic_vector(7 downto 0));
end;

architecture rtl of wrapper is
  component part
    port (d : in std_logic_vector(7 downto 0); q : out std_logic_vector(7 downto 0));
  end component;
begin
  inner : if true generate
    only : part port map (d, q);
  end generate;
end;

configuration falling of wrapper is
  for rtl
    for inner
      for only : part
        use entity work.step(down) generic map (BY => 9);
      end for;
    end for;
  end for;
end;

library ieee;
use ieee.std_logic_1164.all, ieee.numeric_std.all;

entity top is
  port (
    clk                                : in  std_logic;
    x                                  : in  std_logic_vector(95 downto 0);
    y0, y1, y2, y3, y4, y5, y6, y7, y8 : out std_logic_vector(7 downto 0) := x"00");
end;

architecture rtl of top is
  component step is
    generic (BY : integer := 3);
    port (q : out std_logic_vector(7 downto 0); d : in std_logic_vector(0 to 7));
  end component;
  component adder is
    generic (AMOUNT : integer);
    port (a : in std_logic_vector(7 downto 0); sum : out std_logic_vector(7 downto 0));
  end component;
  for second : step use entity work.step(down);
  for others : step use entity work.step(up);
  for all : adder use entity work.step(up)
    generic map (BY => 2 * AMOUNT, NAME => "twice") port map (d => a, q => sum, enable => open);

  type memory is array (0 to 31) of std_logic_vector(7 downto 0);
  shared variable ram : memory := (others => x"A0");
  signal net : std_logic_vector(3 downto 0);
  signal heard : integer range 0 to 1;
  signal sum : unsigned(7 downto 0);
  signal slow : std_logic := '0';
begin
  first : step port map (y0, x(7 downto 0));
  second : component step generic map (BY => 5)
    port map (d(0 to 3) => x(3 downto 0), d(4 to 7) => "1001", q(7) => y1(0), q(6 downto 0) => y1(7 downto 1));
  third : adder generic map (4) port map (a => not x(15 downto 8), unsigned(sum) => sum);
  y2 <= std_logic_vector(sum);
  fourth : configuration work.falling port map (x(7 downto 0), y3);

  bits : for i in y4'range generate
    kind : case i mod 3 generate
      when 0 => odd : entity work.parity generic map (N => i + 1) port map (x(i downto 0), y4(i));
      when 1 to 1 => y4(i) <= x(i);
      when others => y4(i) <= '1';
    end generate;
  end generate;

  one : entity work.talker port map (x(0), x(7 downto 4), net, heard);
  two : entity work.talker port map (not x(0), x(11 downto 8), net, open);
  y5 <= net & std_logic_vector(to_unsigned(heard, 4));

  process (clk)
  begin
    if clk'event and clk = '1' then
      if x(12) = '1' then
        ram(to_integer(unsigned(x(2 downto 0)))) := x(23 downto 16);
      end if;
      slow <= not slow;
    end if;
  end process;

  process (clk)
  begin
    if falling_edge(clk) then
      y6 <= ram(to_integer(unsigned(x(5 downto 3))));
    end if;
  end process;

  y7 <= x(7 downto 0) when rising_edge(slow);
  y8 <= x(7 downto 0) when clk = '1';
end;
