#!/usr/bin/env python3
"""Times `pixrom check` beside each bare simulator running the same design for the same clocks.

Usage: src/bench/check.py [ghdl] [icarus] [verilator]

The bare run compiles the design under a bench that only drives the clock, and records nothing.
Start-up is the time that `pixrom modes` takes. The ratio is (check - start-up) / bare, in wall
time, the best of two runs. "sprite" is a sprite on a plain ground; "noise" changes colour at every
pixel, which is the most that can be recorded. PIXROM names another launcher.
"""
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PIXROM = os.environ.get("PIXROM", str(ROOT / "pixrom"))
DESIGNS = ROOT / "src/test/resources/pixrom/sim"
FRAMES = {"ghdl": 4, "icarus": 1, "verilator": 30}
NOISE = {
    'pixel <= x"024"': "pixel <= std_logic_vector(to_unsigned(x + y, 12))",
    "pixel = 12'h024": "pixel = x + y",
}
VHDL_BENCH = """library ieee; use ieee.std_logic_1164.all;
entity bench is end;
architecture a of bench is signal clk : std_logic := '0'; begin
  clk <= not clk after 500 ns;
  u : entity work.drawing port map (clk => clk);
end;"""
VERILOG_BENCH = """module bench; reg clk = 0; always #1 clk = ~clk;
  drawing u(.clk(clk)); initial #(2 * %d) $finish;
endmodule"""
CPP_BENCH = """#include "Vdrawing.h"
int main() {
  Vdrawing d;
  for (int n = 0; n < %d; n++) { d.clk = 1; d.eval(); d.clk = 0; d.eval(); }
}"""


def bare(simulator, folder, clocks):
    """Writes the bench, and returns the commands that build and run it."""
    if simulator == "ghdl":
        (folder / "bench.vhd").write_text(VHDL_BENCH)
        return [
            "ghdl -a --std=08 design.vhd bench.vhd".split(),
            f"ghdl --elab-run --std=08 bench --stop-time={clocks}us".split(),
        ]
    if simulator == "icarus":
        (folder / "bench.v").write_text(VERILOG_BENCH % clocks)
        return ["iverilog bench.v design.v".split(), "vvp a.out".split()]
    (folder / "bench.cpp").write_text(CPP_BENCH % clocks)
    return [
        "rm -rf obj_dir".split(),
        "verilator --cc --exe --build -j 0 -Wno-lint -Wno-fatal --top-module drawing".split()
        + "--prefix Vdrawing design.v bench.cpp".split(),
        ["obj_dir/Vdrawing"],
    ]


def seconds(commands, folder):
    def once():
        start = time.perf_counter()
        for command in commands:
            subprocess.run(command, cwd=folder, check=True, capture_output=True)
        return time.perf_counter() - start

    return min(once(), once())


def measure(simulator, picture, start_up):
    name = "design.vhd" if simulator == "ghdl" else "design.v"
    text = (DESIGNS / name).read_text()
    for plain, noisy in NOISE.items() if picture == "noise" else []:
        text = text.replace(plain, noisy)
    frames = FRAMES[simulator]
    # The first vsync pulse starts on line 490, and each frame ends where the next pulse starts.
    clocks = 800 * (490 + 525 * frames)
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        (folder / name).write_text(text)
        command = [PIXROM, "check", name, "--simulator", simulator, "--frames", str(frames)]
        check = seconds([command], folder)
        peer = seconds(bare(simulator, folder, clocks), folder)
    ratio = (check - start_up) / peer
    print(f"{simulator:10} {picture:7} {clocks:>10,} {peer:7.2f} {check:7.2f} {ratio:6.2f}")


def main():
    start_up = seconds([[PIXROM, "modes"]], ROOT)
    print(f"start-up {start_up:.2f} s")
    print("simulator  picture     clocks  bare s check s  ratio", flush=True)
    for simulator in sys.argv[1:] or FRAMES:
        for picture in "sprite", "noise":
            measure(simulator, picture, start_up)


if __name__ == "__main__":
    main()
