"""Plausible mistakes, which the chapter's checkers must catch."""


def best_subset(gain, include, exclude, r):
    """Leaves out the elements that lose."""
    free = sorted((e for e in gain.keys() - include - exclude if gain[e] > 0), key=gain.get)[::-1]
    chosen = include | set(free[: max(r - len(include), 0)])
    return chosen if len(chosen) == r else None


def all_at_least(extend, gain, threshold):
    """Splits only on the elements of X, and so loses the solutions that contain X."""
    found, waiting = [], [(set(), set())]
    while waiting:
        include, exclude = waiting.pop()
        X = extend(gain, include, exclude)
        if X is not None and sum(gain[e] for e in X) >= threshold:
            found.append(X)
            for e in sorted(X - include):
                waiting.append((include, exclude | {e}))
                include = include | {e}
    return found
