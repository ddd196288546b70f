"""Draw the pictures of the manual and the README into docs/images."""

from pathlib import Path

from sage.misc.randstate import seed

from sage_so3 import KwonCrystal, RiordanPaths, SundaramBijection, VacillatingTableau
from sage_so3.display.formats import to_svg
from sage_so3.display.scene import GRAY, Scene, label, side_by_side, stacked

IMAGES = Path(__file__).with_name("images")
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
    (IMAGES / f"{name}.svg").write_text(svg + "\n", encoding="utf-8")

# The README cannot show HTML, so the cells of a table are laid out here as one image.
table = SundaramBijection("SO(3)", 4, []).table()
marks = []
for x, (title, *cells) in zip((0, 7, 12, 18), zip(table._header, *table._all_rows(), strict=True), strict=True):
    marks.append(label(x, 0, title, 0.9, GRAY))
    for y, cell in zip((-2.8, -6.5, -9.2), cells, strict=True):
        scene = Scene([label(0, 0, cell)]) if isinstance(cell, str) else cell._scene()
        left, bottom, right, top = scene.bounds()
        marks += scene.shifted(x - (left + right) / 2, y - (bottom + top) / 2)
(IMAGES / "table.svg").write_text(to_svg(Scene(marks)) + "\n", encoding="utf-8")

with seed(2018):
    RiordanPaths(10**5).random_element().plot().save(str(IMAGES / "long_path.png"))
