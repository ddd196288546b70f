"""Packaging. Sage is never a hard requirement: pip would compile it, or replace the user's own."""

import re
from pathlib import Path

from setuptools import find_packages, setup

HERE = Path(__file__).parent
VERSION = re.search(r'__version__ = "(.*)"', (HERE / "sage_so3" / "__init__.py").read_text(encoding="utf-8"))[1]

# Sage's FindStat client imports requests, which passagemath does not pull in.
LIGHT_SET = [f"passagemath-{part}>=10.8" for part in ("combinat", "graphs", "modules", "plot", "repl")] + ["requests"]
TEST_TOOLS = re.findall(r"(?m)^[^#\s].*", (HERE / "tests" / "requirements.txt").read_text(encoding="utf-8"))
FULL_SET = ["passagemath-standard>=10.8", "requests"]
OTHER_TOOLS = ["build", "furo", "mypy~=2.5.0", "ruff~=0.17.0", "sphinx", "sphinx-mathjax-offline"]

setup(
    name="sage_so3",
    version=VERSION,
    description="RSK and Sundaram-type bijections for the classical groups and G2 in SageMath",
    long_description=(HERE / "README.rst").read_text(encoding="utf-8"),
    long_description_content_type="text/x-rst",
    author="The sage_so3 developers",
    license_expression="GPL-2.0-or-later",
    license_files=["LICENSE"],
    classifiers=[
        "Intended Audience :: Science/Research",
        "Programming Language :: Python :: 3",
        "Topic :: Scientific/Engineering :: Mathematics",
    ],
    keywords=["SageMath", "combinatorics", "crystals", "tableaux"],
    packages=find_packages(include=["sage_so3", "sage_so3.*"]),
    python_requires=">=3.10",
    install_requires=["cloudpickle>=2.2", "numpy>=1.21", "tqdm>=4.60"],
    extras_require={
        "sagemath": ["sagemath-standard"],
        "passagemath": LIGHT_SET,
        "test": TEST_TOOLS,
        "notebook": [*FULL_SET, "ipywidgets>=8", "jupyterlab>=4"],
        "browser": ["playwright", "pytest"],
        "dev": [*FULL_SET, *TEST_TOOLS, *OTHER_TOOLS],
    },
)
