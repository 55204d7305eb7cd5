-- Packages, overloading, records, arrays, aliases and attributes.
library ieee;
use ieee.std_logic_1164.all, ieee.numeric_std.all;

package shapes is
  type point is record
    x, y : integer range -128 to 127;
  end record;
  type points is array (natural range <>) of point;
  type colour is (red, green, blue, 'k');
  type light is (amber, green, red);
  type rows is array (natural range <>) of std_logic_vector;
  type packet is record
    tag  : unsigned;
    good : boolean;
  end record;
  type turns is range 0 to 11;
  constant ORIGIN : point;
  function "+" (a, b : point) return point;
  function "-" (a : point) return point;
  function "+" (a, b : turns) return turns;
  function "and" (a : point; mask : natural) return natural;
  function code (c : colour) return unsigned;
  function code (l : light) return unsigned;
  function code (p : point; scale : natural := 2) return unsigned;
  function parse (v : std_logic_vector) return colour;
  function parse (v : std_logic_vector) return light;
  function ones (v : std_logic_vector) return natural;
  procedure count (signal clock : in std_logic; step : in natural; signal total : inout unsigned);
end package;

package body shapes is
  constant ORIGIN : point := (3, -4);

  function "+" (a, b : point) return point is
  begin
    return (x => (a.x + b.x) rem 128, y => (a.y + b.y) rem 128);
  end;

  function "-" (a : point) return point is
  begin
    return (a.y, a.x);
  end;

  function "+" (a, b : turns) return turns is
  begin
    return turns((integer(a) + integer(b)) mod 12);
  end;

  function "and" (a : point; mask : natural) return natural is
  begin
    return a.x mod mask;
  end;

  function code (c : colour) return unsigned is
  begin
    return to_unsigned(colour'pos(c), 4);
  end;

  function code (l : light) return unsigned is
  begin
    case l is
      when amber => return x"A";
      when green => return x"B";
      when red   => return x"C";
    end case;
  end;

  function code (p : point; scale : natural := 2) return unsigned is
  begin
    return unsigned(to_signed(p.x * scale, 12) & to_signed(p.y, 8));
  end;

  function parse (v : std_logic_vector) return colour is
  begin
    return colour'val(to_integer(unsigned(v)));
  end;

  function parse (v : std_logic_vector) return light is
    alias bits : std_logic_vector(1 to v'length) is v;
  begin
    if bits(1) then
      return light'succ(amber);
    end if;
    return light'high;
  end;

  function ones (v : std_logic_vector) return natural is
    alias bits : std_logic_vector(v'length - 1 downto 0) is v;
  begin
    if v'length = 1 then
      return boolean'pos(bits(0) = '1');
    end if;
    return ones(bits(bits'high downto v'length / 2)) + ones(bits(v'length / 2 - 1 downto 0));
  end;

  procedure count (signal clock : in std_logic; step : in natural; signal total : inout unsigned) is
  begin
    if rising_edge(clock) then
      total <= total + step;
    end if;
  end;
end package body;

library ieee;
context ieee.ieee_std_context;
use work.shapes.all;

entity top is
  port (
    clk            : in  std_logic;
    x              : in  std_logic_vector(95 downto 0);
    y0, y1, y2, y3 : out std_logic_vector(31 downto 0);
    y4, y5, y6, y7 : out std_logic_vector(7 downto 0);
    y8             : out std_logic_vector(39 downto 0));
end;

architecture rtl of top is
  type cube is array (0 to 1, light, 3 downto 1) of std_logic_vector(3 downto 0);
  type truth is array (std_logic range '0' to '1', boolean) of character;
  constant BLOCKS : cube := (0 => (amber => (x"1", x"2", x"3"), others => (x"4", x"5", x"6")),
                             1 => (others => (3 => x"7", 2 => x"8", 1 => x"9")));
  constant LETTERS : truth := ("ab", "cd");
  constant GLYPH : rows(0 to 2)(0 to 4) := ("10010", "01100", 5x"1D");
  constant TITLE : string := "pix" & 'r' & "om";
  signal trail : points(0 to 3) := (others => work.shapes.ORIGIN);
  signal total : unsigned(7 downto 0) := 8d"200";
  signal hour : turns := 7;
  signal parcel : packet(tag(3 downto 0));
  signal high, low : std_logic_vector(3 downto 0);
  signal plain : bit_vector(7 downto 0);
  alias nibble : std_logic_vector(0 to 3) is x(11 downto 8);
  alias head is trail(0);
  alias number is to_integer [unsigned return natural];
  attribute weight : natural;
  attribute weight of total : signal is 5;
begin
  process
    variable step : point;
  begin
    wait until clk = '1';
    step := (to_integer(signed(x(4 downto 0))), to_integer(signed(x(9 downto 5))));
    trail <= (-(head + step)) & trail(0 to 2);
    hour  <= hour + 8;
  end process;

  count(clk, step => total'weight, total => total);

  y0 <= std_logic_vector(code(trail(number(unsigned(x(1 downto 0)))), scale => 3)
          & code(colour'(parse(x(3 downto 2)))) & code(light'(parse(x(3 downto 2)))) & code('k'));
  y1 <= std_logic_vector(code(head) & total & to_unsigned(natural(hour), 4));
  y2 <= (31 downto 28 => BLOCKS(ones(x(0 downto 0)), parse(x(5 downto 4)), 1 + ones(x(7 downto 6))),
         27 downto 20 => std_logic_vector(to_unsigned(character'pos(LETTERS(x(1), x(2) = '1')), 8)),
         19 downto 12 => std_logic_vector(to_unsigned(character'pos(TITLE(1 + ones(x(4 downto 0)))), 8)),
         11 => GLYPH(ones(x(9 downto 8)))(ones(nibble)), 10 => nibble(0), others => x(20));
  y3 <= std_logic_vector(to_unsigned(cube'length(2) + 4 * cube'left(3) + 16 * GLYPH(0)'right
          + 128 * TITLE'high + 1024 * (head and 5) + 8192 * "+"(ones(x), 1), 32));

  parcel <= (tag => unsigned(nibble), good => x(3 downto 0) > x(7 downto 5));
  y4 <= std_logic_vector(parcel.tag) & "1111" when parcel.good else (7 | 0 => '1', others => '0');

  (high, low) <= x(23 downto 16);
  with x(1 downto 0) select y5 <= low & high when "00" | "11", high & low when "01", x"EE" when others;

  plain <= to_bitvector(x(7 downto 0));
  y6 <= to_stdlogicvector((plain sla ones(x(9 downto 8))) xor (plain sra 2) xor (plain ror 11));

  process (all)
    variable n : natural;
  begin
    n := 0;
    while n < 7 and x(n) = '0' loop
      n := n + 1;
    end loop;
    for i in y7'reverse_range loop
      y7(i) <= '1' when i = n else '0';
    end loop;
  end process;

  y8 <= std_logic_vector(to_signed(find_leftmost(unsigned(x(9 downto 5)), '1'), 8))
        & 12sb"101" & 8ux"F" & o"52" & b"1_0" & 4sx"FE";
end;
