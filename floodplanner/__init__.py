"""Plans flood-fighting stockpiles at the least expected cost, and schedules every truck."""
