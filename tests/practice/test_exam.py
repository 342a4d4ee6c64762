import pytest

from calculators.practice.exam import Question
from calculators.practice.variants import variants
from calculators.projects.document import Entry, stored_problem
from calculators.projects.links import Chain
from calculators.web.draft import Draft
from tests.support.pdf import pdf_pages
from tests.support.solving import CALCULATORS
from tests.support.students import save


def printed(browser, project, **options):
    return pdf_pages(browser.get(f"/projects/{project.pk}/exam/", options).content)


def test_the_gearbox_carries_the_exams_seventy_marks(gearbox):
    assert [Question(each, each.solution).worth for each in Chain(gearbox.document().entries)] == [
        16,
        15,
        29,
        10,
    ]


def test_the_question_sheet_has_no_answers_and_the_scheme_has_them(owner, gearbox):
    questions, scheme = ("".join(printed(owner, gearbox, sheet=sheet)) for sheet in ("questions", "scheme"))
    assert "Marks: 70" in questions
    assert "Marks: 70" in scheme
    # The first is also an input of the third problem.
    for answer in ("1.687", "59.17", "688.2", "27.71"):
        assert answer in scheme
        assert answer not in questions
    assert "31.75" in scheme
    assert questions.count("31.75") == questions.count("25.4 31.75 38.1") == 1  # among all the pitches
    assert "20231234" not in questions


def test_one_problem_alone_is_given_the_values_that_it_followed(owner, gearbox):
    assert "1.687" in printed(owner, gearbox, sheet="questions", only="C")[0]


def test_marks_are_set_for_each_step_in_any_digits(owner, gearbox):
    address = f"/projects/{gearbox.pk}/D/marks/"
    assert set(owner.post(address, {"torque": "-1", "pitch_ok": "two"}).context["form"].errors) == {
        "torque",
        "pitch_ok",
    }
    owner.post(address, {"torque": "٢٫٥", "pitch_ok": "1/2"})
    assert gearbox.calculations.get(key="D").marks == {"torque": 2.5, "pitch_ok": 0.5}


def test_variants_each_start_a_page_and_share_one_answer_table(owner, gearbox):
    pages = printed(owner, gearbox, sheet="variants", only="D", count=3)
    assert [f"Variant {number}" in page for number, page in enumerate(pages, 1)] == [True, True, True, False]
    assert "Do not hand this out" in pages[-1]
    assert "27.71" in pages[-1]


def test_a_variants_later_problems_follow_its_own_first(gearbox):
    chains = variants(gearbox.document().entries, 6)
    assert len({chain.problems["C"].solution.quantity("stress_contact").value for chain in chains}) == 6
    for chain in chains:
        train, drive = (chain.problems[key].solution for key in "AD")
        assert drive.quantity("torque").value == pytest.approx(train.quantity("torque_5").value)


@pytest.mark.parametrize("calculator", CALCULATORS)
def test_any_problem_has_variants_that_solve_and_differ(calculator):
    draft = Draft(calculator)
    draft.load(calculator.examples[0].inputs, draft.system)
    problems = [chain.problems["A"] for chain in variants([Entry("A", "One", "", stored_problem(draft))], 4)]
    assert all(each.solution for each in problems)
    assert len({repr(each.entry.problem) for each in problems}) == 4


def test_what_cannot_be_printed_is_explained(owner, gearbox):
    address = f"/projects/{gearbox.pk}/exam/"
    assert "too little to vary" in owner.get(address, {"sheet": "variants", "only": "B", "count": 9}).text
    save(owner, gearbox, "A", motor_power="four")
    assert "Correct their inputs first" in owner.get(address, {"sheet": "scheme"}).text
