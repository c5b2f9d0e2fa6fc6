#!/usr/bin/env python3
"""Measures `hinting = legible` against FreeType's monochrome output. README.md has the method.

Usage: legibility.py COMMAND [FONT_FILE...], where COMMAND is the path of `ks0108-assets`.
"""

import collections
import os
import re
import string
import subprocess
import sys
import tempfile
from pathlib import Path

import freetype
import numpy as np
from PIL import Image
from scipy import ndimage

# Only the check of digits was tuned on these.
FAMILIES = [
    "truetype/andika/Andika-Regular.ttf",
    "opentype/b612/B612-Regular.otf",
    "truetype/crosextra/Caladea-Regular.ttf",
    "truetype/charis/CharisSIL-Regular.ttf",
    "truetype/adf/GilliusADF-Regular.otf",
    "truetype/karla/Karla-Regular.otf",
    "truetype/manrope/Manrope-Regular.ttf",
]
SIZES = range(7, 13)
READ_SIZES = (8, 9)
VISIBLE = [chr(code) for code in range(0x21, 0x7F)]
LETTERS = string.ascii_letters + string.digits
TEXT = """\
The quick brown fox jumps over the lazy dog.
Boiler pressure is 2.4 bar and still rising
Set the timer to 18:45, then press Start
Warning: filter blocked after 3790 hours
Pack my box with five dozen liquor jugs.
Battery 86%, Signal weak, Memory almost full
Calibrate Sensor Offset Gain Minimum Maximum
Illegal value in line 105 of the settings file
Keep the valve open until flow exceeds 62 ml
Network Display Language Units Factory reset
How vexingly quick daft zebras jump!
Firmware update complete, remove the card"""

# `ink` is a set of (x, y) from the pen, with y downwards.
Glyph = collections.namedtuple("Glyph", "advance ink")
Font = collections.namedtuple("Font", "glyphs kerning")


def freetype_font(path, size):
    face = freetype.Face(str(path))
    face.set_pixel_sizes(0, size)
    glyphs = {}
    for character in [" ", *VISIBLE]:
        face.load_char(character, freetype.FT_LOAD_RENDER | freetype.FT_LOAD_TARGET_MONO)
        slot, bitmap = face.glyph, face.glyph.bitmap
        bits = np.unpackbits(np.array(bitmap.buffer, np.uint8).reshape(bitmap.rows, bitmap.pitch), axis=1)
        ink = {(int(x) + slot.bitmap_left, int(y) - slot.bitmap_top) for y, x in np.argwhere(bits)}
        glyphs[character] = Glyph(round(slot.advance.x / 64), ink)
    return Font(glyphs, {})


def legible_font(command, path, size):
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder, "font.bdf")
        arguments = ["font", path, "--size", str(size), "--hinting", "legible", "-o", out]
        subprocess.run([command, *arguments], check=True, capture_output=True)
        return read_bdf(out.read_text())


def read_bdf(bdf):
    glyphs, kerning = {}, {}
    pattern = r"ENCODING (\d+)\n.*\nDWIDTH (\d+) 0\nBBX \d+ (\d+) (\S+) (\S+)\nBITMAP\n((?s:.*?))ENDCHAR"
    for *numbers, rows in re.findall(pattern, bdf):
        code, advance, height, left, bottom = map(int, numbers)
        rows = (f"{int(row, 16):0{4 * len(row)}b}" for row in rows.split())
        ink = {(left + x, y - height - bottom) for y, row in enumerate(rows) for x, bit in enumerate(row) if bit == "1"}
        glyphs[chr(code)] = Glyph(advance, ink)
    for left, pairs in re.findall(r'KERN\w*?_([0-9A-F]{4})\w* "(.*)"', bdf):
        for right, shift in (pair.split(":") for pair in pairs.split()):
            kerning[chr(int(left, 16)), chr(int(right, 16))] = int(shift)
    return Font(glyphs, kerning)


def picture(ink, margin):
    points = np.array(list(ink) or [(0, 0)])
    points += margin - points.min(axis=0)
    pixels = np.zeros(points.max(axis=0)[::-1] + margin + 1, bool)
    pixels[points[:, 1], points[:, 0]] = bool(ink)
    return pixels


def parts_and_holes(glyph):
    pixels = picture(glyph.ink, 1)
    return ndimage.label(pixels, np.ones((3, 3)))[1], ndimage.label(~pixels)[1] - 1


def broken(font, designs):
    counts = ((parts_and_holes(font.glyphs[c]), designs[c]) for c in VISIBLE)
    return sum(own[0] > design[0] or own[1] < design[1] for own, design in counts)


def touching(font):
    """The pairs that touch with kerning, or without it."""
    count = 0
    for left in LETTERS:
        advance, ink = font.glyphs[left]
        near = {(x + dx - advance, y + dy) for x, y in ink for dx in (-1, 0, 1) for dy in (-1, 0, 1)}
        for right in LETTERS:
            shifts = {0, font.kerning.get((left, right), 0)}
            count += any((x + shift, y) in near for shift in shifts for x, y in font.glyphs[right].ink)
    return count


def twins(font):
    def shape(glyph):
        left = min((x for x, _ in glyph.ink), default=0)
        return frozenset((x - left, y) for x, y in glyph.ink)

    return len(VISIBLE) - len({shape(font.glyphs[c]) for c in VISIBLE})


def width(font):
    return sum(font.glyphs[c].advance for c in TEXT.replace("\n", ""))


def page(font, size, text=TEXT):
    """Without kerning, which FreeType reads from few fonts."""
    ink = set()
    for row, line in enumerate(text.splitlines()):
        pen = 0
        for glyph in map(font.glyphs.get, line):
            ink |= {(pen + x, 2 * size * row + y) for x, y in glyph.ink}
            pen += glyph.advance
    return Image.fromarray(~picture(ink, size)).convert("L")


def misread(font, size):
    """The edit distance between the text and what Tesseract makes of it, at four times the size."""
    image = page(font, size)
    with tempfile.NamedTemporaryFile(suffix=".png") as file:
        image.resize((4 * image.width, 4 * image.height), Image.BICUBIC).save(file.name)
        arguments = ["tesseract", file.name, "-", "--psm", "6", "--dpi", "300"]
        read = subprocess.check_output(arguments, text=True, env={**os.environ, "OMP_THREAD_LIMIT": "1"})
    read, wanted = " ".join(read.split()), " ".join(TEXT.split())
    costs = list(range(len(wanted) + 1))
    for a in read:
        previous, costs = costs, [costs[0] + 1]
        for at, b in enumerate(wanted):
            costs.append(min(previous[at] + (a != b), previous[at + 1] + 1, costs[-1] + 1))
    return costs[-1]


def main(command, *paths):
    paths = paths or [Path("/usr/share/fonts", family) for family in FAMILIES]
    totals = collections.defaultdict(lambda: np.zeros(2, int))
    widest = collections.defaultdict(float)
    for path in paths:
        designs = {c: parts_and_holes(glyph) for c, glyph in freetype_font(path, 128).glyphs.items()}
        for size in SIZES:
            fonts = freetype_font(path, size), legible_font(command, path, size)
            measures = {"broken": lambda font: broken(font, designs), "touching": touching, "twins": twins, "width": width}
            if size in READ_SIZES:
                measures["misread"] = lambda font: misread(font, size)
            row = {name: [measure(font) for font in fonts] for name, measure in measures.items()}
            print(Path(path).stem, size, row, file=sys.stderr)
            for name, pair in row.items():
                totals[name, size] += pair
            widest[size] = max(widest[size], row["width"][1] / row["width"][0])

    def line(name, cell):
        print("|", " | ".join([name, *map(cell, SIZES)]), "|")

    def counts(name):
        return lambda size: "{:,} → {:,}".format(*totals[name, size]) if (name, size) in totals else ""

    line("pixels per em", str)
    line("---", lambda _: "--:")
    line(f"broken glyphs, of {len(paths) * len(VISIBLE):,}", counts("broken"))
    line(f"touching pairs, of {len(paths) * len(LETTERS) ** 2:,}", counts("touching"))
    line("glyphs that are another's twin", counts("twins"))
    line(f"Tesseract's errors, in {len(paths) * len(TEXT):,} characters", counts("misread"))
    line("width of the text", lambda size: f"{totals['width', size][1] / totals['width', size][0] - 1:+.1%}")
    line("the same, in the family that grows most", lambda size: f"{widest[size] - 1:+.1%}")


if __name__ == "__main__":
    main(*sys.argv[1:])
