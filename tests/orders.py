"""Finds orders that the reader of a page without a kernel could not follow.

Such a page has Next, Back and play, and its pictures answer the pointer. Nothing else works there.
No pattern can tell every order from narration ("Add Y₂"), so these know the course's usual forms.
"""

import re

#: Handling a picture, or a button that only a live activity has.
HANDLING = (
    r"(?i:\b(?:click|clicks|clicking|drag|dragging|tap|drop-down)\b)"
    r"|(?i:\bpress\b)(?! \**(?:Next|Back)\b)"
    r"|\b(?:Show me|Undo|Reset)\b"
)
#: In a widget, also any invitation to make a move.
IN_A_WIDGET = re.compile(
    HANDLING + r"|\b(?:Try|Now try|Choose|Pick|Look for|Move the|Your turn)\b|(?i:\byou can\b)"
)
#: In Markdown, also changing a control. The text names a choice in italics, and a slider by its
#: letter.
IN_PROSE = re.compile(
    HANDLING
    + r"|\b(?:Choose|[Tt]hen choose|[Ss]witch|Change|[Tt]hen change)(?: the| to)? \*\w"
    + r"|\b(?:Raise|Lower|Move|Slide) \$(?:k|r|\\varepsilon|\\mu)\$"
    + r"|(?i:\b(?:move|slide) the \S* ?slider\b|\brun (?:this|the|that) cell again\b)"
)


def orders_in(text: str, pattern: re.Pattern[str]) -> list[str]:
    """Each order, with a few words around it."""
    return [text[max(hit.start() - 30, 0) : hit.end() + 30] for hit in pattern.finditer(text)]
