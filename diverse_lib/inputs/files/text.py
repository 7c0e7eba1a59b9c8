"""From a file to its text, and the messages that point at one of its lines."""

import codecs
import os
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import IO, Any

from ...support.checks import brief
from ...support.errors import DiverseError, TooLarge, warn
from .codepages import likeliest_code_page
from .formats import binary_format, text_format

MOST_BYTES = 100_000_000
MOST_ROWS = 1_000_000

File = str | os.PathLike[str] | IO[Any]

MARKS = {  # UTF-32 comes first, because its mark begins with that of UTF-16.
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


@dataclass(frozen=True)
class Source:
    """A file's name, and its text with every line ending in a plain newline."""

    name: str
    text: str = ""

    def error(self, line: int, message: str) -> DiverseError:
        return DiverseError(f"{self.name}, line {line}: {message}")

    def warn(self, line: int, message: str) -> None:
        """Tell of a guess, or of something left out, as from the reader's caller."""
        warn(f"{self.name}, line {line}: {message}")

    def excuse(self, error: DiverseError, consequence: str) -> None:
        """Make a warning of an error in a part that we can do without."""
        warn(f"{error} {consequence}")

    def refuse_other_formats(self) -> None:
        if found := text_format(self.name, self.text):
            raise self.error(1, f"this is {found}")

    def limit(self, count: float, most: int, what: str, way_out: str = "Split the file.") -> None:
        if count > most:
            raise TooLarge(f"{self.name} has more than {most:,} {what}, the limit. {way_out}")


def load(path: File, encoding: str | None) -> Source:
    """The text of a path or an open file."""
    if isinstance(path, str | os.PathLike):
        with open(path, "rb") as file:
            return load(file, encoding)
    if not hasattr(path, "read"):
        raise DiverseError(f"Expected a path or an open file, not {brief(path)}.")
    source = Source(os.path.basename(str(getattr(path, "name", ""))) or "The input")
    try:
        data = path.read(MOST_BYTES + 1)
    except UnicodeDecodeError as error:
        raise DiverseError(
            f'{source.name} is not {error.encoding} text. Pass its path, or open it with "rb".'
        ) from None
    source.limit(len(data), MOST_BYTES, "bytes")
    text = data if isinstance(data, str) else decode(source, data, encoding)
    # A mark can also stand in the middle, where two files were joined.
    text = text.replace("\ufeff", "").replace("\r\r\n", "\n").replace("\r\n", "\n")
    text = text.replace("\r", "\n").rstrip("\x1a")
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise source.error(line, "a NUL byte, so this is not a text file. Save it as CSV in UTF-8.")
    if not text.strip():
        raise DiverseError(f"{source.name} is empty.")
    return Source(source.name, unicodedata.normalize("NFC", text))  # One way to write é.


def decode(source: Source, data: bytes, encoding: str | None) -> str:
    if found := binary_format(data):
        raise DiverseError(f"{source.name} is {found}")
    encoding = encoding or marked_encoding(data)
    if encoding is None:
        try:  # Some calendars fold a long line in the middle of a character.
            return re.sub(rb"(\r?\n[ \t])([\x80-\xbf]{1,3})", rb"\2\1", data).decode()
        except UnicodeDecodeError as error:
            declared = re.match(rb"\s*<\?xml[^>]*encoding=[\"'](?!utf)([\w-]+)", data, re.I)
            encoding = declared[1].decode() if declared else guess(source, data, error.start)
    try:
        return data.decode(encoding)
    except (LookupError, TypeError):
        raise DiverseError(f'Unknown encoding {brief(encoding)}. Try "cp1252".') from None
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise source.error(
            line, f"this is not {encoding} text. Save the file as UTF-8, or pass its encoding=."
        ) from None


def marked_encoding(data: bytes) -> str | None:
    """The encoding that a byte-order mark, or the zero bytes of UTF-16, give away."""
    for mark, encoding in MARKS.items():
        if data.startswith(mark):
            return encoding
    even, odd = data[:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > 4 * min(even, odd) + len(data[:2000]) / 10:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def guess(source: Source, data: bytes, at: int) -> str:
    """A code page for bytes that are not UTF-8 at offset `at`. The reader is told of the guess."""
    if b"\0" in data:
        return "latin-1"  # Not text at all, as `load` goes on to say.
    lenient = data.decode(errors="replace")
    broken = lenient.count("\ufffd")
    if len(lenient) - len(lenient.encode("ascii", "ignore")) >= 3 * broken:
        return "utf-8"  # Most of it is, so it is damaged: decoding names the line.
    start = max(data.rfind(b"\n", 0, at) + 1, at - 30)
    page = likeliest_code_page(data[max(data.rfind(b"\n", 0, at) + 1, at - 1000) :])
    sample = data[start : at + 30].splitlines()[0].decode(page, "replace")
    source.warn(
        data.count(b"\n", 0, at) + 1,
        f"the file is not UTF-8, so it was read as {page}: {sample!r}. "
        'If those letters are wrong, name the code page, as in encoding="cp1257".',
    )
    return page


def distinct(names: Iterable[str]) -> list[str]:
    """The names, with repeats numbered: Lunch, Lunch (2), Lunch (3)."""
    names = list(names)
    taken, seen = set(names), Counter[str]()
    for i, name in enumerate(names):
        seen[name] += 1
        if seen[name] > 1:
            while f"{name} ({seen[name]})" in taken:
                seen[name] += 1
            names[i] = f"{name} ({seen[name]})"
    return names
