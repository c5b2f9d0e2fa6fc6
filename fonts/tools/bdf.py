"""Reads and rewrites the glyphs of a BDF file that `ks0108-assets` has exported."""

import re
from typing import NamedTuple

GLYPH = re.compile(
    r"STARTCHAR \S+\nENCODING (\d+)\n.*\nDWIDTH (\d+) 0\nBBX \d+ (\d+) (\S+) (\S+)\nBITMAP\n((?s:.*?))ENDCHAR\n"
)


class Glyph(NamedTuple):
    advance: int
    # Each pixel's x and y from the pen. Row 0 is the first below the baseline.
    ink: frozenset

    def extent(self, axis):
        return range(min((p[axis] for p in self.ink), default=0), max((p[axis] + 1 for p in self.ink), default=0))

    def moved(self, dx, dy):
        return self._replace(ink=frozenset((x + dx, y + dy) for x, y in self.ink))


class Font:
    def __init__(self, text):
        self.header = text[: text.index("\nCHARS ")]
        self.size = int(re.search(r"PIXEL_SIZE (\d+)", text)[1])
        self.mark = text[text.rindex("STARTCHAR") :]
        self.glyphs = {}
        for *numbers, rows in GLYPH.findall(text):
            code, advance, height, left, bottom = map(int, numbers)
            rows = [f"{int(row, 16):0{4 * len(row)}b}" for row in rows.split()]
            self.glyphs[chr(code)] = Glyph(advance, pixels(rows, "1")).moved(left, -height - bottom)

    def set_line(self, ascent, descent):
        self.header = re.sub(r"FONT_ASCENT \d+", f"FONT_ASCENT {ascent}", self.header)
        self.header = re.sub(r"FONT_DESCENT \d+", f"FONT_DESCENT {descent}", self.header)
        self.header = re.sub(r"(FONTBOUNDINGBOX \d+) \d+ (\S+) \S+", rf"\1 {ascent + descent} \2 {-descent}", self.header)

    def __str__(self):
        glyphs = "".join(self.entry(character, glyph) for character, glyph in sorted(self.glyphs.items()))
        return f"{self.header}\nCHARS {len(self.glyphs) + 1}\n{glyphs}{self.mark}"

    def entry(self, character, glyph):
        xs, ys = glyph.extent(0), glyph.extent(1)
        digits = (len(xs) + 7) // 8 * 2
        rows = (sum(1 << 4 * digits - 1 - i for i, x in enumerate(xs) if (x, y) in glyph.ink) for y in ys)
        return (
            f"STARTCHAR uni{ord(character):04X}\nENCODING {ord(character)}\n"
            f"SWIDTH {glyph.advance * 1000 // self.size} 0\nDWIDTH {glyph.advance} 0\n"
            f"BBX {len(xs)} {len(ys)} {xs.start} {-ys.stop}\nBITMAP\n"
            + "".join(f"{row:0{digits}X}\n" for row in rows)
            + "ENDCHAR\n"
        )


def pixels(rows, ink):
    return frozenset((x, y) for y, row in enumerate(rows) for x, pixel in enumerate(row) if pixel == ink)
