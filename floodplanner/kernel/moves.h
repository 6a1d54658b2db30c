/* The neighbourhood of the local search. Each move only edits; `settle` judges it. */
enum { MOST_REMOVED = 3, MOST_INSERTED = 6, LONGEST_RUN = 5 };
enum { REPACK_PERCENT = 5, CHANGE_SOURCE_PERCENT = 16 }; /* The other moves are exchanges, which are far quicker. */

static int random_trip(void) {
    for (;;) {
        int number = random_below(trips_ever);
        if (trips[number].truck != NONE) return number;
    }
}

/* NONE if the move under way has already taken the trip away. */
static int place_of(int number) {
    const Tour *tour = &tours[trips[number].truck];
    EACH(place, tour->length) if (tour->visits[place].trip == number) return place;
    return NONE;
}

static void append(Tour *tour, const Visit *visits, int from, int to) {
    for (int n = from; n < to; n++) tour->visits[tour->length++] = visits[n];
}

static bool alike(Visit one, Visit other) {
    const Trip *a = &trips[one.trip], *b = &trips[other.trip];
    return a->stockpile == b->stockpile && a->request == b->request && a->weight_t == b->weight_t;
}

/* Within one tour: reverses a run of trips, or swaps its two parts. */
static void reorder(int truck) {
    Tour *tour = edit(truck);
    int one = random_below(tour->length), other = random_below(tour->length);
    int from = fewer(one, other), count = more(one, other) + 1 - from;
    int shift = one_in(3) ? 0 : one_in(2) ? random_below(count) : one_in(2) ? 1 : count - 1;
    EACH(n, count) tour->visits[from + n] = tour->saved_visits[from + (shift ? (n + shift) % count : count - 1 - n)];
}

/* Cross-exchange: two trucks swap a run of trips each. A run may be empty, or the whole rest of the day. */
static void exchange(void) {
    int first = trips[random_trip()].truck;
    int second = one_in(16) ? random_below(truck_count) : trips[random_trip()].truck;
    if (first == second) return reorder(first);
    Tour *one = &tours[first], *other = &tours[second];
    int here = random_below(one->length + 1), there = random_below(other->length + 1), given, taken;
    if (one_in(2)) there = more(0, fewer(other->length, here + random_below(3) - 1));
    if (one_in(5)) {
        given = taken = longest_tour;
    } else {
        given = one_in(3) ? 1 + random_below(LONGEST_RUN) : 1;
        taken = given + random_below(3) - 1;
    }
    int here_end = fewer(here + given, one->length), there_end = fewer(there + taken, other->length);
    if (here_end - here == 1 && there_end - there == 1 && alike(one->visits[here], other->visits[there])) return;
    edit(first), edit(second);
    one->length = here, other->length = there;
    append(one, other->saved_visits, there, there_end), append(one, one->saved_visits, here_end, one->saved_length);
    append(other, one->saved_visits, here, here_end), append(other, other->saved_visits, there_end, other->saved_length);
}

static bool has_any_missing(int i, int r) {
    EACH(m, material_count) if (requests[r].missing[m] > 0 && stock_at(i, m) > 0) return true;
    return false;
}

/* A stockpile that can help request r: the nearest, unless it is passed over, which each is half the time. */
static int random_source(int r) {
    int j = requests[r].site, nearest = NONE, chosen = NONE;
    EACH(i, stockpile_count) {
        if (!in_reach(i, r) || !has_any_missing(i, r)) continue;
        if (nearest == NONE || km(i, j) < km(nearest, j)) nearest = i;
        if ((chosen == NONE || km(i, j) < km(chosen, j)) && one_in(2)) chosen = i;
    }
    return chosen == NONE ? nearest : chosen;
}

/* The same load, from another stockpile. */
static void change_source(void) {
    int number = random_trip(), place = place_of(number);
    const Trip *trip = &trips[number];
    retire_trip(number);
    int i = one_in(8) ? random_below(stockpile_count) : random_source(trip->request);
    if (i == NONE) i = trip->stockpile;
    EACH(m, material_count) if (trip->load[m] > stock_at(i, m)) i = trip->stockpile;
    edit(trip->truck)->visits[place].trip = make_trip(i, trip->request, trip->load);
}

/* The lighter of two trips, to request r if one turns up. Light loads are the ones that can be done without. */
static int trip_to_remove(int r) {
    int chosen = NONE, wanted_count = 1 + random_below(2);
    for (int tries = 0; tries < 8 * request_count && wanted_count; tries++) {
        int number = random_trip();
        if (r != NONE && trips[number].request != r) continue;
        if (chosen == NONE || trips[number].weight_t < trips[chosen].weight_t) chosen = number;
        wanted_count--;
    }
    return chosen;
}

static int random_short_request(void) {
    for (int n = 0, first = random_below(request_count); n < request_count; n++)
        if (is_short((first + n) % request_count)) return (first + n) % request_count;
    return NONE;
}

static bool add_random_trip(int r, int likely_source) {
    int i = likely_source != NONE && one_in(2) && has_any_missing(likely_source, r) ? likely_source : random_source(r);
    const Group *size = &groups[random_below(group_count)];
    const int *order = one_in(2) ? largest_first : random_order();
    if (i == NONE || !room_for_a_trip() || !fresh_load(size, i, r, order)) return false;
    if (one_in(4) && load_in_hand[order[0]] > 1) {
        /* One unit fewer of the first material can leave a better room for the others. */
        wanted[order[0]] = --load_in_hand[order[0]];
        fill(size, load_in_hand, wanted, order);
    }
    Trip trip;
    double worth = sketch_trip(i, r, &trip);
    Insertion best = cheapest_insertion(&trip, worth, AT_RANDOM);
    if (best.truck == NONE) return false;
    add_visit(best.truck, best.place, make_trip(i, r, load_in_hand), 0);
    return drive(&tours[best.truck], NO_QUEUES).money < INFINITE;
}

/* Ruin and recreate: removes a few trips, and packs afresh what is then missing. It alone changes what is delivered. */
static void repack(void) {
    int r = random_short_request(), source = NONE;
    int to_remove = !trips_in_use || (r != NONE && one_in(4)) ? 0 : 1 + random_below(MOST_REMOVED);
    for (int n = 0; n < to_remove && trips_in_use; n++) {
        int number = trip_to_remove(n && !one_in(4) ? r : NONE), place = number == NONE ? NONE : place_of(number);
        if (place == NONE) continue;
        r = trips[number].request, source = trips[number].stockpile;
        drop_visit(trips[number].truck, place);
    }
    EACH(n, edited_count) if (drive(&tours[edited[n]], NO_QUEUES).money == INFINITE) return;
    if (r != NONE && one_in(4)) r = random_short_request();
    for (int n = 0, failures = 0; n < MOST_INSERTED && r != NONE && failures < 2; n++) {
        if (one_in(2)) top_up(r, random_order());
        if (is_short(r) && !add_random_trip(r, source)) {
            EACH(e, edited_count) if (drive(&tours[edited[e]], NO_QUEUES).money == INFINITE) return;
            top_up(r, largest_first);
            failures++, r = random_short_request();
        }
        if (r != NONE && !is_short(r)) r = random_short_request();
    }
}
