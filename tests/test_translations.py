import re
import shutil
import subprocess
import sys
from collections import defaultdict

import polib
import pytest
from django.conf import settings

from calculators.web.catalogues import catalogue_paths

ENTRIES = [entry for path in catalogue_paths() for entry in polib.pofile(str(path))]


def test_every_string_in_the_source_has_its_arabic(tmp_path):
    for name in ("calculators", "config", "templates", "locale"):
        shutil.copytree(
            settings.BASE_DIR / name, tmp_path / name, ignore=shutil.ignore_patterns("__pycache__")
        )
    shutil.copy(settings.BASE_DIR / "manage.py", tmp_path)
    subprocess.run([sys.executable, "manage.py", "makemessages", "-l", "ar"], cwd=tmp_path, check=True)
    entries = [entry for path in tmp_path.rglob("*.po") for entry in polib.pofile(str(path))]
    assert len(entries) > 300
    assert [entry.msgid for entry in entries if not entry.translated()] == []


@pytest.mark.parametrize("markup", [r"\{\w+\}", r"%\(\w+\)s", r"\$[^$]+\$", r"`[^`]+`"])
def test_the_arabic_keeps_the_values_and_symbols_of_the_english(markup):
    for entry in ENTRIES:
        assert set(re.findall(markup, entry.msgstr)) == set(re.findall(markup, entry.msgid)), entry.msgid


def test_the_arabic_is_arabic():
    assert [entry.msgid for entry in ENTRIES if not re.search("[\u0600-\u06ff]", entry.msgstr)] == []


def test_catalogues_that_share_a_string_agree_on_it():
    # Django merges them, so one topic's wording would silently replace another's.
    translations = defaultdict(set)
    for entry in ENTRIES:
        translations[entry.msgctxt, entry.msgid].add(entry.msgstr)
    assert {key: found for key, found in translations.items() if len(found) > 1} == {}


@pytest.mark.parametrize(
    ("retired", "term"),
    [
        ("النظامي", "القياسي"),
        ("إجهاد الانهيار", "المقاومة القصوى"),
        ("القطر المتوسط", "القطر الوسطي"),
        ("القوة المماسية", "القوة المحيطية"),
        ("الطوق", "المسند"),
        ("الحاكم", "الأخطر"),
        ("المخارج", "استطاعات الخرج"),
        ("المخبر", "المختبر"),
        ("سيور V", "السيور شبه المنحرفة"),
        ("سماحية", "إضافة"),
    ],
)
def test_a_concept_keeps_its_one_arabic_term(retired, term):
    assert [entry.msgid for entry in ENTRIES if retired in entry.msgstr] == []
    assert any(term in entry.msgstr for entry in ENTRIES)
