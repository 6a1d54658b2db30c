"""The window. Long work goes through `tasks`, and every change of input through `document`."""
