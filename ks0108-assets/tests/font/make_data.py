#!/usr/bin/env python3
"""Writes data/: small subsets of real fonts, and what FreeType and HarfBuzz read in them.

    make_data.py inter-latin-wght-normal.woff2

The argument comes from npm's @fontsource-variable/inter. The rest needs Debian's fonts-dejavu-core,
fonts-noto-core, fonts-open-sans, fonts-roboto-unhinted, fonts-inter, fonts-cantarell, fonts-spleen,
xfonts-base, xfonts-100dpi, xfonts-utils and pcf2bdf, and PyPI's freetype-py, fonttools[woff] and
uharfbuzz.
"""

import gzip
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import freetype
import uharfbuzz as hb
from fontTools import subset
from fontTools.ttLib import TTCollection, TTFont

SYSTEM = Path("/usr/share/fonts")
ASCII = "".join(map(chr, range(0x20, 0x7F)))
GREEK = "".join(chr(c) for c in range(0x391, 0x3CA) if c != 0x3A2)
CYRILLIC = "".join(map(chr, range(0x410, 0x450)))
FEW = " 0123456789AVTWaegos."
FAMILIES = {
    "dejavu.ttf": "truetype/dejavu/DejaVuSans.ttf",
    "dejavu-serif.ttf": "truetype/dejavu/DejaVuSerif.ttf",
    "noto.ttf": "truetype/noto/NotoSans-Regular.ttf",
    "open-sans.ttf": "truetype/open-sans/OpenSans-Regular.ttf",
    "roboto.ttf": "truetype/roboto/unhinted/RobotoTTF/Roboto-Regular.ttf",
    "inter.otf": "opentype/inter/Inter-Regular.otf",
    "cantarell.otf": "opentype/cantarell/Cantarell-Regular.otf",
}
X11 = ["misc/5x8", "misc/6x10", "misc/9x15", "misc/10x20", "100dpi/helvR08", "100dpi/helvB12", "100dpi/helvR24"]


def cut(source, text, target, drop=(), flavor=None):
    options = subset.Options(layout_features=["kern"], legacy_kern=True, name_IDs=[0, 1, 2, 13, 14])
    options.drop_tables += ["FFTM", "MATH", "GSUB", *drop]
    font = TTFont(source, recalcTimestamp=False)
    subsetter = subset.Subsetter(options)
    subsetter.populate(text=text)
    subsetter.subset(font)
    font.flavor = flavor
    font.save(target)


def ascii_bdf(name):
    pcf = gzip.decompress((SYSTEM / f"X11/{name}.pcf.gz").read_bytes())
    bdf = subprocess.run(["pcf2bdf"], input=pcf, capture_output=True, check=True).stdout.decode()
    glyphs = re.findall(r"STARTCHAR.*?ENDCHAR\n", bdf, re.S)
    glyphs = [g for g in glyphs if 32 <= int(re.search(r"ENCODING (-?\d+)", g)[1]) < 127]
    header = bdf[: bdf.index("\nCHARS ")]
    Path(Path(name).name + ".bdf").write_text(f"{header}\nCHARS 95\n{''.join(glyphs)}ENDFONT\n")


def fingerprint(face, character, flags):
    """The advance, and a hash of the ink's coordinates from the pen. `freetype.rs` has its twin."""
    face.load_char(character, freetype.FT_LOAD_RENDER | freetype.FT_LOAD_TARGET_MONO | flags)
    glyph, bitmap = face.glyph, face.glyph.bitmap
    rows, digest = bitmap.buffer, 0x811C9DC5
    for x in range(bitmap.width):
        for y in range(bitmap.rows):
            if rows[y * bitmap.pitch + x // 8] >> (7 - x % 8) & 1:
                for number in (glyph.bitmap_left + x, y - glyph.bitmap_top):
                    digest = (digest ^ number & 0xFF) * 0x01000193 & 0xFFFFFFFF
    return f"{round(glyph.advance.x / 64)}:{digest >> 16:04x}"


def reference(file, size, text, option="-"):
    face = freetype.Face(file)
    face.set_pixel_sizes(0, size or face.available_sizes[0].y_ppem // 64)
    if option.startswith("weight="):
        face.set_var_design_coords([int(option[7:])])
    flags = freetype.FT_LOAD_FORCE_AUTOHINT if option == "hinting=auto" else 0
    prints = " ".join(fingerprint(face, character, flags) for character in text)
    return f"{file} {size} {option} {prints}\n"


def kerning(file, text, weight=0):
    """Every pair that HarfBuzz kerns, in pixels at 64 pixels per em."""
    face = hb.Face(hb.Blob.from_file_path(file))
    font = hb.Font(face)
    font.set_variations({"wght": weight} if weight else {})
    pairs = []
    for left in text:
        for right in text:
            widths = []
            for on in (True, False):
                buffer = hb.Buffer()
                buffer.add_str(left + right)
                buffer.guess_segment_properties()
                buffer.script = "Latn"
                hb.shape(font, buffer, {"kern": on})
                widths.append(sum(position.x_advance for position in buffer.glyph_positions))
            pixels = (widths[0] - widths[1]) * 64 / face.upem
            if abs(pixels) >= 0.5:
                pairs.append(f"{left}{right}{int(pixels + (0.5 if pixels > 0 else -0.5))}")
    return f"{file} {weight} {' '.join(pairs)}\n"


def main():
    variable = Path(sys.argv[1]).resolve()
    os.chdir(Path(__file__).parent / "data")
    for name, source in FAMILIES.items():
        cut(SYSTEM / source, ASCII + GREEK + CYRILLIC + "°µ€…Å\xa0", name)
    cut("dejavu.ttf", ASCII, "kern-table.ttf", drop=["GPOS"])
    cut(variable, ASCII, "variable.ttf")
    cut(SYSTEM / "opentype/spleen/spleen-8x16.otf", ASCII, "pixel.otf")
    for flavor in (None, "woff", "woff2"):
        cut("open-sans.ttf", FEW, f"few.{flavor or 'ttf'}", flavor=flavor)
    for name in X11:
        ascii_bdf(name)
    subprocess.run(["fonttosfnt", "-o", "strikes.otb", "6x10.bdf", "9x15.bdf"], check=True)
    with tempfile.NamedTemporaryFile() as second:
        cut("inter.otf", FEW, second.name)
        collection = TTCollection()
        collection.fonts = [TTFont(name, recalcTimestamp=False) for name in ("few.ttf", second.name)]
        collection.save("collection.ttc")
    add_strikes("few.ttf", "strikes.otb", "outlines-and-strikes.ttf")

    with open("freetype.txt", "w") as out:
        out.write(f"# FreeType {'.'.join(map(str, freetype.version()))}: file, size, option, glyphs\n")
        for name in FAMILIES:
            out.writelines(reference(name, size, ASCII + GREEK + CYRILLIC) for size in range(8, 17))
        out.writelines(reference(Path(name).name + ".bdf", 0, ASCII) for name in X11)
        out.writelines(reference("strikes.otb", size, ASCII) for size in (10, 15))
        out.writelines(reference("pixel.otf", size, ASCII) for size in (16, 32))
        out.writelines(reference("variable.ttf", 14, ASCII, f"weight={w}") for w in (300, 800))
        out.write(reference("dejavu.ttf", 9, ASCII, "hinting=auto"))
    with open("harfbuzz.txt", "w") as out:
        out.write("# file, weight, pairs\n")
        for name, weight in [*((n, 0) for n in FAMILIES), ("kern-table.ttf", 0), ("variable.ttf", 800)]:
            out.write(kerning(name, "AFLTVWYafovy17.,", weight))


def add_strikes(outlines, bitmaps, output):
    """Keeps the bitmaps of the characters that have outlines, under the outlines' glyph names."""
    source, target = TTFont(bitmaps), TTFont(outlines, recalcTimestamp=False)
    target["EBLC"], target["EBDT"] = source["EBLC"], source["EBDT"]
    theirs = source.getBestCmap()
    names = {theirs[code]: name for code, name in target.getBestCmap().items()}
    for strike, bitmaps in zip(target["EBLC"].strikes, target["EBDT"].strikeData):
        kept = {names[name]: bitmap for name, bitmap in bitmaps.items() if name in names}
        bitmaps.clear()
        bitmaps.update(kept)
        for table in strike.indexSubTables:
            table.names = sorted((names[n] for n in table.names if n in names), key=target.getGlyphID)
        strike.indexSubTables = [table for table in strike.indexSubTables if table.names]
    target.save(output)


if __name__ == "__main__":
    main()
