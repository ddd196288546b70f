"""Install this checkout into the Sage that runs this file: ``sage scripts/install.py``.

Every Sage runs a file, whereas one built with meson has no ``sage -pip``, and Debian's refuses it.
"""

import os
import site
import subprocess
import sys
import sysconfig
from pathlib import Path

# Some Sages run a file without setting __file__.
checkout = next((Path(x).resolve().parents[1] for x in sys.argv if x.endswith("install.py")), Path.cwd())
command, environment = [sys.executable, "-m", "pip", "install", str(checkout)], dict(os.environ)
if sys.prefix == sys.base_prefix and Path(sysconfig.get_path("stdlib"), "EXTERNALLY-MANAGED").exists():
    # The system's packages stay untouched, but pip asks for this consent even for the user's own folder.
    print(f"This Sage belongs to the system, so the package goes into {site.getusersitepackages()}", flush=True)
    command.append("--user")
    environment["PIP_BREAK_SYSTEM_PACKAGES"] = "1"
if status := subprocess.run(command, env=environment, check=False).returncode:
    sys.exit(status)
