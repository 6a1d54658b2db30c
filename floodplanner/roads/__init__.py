"""From an OpenStreetMap extract to a road map, and from there to a project's distances."""
