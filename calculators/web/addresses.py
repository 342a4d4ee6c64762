"""Where a problem travels when its query is too long for a proxy.

page.packed=…     the query, compressed: a link for anyone, for ever
page.draft=…      a draft in the database: the address of one student's tab
"""

import re
import secrets
from urllib.parse import urlencode

from django.http import HttpRequest, QueryDict
from django.utils.translation import gettext_lazy as _

from calculators.drafts import keeping
from calculators.drafts.packing import pack, unpack
from calculators.engine.errors import FieldError, Refusal
from calculators.render import title_block

PACKED, DRAFT = "page.packed", "page.draft"
LOST = "lost_problem"
# By default nginx allows 4 KB for all the headers of a reply, and 8 KB for a request's first line.
PLAIN_LENGTH, _PACKED_LENGTH = 2000, 7000
_TOKEN = re.compile(rf"\b{re.escape(DRAFT)}=([\w-]{{16}})(?![\w-])", re.ASCII)


def linked(query: str) -> str:
    """The query for a link that anyone can open."""
    return query if len(query) <= PLAIN_LENGTH else f"{PACKED}={pack(query)}"


def fits_a_link(query: str) -> bool:
    return len(query) <= _PACKED_LENGTH


def as_address(form: QueryDict) -> str | None:
    """A form that was sent without a script, if it fits. The visit keeps a name, but not a sheet's title."""
    pairs = [
        (name, text)
        for name, texts in form.lists()
        for text in texts
        if (text or "." in name) and not name.startswith((title_block.PREFIX, "page.edit"))
    ]
    query = urlencode(pairs)
    return None if len(query) > PLAIN_LENGTH or form.get(title_block.PREFIX + "title") else query


def drafted(request: HttpRequest, slug: str, query: str, longest: int = PLAIN_LENGTH) -> str | None:
    """The query for this student's own address, or None if it is long and could not be kept."""
    if len(query) <= longest:
        return query
    # A tab writes over its own draft.
    current = _TOKEN.search(request.headers.get("HX-Current-URL", ""))
    token = current[1] if current else secrets.token_urlsafe(12)
    return f"{DRAFT}={token}" if keeping.keep(request, f"{slug}/{token}", query) else None


def expanded(request: HttpRequest, slug: str, query: QueryDict) -> QueryDict:
    """The whole query. What stands beside a packed one or a draft changes it."""
    whole: QueryDict | None
    if PACKED in query:
        whole = None if (unpacked := unpack(str(query[PACKED]))) is None else QueryDict(unpacked)
        why = _("This link was cut short when it was copied. Ask for it again.")
    elif DRAFT in query:
        token = _TOKEN.fullmatch(f"{DRAFT}={query[DRAFT]}")
        whole = keeping.kept(request, f"{slug}/{token[1]}") if token else None
        why = _(
            "This address is a private draft of a long problem. It has expired, or it is another student's:"
            " sign in if it is yours, or ask them for “Link to this problem”."
        )
    else:
        return query
    if whole is None:
        raise Refusal(FieldError("", LOST, why))
    return overlaid(whole, query)


def overlaid(query: QueryDict, changes: QueryDict) -> QueryDict:
    both = query.copy()
    for name, values in changes.lists():
        both.setlist(name, values)
    return both
