"""Charts, drawn with pyqtgraph. Import them only once the window is up: pyqtgraph is slow to load."""
