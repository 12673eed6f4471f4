"""`make screenshot`: takes the README's picture in a real JupyterLab."""

import tempfile

from playwright.sync_api import expect

from . import ROOT
from .lab import chromium, run, running_lab

CELLS = [
    "(define (swap x y) (let ([t x]) (set! x y) (set! y t)))\n(define i 0)\n(define a (vector 1 2))",
    "%%compare value reference value-result name need\n(swap i (vector-ref a i))",
    "%%step name\n(list (swap i (vector-ref a i)) i)",
]

with tempfile.TemporaryDirectory() as folder, running_lab(folder) as lab, chromium() as browser:
    page = lab.open(browser, "swap.ipynb", CELLS, size=(1130, 1300))
    first, _, last = (run(page, index) for index in range(len(CELLS)))
    last.get_by_role("button", name="Next call").click()
    expect(last).to_contain_text("is the unevaluated")
    top, bottom = first.bounding_box(), last.bounding_box()
    page.screenshot(
        path=ROOT / "docs" / "screenshot.png", clip={**top, "height": bottom["y"] + bottom["height"] - top["y"]}
    )
