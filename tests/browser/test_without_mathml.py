"""Chromium can no longer turn MathML off. Here its elements move to a namespace that means nothing to it."""

import re
from urllib.parse import urlencode

LINES = "d_o = 35\nt = 16*240000/(pi*d_o^3)\nu = sqrt(d_o) + cbrt(t)*(d_o/2 + 1)^2 + ceil(t/2)"
PAGE = "/c/worksheet/?" + urlencode({"lines": LINES})
FORGET_MATHML = """() => {
  const plain = (node) => {
    if (!node.localName) return node.cloneNode();
    const copy = document.createElementNS("urn:plain", node.localName);
    for (const { name, value } of node.attributes) copy.setAttribute(name, value);
    copy.append(...[...node.childNodes].map(plain));
    return copy;
  };
  document.querySelectorAll("math").forEach((math) => math.replaceWith(plain(math)));
}"""
MEASURE = """(elements) => elements.map((element) => {
  const box = (each) => {
    const style = getComputedStyle(each);
    const size = parseFloat(style.fontSize), roof = parseFloat(style.borderTopWidth);
    return { ...each.getBoundingClientRect().toJSON(), size, roof };
  };
  const before = getComputedStyle(element, "::before");
  const drawn = parseFloat(before.borderTopWidth) + parseFloat(before.borderLeftWidth);
  const whole = { ...box(element), drawn, outer: box(element.parentNode).height };
  return [whole, ...[...element.children].map(box)];
})"""


def unconditionally(route):
    route.fulfill(content_type="text/css", body=re.sub("@supports[^{]*", "@media all", route.fetch().text()))


def test_the_arithmetic_is_laid_out_by_the_stylesheet_alone(visit):
    page = visit(PAGE)
    assert page.eval_on_selector("mfrac", "(each) => getComputedStyle(each).display") == "block math"
    page.route("**/without-mathml*.css", unconditionally)
    page.reload()
    page.evaluate(FORGET_MATHML)

    def every(selector):
        found = page.eval_on_selector_all(f".steps {selector}", MEASURE)
        assert found, selector
        return found

    for whole, above, below in every("mfrac"):
        assert whole["drawn"]
        assert above["bottom"] <= below["top"]
        assert below["left"] < above["right"]
    for _whole, base, *_subscript, exponent in every("msup") + every("msubsup"):
        assert exponent["size"] < base["size"]
        assert exponent["bottom"] < base["bottom"] - base["size"] / 2
    for _whole, base, subscript, *_exponent in every("msub") + every("msubsup"):
        assert subscript["size"] < base["size"]
        assert subscript["bottom"] > base["bottom"]
    for whole, inside, *_index in every("msqrt") + every("mroot"):
        assert whole["drawn"]
        assert inside["roof"]
    for _whole, inside, index in every("mroot"):
        assert index["right"] <= inside["left"]
        assert index["size"] < inside["size"]
    for [bracket] in every('mo[stretchy="true"]'):
        assert bracket["height"] == bracket["outer"] > 2 * bracket["size"]
    assert all(bracket["roof"] for [bracket] in every("mo.ceil"))
