"""What a project starts as."""

from PySide6.QtCore import QLocale

from floodplanner.domain.project import Project, Settings
from floodplanner.translation import current_language


def new_project() -> Project:
    """Empty, but for a currency: that of the system's region, or Taiwan's where the app speaks Chinese."""
    currency = QLocale.system().currencySymbol(QLocale.CurrencySymbolFormat.CurrencyIsoCode)
    if currency == "TWD" or (current_language() == "zh_TW" and currency not in ("HKD", "MOP")):
        currency = "NTD"
    return Project(Settings(currency=currency))
