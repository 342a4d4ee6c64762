from django.urls import path

from calculators.practice import exam_views, views
from calculators.projects.urls import OWN, READ_ONLY, SAVED

urlpatterns = [
    path("c/<slug:slug>/check/", views.check, name="check"),
    path("c/<slug:slug>/practice/", views.new_exercise, name="new_exercise"),
    path("c/<slug:slug>/practice/<row:seed>/", views.exercise, name="exercise"),
    path("practice/", views.my_practice, name="progress"),
    path("practice/clear/", views.clear_practice, name="clear_practice"),
    path(SAVED + "marks/", exam_views.set_marks, name="marks"),
    *(path(home + "exam/", exam_views.exam) for home in (OWN, *READ_ONLY.values())),
]
