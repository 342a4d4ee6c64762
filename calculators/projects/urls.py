from django.urls import URLPattern, path, register_converter
from django.urls.converters import IntConverter, StringConverter

from calculators.projects.views import calculation, history, project, reading, saving, shelf, storage


class _Key(StringConverter):
    regex = "[A-Z]{1,4}"


class _Row(IntConverter):
    regex = "[0-9]{1,9}"  # any more would overflow a database's integer


register_converter(_Key, "key")
register_converter(_Row, "row")

OWN = "projects/<row:pk>/"
SAVED = OWN + "<key:key>/"
READ_ONLY = {"shared": "s/<slug:token>/", "example_project": "projects/examples/<slug:example>/"}


def _for_any_reader(home: str) -> list[URLPattern]:
    return [
        path(home + "pdf/", reading.pdf),
        path(home + "export/", reading.export),
        path(home + "copy/", reading.copy),
    ]


urlpatterns = [
    path("projects/", shelf.projects, name="projects"),
    path("projects/bin/", shelf.projects, {"binned": True}, name="bin"),
    path("projects/storage/", storage.storage, name="storage"),
    path("projects/new/", shelf.new_project, name="new_project"),
    path("projects/import/", shelf.import_project, name="import_project"),
    path("projects/carry/<slug:slug>/", saving.carry, name="carry"),
    path("projects/save/<slug:slug>/", saving.first_save, name="first_save"),
    path(OWN, project.project, name="project"),
    path(OWN + "edit/", project.reword, name="reword"),
    path(OWN + "bin/", project.to_bin, {"binned": True}, name="bin_project"),
    path(OWN + "restore/", project.to_bin, {"binned": False}, name="restore_project"),
    path(OWN + "erase/", project.erase, name="erase_project"),
    path(OWN + "clear/", storage.clear_history, name="clear_history"),
    path(OWN + "share/", project.share, name="share"),
    path(OWN + "add/", saving.add, name="add_calculation"),
    *_for_any_reader(OWN),
    path(SAVED, calculation.edit, name="calculation"),
    path(SAVED + "pdf/", calculation.edit, {"printing": True}, name="calculation_pdf"),
    path(SAVED + "arrange/", calculation.arrange, name="arrange"),
    path(SAVED + "history/", history.history, name="history"),
    path(SAVED + "history/<row:number>/", history.revision, name="revision"),
    path(SAVED + "compare/", history.compare, name="compare"),
]
for _name, _home in READ_ONLY.items():
    urlpatterns += [
        path(_home, reading.overview, name=_name),
        path(_home + "<key:key>/", reading.problem),
        *_for_any_reader(_home),
    ]
