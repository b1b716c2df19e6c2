from django.apps import AppConfig


class ColumnsConfig(AppConfig):
    name = "calculators.columns"
