"""From flows to loads, a timetable and trucks, without a solver."""
