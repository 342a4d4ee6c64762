import pytest

PRESS = "/c/power-screw/?lang=en&load=2000+kgf&thread=square&major_diameter=36+mm&pitch=6+mm&friction=0.1"


@pytest.mark.parametrize(
    ("end", "left_out"),
    [
        ("&units=technical.", "."),
        ("&units=technical).", ")."),
        ("&units=technical،", "،"),
        ("&units=technical؟", "؟"),
        ("&units=technical&starts=(3-2))", ")"),
        ("&units=technical&mibextid=Zxz2cZ", "mibextid"),
        ("&units=technical.&ref_src=twsrc%5Etfw&s=20", "ref_src, s, ."),
        ("&units=technical&share_app_id=1233&_r=1", "share_app_id, _r"),
    ],
)
def test_a_link_from_a_chat_opens_and_says_what_it_left_out(client, end, left_out):
    page = client.get(PRESS + end).text
    assert "5240\xa0kgf·mm" in page
    assert f"no part of the problem: {left_out}</p>" in page


@pytest.mark.parametrize("end", ["strats=2", "lever=300", "L=300+mm", "n=2", "arm=30+cm", "overides.lead=1"])
def test_what_may_be_a_misspelt_input_is_still_refused(client, end):
    assert 'class="refusal"' in client.get(f"{PRESS}&{end}").text


def test_the_students_own_full_stop_stays(client):
    response = client.get(f"{PRESS}&statement=Find+T.")
    assert response.context["draft"].question.statement == "Find T."
    assert "left out of the link" not in response.text


def test_a_pdf_cannot_say_so_and_leaves_out_only_what_is_surely_an_apps(client):
    pdf = PRESS.replace("/?", "/pdf/?")
    assert client.get(f"{pdf}&units=si.&mibextid=Z")["Content-Type"] == "application/pdf"
    assert client.get(f"{pdf}&other=1").status_code == 422


@pytest.mark.parametrize("end", [")", "،", ")."])
def test_so_does_a_link_with_no_query(client, end):
    response = client.get(f"/projects/examples/gearbox/{end}", follow=True)
    assert response.redirect_chain == [("/projects/examples/gearbox/", 302)]
    assert client.get(f"/nowhere/{end}").status_code == 404
