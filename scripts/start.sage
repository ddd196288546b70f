# `make sage` starts with this file in place of the user's init.sage, so that is loaded too.
if os.path.isfile(os.path.join(sage.env.DOT_SAGE, "init.sage")):
    load(os.path.join(sage.env.DOT_SAGE, "init.sage"))

import sage_so3
from sage_so3 import *

print('sage_so3 is imported. Try VacillatingTableau("UUHD").to_tableau_pair(), or sage_so3? for help.')
