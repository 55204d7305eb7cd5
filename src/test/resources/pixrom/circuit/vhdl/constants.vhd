-- What is worked out at elaboration: reals, times, text and files.
library ieee;
use ieee.std_logic_1164.all, ieee.numeric_bit.all, ieee.math_real.all, std.textio.all;

entity top is
  generic (HERTZ : real := 25.175e6; PERIOD : time := 20 ns);
  port (
    clk            : in  std_logic;
    x              : in  std_logic_vector(95 downto 0);
    y0, y1, y2, y3 : out std_logic_vector(31 downto 0));
end;

architecture rtl of top is
  type table is array (natural range <>) of integer;
  type frequency is range 0 to 2e9 units hz; khz = 1000 hz; mhz = 1000 khz; end units;

  function waves return table is
    variable result : table(0 to 15);
    variable a, b   : positive := 7;
    variable r      : real;
  begin
    for i in result'range loop
      uniform(a, b, r);
      result(i) := integer(round(100.0 * sin(real(i) * MATH_2_PI / 16.0))) + 1000 * integer(trunc(r * 50.0));
    end loop;
    return result;
  end;

  impure function load (name : string) return table is
    file source     : text;
    variable row    : line;
    variable word   : std_logic_vector(7 downto 0);
    variable plain  : bit_vector(7 downto 0);
    variable flag   : boolean;
    variable good   : boolean;
    variable result : table(0 to 15) := (others => 9);
    variable n      : natural := 0;
  begin
    file_open(source, name, read_mode);
    while not endfile(source) loop
      readline(source, row);
      read(row, plain);
      hread(row, word);
      read(row, result(n + 2));
      read(row, flag, good);
      result(n)     := to_integer(unsigned(plain));
      result(n + 1) := to_integer(signed(to_bitvector(word)));
      result(n + 3) := boolean'pos(good);
      n := n + 4;
    end loop;
    file_close(source);
    return result;
  end;

  constant IMAGE : string := integer'image(-42) & boolean'image(true) & to_hstring(bit_vector'(x"3F"));
  constant WAVE  : table := waves;
  constant WORDS : table := load("words" & ".txt");
  constant MIXED : table(0 to 15) := (
    integer(ceil(log2(1024.0))), integer(ceil(log2(1025.0))), integer(HERTZ / 800.0), 1 ms / PERIOD,
    (1.5 us + 2 * PERIOD) / 1 ns, integer(2.6), integer(-2.6), integer(floor(sqrt(2.0) ** 5)),
    50 mhz / 115200 hz, 16#FF_0#, 2#11#e2, 2 ** 30 - 1 + 2 ** 30,
    integer'value("123"), integer(realmax(1.0, arctan(1.0, 1.0) * 8.0)), (-7) mod 3, integer'low);
  signal n : natural range 0 to 15;

  function bits (value : integer) return std_logic_vector is
  begin
    return to_stdlogicvector(bit_vector(to_signed(value, 32)));
  end;
begin
  n  <= to_integer(unsigned(to_bitvector(x(3 downto 0))) + unsigned'(0 => to_bit(clk)));
  y0 <= bits(WAVE(n));
  y1 <= bits(WORDS(n));
  y2 <= bits(MIXED(n));
  y3 <= bits(character'pos(IMAGE(1 + n mod IMAGE'length)));
end;
