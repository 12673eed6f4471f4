"""Program text, and places in it."""

import codecs
import re
from collections.abc import Collection
from dataclasses import dataclass

_LINE_END = re.compile("\r\r?\n|[\r\x85\u2028\u2029]")
_SURROGATE = re.compile("[\ud800-\udfff]")


class Source:
    """The text of one cell or file."""

    def __init__(self, text: str) -> None:
        self.text = _SURROGATE.sub("\ufffd", _LINE_END.sub("\n", text.removeprefix("\ufeff")))
        # For each free name, by offset: the local names around it, which it may be a slip for.
        self.scopes: dict[int, Collection[str]] = {}

    def line(self, number: int) -> str:
        return self.text.split("\n")[number - 1]


@dataclass(frozen=True, slots=True)
class Span:
    """The characters from `start` up to `end`. Lines and columns count from 1."""

    source: Source
    start: int
    end: int

    @property
    def text(self) -> str:
        return self.source.text[self.start : self.end]

    @property
    def line(self) -> int:
        return self.source.text.count("\n", 0, self.start) + 1

    @property
    def column(self) -> int:
        return self.start - self.source.text.rfind("\n", 0, self.start)

    @property
    def excerpt(self) -> str:
        """The text on one short line, for a message."""
        return shorten(" ".join(self.text.split()))

    def to(self, last: "Span") -> "Span":
        return Span(self.source, self.start, last.end)


def shorten(text: str, width: int = 60) -> str:
    return text if len(text) <= width else text[: width - 1] + "…"


def decode(data: bytes) -> str:
    """The text of a file in UTF-8, UTF-16 or UTF-32, or else in a Windows code page."""
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return data.decode("utf-32", "replace")
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace")
    if data.count(0) * 5 > len(data):
        little = data[1::2].count(0) > data[::2].count(0)
        return data.decode("utf-16-le" if little else "utf-16-be", "replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        # Only the Greek code page has λ and ρ. They start a word there, as ë and ñ hardly do.
        greek = re.search(rb"(?<![A-Za-z\"])(\xeb[\w (]|\xf1\{)", data)
        return data.decode("cp1253" if greek else "cp1252", "replace")
