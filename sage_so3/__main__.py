r"""
Run the bijection on one word: ``python -m sage_so3 [WORD]``
"""

from __future__ import annotations

import argparse
import re
import sys

from . import VacillatingTableau, __version__
from .reading.text import decode

_RUNNING_EXAMPLE = "1 1 0 -1 0 1 -1 0 1"
_LONGEST_DRAWN = 100  # wider pictures would wrap in a terminal


def _arguments(argv: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="python -m sage_so3",
        description="Take a vacillating tableau to its standard tableau and orthogonal LR tableau, and back.",
    )
    parser.add_argument(
        "word",
        nargs="*",
        metavar="WORD",
        help='letters such as "1 1 0 -1" or UUHD, or - for standard input (default: the running example of the paper)',
    )
    parser.add_argument("-n", type=int, default=3, help="the dimension, odd and at least 3 (default: 3)")
    parser.add_argument("--version", action="version", version=f"sage_so3 {__version__}")
    # A leading space keeps a word such as "-1,1" from being taken for an option.
    return parser.parse_intermixed_args([" " + x if re.match(r"-\d", x) else x for x in argv])


def _report(tableau: VacillatingTableau) -> None:
    is_drawn = 0 < len(tableau) <= _LONGEST_DRAWN
    pair = tableau.to_tableau_pair()
    Q, L = pair
    print(f"Vacillating tableau: {tableau}")
    print(f"Length {tableau.length()}, shape {tableau.shape()}, descents {tableau.descents()}")
    if is_drawn:
        print(f"\n{tableau.picture(descents=True)}\n")
    print(f"Standard tableau Q: {Q}")
    print(f"Orthogonal LR tableau L, by columns: {L}")
    if is_drawn:
        print(f"\n{pair.picture()}\n")
    print(f"Descents of Q: {pair.descents()}")
    print(f"Back from (Q, L): {pair.to_vacillating_tableau()}")


def main(argv: list[str]) -> int:
    r"""
    Print the path, the pair, the descents and the way back, and return the exit status.

    EXAMPLES::

        sage: from sage_so3.__main__ import main
        sage: status = main(["1", "0", "-1", "1"])
        Vacillating tableau: [1, 0, -1, 1]
        Length 4, shape [1], descents [1, 2]
        ...
        Standard tableau Q: [[1, 4], [2], [3]]
        ...
        Back from (Q, L): [1, 0, -1, 1]
    """
    arguments = _arguments(argv)
    try:
        if arguments.word == ["-"]:
            text = decode(sys.stdin.buffer.read())
            if not text.strip():  # more likely a failed export than a word
                raise ValueError("standard input is empty; write [] for the empty word")
        else:
            text = " ".join(arguments.word) if arguments.word else _RUNNING_EXAMPLE
        _report(VacillatingTableau(text, arguments.n))
    except ValueError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
