from playwright.sync_api import expect


def test_rows_are_added_pasted_and_removed_in_place(visit):
    page = visit("/c/fastener-group/?example=four-bolts&lang=en")
    rows, force = page.locator("[name^='fasteners.'][name$='.x']"), page.locator(".answers .main").first
    page.locator("#add-fasteners").click()
    expect(page.locator("[name='fasteners.4.x']")).to_be_focused()

    page.locator(".paste summary").first.click()
    page.locator("[name='fasteners.paste']").fill("x (cm);y (cm)\n-2,5;0\n2,5;0\n0;9")
    page.locator("[value='paste.fasteners']").click()
    expect(rows).to_have_count(3)
    page.locator("[value='remove.fasteners.2']").click()
    expect(rows).to_have_count(2)
    # 8 kN directly, and 6800 N·m over 50 mm.
    expect(force).to_contain_text("144000")


def test_a_layout_shows_only_its_own_fields(visit):
    page = visit("/c/fastener-group/?example=four-bolts&lang=en")
    page.locator("[name=layout]").select_option("circle")
    expect(page.locator("[name='fasteners.0.x']")).to_be_hidden()
    page.locator("[name=circle_count]").fill("2")
    page.locator("[name=circle_diameter]").fill("50")
    expect(page.locator(".answers .main").first).to_contain_text("144000")


def test_a_paste_starts_at_the_focused_cell_and_can_be_undone(visit):
    page = visit("/c/shaft-bending/?loads.0.x=100+mm&loads.0.vertical=7+N&lang=en")

    def paste(name, text):
        page.locator(f"[name='loads.{name}']").evaluate(
            """(cell, text) => {
              const clipboardData = new DataTransfer();
              clipboardData.setData("text/plain", text);
              const options = {clipboardData, bubbles: true, cancelable: true};
              cell.dispatchEvent(new ClipboardEvent("paste", options));
            }""",
            text,
        )

    paste("0.horizontal", "40\r\n50\r\n")
    expect(page.locator("[name='loads.1.horizontal']")).to_have_value("50")
    expect(page.locator("[name='loads.0.x']")).to_have_value("100")
    paste("1.x", "1\t600\t3\n2\t900\t2")
    page.get_by_role("button", name="Take this reading").last.click()
    expect(page.locator("[name='loads.2.x']")).to_have_value("900")
    expect(page.locator("[name='loads.0.vertical']")).to_have_value("7")
    page.get_by_role("button", name="Undo the paste").click()
    expect(page.locator("[name='loads.2.x']")).to_have_count(0)
    expect(page.locator("[name='loads.1.horizontal']")).to_have_value("50")
