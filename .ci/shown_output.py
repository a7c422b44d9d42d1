"""Compares the output that a page shows with the real one.

Words must be the same, and spacing is free. A line of `...` stands for any lines, and `...` at the
end of a line for the rest of it. A number must be right to one unit in its last digit. An error
estimate or a timing, known by the name of its column or the word before it, need only be near.
"""

import re
from decimal import Decimal

NUMBER = re.compile(r"([-+]?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)")
LOOSE_NAME = re.compile(r"\W*(\w*errors?|residual|evaluations|seconds)\W*")
# Further digits lie under a finite liner's tolerance, and differ from one processor to another.
MOST_DIGITS = 5
# An estimate is a difference of two nearly equal results, so rounding moves it this much.
LOOSE_FACTOR = 100
# Below this a number is rounding alone.
ROUNDING = Decimal("1e-10")


def numbers_agree(shown: Decimal, real: Decimal, loose: bool) -> bool:
    if loose:
        smaller, larger = sorted((abs(shown), abs(real)))
        return larger <= LOOSE_FACTOR * max(smaller, ROUNDING)
    last_digit = int(shown.as_tuple().exponent)
    if last_digit == 0:
        return abs(shown - real) < Decimal("0.5")
    unit = Decimal(10) ** max(last_digit, shown.adjusted() + 1 - MOST_DIGITS)
    return abs(shown - real) <= max(unit, ROUNDING)


def words_agree(shown: str, real: str, loose: bool) -> bool:
    ours, theirs = NUMBER.split(shown), NUMBER.split(real)
    return ours[::2] == theirs[::2] and all(
        numbers_agree(Decimal(a), Decimal(b), loose) for a, b in zip(ours[1::2], theirs[1::2]))


def names_of(lines: list[str]) -> list[list[str]]:
    """For each word, the name of the column that ends where it does, or else the word before it."""
    header: dict[int, str] = {}
    names = []
    for line in lines:
        words = {word.end(): word[0] for word in re.finditer(r"\S+", line)}
        if not any(map(NUMBER.match, words.values())):
            header = words
        names.append([header.get(end, before) for end, before in zip(words, ["", *words.values()])])
    return names


def lines_agree(shown: list[str], real: list[str], names: list[str]) -> bool:
    if shown[-1] == "...":
        shown = shown[:-1]
        real = real[:len(shown)]
    return len(shown) == len(real) and all(words_agree(a, b, bool(LOOSE_NAME.fullmatch(name)))
                                           for a, b, name in zip(shown, real, names))


def first_difference(shown: str, output: str) -> str | None:
    """Says where the two part; None if they agree."""
    lines = output.splitlines()
    real = [line.split() for line in lines if line.strip()]
    names = [each for each in names_of(lines) if each]
    reached = {0}
    for line in filter(str.strip, shown.splitlines()):
        if line.strip() == "...":
            reached = set(range(min(reached), len(real) + 1))
            continue
        reached = {at + 1 for at in reached
                   if at < len(real) and lines_agree(line.split(), real[at], names[at])}
        if not reached:
            return f"the output lacks: {line}"
    return None if len(real) in reached else f"the page lacks: {' '.join(real[max(reached)])}"
