r"""
These limits keep a call from hanging or exhausting the memory.
"""

#: The length of a tableau or a pair, and the size of a shape.
MAX_LENGTH = 10**7
#: The dimension ``n``.
MAX_DIMENSION = 1000
#: The length for counting and ranking, which take quadratic time, and for ``random_element`` unless `n = 3`.
MAX_COUNTED_LENGTH = 20_000
#: The estimated size of the table with which tableaux are counted when ``n`` is not 3.
MAX_TABLE_BYTES = 10**9
#: The number of objects that ``list()`` and slices hold at once; iteration has no limit.
MAX_LISTED = 2 * 10**7
#: The length for ``algorithm='paper'``, ``'arcs'`` and ``'sundaram'``, which take quadratic time.
MAX_PAPER_LENGTH = 10**4
#: The letters that evacuation and promotion pass; they go over the word up to once for each root of the group.
MAX_RAISING_STEPS = 2 * 10**8
#: The length for ``frobenius_character``.
MAX_CHARACTER_LENGTH = 200
#: The descent sets that ``frobenius_character`` keeps track of at once, in the basis `F`.
MAX_CHARACTER_TERMS = 3 * 10**6
#: The GL shapes that ``frobenius_character`` goes through, in the Schur basis.
MAX_SCHUR_SHAPES = 10**5
#: The estimated cost of branching all of those, in partial fillings.
MAX_SCHUR_COST = 10**7
#: The length of the first row for ``branching_multiplicities``.
MAX_BRANCHING_WIDTH = 10**6
#: The partial fillings that Littlewood's rule goes through for one shape.
MAX_BRANCHING_FILLINGS = 2 * 10**6
#: The estimated cost of Kostant's formula for one shape, in partial fillings.
MAX_KOSTANT_COST = 4 * 10**6
#: The estimated number of shapes that Kostant's formula returns.
MAX_BRANCHING_SHAPES = 10**6
#: The size of a GL shape whose orthogonal LR tableaux are listed or ranked, except for `SO(3)`.
MAX_SEARCHED_SIZE = 5000
#: The LR tableaux that their ``rank``, ``unrank`` and ``random_element`` pass, times the square of that size.
MAX_SEARCH_WORK = 4 * 10**8
#: The partial rows in the table with which symplectic LR tableaux are listed or ranked.
MAX_SUNDARAM_ROWS = 2 * 10**6
#: The pairs of shapes that ``rank`` and ``unrank`` pass among the LR tableaux of every ``gl_shape``.
MAX_RANKED_SHAPES = 10**5
#: The rank of a crystal.
MAX_RANK = 1000
#: The length for ``to_crystal_element`` of a walk; Sage builds a tensor product in quadratic time.
MAX_TENSOR_FACTORS = 30_000
#: The elements of a crystal that ``rank``, ``unrank``, ``random_element``, slices and ``list`` pass through.
MAX_CRYSTAL_PASSED = 10**6
#: The elements of a crystal for ``digraph`` and the other methods that work on its whole graph.
MAX_CRYSTAL_GRAPH = 10**5
#: The arrows to the highest or lowest weight element of a crystal, times its number of columns.
MAX_CRYSTAL_ARROWS = 2 * 10**6
#: The rank of a crystal for ``string_parameters`` without a word, for which Sage builds the Weyl group.
MAX_WEYL_GROUP_RANK = 20
#: The steps or cells of an object that is drawn; ``plot`` takes a walk of any length.
MAX_DRAWN_SIZE = 500
#: The cells of a whole chain of partitions, or the segments of all paths, in one picture.
MAX_DRAWN_MARKS = 5000
#: The vertices of a crystal graph that is drawn.
MAX_DRAWN_VERTICES = 500
#: The rows of the ``table`` of a bijection.
MAX_TABLE_ROWS = 1000
#: The length for ``explain``, which draws a picture for each step or two.
MAX_EXPLAINED_LENGTH = 200
#: The seconds for which FindStat may stay silent, unless ``timeout`` is given.
FINDSTAT_TIMEOUT = 30
