r"""
What Algorithms 1 to 4 achieve, and what their terms mean; their rules are too long for an explanation
"""

_TERMS = "A step keeps its number as a label, and its level is the lower of its two heights.\n"
_PLACE = (
    "The full rules are {algorithms} of Jagenteufel's paper, arXiv:1801.03780; "
    "sage_so3/algorithms/paper has them line by line"
)

FROM_PATH = (
    "Plan: close the path, and give it an even length. Algorithm 4 then takes two steps a < b out at a time, into "
    "row 3 of a tableau and then into row 2, until 1, -1, 1, -1, ... is left, which is row 1. Algorithm 2 turns the "
    "added "
    f"cells into L. {_TERMS}"
    "For row 2, a is the first 0 or -1 above level 0. In case 1 it is a 0, and the next step becomes -1. In case 2 "
    "it is a -1, and the first 1 on level 1 becomes -1. Then b is the next -1, and 0, 0 on level 0 become 1, -1.\n"
    "For row 3, a 0 to the left of a becomes -1 in case 1, and a 1 becomes 0 in case 2. To undo separate is to turn "
    "-1, 1 on level 0 into 0, 0; to undo connect is the reverse, on level 1. "
    + _PLACE.format(algorithms="Algorithms 4 and 2")
)
FROM_PAIR = (
    "Plan: Algorithm 1 turns L into cells that are added to Q, so that its rows have one parity. In Algorithm 3, row 1 "
    "becomes the path 1, -1, 1, -1, ...; then row 2 and row 3 are inserted from the right, two entries a < b at a "
    f"time, and b as -1. {_TERMS}"
    "For row 2, in case 1 the step after a is an earlier -1, and both become 0. In case 2, a is -1, and the last -1 "
    "before it becomes 1. Between a and b each 1, -1 becomes 0, 0.\n"
    "For row 3, a is -1 and the last -1 before b becomes 0. To the left of a, a -1 becomes 0 in case 1, and a 0 "
    "becomes 1 in case 2. To connect is to turn -1, 1 on level 0 into 0, 0; to separate is the "
    "reverse, on level 1. " + _PLACE.format(algorithms="Algorithms 1 and 3")
)
