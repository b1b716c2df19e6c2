"""Turning an upload into a logo that is safe to serve and to print."""

import io
from typing import IO

from django.core.exceptions import ValidationError
from PIL import Image, ImageOps

LARGEST_FILE = 2**20
LARGEST_SIDE = 4000
KEPT_SIZE = 600, 400


def as_logo(upload: IO[bytes]) -> bytes:
    raw = upload.read(LARGEST_FILE + 1)
    if len(raw) > LARGEST_FILE:
        raise ValidationError("The logo must be at most 1 MB.")
    too_large = ValidationError(f"The logo must be at most {LARGEST_SIDE} pixels each way.")
    try:
        with Image.open(io.BytesIO(raw), formats=("PNG", "JPEG", "WEBP")) as image:
            if max(image.size) > LARGEST_SIDE:  # known from the header, before any is unpacked
                raise too_large
            image.verify()  # WeasyPrint tells Pillow to load files that are cut short
        with Image.open(io.BytesIO(raw)) as image:
            picture = ImageOps.exif_transpose(image).convert("RGBA")
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, SyntaxError, ValueError):
        raise ValidationError("The logo must be a whole PNG, JPEG or WebP image.") from None
    picture.thumbnail(KEPT_SIZE)
    picture.info.clear()
    png = io.BytesIO()
    picture.save(png, "PNG")
    return png.getvalue()
