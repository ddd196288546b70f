import pytest
from hypothesis import settings

import sage_so3  # noqa: F401  (Sage 9.5 must be started before any of its modules is imported)

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=200)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def seeded():
    from sage.misc.randstate import set_random_seed

    set_random_seed(2018)
