"""The same bytes from every run of Typst 0.13, which Quarto 1.7 and 1.8 carry.

It lists each picture's resources in a random order, and then names the file by a hash of them.
"""

import base64
import hashlib
import re

_CREATOR = b"/Creator (Typst 0.13."
_RESOURCES = re.compile(rb"(?m)(?:^ {6}/[a-z]{2}\d+ (?:\d+ 0 R|\[/ICCBased \d+ 0 R\])\n)+")
_IDENTIFIER = re.compile(rb"/ID \[\(\S{24}\) \((\S{24})\)\]")


def steadied(pdf: bytes) -> bytes:
    """Every change keeps its length, so the file's table of offsets stays true."""
    identifier = _IDENTIFIER.search(pdf)
    if _CREATOR not in pdf or identifier is None:
        return pdf
    ordered = _RESOURCES.sub(lambda run: b"".join(sorted(run[0].splitlines(keepends=True))), pdf)
    parts = ordered.split(identifier[1])
    return base64.b64encode(hashlib.sha256(b"".join(parts)).digest()[:16]).join(parts)
