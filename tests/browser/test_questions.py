import re
from math import pi
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

# The buffer spring: d = 10 mm, D = 80 mm, 9 coils, G = 80 GPa, 420 MPa allowed.
BUFFER = "/c/spring/?example=buffer-spring"
WAHL = (4 * 8 - 1) / (4 * 8 - 4) + 0.615 / 8
GREATEST_LOAD = 420 * pi * 10**3 / (8 * WAHL * 80)
RATE = 80_000 * 10**4 / (8 * 80**3 * 9)
LONG_SUM = " + ".join(["1234.5 mm"] * 12)
END_OF_TEXT = """line => {
  const text = new Range();
  text.selectNodeContents(line);
  return text.getBoundingClientRect().right;
}"""


def worksheet(*lines):
    return "/c/worksheet/?" + urlencode({"lines": "\n".join(lines)})


def answers(page):
    return page.locator(".answers .main")


def newtons(force):
    return re.compile(rf"=\s*{re.escape(f'{force:.4g}')}\sN$")


def test_a_springs_greatest_load_is_found_by_clicks_alone(visit):
    page = visit("/")
    page.get_by_text("النابض الحلزوني", exact=True).click()
    page.get_by_role("link", name="التحقق من نابض مصدّ", exact=True).click()
    page.wait_for_url("**/?example=buffer-spring")
    page.locator("#find-load").click()
    expect(answers(page).first).to_have_text(newtons(GREATEST_LOAD))
    expect(page.locator("#status-load")).to_contain_text(f"{GREATEST_LOAD:.4g}")

    page.locator("#group-ask summary").click()
    page.locator("#ticks").get_by_label("الحمل").check()
    expect(answers(page)).to_have_text([newtons(GREATEST_LOAD)])


def test_the_greatest_load_is_found_without_javascript(visit):
    page = visit(BUFFER, java_script_enabled=False)
    page.locator("#find-load").click()
    expect(answers(page).first).to_have_text(newtons(GREATEST_LOAD))


def test_a_condition_is_chosen_by_its_name_and_goes_with_its_unknown(visit):
    page = visit(BUFFER)
    page.locator("#find-load").click()
    page.locator('[name="such_that.0.of"]').select_option(label="الانضغاط \u2066(δ)\u2069")
    expect(page.locator('[name="such_that.0.unit"]')).to_have_value("mm")
    value = page.locator('[name="such_that.0"]')
    value.press_sequentially("4")
    expect(answers(page).first).to_have_text(newtons(4 * RATE))
    page.keyboard.type("0")  # the caret has outlived the reply
    expect(answers(page).first).to_have_text(newtons(40 * RATE))

    page.locator("#find-load").click()
    expect(value).to_have_count(0)
    expect(page.locator(".answers")).to_contain_text(f"{1600 / RATE:.4g}")


def test_a_cell_of_a_table_is_found_by_its_own_button(visit):
    # 16 kN downwards, at x from the centroid
    page = visit("/c/fastener-group/?example=four-bolts", width=375, has_touch=True)
    page.locator('[name="loads.0.x"]').tap()
    page.locator('[id="find-loads.0.x"]').tap()
    page.locator('[name="such_that.0"]').fill("moment = -4800 N.m")
    expect(page.locator('[id="status-loads.0.x"]')).to_contain_text(f"{4800 // 16} mm")


def test_the_palette_inserts_at_the_caret_and_the_line_is_typeset_as_it_is_typed(visit):
    page = visit(worksheet("F = 6 kN", "A = 40 mm^2"))
    editor, line = page.locator("#input-lines"), page.locator('[id="input-lines.2"]')
    editor.press("Control+End")
    page.keyboard.type("\n = F/")
    page.locator('[value="insert.lines=A"]').click()
    page.keyboard.press("Home")
    page.locator('[value="insert.lines=σ"]').click()
    page.keyboard.type("_t")
    expect(editor).to_have_value("F = 6 kN\nA = 40 mm^2\nσ_t = F/A")
    expect(line.locator("msub")).to_have_count(1)
    expect(line.locator("mfrac")).to_be_visible()
    expect(line).to_contain_text("150 MPa")
    expect(editor).to_be_focused()


def test_a_key_goes_at_the_end_of_an_editor_that_has_had_no_caret(visit):
    page = visit(worksheet("a = 3 mm", "A = a"))
    page.locator('[value="insert.lines=²"]').click()
    expect(page.locator("#input-lines")).to_have_value("a = 3 mm\nA = a²")


def test_the_line_at_the_caret_is_repeated_under_a_long_editor(visit):
    page = visit(worksheet("a = 3 mm", "b = 2*a", "c = 3*b", "d = 4*c"), width=375)
    page.locator("#input-lines").press("Control+End")
    copy = page.locator(".at-caret")
    expect(copy).to_contain_text("72 mm")
    page.keyboard.press("ArrowUp")
    expect(copy).to_contain_text("18 mm")
    page.keyboard.type(" + 1 N")
    expect(copy.locator("mark")).to_have_text("1 N")


def test_arabic_names_in_a_faulty_line_run_left_to_right(visit):
    page = visit(worksheet("طول = 3 m", "x = طول - عرض"))
    line = page.locator(".typed-line")
    mark = line.locator("mark").bounding_box()
    assert mark["x"] + mark["width"] == pytest.approx(line.evaluate(END_OF_TEXT), abs=1)


@pytest.mark.parametrize("language", ["ar", "en"])
@pytest.mark.parametrize(
    "path",
    [
        f"{BUFFER}&"
        + urlencode(
            {
                "load": "?",
                "such_that": "stress_shear = 350 MPa",
                "before": f"a = {LONG_SUM}",
                "after": "U = load*deflection/2 -> J // " + "energy" * 12,
                "statement": "statement" * 20,
            }
        ),
        "/c/worksheet/?example=c-frame",
        worksheet("# " + "heading" * 12, f"a = {LONG_SUM}", f"b = {LONG_SUM} + aa", "n" * 30 + " = 2"),
    ],
    ids=["spring", "worksheet", "faulty"],
)
def test_the_open_panels_fit_a_phone(visit, path, language):
    page = visit(f"{path}&lang={language}", width=375)
    page.evaluate("document.querySelectorAll('details').forEach(panel => panel.open = true)")
    expect(page.locator("#input-statement")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") == 375
