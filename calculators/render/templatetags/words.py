"""Filters for translated messages that hold symbols and values, and for users' text."""

from django import template

from calculators.engine import effort
from calculators.engine.text import Words, plain_text
from calculators.render.direction import users_html
from calculators.render.prose import symbol_html, words_html

register = template.Library()
register.filter("words", words_html)
register.filter("maths", symbol_html)
register.filter("typed", users_html)


@register.filter
def plain(words: Words) -> str:
    effort.spend(4)  # each cell of a form's tables has a label, so a long form gives way as it is written
    return plain_text(words)
