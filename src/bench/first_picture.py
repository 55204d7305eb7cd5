#!/usr/bin/env python3
"""Times a whole `pixrom check` beside Verilator's build of the same Verilog, which runs nothing.

Usage: src/bench/first_picture.py [FOLDER:TOP]...     PIXROM names another launcher.

Each folder holds a design's sources, with no vendor IP. The default is the coin sample's kit.
Times are the processor seconds of the whole process tree, the better of two runs.
"""
import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PIXROM = os.environ.get("PIXROM", str(ROOT / "pixrom"))
MAIN = '#include "Vdesign.h"\nint main() { Vdesign design; design.eval(); }\n'


def run(command, allowed=(0,)):
    """Returns the processor seconds and the peak megabytes."""
    with tempfile.TemporaryFile() as log:
        process = subprocess.Popen(command, stdout=log, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        if os.waitstatus_to_exitcode(status) not in allowed:
            log.seek(0)
            sys.exit(f"{command} failed:\n{log.read().decode(errors='replace')}")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def build(folder, top):
    with tempfile.TemporaryDirectory() as work:
        Path(work, "main.cpp").write_text(MAIN)
        sources = sorted(str(file) for file in folder.iterdir() if file.suffix in (".v", ".sv"))
        return run(
            "verilator --cc --exe --build -Wno-fatal -Wno-lint --no-timing --prefix Vdesign".split()
            + ["--top-module", top, "--Mdir", work, f"-I{folder}", f"{work}/main.cpp", *sources]
        )


def measure(name, folder, top):
    command = [PIXROM, "check", str(folder), "--top", top, "--simulator", "builtin"]
    ours, megabytes = min(run(command, (0, 1)) for _ in range(2))
    peer, _ = min(build(folder, top) for _ in range(2))
    print(f"{name:24} {ours:6.2f} {peer:10.2f} {ours / peer:6.2f} {megabytes:6.0f}", flush=True)


def main():
    print(f"{'design':24}  check  Verilator  ratio     MB", flush=True)
    for argument in sys.argv[1:]:
        folder, top = argument.rsplit(":", 1)
        measure(top, Path(folder).resolve(), top)
    if len(sys.argv) == 1:
        with tempfile.TemporaryDirectory() as work:
            kit = Path(work, "kit")
            sample = str(ROOT / "samples/coin.pixrom")
            run([PIXROM, "kit", sample, "--board", "basys3", "--lang", "verilog", "-o", str(kit)])
            measure("the coin kit", kit / "rtl", "vga_top")


if __name__ == "__main__":
    main()
