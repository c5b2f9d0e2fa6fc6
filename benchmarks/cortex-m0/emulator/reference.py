"""What each frame should show, worked out pixel by pixel from the font and image files.

The supply's pages alone are the toolkit's own work: the manual's pictures, which the host draws.
"""

import re
from collections.abc import Callable, Iterable
from functools import cache, partial
from pathlib import Path

from panel import Picture
from PIL import Image

FONTS = Path(__file__).parents[3] / "examples/firmware/meter/fonts"
SCENES = Path(__file__).parents[3] / "examples/firmware/scenes"
MANUAL = Path(__file__).parents[3] / "docs/images"
SUPPLY_PAGES = ["output", "presets", "pop-up", "plot", "settings", "help", "link", "alarm"]
GLYPH = r"ENCODING (\d+)\s.*?DWIDTH (\d+).*?BBX (\d+) (\d+) (-?\d+) (-?\d+)\s+BITMAP(.*?)ENDCHAR"

Pixels = set[tuple[int, int]]


class Font:
    """A BDF file."""

    def __init__(self, path: Path) -> None:
        self.glyphs: dict[str, tuple[int, Pixels]] = {}
        for match in re.finditer(GLYPH, path.read_text("latin-1"), re.S):
            code, advance, width, height, left, bottom = map(int, match.groups()[:6])
            rows = [f"{int(row, 16):0{4 * len(row)}b}" for row in match[7].split()]
            ink = {(left + x, y - bottom - height) for y, row in enumerate(rows) for x in range(width) if row[x] == "1"}
            self.glyphs[chr(code)] = advance, ink

    def starting(self, text: str, x: int, baseline: int) -> Pixels:
        ink: Pixels = set()
        for advance, pixels in (self.glyphs[char] for char in text):
            ink |= {(x + dx, baseline + dy) for dx, dy in pixels}
            x += advance
        return ink

    def ending(self, text: str, x: int, baseline: int) -> Pixels:
        return self.starting(text, x - sum(self.glyphs[char][0] for char in text), baseline)


FIXED, SMALL, BIG = Font(SCENES / "5x8.bdf"), Font(FONTS / "helvR08.bdf"), Font(FONTS / "helvB14.bdf")


def box(left: int, top: int, width: int, height: int) -> Pixels:
    return {(left + x, top + y) for x in range(width) for y in range(height)}


def fixed(text: str, x: int, top: int) -> Pixels:
    return FIXED.starting(text, x, top + 7)


def line(n: int) -> str:
    return "".join(chr(33 + (n + 3 * k) % 94) for k in range(21))


def page(top: int) -> Pixels:
    """From row `top` on, an endless page that has line n at row 8n."""
    return {pixel for n in range(top // 8, top // 8 + 9) for pixel in fixed(line(n), 0, 8 * n - top)}


def splash() -> Pixels:
    with Image.open(SCENES / "noise.png") as image:
        return {pixel for pixel in box(0, 0, 128, 64) if not image.getpixel(pixel)}


def meter(n: int) -> Pixels:
    ink = SMALL.starting("Channel 1", 0, 9) | SMALL.ending(f"{40 + n // 8} °C", 128, 9) | box(0, 11, 128, 1)
    ink |= BIG.ending(f"{(12000 + 37 * n) / 1000:.3f} V", 88, 29)
    ink |= BIG.ending(f"{(1500 - 11 * n) / 1000:.3f} A", 88, 47)
    ink |= SMALL.starting("Limit", 94, 23) | SMALL.starting("2.00 A", 94, 34)
    ink |= box(94, 39, 34, 8) - box(95, 40, 32, 6) | box(96, 41, n // 2, 4) | box(0, 52, 128, 12)
    for place, key in enumerate(["Off", "Mode", "Lock", "Save"]):
        ink -= SMALL.starting(key, 2 + 32 * place, 61)
    return ink


def supply(name: str, _frame: int) -> Pixels:
    """In a picture, each dot takes three pixels, inside a margin."""
    with Image.open(MANUAL / f"supply-{name}.png") as image:
        grey, margin = image.convert("L"), (image.width - 3 * 128) // 2
    return {(x, y) for x, y in box(0, 0, 128, 64) if grey.getpixel((margin + 3 * x, margin + 3 * y)) < 100}


# By number, each scene's name, its count of frames, and its frames from 1 on.
FILMS: dict[int, tuple[str, int, Callable[[int], Pixels]]] = {
    1: ("splash", 1, lambda _: splash()),
    2: ("clear", 1, lambda _: set()),
    3: ("text", 1, lambda _: page(0)),
    4: ("counter", 100, lambda n: page(0) | fixed(str(999 + n), 108, 0)),
    5: ("log", 16, lambda n: page(8 * n)),
    6: ("roll", 64, lambda n: page(128 + n)),
    7: ("bar", 100, lambda n: box(12, 26, 104, 12) - box(13, 27, 102, 10) | box(14, 28, n, 8)),
    8: ("marquee", 64, lambda n: fixed(line(0) + line(1), -n, 56)),
    9: ("menu", 7, lambda n: page(0) ^ box(0, 8 * n, 128, 8)),
    10: ("hello", 1, lambda _: fixed("Hello, world", 0, 0)),
    11: ("meter", 50, meter),
    **{number: (name, 1, partial(supply, name)) for number, name in enumerate(SUPPLY_PAGES, 21)},
}


def picture(ink: Iterable[tuple[int, int]]) -> Picture:
    columns = [0] * 128
    for x, y in ink:
        if 0 <= x < 128 and 0 <= y < 64:
            columns[x] |= 1 << y
    return tuple(columns)


@cache
def film(scene: int) -> tuple[str, list[Picture]]:
    """A scene's name and its frames."""
    name, count, draw = FILMS[scene]
    return name, [picture(draw(n)) for n in range(1, count + 1)]
