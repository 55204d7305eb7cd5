"""Times the editor's start beside that of an empty JavaFX window, in turns, under Xvfb.

A start lasts from creating the process until the screen shows what it settles on once the process
is idle, so it includes the launcher, the first layout and whatever is drawn late.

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
RUNS = 25
STILL_SECONDS = 1.0
IDLE_CPU_SECONDS = 0.05
LIMIT_SECONDS = 120
SAMPLE_STRIDE = 251
ALIKE = 0.995


def alike(one, other):
    return sum(a == b for a, b in zip(one, other)) >= ALIKE * len(one)


def cpu_seconds(process):
    fields = Path(f"/proc/{process.pid}/stat").read_text().rpartition(")")[2].split()
    return sum(map(int, fields[11:15])) / os.sysconf("SC_CLK_TCK")


def time_start(command, screen, environment):
    """Returns the seconds of wall time, and those of all the process's threads."""
    blank = screen[::SAMPLE_STRIDE]
    pictures = [(0.0, 0.0, blank)]
    start = time.monotonic()
    busy_at = busy_cpu = 0.0
    with subprocess.Popen(command, env=environment) as process:
        try:
            while True:
                now, cpu = time.monotonic() - start, cpu_seconds(process)
                picture = screen[::SAMPLE_STRIDE]
                if picture != pictures[-1][2]:
                    pictures.append((now, cpu, picture))
                    busy_at = now
                elif cpu - busy_cpu > IDLE_CPU_SECONDS:
                    busy_at, busy_cpu = now, cpu
                elif now - busy_at > STILL_SECONDS and not alike(picture, blank):
                    return next((at, used) for at, used, seen in pictures if alike(seen, picture))
                if process.poll() is not None or now > LIMIT_SECONDS:
                    sys.exit(f"{command} showed no window")
                time.sleep(0.005)
        finally:
            process.terminate()


def empty_window(scratch):
    libraries = Path(scratch, "app/lib")
    fetch = ["dependency:copy-dependencies@libraries", f"-Dpixrom.target={scratch}"]
    subprocess.run(["mvn", "--batch-mode", "--quiet", *fetch], cwd=ROOT, check=True)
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
    for index, measure in enumerate(["wall", "CPU"]):
        seconds = {name: [run[index] for run in runs[1:]] for name, runs in times.items()}
        for name, runs in seconds.items():
            median = statistics.median(runs)
            ratio = median / statistics.median(seconds["empty window"])
            spread = f"{min(runs):.2f} to {max(runs):.2f}"
            print(f"{measure:5}{name:14}{median:.2f} s ({spread})  {ratio:.2f}x")


def main():
    pixrom = sys.argv[1] if len(sys.argv) > 1 else ROOT / "pixrom"
    with tempfile.TemporaryDirectory() as scratch:
        commands = {
            "empty window": empty_window(scratch),
            "welcome view": [pixrom],
            "bird": [pixrom, ROOT / "samples/bird.pixrom"],
        }
        server = ["Xvfb", "-displayfd", "1", "-screen", "0", "1280x720x24", "-fbdir", scratch]
        with subprocess.Popen(
            [*server, "-noreset"], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
        ) as xvfb:
            try:
                display = ":" + xvfb.stdout.readline().strip()
                with open(Path(scratch, "Xvfb_screen0"), "rb") as file:
                    screen = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
                compare(commands, screen, dict(os.environ, DISPLAY=display, PIXROM_HOME=scratch))
            finally:
                xvfb.terminate()


if __name__ == "__main__":
    main()
