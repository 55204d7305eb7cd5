"""Times the editor's start beside that of an empty JavaFX window, in turns, under Xvfb.

A start lasts from creating the process until the screen shows what it finally settles on, so it
includes the launcher, the first layout and whatever is drawn late.

Usage: python3 src/bench/launch.py [LAUNCHER]     The default is this checkout's ./pixrom.
"""

import mmap
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
RUNS = 5
STILL_SECONDS = 1.0
LIMIT_SECONDS = 120
SAMPLE_STRIDE = 251
ALIKE = 0.995


def alike(one, other):
    return sum(a == b for a, b in zip(one, other)) >= ALIKE * len(one)


def time_start(command, screen, environment):
    blank = screen[::SAMPLE_STRIDE]
    pictures = [(0.0, blank)]
    start = time.monotonic()
    with subprocess.Popen(command, env=environment) as process:
        try:
            while True:
                now = time.monotonic() - start
                picture = screen[::SAMPLE_STRIDE]
                changed_at, last = pictures[-1]
                if picture != last:
                    pictures.append((now, picture))
                elif now - changed_at > STILL_SECONDS and not alike(picture, blank):
                    return next(when for when, seen in pictures if alike(seen, picture))
                if process.poll() is not None or now > LIMIT_SECONDS:
                    sys.exit(f"{command} showed no window")
                time.sleep(0.005)
        finally:
            process.terminate()


def empty_window(scratch):
    subprocess.run([ROOT / "pixrom", "--version"], check=True)
    libraries = max(ROOT.glob("target/launcher/*/lib"), key=lambda path: path.stat().st_mtime)
    modules = ["--module-path", libraries, "--add-modules", "javafx.controls"]
    source = ROOT / "src/test/java/pixrom/bench/EmptyWindow.java"
    subprocess.run(["javac", *modules, "-d", scratch, source], check=True)
    return ["java", *modules, "--class-path", scratch, "pixrom.bench.EmptyWindow"]


def compare(commands, screen, environment):
    times = {name: [] for name in commands}
    for _ in range(RUNS + 1):
        for name, command in commands.items():
            times[name].append(time_start(command, screen, environment))
            time.sleep(0.2)
    # The first turn fills caches, and lets the launcher make its class-data archive.
    medians = {name: statistics.median(seconds[1:]) for name, seconds in times.items()}
    for name, median in medians.items():
        low, high = min(times[name][1:]), max(times[name][1:])
        ratio = median / medians["empty window"]
        print(f"{name:14} {median:.2f} s ({low:.2f} to {high:.2f})  {ratio:.2f}x")


def main():
    pixrom = sys.argv[1] if len(sys.argv) > 1 else ROOT / "pixrom"
    with tempfile.TemporaryDirectory() as scratch:
        commands = {
            "empty window": empty_window(scratch),
            "welcome view": [pixrom],
            "bird": [pixrom, ROOT / "samples/bird.pixrom"],
        }
        server = ["Xvfb", "-displayfd", "1", "-screen", "0", "1280x720x24", "-fbdir", scratch]
        with subprocess.Popen([*server, "-noreset"], stdout=subprocess.PIPE, text=True) as xvfb:
            try:
                display = ":" + xvfb.stdout.readline().strip()
                with open(Path(scratch, "Xvfb_screen0"), "rb") as file:
                    screen = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
                compare(commands, screen, dict(os.environ, DISPLAY=display, PIXROM_HOME=scratch))
            finally:
                xvfb.terminate()


if __name__ == "__main__":
    main()
