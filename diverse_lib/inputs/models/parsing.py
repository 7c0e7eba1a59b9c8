"""LP and MPS text, read by HiGHS. What some version of it would misread is caught first."""

import re
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from ...problems.programs.highs import new_highs
from ...support.checks import brief
from ...support.errors import DiverseError, warn
from ..files.text import Source

SPACE = r"[ \t]*+"
NUMBER = r"(?:\d++\.?+\d*+|\.\d++)(?:e[-+]?\d++)?+"
SENSE = r"(max|min)(?:imi[sz]e|imum)?\b"
MPS = re.compile(r"(?:\s*+\*.*+)*+\s*+(NAME|ROWS|OBJSENSE)\b", re.I)
CONSTRAINTS = re.compile(
    rf"^{SPACE}(?:subject\s+to|such\s+that|st|s\.t\.)(?=\s)(.*?)"
    rf"^{SPACE}(?:bounds?|bin|binary|binaries|gen|generals?|integers?|end){SPACE}$",
    re.I | re.M | re.S,
)
#: Before HiGHS 1.16, a name that starts with inf or nan is cut there. So it gets this prefix.
SHIELD = "_shielded_"
EXPOSED = re.compile(r"(?<![^\s+\-:<>=])(?=(?:inf(?!inity\b)|nan)[^\s+\-:<>=])", re.I)
COMMA = re.compile(r"(?<![^\s+\-:<>=])\d[\d.]*+,\d[\d.,]*+")
CONSTANT = re.compile(rf"(?:[^<>=\s](?<!\de)\s*+[-+]|:)\s*+({NUMBER})\s*+[-+<>=]", re.I)
TYPESET = str.maketrans({"−": "-", "≤": "<=", "≥": ">=", "\u00a0": " ", "\u202f": " "})
HARMLESS = re.compile(r"not integer|section: ignored|more than once|occurs \d+ times|summed")


class Parsed(NamedTuple):
    lp: Any
    names: list[str]
    maximised: bool


def parse(source: Source) -> Parsed:
    text = source.text.translate(TYPESET)
    if MPS.match(text):
        # PuLP states the sense in a comment, which HiGHS skips.
        stated = re.search(rf"^{SPACE}OBJSENSE\s++{SENSE}", text, re.I | re.M)
        stated = stated or re.search(rf"^{SPACE}\*SENSE:{SPACE}{SENSE}", text, re.I | re.M)
        kind, last, text = "mps", "ENDATA", re.sub(rf"(?m)^{SPACE}\*.*", "*", text)
    else:
        kind, last, text = "lp", "End", re.sub(r"\\.*", "", text)
        stated = opening(source, text)
        text = re.sub(SENSE, r"\1", EXPOSED.sub(SHIELD, text), count=1, flags=re.I)
        section = CONSTRAINTS.search(text)
        if section and (found := CONSTANT.search(text, *section.span(1))):
            message = f"move the constant {found[1]} to the right-hand side, one bound a row."
            raise source.error(line_of(text, found.start(1)), message)
    if found := COMMA.search(text):
        message = f"{brief(found[0])} has a comma. Write numbers like 1234.5."
        raise source.error(line_of(text, found.start()), message)
    if not re.search(rf"\s{last}[\s*]*+\Z", text, re.I):
        message = f"the last word should be {last}. Is the file cut short?"
        raise source.error(line_of(text, len(text.rstrip())), message)
    lp = read(source, kind, text + "\n")
    names = [name.removeprefix(SHIELD) for name in lp.col_names_]
    if len(set(names)) != lp.num_col_:
        raise DiverseError(f"{source.name} is broken: two variables have the same name.")
    return Parsed(lp, names, stated is not None and stated[1].lower() == "max")


def opening(source: Source, text: str) -> re.Match[str]:
    """The sense with which an LP file starts."""
    if re.match(rf"(?:\s*+(?://.*+|/\*(?s:.*?)\*/))*+\s*+{SENSE}{SPACE}:[^;]*+;", text, re.I):
        raise DiverseError(f"{source.name} is in lp_solve's own format. Have it write MPS: -wfmps.")
    if not (sense := re.match(rf"\s*+{SENSE}", text, re.I)):
        rest = text.lstrip()
        raise source.error(
            line_of(text, len(text) - len(rest)),
            "an LP file starts with Minimize or Maximize, and an MPS file with NAME or ROWS, but "
            f"this starts with {brief(rest.partition(chr(10))[0])}.",
        )
    return sense


def line_of(text: str, offset: int) -> int:
    return text.count("\n", 0, offset) + 1


def read(source: Source, kind: str, text: str) -> Any:
    """HiGHS's model. It skips parts of a broken file and only says so in its log."""
    with TemporaryDirectory() as folder:
        file, log = Path(folder, f"model.{kind}"), Path(folder, "log")
        file.write_text(text, encoding="utf-8")
        options = {"log_to_console": False, "log_file": str(log), "small_matrix_value": 1e-12}
        highs = new_highs(options)
        failed = highs.readModel(str(file)).name == "kError"
        highs.setOptionValue("log_file", "")
        said = log.read_text(encoding="utf-8", errors="replace").replace(SHIELD, "")
    notes = re.findall(r"(?m)^(ERROR|WARNING): *(.*)(?:\n *--> .*:(\d+):\d+$)?", said)
    for level, words, line in sorted(notes, key=lambda note: note[0]):
        words = words.replace(str(file), "it").rstrip(".")
        where = f"{source.name}, line {line}" if line else source.name
        tiny = "|value|" in words
        if level == "ERROR" or "ignored" in words and not tiny and not HARMLESS.search(words):
            words = words.removesuffix(": ignored")
            raise DiverseError(f"{where}: this {kind.upper()} file is broken. HiGHS says: {words}.")
        if not HARMLESS.search(words):
            warn(f"{where}: HiGHS says: {words}.")
    if failed:
        raise DiverseError(f"{source.name}: this {kind.upper()} file is broken.")
    if highs.getHessianNumNz():
        raise DiverseError(f"{source.name} has a quadratic objective. It must be linear.")
    highs.ensureColwise()
    return highs.getLp()
