#!/usr/bin/env python3
"""Writes the files of data/ that stand for a format, and what FreeType reads in their sources.

    make_formats.py [ROOT]

Run `make_data.py` first. This also needs Debian's console-setup-linux, xfonts-terminus,
fonts-material-design-icons-iconfont and fonts-ebgaramond, installed or unpacked under ROOT.
"""

import gzip
import os
import shutil
import subprocess
import sys
from pathlib import Path

import freetype
import uharfbuzz as hb
from fontTools import subset
from fontTools.ttLib import TTFont
from fontTools.ttLib.tables._c_m_a_p import CmapSubtable
from fontTools.ttLib.tables.DefaultTable import DefaultTable

from make_data import ASCII, CYRILLIC, FEW, fingerprint

SHARE = Path(sys.argv[1] if sys.argv[1:] else "/").resolve() / "usr/share"
# The order of bits and bytes, the padding of a row and the unit of a scan.
PCF_LAYOUTS = ["-m -M -p4 -u1", "-l -L -p1 -u1", "-m -L -p4 -u4", "-l -M -p2 -u2"]


def reference(name, source, codes, size=0):
    """`codes` has the code in `source` of each character."""
    face = freetype.Face(str(source))
    face.set_pixel_sizes(0, size or face.available_sizes[0].y_ppem // 64)
    if not face.get_char_index(ord("0")):
        face.set_charmap(face.charmaps[0])
    prints = [f"{ord(c):X}={fingerprint(face, chr(code), 0)}" for c, code in codes.items()]
    return f"{name} {size} {' '.join(prints)}\n"


def codes(text, encoding=None):
    return {c: c.encode(encoding)[0] if encoding else ord(c) for c in text}


def cut(source, text, glyphs, target):
    font = TTFont(source, recalcTimestamp=False)
    subsetter = subset.Subsetter(subset.Options(layout_features=["*"], layout_closure=False))
    subsetter.populate(text=text, gids=glyphs)
    subsetter.subset(font)
    font.save(target)


def figures(source, target):
    """The digits that HarfBuzz picks get codes: the lining from U+E000, the tabular from U+E00A."""
    digits, choices = "0123456789", [["lnum"], ["lnum", "tnum"]]
    cut(source, digits, [glyph for it in choices for glyph in shaped(source, digits, it)], target)
    font = TTFont(target, recalcTimestamp=False)
    chosen = [glyph for it in choices for glyph in shaped(target, digits, it)]
    for table in font["cmap"].tables:
        table.cmap.update({0xE000 + n: font.getGlyphName(glyph) for n, glyph in enumerate(chosen)})
    font.save(target)


def shaped(file, text, features=()):
    buffer = hb.Buffer()
    buffer.add_str(text)
    buffer.guess_segment_properties()
    hb.shape(hb.Font(hb.Face(hb.Blob.from_file_path(str(file)))), buffer, dict.fromkeys(features, True))
    return [info.codepoint for info in buffer.glyph_infos]


def unifont_hex(source, text):
    face = freetype.Face(str(source))
    face.select_size(0)
    for character in text:
        face.load_char(character, freetype.FT_LOAD_RENDER | freetype.FT_LOAD_TARGET_MONO)
        bitmap = face.glyph.bitmap
        yield f"{ord(character):04X}:{bytes(bitmap.buffer[::bitmap.pitch]).hex().upper()}\n"


def apple_strikes(source, target):
    font = TTFont(source, recalcTimestamp=False, recalcBBoxes=False)
    for usual, apple in [("EBDT", "bdat"), ("EBLC", "bloc")]:
        table = DefaultTable(apple)
        table.data = font.reader[usual]
        del font[usual]
        font[apple] = table
    font.save(target)


def two_cmaps(source, target):
    """The symbol table has only `T`, under a code of its own."""
    font = TTFont(source, recalcTimestamp=False)
    table = CmapSubtable.newSubtable(4)
    table.platformID, table.platEncID, table.language = 3, 0, 0
    table.cmap = {0xF021: font.getBestCmap()[ord("T")]}
    font["cmap"].tables.append(table)
    font.save(target)


def main():
    os.chdir(Path(__file__).parent / "data")
    misc, lines = SHARE / "fonts/X11/misc", []
    for number, layout in enumerate(PCF_LAYOUTS):
        name = f"helvB12-{number}.pcf.gz"
        pcf = subprocess.check_output(["bdftopcf", *layout.split(), "helvB12.bdf"])
        Path(name).write_bytes(gzip.compress(pcf, mtime=0))
        lines.append(reference(name, name, codes(ASCII)))
    for name, encoding in [("ter-u12n_koi8-r.pcf.gz", "koi8-r"), ("ter-u12n_cp1251.pcf.gz", "cp1251")]:
        shutil.copy(misc / name, name)
        lines.append(reference(name, name, codes(ASCII + CYRILLIC, encoding)))
    # FreeType reads neither PSF nor hex, but Terminus comes as PCF too.
    for name, size in [("Lat15-Terminus16.psf.gz", 16), ("Lat15-Terminus20x10.psf.gz", 20)]:
        shutil.copy(SHARE / "consolefonts" / name, name)
        lines.append(reference(name, misc / f"ter-u{size}n_unicode.pcf.gz", codes(ASCII + "äß€")))
    terminus = misc / "ter-u16n_unicode.pcf.gz"
    Path("terminus.hex").write_text("".join(unifont_hex(terminus, FEW + "HЖ")))
    lines.append(reference("terminus.hex", terminus, codes(FEW + "HЖ")))
    apple_strikes("strikes.otb", "apple.ttf")
    lines.append(reference("apple.ttf", "apple.ttf", codes(ASCII), 15))
    two_cmaps("few.ttf", "two-cmaps.ttf")

    material = SHARE / "fonts/truetype/material-design-icons-iconfont/MaterialIcons-Regular.ttf"
    words = ["wifi", "battery_full", "3d_rotation"]
    cut(material, "".join(words), [glyph for word in words for glyph in shaped(material, word)], "material.ttf")
    figures(SHARE / "fonts/opentype/ebgaramond/EBGaramond12-Regular.otf", "garamond.otf")
    Path("formats.txt").write_text("".join(lines))


if __name__ == "__main__":
    main()
