"""What the map shows, for the window and the briefing alike. Nothing here paints."""
