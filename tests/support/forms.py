"""A calculator's page, as a browser without JavaScript meets it."""

import html
import re
from html.parser import HTMLParser


def words(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", "", markup)).split())


class Page(HTMLParser):
    """A page whose form is sent back as a browser would send it."""

    def __init__(self, client, path, query=None):
        super().__init__()
        self.client, self.response = client, client.get(path, query)
        self.text, self.path = self.response.text, path.partition("?")[0]
        self.fields, self.options, self.buttons, self.ticks = {}, {}, {}, {}
        self._name = None
        self.feed(self.text[self.text.index('<form id="problem"') :].partition("</form>")[0])
        self.feed("".join(re.findall(r'<button[^>]* form="problem" name="action".*?</button>', self.text)))

    def handle_starttag(self, tag, pairs):
        attributes = dict(pairs)
        name, value = attributes.get("name"), attributes.get("value", "")
        if tag == "button" and name:
            self.buttons[value] = attributes
        elif name == "ask":
            self.ticks[value] = "checked" in attributes
        elif tag == "input" and (attributes["type"] != "checkbox" or "checked" in attributes):
            self.fields[name] = value
        elif tag in ("select", "textarea"):
            self._name = name
        elif tag == "option":
            self.options.setdefault(self._name, []).append(value)
            if "selected" in attributes or self._name not in self.fields:
                self.fields[self._name] = value

    def handle_data(self, data):
        if self.lasttag == "textarea":
            self.fields.setdefault(self._name, data.removeprefix("\n").replace("\n", "\r\n"))

    @property
    def asked(self):
        return [name for name, is_on in self.ticks.items() if is_on]

    def send(self, typed=None, press=None):
        typed = typed or {}
        assert typed.keys() <= {*self.fields, "ask"}
        assert all(typed[name] in self.options[name] for name in typed.keys() & self.options.keys())
        pressed = {self.buttons[press]["name"]: press} if press else {}
        return Page(self.client, self.path, self.fields | {"ask": self.asked} | typed | pressed)

    @property
    def answers(self):
        """The boxed numbers, by their titles."""
        boxes = re.search(r'class="answers".*?</dl>', self.text, re.S)[0]
        found = re.findall(r"<dt>(.*?)</dt>\s*<dd.*?>(.*?)</dd>", boxes, re.S)
        return {words(title): float(words(value).partition("=")[2].split()[0]) for title, value in found}

    @property
    def solution(self):
        return words(self.text.partition('<div id="solution"')[2].partition('<div id="headline"')[0])

    def line(self, path):
        return re.search(rf'<li id="input-{path}".*?</li>', self.text, re.S)[0]
