#!/usr/bin/env bash
# Times a 1024x600 PNG to COE, whole process, beside two Pillow scripts that write the same words;
# then ten times the pixels, and the peak memory of each.
#
# Usage: src/bench/convert.sh [LAUNCHER]     The default is this checkout's ./pixrom.
# Needs hyperfine, GNU time and Debian's python3-pil.
set -euo pipefail
bench=$(cd "$(dirname "$0")" && pwd)
pixrom=$(realpath "$(command -v "${1:-$bench/../../pixrom}")")
python=${PYTHON:-/usr/bin/python3}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
ln -s "$pixrom" pixrom
ln -s "$bench/pillow_coe.py" .

# Like a photograph: smooth, with grain, and too many colours for a palette.
"$python" - <<'PYTHON'
import random
from PIL import Image

random.seed(1)
for name, size in ("small", (1024, 600)), ("large", (3200, 1920)):
    smooth = Image.frombytes("RGB", (16, 10), random.randbytes(480)).resize(size, Image.BICUBIC)
    grain = Image.frombytes("RGB", size, random.randbytes(size[0] * size[1] * 3))
    Image.blend(smooth, grain, 0.04).save(name + ".png")
PYTHON

ours="./pixrom export small.png -f coe -o ours.coe"
usual="$python pillow_coe.py usual small.png peer.coe"
tuned="$python pillow_coe.py tuned small.png peer.coe"
large="./pixrom export large.png -f coe -o large.coe"

words() { sed '1,/_vector/d' "$1" | tr -cs '0-9A-Fa-f' '\n' | tr a-f A-F; }
$ours
for peer in "$usual" "$tuned"; do
  $peer
  cmp <(words ours.coe) <(words peer.coe)
done

hyperfine --shell none --warmup 2 --runs 15 --prepare 'rm -f ours.coe peer.coe' \
  "$ours" "$usual" "$tuned"
hyperfine --shell none --runs 5 --prepare 'rm -f ours.coe large.coe' "$ours" "$large"
for command in "$ours" "$usual" "$large"; do
  # shellcheck disable=SC2086 # A command is several words.
  /usr/bin/time --format "%M kB at most: $command" $command
done
