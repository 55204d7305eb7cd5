-- Makes the pixel clock with a Cyclone V's PLL. Quartus works out the factors from the frequencies.

library ieee;
use ieee.std_logic_1164.all;

entity pixel_pll is
  generic (
    INPUT_FREQUENCY  : string;
    OUTPUT_FREQUENCY : string
  );
  port (
    clk_in  : in  std_logic;
    clk_out : out std_logic
  );
end entity;

architecture vendor of pixel_pll is
  component altera_pll is
    generic (
      reference_clock_frequency, output_clock_frequency0, operation_mode : string;
      number_of_clocks : integer
    );
    port (refclk, rst, fbclk : in std_logic; outclk : out std_logic_vector(0 downto 0));
  end component;

  signal clocks : std_logic_vector(0 downto 0);
begin
  pll : altera_pll
    generic map (
      reference_clock_frequency => INPUT_FREQUENCY,
      output_clock_frequency0   => OUTPUT_FREQUENCY,
      operation_mode            => "direct",
      number_of_clocks          => 1
    )
    port map (refclk => clk_in, outclk => clocks, rst => '0', fbclk => '0');

  clk_out <= clocks(0);
end architecture;
