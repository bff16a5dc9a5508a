"""Pages of text in one layout, which differ only in their words and paragraphs."""

import random
import string

from PIL import Image, ImageDraw, ImageFont

WIDTH, HEIGHT = 620, 876
MARGIN, LEADING = 60, 15


def drawn_words(chance: random.Random) -> list[Image.Image]:
    font, words = ImageFont.load_default(11), []
    for _ in range(400):
        text = "".join(chance.choices(string.ascii_lowercase, k=chance.randint(2, 10)))
        words.append(Image.new("L", (int(font.getlength(text)) + 4, LEADING), 255))
        ImageDraw.Draw(words[-1]).text((0, 0), text, font=font)
    return words


def page(words: list[Image.Image], chance: random.Random) -> Image.Image:
    paper, left, top = Image.new("L", (WIDTH, HEIGHT), 255), MARGIN, MARGIN
    while top < HEIGHT - MARGIN - LEADING:
        word = chance.choice(words)
        if left + word.width > WIDTH - MARGIN:
            left, top = MARGIN, top + LEADING
        elif chance.random() < 0.012:
            left, top = MARGIN, top + 2 * LEADING
        else:
            paper.paste(word, (left, top))
            left += word.width
    return paper.convert("RGB")


def draw(count: int) -> list[Image.Image]:
    chance = random.Random(1)
    words = drawn_words(chance)
    return [page(words, chance) for _ in range(count)]
