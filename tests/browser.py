"""Headless Chromium for the tests. Import the fixtures ``chromium`` and ``page`` to use it."""

import shutil

import pytest

FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-sync"]

# The texts that meet another text, meet a line, or stick out of their picture, as rendered
_COLLISIONS = """() => [...document.querySelectorAll("svg")].flatMap((svg) => {
  const frame = svg.getBoundingClientRect(), found = [];
  const boxes = [...svg.querySelectorAll("text")]
    .map((t) => [t.textContent, t.getBoundingClientRect()]);
  const points = [...svg.querySelectorAll("path[fill=none]")].flatMap((path) => {
    const matrix = path.getScreenCTM(), length = Math.ceil(path.getTotalLength() / 5);
    return Array.from({ length }, (_, i) => path.getPointAtLength(5 * i).matrixTransform(matrix));
  });
  boxes.forEach(([text, a], i) => {
    if (!a.width) found.push(`${text} is not rendered`);
    if (a.left < frame.left || a.right > frame.right
        || a.top < frame.top || a.bottom > frame.bottom)
      found.push(`${text} is cut off`);
    for (const [other, b] of boxes.slice(0, i))
      if (a.left < b.right && b.left < a.right && a.top + 1 < b.bottom && b.top + 1 < a.bottom)
        found.push(`${text} meets ${other}`);
    if (points.some((p) => a.left < p.x && p.x < a.right && a.top + 1 < p.y && p.y < a.bottom - 1))
      found.push(`a line crosses ${text}`);
  });
  return found;
})"""


def collisions(page):
    """What is illegible in the page's pictures."""
    page.evaluate(
        "document.querySelectorAll('section').forEach(s => s.style.contentVisibility = 'visible')"
    )
    return page.evaluate(_COLLISIONS)


@pytest.fixture(scope="module")
def chromium():
    executable = shutil.which("chromium") or shutil.which("chromium-browser")
    if not executable:
        pytest.skip("the browser tests need chromium on PATH")
    with pytest.importorskip("playwright.sync_api").sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable, args=FLAGS)


@pytest.fixture
def page(chromium):
    """A page that keeps the addresses that it ``requested``, and may raise no script error."""
    page, errors = chromium.new_page(viewport={"width": 1400, "height": 900}), []
    page.requested = []
    page.on("request", lambda request: page.requested.append(request.url))
    page.on("pageerror", lambda error: errors.append(error))
    yield page
    page.close()
    assert errors == []
