"""The real photographs that the image benchmarks start from, which scikit-image ships."""

import io
from importlib.resources import files
from typing import Any

from PIL import Image

NAMES = (
    "astronaut.png chelsea.png coffee.png ihc.png motorcycle_left.png rocket.jpg hubble_deep_field.jpg"
    " retina.jpg camera.png brick.png grass.png gravel.png"
).split()


def load() -> list[Image.Image]:
    return [Image.open(io.BytesIO((files("skimage") / "data" / name).read_bytes())).convert("RGB") for name in NAMES]


def saved(picture: Image.Image, format: str, **options: Any) -> bytes:
    file = io.BytesIO()
    picture.save(file, format, **options)
    return file.getvalue()
