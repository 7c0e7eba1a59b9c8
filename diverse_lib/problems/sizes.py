"""Advice for a caller whose problem has too few solutions of the fixed size r."""


def size_advice(r: int, largest: int, noun: str, conflict: str, elements: int) -> str:
    """Why there may be few solutions of size r, and what to change to get more.

    `largest` is the size of the largest solution, and `noun` is what a solution is called.
    `conflict` says what keeps two elements apart, such as "intervals overlap". `elements` is the
    number of elements that can be in a solution at all.
    """
    if largest == 0:
        return f"There is nothing that a {noun} could contain: check the input."
    if r == 0:
        return f"With r = 0, the {noun} is empty. An r from 1 to {largest:,} gives more."
    if r == elements > 1:
        return f"No two {conflict}, so r = {r:,} takes them all. A smaller r gives more."
    if r == largest == 1:
        return f"Any two {conflict}, so a {noun} is one of them: the input needs more."
    if r == largest:
        return f"No {noun} is larger, which leaves little choice. A smaller r may give more."
    return f"The input is small. Another r, from 1 to {largest:,}, may give more."
