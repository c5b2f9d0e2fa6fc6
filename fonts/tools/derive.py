#!/usr/bin/env python3
"""Makes the subsets, and the proportional font. `README.md` lists their origins.

Run it in fonts/ on Debian, with fonttools, pcf2bdf, xfonts-base, xfonts-terminus,
xfonts-efont-unicode and fonts-dejavu-core installed.
"""

import gzip
import os
import re
import subprocess
from pathlib import Path

from fontTools import subset

SYSTEM = Path(os.environ.get("FONT_ROOT", "/usr/share/fonts"))
# Latin, Greek, Cyrillic, punctuation, currency, letterlike, arrows and mathematics.
EUROPEAN = {
    *range(0x20, 0x180),
    *range(0x370, 0x492),
    *range(0x2010, 0x2040),
    *map(ord, "€№™Ω←↑→↓−≈≠≤≥∞"),
}
CJK = (
    "、。「」『』・ー…！？：；（）％，．／－＋＝～℃　"
    "温度湿设置設定你好世界电压流菜单日本語中文气気天晴今加热熱冷却一二三四五六七八九十百千万零"
    "年月时時分秒周週星期曜火水木金土早晚午前后後明昨上下左右大小高低长長短多少快慢新旧开開关関閉"
    "启起動动停止始终終了完成功失败敗错误警告報报异異常正确確认認取消返回戻退出入力输保存读読写書"
    "删削除选選择択项項目模式手自运運行転转速状态態待机機器备電源池充量圧阻率频波数值値位最平均总合计計"
    "测測校准准试試验験显表示屏幕画面亮音声语言系统信息情版更网络连接続断线線通无無有是否的不在和我们"
    "请稍等使用户密码名称号编辑記记录録历史据风風雨雪云雲阴曇光照空质液泵阀门锅炉室内外传感控制调調整"
    "节省级限过载故障复復初化帮助主页頁国人工作休间間现現当强弱满残容重距离角方向东東西南北色红赤绿緑蓝青白黑黒"
)
# Glyphs that the 5x8 cell had squeezed, padded or made twins, by rows from the top.
REDRAWN = {
    ".": "00 00 00 00 00 00 80 00",
    ",": "00 00 00 00 00 00 40 80",
    ":": "00 00 00 80 00 00 80 00",
    ";": "00 00 00 40 00 00 40 80",
    "%": "00 00 C8 D0 20 58 98 00",
    "M": "00 88 D8 A8 88 88 88 00",
    "W": "00 88 88 A8 A8 A8 50 00",
    "V": "00 88 88 88 50 50 20 00",
    "v": "00 00 00 88 88 50 20 00",
    "М": "00 88 D8 A8 88 88 88 00",
    "Μ": "00 88 D8 A8 88 88 88 00",
    "Â": "60 90 00 60 90 F0 90 00",
    "θ": "60 90 90 F0 90 90 60 00",
    "Ё": "90 00 F0 80 E0 80 F0 00",
    "Ї": "A0 00 E0 40 40 40 E0 00",
    "б": "10 60 80 E0 90 90 60 00",
}


def from_pcf(name):
    pcf = gzip.decompress((SYSTEM / f"X11/misc/{name}.pcf.gz").read_bytes())
    return subprocess.run(["pcf2bdf"], input=pcf, capture_output=True, check=True).stdout.decode("latin-1")


def rewrite(bdf, keep, change=lambda glyph: glyph):
    glyphs = re.findall(r"STARTCHAR.*?ENDCHAR\n", bdf, re.S)
    glyphs = [change(g) for g in glyphs if int(re.search(r"ENCODING (-?\d+)", g)[1]) in keep]
    header = bdf[: bdf.index("\nCHARS ")]
    return f"{header}\nCHARS {len(glyphs)}\n{''.join(glyphs)}ENDFONT\n".encode("latin-1")


def proportional(glyph):
    """Crops a cell of the 5x8 font to its ink and one blank column. Digits keep one width."""
    head, rows = glyph.removesuffix("ENDCHAR\n").split("BITMAP\n")
    character = chr(int(re.search(r"ENCODING (\d+)", head)[1]))
    rows = [int(row, 16) for row in REDRAWN.get(character, rows).split()]
    inked = [x for x in range(8) if any(row & 0x80 >> x for row in rows)] or [0, 1]
    left, width = (0, 4) if character in "0123456789" else (inked[0], inked[-1] - inked[0] + 1)
    metrics = f"SWIDTH {(width + 1) * 120} 0\nDWIDTH {width + 1} 0\nBBX {width} 8 0 -1\n"
    bitmap = "".join(f"{row << left:02X}\n" for row in rows)
    return f"{head[:head.index('SWIDTH')]}{metrics}BITMAP\n{bitmap}ENDCHAR\n"


def main():
    for name in ("4x6", "6x10"):
        Path(f"{name}.bdf").write_bytes(rewrite(from_pcf(name), EUROPEAN))
    Path("ter-u16b.bdf").write_text(from_pcf("ter-u16b_unicode"), "latin-1")

    small = from_pcf("5x8").replace("Fixed", "Small").replace('SPACING "C"', 'SPACING "P"')
    small = rewrite(small.replace("-C-50-", "-P-50-"), EUROPEAN | set(map(ord, "ȘșȚț")), proportional)
    Path("small.bdf").write_bytes(small)

    kana = {*range(0x3041, 0x3094), *range(0x30A1, 0x30F7)}
    Path("../examples/assets/cjk.bdf").write_bytes(rewrite(from_pcf("b12"), kana | set(map(ord, CJK))))

    subset.main([
        str(SYSTEM / "truetype/dejavu/DejaVuSans-Bold.ttf"),
        "--unicodes=" + ",".join(f"{code:X}" for code in sorted(EUROPEAN)),
        "--name-IDs=*",
        "--output-file=../examples/assets/DejaVuSans-Bold.ttf",
    ])


if __name__ == "__main__":
    main()
