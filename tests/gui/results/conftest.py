import pytest


@pytest.fixture
def opened(qtbot, document, finish):
    """`opened(PageClass, project, plan)` shows a page of the document and waits until it is drawn."""

    def show(page_class, project=None, plan=None):
        if project:
            document.load(project, plan)
        page = page_class(document)
        qtbot.addWidget(page)
        page.resize(1170, 660)
        page.show()
        finish(document)
        return page

    return show
