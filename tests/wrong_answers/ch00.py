"""Plausible mistakes, which the chapter's checkers must catch."""

import diverse_lib as dl


def fewest_strikes(menus):
    """Keeps striking the element that rules out the most menus."""
    struck = set()
    while menus:
        worst = max(sorted(set().union(*menus)), key=lambda e: sum(e in X for X in menus))
        struck.add(worst)
        menus = [X for X in menus if worst not in X]
    return struck


def good_and_varied(menus, score, w, slack, k):
    """Measures the differences by score."""
    best = max(sum(score[e] for e in X) for X in menus)
    good = [X for X in menus if sum(score[e] for e in X) >= best - slack]
    return dl.diverse(dl.Family(good, score), k, method="exact").solutions
