"""From what is to be sent to every truck's tour. Heuristics only: nothing here gives a bound."""
