/* Which loading and unloading slots are free.
 *
 *     trips that start at i in step t <= departures[i],   trips that finish at j in step t <= arrivals[j]
 */
static int *free_departures, *free_arrivals; /* [place, step] */

static void open_calendar(void) {
    free_departures = NEW(int, stockpile_count * horizon), free_arrivals = NEW(int, site_count * horizon);
    EACH(i, stockpile_count) EACH(t, horizon) free_departures[i * horizon + t] = departures[i];
    EACH(r, request_count) EACH(t, horizon) free_arrivals[requests[r].site * horizon + t] = arrivals[requests[r].site];
    for (int taken = read_int(); taken; taken--) {
        int i = read_int(), t = read_int();
        if (t >= 0 && t < horizon) free_departures[i * horizon + t]--;
    }
    for (int taken = read_int(); taken; taken--) {
        int j = read_int(), t = read_int();
        if (t >= 0 && t < horizon) free_arrivals[j * horizon + t]--;
    }
}

static inline bool slots_are_free(int i, int j, int start) {
    return free_departures[i * horizon + start] > 0 && free_arrivals[j * horizon + start + out_steps(i, j)] > 0;
}

/* The first start from `ready` on with a slot at both ends, or NEVER. */
static inline int earliest_start(int i, int j, int ready) {
    for (int start = ready; start + out_steps(i, j) < horizon; start++)
        if (slots_are_free(i, j, start)) return start;
    return NEVER;
}

/* With -1 trucks, gives the slots back. */
static inline void book(int i, int j, int start, int trucks) {
    free_departures[i * horizon + start] -= trucks;
    free_arrivals[j * horizon + start + out_steps(i, j)] -= trucks;
}
