import re

from django.conf import settings

LAYERS = [
    "engine",
    "render",
    "mechanics",
    "topics",
    "drafts",
    "web",
    "accounts",
    "projects",
    "practice",
    "operations",
]
PACKAGE = settings.BASE_DIR / "calculators"


def imports_of(folder):
    return {
        module
        for path in folder.rglob("*.py")
        for module in re.findall(r"^\s*(?:from|import) ([\w.]+)", path.read_text(encoding="utf-8"), re.M)
    }


def test_imports_point_one_way():
    for index, layer in enumerate(LAYERS):
        used = {name.split(".")[1] for name in imports_of(PACKAGE / layer) if name.startswith("calculators.")}
        assert used <= set(LAYERS[: index + 1]), layer


def test_topics_do_not_import_each_other():
    for app in (PACKAGE / "topics").glob("*/apps.py"):
        used = {
            name.split(".")[2] for name in imports_of(app.parent) if name.startswith("calculators.topics.")
        }
        assert used <= {app.parent.name, "registry"}


def test_the_engine_knows_only_djangos_translated_strings():
    used = {name for name in imports_of(PACKAGE / "engine") if name.startswith("django")}
    assert used == {"django.utils.translation", "django.utils.functional"}
