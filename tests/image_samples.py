"""Small files that use every parser, to be mutated. Usage: image_samples.py FOLDER"""

import sys
from pathlib import Path

from pictures import animation, avif, heic, jpeg_xl, sample, saved, scene, tagged

TAGS = ["-GPS:GPSLatitude=1.5", "-GPS:GPSLongitude=2", "-XPTitle=a", "-XMP:Subject=b", "-IPTC:Keywords=c"]


def samples():
    clear = saved("RGBA", "PNG", scene(128, 128))
    return {
        **{format: sample(format) for format in ["DNG", "NEF", "CR2", "ORF", "RW2"]},
        **{f"tagged {format}": tagged(sample(format), *TAGS) for format in ["JPEG", "PNG", "JPEG2000", "HEIC"]},
        **{f"animated {format}": animation(format, "RGBA") for format in ["GIF", "PNG", "WEBP", "AVIF"]},
        "animated JPEGXL": jpeg_xl(animation("PNG")),
        "JPEGXL": jpeg_xl(clear, "--distance=0", "--container=1"),
        "HEIC": heic("RGB", scene(100, 100), tile_size=64),
        "AVIF": avif(clear, "--grid", "2x2", "--depth", "10", "--irot", "1", "--crop", "2,2,90,90"),
        "JPEG": saved("RGB", "JPEG", restart_marker_blocks=2, progressive=True),
        "fax": saved("1", "TIFF", compression="group3"),
        "Zstandard": animation("TIFF", compression="zstd"),
    }


if __name__ == "__main__":
    for name, content in samples().items():
        Path(sys.argv[1], name).write_bytes(content)
