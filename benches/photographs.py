"""The real photographs that the image benchmarks start from, which scikit-image ships."""

import io
import random
from collections.abc import Iterator
from importlib.resources import files
from typing import Any

from PIL import Image

NAMES = (
    "astronaut.png chelsea.png coffee.png ihc.png motorcycle_left.png rocket.jpg hubble_deep_field.jpg"
    " retina.jpg camera.png brick.png grass.png gravel.png"
).split()


def load() -> list[Image.Image]:
    return [Image.open(io.BytesIO((files("skimage") / "data" / name).read_bytes())).convert("RGB") for name in NAMES]


def crops(count: int, size: tuple[int, int], chance: random.Random) -> Iterator[Image.Image]:
    originals = [picture.reduce(max(1, picture.width // 400)) for picture in load()]
    for _ in range(count):
        original = chance.choice(originals)
        width = chance.randint(128, 256)
        height = width * size[1] // size[0]
        left, top = chance.randint(0, original.width - width), chance.randint(0, original.height - height)
        yield original.resize(size, Image.Resampling.BILINEAR, (left, top, left + width, top + height))


def saved(picture: Image.Image, format: str, **options: Any) -> bytes:
    file = io.BytesIO()
    picture.save(file, format, **options)
    return file.getvalue()
