from PySide6.QtWidgets import QFileDialog, QLabel

from floodplanner.gui import dialogs


def test_the_file_dialog_that_qt_draws_itself_is_in_chinese(window, qapp, monkeypatch):
    chooser = QFileDialog(window, options=QFileDialog.Option.DontUseNativeDialog, modal=True)

    def show(*_):
        chooser.show()
        qapp.processEvents()
        chooser.hide()
        return "", ""

    monkeypatch.setattr(QFileDialog, "getOpenFileName", show)
    window.switch_language("zh_TW")
    dialogs.choose_file(window, "", "")
    assert {"位置：", "檔案類型："} <= {label.text() for label in chooser.findChildren(QLabel)}
