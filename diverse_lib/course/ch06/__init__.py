"""Chapters 06 and 06b: matroids, augmenting paths and diverse common bases."""

from .by_hand import paths_by_hand
from .clash import find_the_clash, shortcut
from .exchanges import intersect
from .exercises import check_arborescences, check_is_matroid, check_minor
from .path_exercises import check_fast_path, check_is_augmenting
from .pictures import first_path, forests, minors, three_problems
from .rivals import split
from .widgets import augmenting_paths, swaps

__all__ = [
    "augmenting_paths",
    "check_arborescences",
    "check_fast_path",
    "check_is_augmenting",
    "check_is_matroid",
    "check_minor",
    "find_the_clash",
    "first_path",
    "forests",
    "intersect",
    "minors",
    "paths_by_hand",
    "shortcut",
    "split",
    "swaps",
    "three_problems",
]
