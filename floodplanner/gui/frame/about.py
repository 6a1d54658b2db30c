"""The About box."""

from contextlib import suppress

from PySide6.QtCore import qVersion
from PySide6.QtWidgets import QMessageBox, QWidget

from floodplanner.domain.language import tr
from floodplanner.gui import preferences


def show_about(parent: QWidget) -> None:
    from importlib import metadata

    version = ""
    with suppress(metadata.PackageNotFoundError):
        version = metadata.version("floodplanner")
    paragraphs = (
        f"floodplanner {version}",
        tr("Plans flood-fighting stockpiles at the least expected cost, and schedules every truck."),
        tr("It follows the model of Yan, Lin and Ku (2022), Journal of Marine Science and Technology 30(2)."),
        tr("MIT licence. It uses Qt {version} under the LGPL, and HiGHS. The Chinese text is model-translated.").format(
            version=qVersion()
        ),
        tr("It never uses the network. Settings, autosaved work and the error log are in {folder}.").format(
            folder=preferences.data_folder()
        ),
    )
    QMessageBox.about(parent, tr("About floodplanner"), "\n\n".join(paragraphs))
