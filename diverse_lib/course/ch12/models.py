"""The playground's example of a model file."""

#: A made-up plant's cost to switch on, its cost for each unit of power, and its capacity.
PLANTS = {
    "Ash": (90, 3, 50),
    "Birch": (60, 4, 40),
    "Cedar": (120, 2, 45),
    "Elm": (40, 4, 30),
    "Fir": (75, 3, 35),
    "Hazel": (30, 5, 35),
    "Larch": (100, 2, 35),
    "Maple": (55, 3, 25),
    "Oak": (130, 3, 60),
    "Pine": (45, 4, 25),
    "Rowan": (70, 4, 45),
    "Yew": (85, 2, 30),
}
DEMAND = 150


def power_plants() -> str:
    """An LP file: which plants to switch on, and how much power each then makes."""
    lines = ["\\ Made-up power plants", "Minimize"]
    lines += [f" + {on} {name} + {unit} {name}_power" for name, (on, unit, _) in PLANTS.items()]
    lines += ["Subject To", " demand:", *(f" + {name}_power" for name in PLANTS), f" >= {DEMAND}"]
    lines += [f" {name}_power - {most} {name} <= 0" for name, (*_, most) in PLANTS.items()]
    return "\n".join([*lines, "Binary", " " + " ".join(PLANTS), "End", ""])
