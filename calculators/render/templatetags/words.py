"""Filters for translated messages that hold symbols and values, and for users' text."""

from django import template

from calculators.engine.text import plain_text
from calculators.render.direction import users_html
from calculators.render.prose import symbol_html, words_html

register = template.Library()
register.filter("words", words_html)
register.filter("plain", plain_text)
register.filter("maths", symbol_html)
register.filter("typed", users_html)
