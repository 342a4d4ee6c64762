from django.urls import path

from calculators.web import api, views

urlpatterns = [
    path("", views.home, name="home"),
    path("practice/new/", views.choose_practice, name="choose_practice"),
    path("c/<slug:slug>/", views.calculator_page, name="calculator"),
    path("c/<slug:slug>/pdf/", views.calculator_pdf, name="calculator_pdf"),
    path("reference/<slug:label>/", views.reference_page, name="reference"),
    path("api/v1/calculators", api.calculators, name="api_calculators"),
    path("api/v1/solve", api.solve, name="api_solve"),
    path("api/v1/pdf", api.pdf, name="api_pdf"),
]
