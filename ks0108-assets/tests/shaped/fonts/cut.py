#!/usr/bin/env python3
"""Cuts Debian's fonts-noto-core down to what the tests of shaped text use. Needs PyPI's fonttools."""

from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

SYSTEM = Path("/usr/share/fonts/truetype/noto")
HERE = Path(__file__).parent
# A font keeps the tests' characters, and these: the autohinter measures letters that no test draws.
ALPHABETS = {
    "NotoSans": [*range(0x20, 0x180), *range(0x410, 0x450)],
    "NotoSansArabic": range(0x621, 0x653),
    "NotoSansBengali": [],
    "NotoSansDevanagari": [],
    "NotoSansHebrew": range(0x5D0, 0x5EB),
    "NotoSansTamil": [],
    "NotoSansThai": range(0xE01, 0xE5C),
    "NotoNaskhArabic": range(0x621, 0x64B),
}


def main() -> None:
    tests = [*HERE.parent.glob("*.rs"), HERE.parent / "phrases.txt"]
    used = "".join(test.read_text(encoding="utf-8") for test in tests)
    for name, alphabet in ALPHABETS.items():
        font = TTFont(SYSTEM / f"{name}-Regular.ttf", recalcTimestamp=False)
        subsetter = subset.Subsetter(subset.Options(name_IDs=[0, 1, 2, 13, 14]))
        subsetter.populate(text=used, unicodes=alphabet)
        subsetter.subset(font)
        font.save(HERE / f"{name}.ttf")


if __name__ == "__main__":
    main()
