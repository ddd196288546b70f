"""Draw the pictures of the manual and the README into docs/images."""

from pathlib import Path

from sage_so3 import KwonCrystal, VacillatingTableau
from sage_so3.display.formats import to_svg
from sage_so3.display.scene import side_by_side, stacked

V = VacillatingTableau("UUHDHUDHU")
FIVE = VacillatingTableau([1, 2, 0, -2, 1, 2, -2], n=5)
PICTURES = {
    "running_example": [V.picture(descents=True), V.to_tableau_pair().picture()],
    "dimension_five": [FIVE.picture(descents=True), FIVE.to_tableau_pair().picture()],
    "chain": [V.picture(descents=True, chain=True)],
    "arc_diagram": [VacillatingTableau("UUDHUHUHDHDD").arc_diagram().picture()],
    "crystal": [KwonCrystal([1], 4).picture(highlight_lr=True, depth=3)],
}

for name, pictures in PICTURES.items():
    level_tops = (stacked([picture._scene()], 0) for picture in pictures)
    svg = to_svg(side_by_side(level_tops, 3))
    Path(__file__).with_name("images").joinpath(f"{name}.svg").write_text(svg + "\n", encoding="utf-8")
