"""The peer of convert.sh: a PNG to a 12-bit COE file, as a careful Pillow user would write it."""

import sys

from PIL import Image


def main(source, target):
    nearest = [(value * 15 + 127) // 255 for value in range(256)]
    image = Image.open(source).convert("RGB")
    words = [f"{nearest[r] << 8 | nearest[g] << 4 | nearest[b]:03X}" for r, g, b in image.getdata()]
    with open(target, "w", encoding="ascii") as out:
        out.write("memory_initialization_radix=16;\nmemory_initialization_vector=\n")
        out.write(",\n".join(words))
        out.write(";\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
