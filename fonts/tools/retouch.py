#!/usr/bin/env python3
"""Makes `retouched/`: what `ks0108-assets` draws, with the glyphs of `tools/retouches/` over it.

Run it in fonts/ on Debian, with fonts-dejavu-core and fonts-dejavu-extra installed, and the command's path
as its argument.

A block of retouches says how many rows above the baseline it starts, then names the characters of
each column. A picture is as wide as its advance. Accents are put on every letter that has them.
"""

import subprocess
import sys
import tempfile
import unicodedata
from pathlib import Path

from bdf import Font, Glyph, pixels

SANS = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"
BOLD = "/usr/share/fonts/truetype/dejavu/DejaVuSans-Bold.ttf"
CONDENSED = "/usr/share/fonts/truetype/dejavu/DejaVuSansCondensed-Bold.ttf"
ALPHABETS = ["--chars-range", "Ά-ώ", "--chars-range", "Ѐ-џ"]
FIRST_SET = ["--chars-range", " -ÿ", *ALPHABETS, "--chars", "Ґґ€…№’–"]
EUROPEAN = ["--chars-range", " -ſ", *ALPHABETS, "--chars", "ȘșȚțҐґ–—‘’‚“”„•…‹›€№\u2126−←↑→↓≈≠≤≥"]
DIGITS = ["--tabular", "--no-kerning", "--chars", "0123456789 +-.,:°%CF"]
UNITS = "VAWΩHzµmkMhs%°CF"
# Unicode has each of these twice, and a keyboard may give either.
TWINS = {"\u2126": "\u03a9", "\u03bc": "\u00b5"}
# Their accent is not the usual one, or not in the usual place.
IRREGULAR = "ďľťĽ"
COMMA_BELOW = "\u0326"
ACUTE = "\u0301"
# Unicode gives these a cedilla, but Latvian writes a comma.
COMMAS = dict.fromkeys("ĢĶķĻļŅņŖŗ", COMMA_BELOW) | {"ģ": ACUTE}


def export(path, *options):
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder, "font.bdf")
        subprocess.run([sys.argv[1], "font", path, *options, "-o", out], check=True, stdout=subprocess.DEVNULL)
        return Font(out.read_text())


def retouches(name):
    glyphs = {}
    for block in Path(f"tools/retouches/{name}.txt").read_text().split("\n\n"):
        (_, top), *lines = map(str.split, block.splitlines())
        for characters, *rows in zip(*lines, strict=True):
            glyph = Glyph(len(rows[0]), pixels(rows, "#")).moved(0, -int(top))
            glyphs |= dict.fromkeys(characters.removeprefix("◌"), glyph)
    return glyphs


def mend(name, font, line=None):
    """Screens are laid out around these fonts, so no advance may change."""
    for character, glyph in retouches(name).items():
        assert glyph.advance == font.glyphs[character].advance, (name, character)
        font.glyphs[character] = glyph
    if line:
        font.set_line(*line)
    Path(f"retouched/{name}.bdf").write_text(str(font))


def finish(name, font, ascent, descent):
    drawn = retouches(name)
    accents = {mark: drawn.pop(mark) for mark in list(drawn) if unicodedata.combining(mark)}
    font.glyphs |= drawn
    for character in font.glyphs.keys() - set(IRREGULAR):
        base, *marks = unicodedata.normalize("NFD", character)
        marks = COMMAS.get(character, marks)
        if base.isalpha() and len(marks) == 1 and marks[0] in accents:
            font.glyphs[character] = accented(base, marks[0], font.glyphs[base], accents[marks[0]])
    for character, glyph in font.glyphs.items():
        font.glyphs[character] = squeezed(glyph, ascent)
    font.set_line(ascent, descent)
    Path(f"retouched/{name}.bdf").write_text(str(font))


def accented(base, mark, letter, accent):
    xs, ys = letter.extent(0), letter.extent(1)
    width = accent.advance
    left = xs.start + (len(xs) - width + 1) // 2
    if mark == COMMA_BELOW:
        accent = accent.moved(left - 1 if len(xs) > 2 else xs.stop - width, 0)
    elif base in "ΑΕΗΙΟΥΩ" and mark == ACUTE:
        accent = accent.moved(xs.start - width - (base not in "ΑΟΩ"), ys.start + 1)
    else:
        if base in "ijіј":
            gap = next(y for y in ys if all(y != row for _, row in letter.ink))
            letter = letter._replace(ink=frozenset(p for p in letter.ink if p[1] > gap))
        accent = accent.moved(left, letter.extent(1).start - 1)
    glyph = letter._replace(ink=letter.ink | accent.ink)
    # An accent that is wider than its letter must not reach the neighbours.
    shift = max(-glyph.extent(0).start, 0)
    return glyph.moved(shift, 0)._replace(advance=max(glyph.advance, glyph.extent(0).stop + 1) + shift)


def squeezed(glyph, ascent):
    """Gives up the blank rows under an accent that would make every line taller."""
    while (ys := glyph.extent(1)).start < -ascent:
        gap = max(y for y in ys if y < 0 and all(y != row for _, row in glyph.ink))
        glyph = glyph._replace(ink=frozenset((x, y + (y < gap)) for x, y in glyph.ink))
    return glyph


def meter(name: str, digit_size: int, unit_size: int, ascent: int, descent: int) -> None:
    """Narrow digits, and smaller units on their baseline, so that a long reading fits the panel."""
    options = ["--hinting", "auto", "--tabular", "--no-kerning"]
    font = export(CONDENSED, *options, "--size", str(digit_size), "--chars", "0123456789+-.,:")
    font.glyphs |= export(CONDENSED, *options, "--size", str(unit_size), "--chars", f" {UNITS}").glyphs
    for character in f"{UNITS}-.,:":
        xs = font.glyphs[character].extent(0)
        gap = (ascent + descent) // 12 if character in UNITS else 2
        font.glyphs[character] = font.glyphs[character].moved(1 - xs.start, 0)._replace(advance=len(xs) + gap)
    font.glyphs |= {twin: font.glyphs[character] for twin, character in TWINS.items()}
    for character, glyph in font.glyphs.items():
        # The comma and µ give up the ends of their tails, so that the digits can fill the line.
        font.glyphs[character] = glyph._replace(ink=frozenset((x, y) for x, y in glyph.ink if y < descent))
    font.set_line(ascent, descent)
    Path(f"retouched/{name}.bdf").write_text(str(font))


def main():
    for name, path, size, line in [("body", SANS, 10, (10, 2)), ("bold", BOLD, 10, (10, 2)), ("heading", BOLD, 13, (13, 3))]:
        mend(name, export(path, "--size", str(size), *FIRST_SET))
        legible = export(path, "--size", str(size), "--hinting", "legible", "--no-kerning", *EUROPEAN)
        finish(f"legible-{name}", legible, *line)
    mend("digits", export(BOLD, "--height", "24", *DIGITS), line=(22, 2))
    mend("digits-large", export(BOLD, "--height", "32", *DIGITS), line=(29, 3))
    meter("meter-small", 18, 14, 14, 2)
    meter("meter-large", 27, 19, 22, 2)
    for name in ("5x8", "6x10"):
        mend(name, export(f"{name}.bdf", "--chars", "".join(retouches(name))))


if __name__ == "__main__":
    main()
