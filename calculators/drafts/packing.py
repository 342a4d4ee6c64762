"""A query, compressed into letters that need no escaping. Links hold this form, so it must never change."""

import zlib

from django.utils.http import urlsafe_base64_decode, urlsafe_base64_encode

_LONGEST_QUERY = 2**20


def pack(query: str) -> str:
    return urlsafe_base64_encode(zlib.compress(query.encode()))


def unpack(packed: str) -> str | None:
    """None if it was cut short or altered, which the checksum shows."""
    try:
        stream = zlib.decompressobj()
        query = stream.decompress(urlsafe_base64_decode(packed), _LONGEST_QUERY)
        return query.decode() if stream.eof else None
    except (ValueError, zlib.error):
        return None
