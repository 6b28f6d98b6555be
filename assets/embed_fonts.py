"""Writes a subset of Inter as C++ arrays: embed_fonts.py FONT_FOLDER OUTPUT."""

import io
import sys
from pathlib import Path

from fontTools import subset, ttLib

BASIC = "20-7E,A0-FF,2010-2027,2039-203A,20AC,2190-2193,2212,221E,2248,2264-2265"
EXTENDED = "100-24F,370-3FF,400-52F,1EA0-1EF9"  # Latin Extended, Greek, Cyrillic, Vietnamese.
FACES = {
    "regularFontData": ("Inter-Regular.otf", f"{BASIC},{EXTENDED}"),
    "boldFontData": ("Inter-SemiBold.otf", BASIC),
}


def cut(path: Path, unicodes: str) -> bytes:
    font = ttLib.TTFont(path, recalcTimestamp=False)
    cutter = subset.Subsetter(subset.Options(layout_features=[], hinting=False, desubroutinize=True))
    cutter.populate(unicodes=subset.parse_unicodes(unicodes))
    cutter.subset(font)
    data = io.BytesIO()
    font.save(data)
    return data.getvalue()


def function(name: str, data: bytes) -> str:
    return (
        f"std::span<const unsigned char> firebreak::views::{name}() {{\n"
        f"    static const unsigned char data[] = {{{','.join(map(str, data))}}};\n"
        "    return data;\n}\n"
    )


if __name__ == "__main__":
    functions = [function(name, cut(Path(sys.argv[1], file), unicodes)) for name, (file, unicodes) in FACES.items()]
    Path(sys.argv[2]).write_text('#include "shell/views/font_data.hpp"\n' + "".join(functions))
