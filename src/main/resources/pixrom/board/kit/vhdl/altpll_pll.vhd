-- Makes the pixel clock with Intel's ALTPLL: clk_in * MULTIPLIER / DIVISOR.

library ieee;
use ieee.std_logic_1164.all;

entity pixel_pll is
  generic (
    FAMILY     : string;
    INPUT_PS   : positive;  -- the period of clk_in
    MULTIPLIER : positive;
    DIVISOR    : positive
  );
  port (
    clk_in  : in  std_logic;
    clk_out : out std_logic
  );
end entity;

architecture vendor of pixel_pll is
  component altpll is
    generic (
      intended_device_family, operation_mode, compensate_clock, port_clk0 : string;
      inclk0_input_frequency, clk0_multiply_by, clk0_divide_by, width_clock : natural
    );
    port (inclk : in std_logic_vector(1 downto 0); clk : out std_logic_vector(4 downto 0));
  end component;

  signal inputs : std_logic_vector(1 downto 0);
  signal clocks : std_logic_vector(4 downto 0);
begin
  inputs <= '0' & clk_in;

  pll : altpll
    generic map (
      intended_device_family => FAMILY,
      operation_mode         => "NORMAL",
      compensate_clock       => "CLK0",
      inclk0_input_frequency => INPUT_PS,
      clk0_multiply_by       => MULTIPLIER,
      clk0_divide_by         => DIVISOR,
      port_clk0              => "PORT_USED",
      width_clock            => 5
    )
    port map (inclk => inputs, clk => clocks);

  clk_out <= clocks(0);
end architecture;
