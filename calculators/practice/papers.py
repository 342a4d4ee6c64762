"""An exam's papers, one for each variant, and what could be copied between them."""

from collections.abc import Sequence
from dataclasses import replace

from calculators.practice.exam import Item, Paper, Question
from calculators.practice.rewording import Rewording
from calculators.practice.spread import has_a_pair_to_copy
from calculators.projects.document import Entry
from calculators.projects.links import Chain, Worked, sources


def make_papers(chains: Sequence[Chain], title: str, notes: str) -> list[Paper]:
    """One for each variant, whose words follow its numbers. The first is the original."""
    papers = []
    for number, chain in enumerate(chains, 1):
        pairs = list(zip(chains[0], chain, strict=True))
        wordings: dict[str, Rewording] = {}
        for original, worked in pairs:
            earlier = [wordings[key] for key in sources(worked.draft) if key in wordings]
            followed = {change for each in earlier for change in (*each.data, *each.followed)}
            wordings[worked.entry.key] = Rewording.between([(original, worked)], list(followed))
        entries = [_reworded(worked.entry, wordings[worked.entry.key]) for worked in chain]
        # A link is explained by its source's title, so new words need a new chain.
        reworded = chain if entries == [worked.entry for worked in chain] else Chain(entries)
        questions = [
            Question(each, replace(solution, statement=wordings[each.entry.key](solution.statement)))
            for each in reworded
            if (solution := each.solution)
        ]
        whole = Rewording.between(pairs)
        papers.append(Paper(number, questions, whole(title), whole(notes)))
    return papers


def _reworded(entry: Entry, wording: Rewording) -> Entry:
    return replace(entry, title=wording(entry.title), notes=wording(entry.notes))


def shared_answers(papers: Sequence[Paper]) -> list[tuple[Worked, list[Item]]]:
    """What could still be copied from one variant to another, by problem."""
    shared = []
    for versions in zip(*(paper.questions for paper in papers), strict=True):
        items = [
            item
            for item in versions[0].items
            if has_a_pair_to_copy(
                [entry for each in versions if (entry := each.entries.get(item.entry.name))]
            )
        ]
        shared += [(versions[0].worked, items)] if items else []
    return shared
