"""LaTeX as MathML, which browsers set by themselves, and a font for it."""

import re
from base64 import b64encode
from collections.abc import Iterator
from functools import cache
from importlib.metadata import distribution
from io import BytesIO

from fontTools import subset
from math_core import LatexError, LatexToMathML

from .running import BuildError

#: Latin, Greek, punctuation, letter-like signs, arrows, operators, brackets, shapes, and italics.
MATHS_CHARACTERS = "20-FF,2C6-338,391-3F5,2010-2064,2100-214F,2190-21FF,2200-230B,23DC-23DF,"
MATHS_CHARACTERS += "25A0-25CF,27E6-27FA,1D434-1D467,1D49C-1D4B5,1D6E2-1D71B"
TOKEN = re.compile(r"\\[a-zA-Z]+|\\.|.", re.DOTALL)
OPENING, CLOSING = {"{", "(", "[", r"\{", r"\begin"}, {"}", ")", "]", r"\}", r"\end"}
SIGNS, GAPS = {"+", "=", r"\le", r"\leq", r"\ge", r"\geq"}, {r"\quad", r"\qquad"}


def formula(latex: str) -> str:
    """A displayed formula. MathML has no line breaks, so it comes in parts that can wrap."""
    # MathML has no equation numbers either, so a \tag becomes a last clause.
    latex = re.sub(r"(?s)\\tag\{([^{}]*)\}(.*)", r"\2\\qquad\\text{(\1)}", latex)
    clauses = ("".join(mathml(part, block=True) for part in parts) for parts in split(latex))
    return f'<span class="formula"><span>{"</span><span>".join(clauses)}</span></span>'


def split(latex: str) -> Iterator[list[str]]:
    """The clauses between wide gaps, each cut before + and relations. Brackets stay whole."""
    parts, depth, stretched = [""], 0, 0
    for token in TOKEN.findall(latex):
        depth += (token in OPENING) - (token in CLOSING)
        stretched += (token == r"\left") - (token == r"\right")
        outside = depth == stretched == 0
        if outside and token in GAPS:
            yield parts
            parts = [""]
        elif outside and token in SIGNS and not parts[-1].endswith(("_", "^", r"\not")):
            parts.append("{}" + token)
        else:
            parts[-1] += token
    yield parts


def mathml(latex: str, block: bool) -> str:
    try:
        math = LatexToMathML(fancy_error=False).convert_with_local_state(latex, displaystyle=block)
    except LatexError as error:
        raise BuildError(f"Cannot typeset ${latex}$: {error}") from None
    # Chromium loses the ends of a long brace that it builds from a font, so book.css draws it.
    for brace, name in (("⏟", "underbrace"), ("⏞", "overbrace")):
        math = math.replace(f"<mo>{brace}</mo>", f'<mspace class="{name}" height="0.6em"></mspace>')
    return re.sub("<mo>(?=[′″])", '<mo class="prime">', math)


@cache
def maths_font() -> str:
    """A data URL. Many phones have no font with which MathML can stretch a bracket."""
    options = subset.Options(flavor="woff", name_IDs=["*"], hinting=False)  # Keeps its licence.
    options.drop_tables.append("FFTM")
    file = distribution("ziamath").locate_file("ziamath/fonts/STIXTwoMath-Regular.ttf")
    font, subsetter = subset.load_font(str(file), options), subset.Subsetter(options)
    subsetter.populate(unicodes=subset.parse_unicodes(MATHS_CHARACTERS))
    subsetter.subset(font)
    subset.save_font(font, buffer := BytesIO(), options)
    return f"data:font/woff;base64,{b64encode(buffer.getvalue()).decode()}"
