"""Reading and writing workbooks, project files and the tables that users keep."""
