"""The peers of convert.sh: a PNG to a 12-bit COE file with Pillow, written in two ways.

Usage: pillow_coe.py usual|tuned INPUT.png OUTPUT.coe
"""

import sys

from PIL import Image

HEADER = "memory_initialization_radix=16;\nmemory_initialization_vector=\n"


def usual(image):
    """As conversion scripts are usually written: a loop over the pixels."""
    pixels = image.load()
    words = []
    for y in range(image.height):
        for x in range(image.width):
            red, green, blue = pixels[x, y]
            words.append(f"{(red + 8) // 17:X}{(green + 8) // 17:X}{(blue + 8) // 17:X}")
    return words


def tuned(image):
    """With a table, one format for each pixel, and no indexing."""
    nearest = [(value + 8) // 17 for value in range(256)]
    return [f"{nearest[r] << 8 | nearest[g] << 4 | nearest[b]:03X}" for r, g, b in image.getdata()]


def main(style, source, target):
    words = {"usual": usual, "tuned": tuned}[style](Image.open(source).convert("RGB"))
    with open(target, "w", encoding="ascii") as out:
        out.write(HEADER + ",\n".join(words) + ";\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
