"""Draws speed-ups as bars on a logarithmic scale, in SVG."""

import math
from html import escape

WIDTH, LABELS, ROW, TOP = 640, 130, 22, 34


def speed_ups(ratios: dict[str, float], peer: str) -> str:
    lowest, highest = min(0.8, *ratios.values()), max(ratios.values())
    height = TOP + ROW * len(ratios) + 26

    def place(ratio: float) -> float:
        return round(LABELS + (WIDTH - LABELS - 60) * math.log(ratio / lowest) / math.log(highest / lowest), 1)

    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}"'
        ' font-family="sans-serif" font-size="12">',
        f'<rect width="{WIDTH}" height="{height}" fill="white"/>',
        f'<text x="{LABELS}" y="20" font-weight="bold">Times as fast as {escape(peer)}</text>',
    ]
    for tick in (tick for tick in (1, 2, 5, 10, 20, 50, 100, 200) if tick <= highest):
        parts.append(f'<path d="M{place(tick)} {TOP}V{height - 22}" stroke="{"#333" if tick == 1 else "#ddd"}"/>')
        parts.append(f'<text x="{place(tick)}" y="{height - 8}" text-anchor="middle">{tick}×</text>')
    for row, (name, ratio) in enumerate(sorted(ratios.items(), key=lambda item: -item[1])):
        y, end = TOP + ROW * row + 12, max(place(ratio), place(1))
        parts.append(f'<text x="{LABELS - 8}" y="{y + 4}" text-anchor="end">{escape(name)}</text>')
        parts.append(f'<path d="M{place(1)} {y}H{place(ratio)}" stroke="#33689e" stroke-width="14"/>')
        parts.append(f'<text x="{end + 5}" y="{y + 4}">{ratio:.1f}×</text>')
    return "\n".join([*parts, "</svg>\n"])
