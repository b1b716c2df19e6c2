"""Secrets that travel in links. Only a hash is stored, so a copy of the database opens nothing."""

import secrets
from hashlib import sha256


def new_token() -> tuple[str, str]:
    """A token, and its hash."""
    token = secrets.token_urlsafe(32)
    return token, hashed(token)


def hashed(token: str) -> str:
    return sha256(token.encode()).hexdigest()
