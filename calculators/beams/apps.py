from django.apps import AppConfig


class BeamsConfig(AppConfig):
    name = "calculators.beams"
