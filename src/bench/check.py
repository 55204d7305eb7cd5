#!/usr/bin/env python3
"""Times `pixrom check` beside each bare simulator running the same design for the same clocks.

Usage: src/bench/check.py [ghdl] [icarus] [verilator]     PIXROM names another launcher.

The bare run compiles the design under a bench that only drives the clock, and records nothing.
Start-up is the time of a whole check in GHDL whose frames are 24 clocks by 12 lines. The ratio is
(check - start-up) / bare, from the best of two runs. "sprite" is a sprite on a plain ground;
"noise" changes colour at every pixel, which is the most that can be recorded.
"""
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PIXROM = os.environ.get("PIXROM", str(ROOT / "pixrom"))
DESIGNS = ROOT / "src/test/resources/pixrom/sim"
FRAMES = {"ghdl": 10, "icarus": 1, "verilator": 30}
TINY = dict(H_ACTIVE=16, H_FRONT=2, H_SYNC=2, H_LAST=23, V_ACTIVE=6, V_FRONT=1, V_LAST=11)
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


def now():
    times = os.times()
    return time.perf_counter(), times.children_user + times.children_system


def seconds(commands, folder, status=0):
    """The least wall time and the least processor time of two runs."""

    def once():
        start = now()
        for command in commands:
            result = subprocess.run(command, cwd=folder, capture_output=True, text=True)
            if result.returncode != status:
                sys.exit(f"{command} failed:\n{result.stdout}{result.stderr}")
        return [after - before for before, after in zip(start, now())]

    return list(map(min, once(), once()))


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
    columns = [
        f"{alone:7.2f} {whole:7.2f} {(whole - start) / alone:6.2f}"
        for alone, whole, start in zip(peer, check, start_up)
    ]
    print(f"{simulator:10} {picture:7} {clocks:>10,}", *columns, flush=True)


def measure_start_up():
    text = (DESIGNS / "design.vhd").read_text()
    for name, value in TINY.items():
        text = re.sub(rf"(constant {name} .*= )\d+", rf"\g<1>{value}", text)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "design.vhd").write_text(text)
        # No monitor takes such a frame, so this check ends with a fault.
        return seconds([[PIXROM, "check", "design.vhd", "--simulator", "ghdl"]], folder, status=1)


def main():
    start_up = measure_start_up()
    print(f"start-up: {start_up[0]:.2f} s wall, {start_up[1]:.2f} s processor")
    print(" " * 30 + "wall time, s".center(23) + "processor time, s".center(23))
    print("simulator  picture     clocks" + "    bare   check  ratio" * 2, flush=True)
    for simulator in sys.argv[1:] or FRAMES:
        for picture in "sprite", "noise":
            measure(simulator, picture, start_up)


if __name__ == "__main__":
    main()
