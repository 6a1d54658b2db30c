"""The main window around the pages: navigation, menus, planning, files and keeping work safe."""
