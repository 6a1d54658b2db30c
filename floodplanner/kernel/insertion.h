/* Cheapest insertion: the truck, and the place in its tour, at which one more trip adds the least energy. */
enum { TOURS_TO_SCAN = 16 };

typedef enum { ANYWHERE, AT_RANDOM, AT_AN_END } Places; /* At random is a sample of the tours, and of their places. */

typedef struct {
    int truck, place;
    double added_energy;
} Insertion;

/* An estimate: it takes the later trips to be delayed by the whole detour, and to meet no new queue. */
static void try_tour(int truck, const Trip *trip, Places places, Insertion *best) {
    const Tour *tour = &tours[truck];
    const Group *group = tour->group;
    const Request *request = &requests[trip->request];
    if (!can_carry(group, trip) || tour->length >= longest_tour) return;
    int i = trip->stockpile, j = trip->site, slack = NEVER, slack_to_due = NEVER;
    double late_rate_after = 0;
    for (int place = tour->length; place >= (places == AT_AN_END ? tour->length : 0); place--) {
        const Trip *before = place ? &trips[tour->visits[place - 1].trip] : NULL;
        const Trip *later = place < tour->length ? &trips[tour->visits[place].trip] : NULL;
        int free_at = before ? tour->visits[place - 1].start + out_steps(before->stockpile, before->site) : 0;
        int start = before ? free_at + back_steps(i, before->site) : group->ready[i];
        double added_km = (before ? km(i, before->site) : group->approach_km[i]) + km(i, j);
        int delay = start + out_steps(i, j) - free_at;
        if (later) {
            int next = later->stockpile, its_start = tour->visits[place].start;
            int its_finish = its_start + out_steps(next, later->site);
            slack = fewer(slack, more(0, requests[later->request].deadline - its_finish));
            slack_to_due = fewer(slack_to_due, more(0, requests[later->request].due - its_finish));
            late_rate_after += later->cost_per_step_late;
            delay = start + out_steps(i, j) + back_steps(next, j) - its_start;
            added_km += km(next, j) - (before ? km(next, before->site) : group->approach_km[next]);
        } else {
            added_km += home_km[j] - (before ? home_km[before->site] : 0);
        }
        double money = group->km_cost * added_km + (tour->length ? 0 : group->fixed_cost);
        if (delay >= horizon || money + step_price * delay >= best->added_energy) continue;
        if (places == AT_RANDOM && one_in(8)) continue;
        int wait = earliest_start(i, j, start) - start, finish = start + wait + out_steps(i, j);
        if (finish >= horizon) continue;
        delay += wait;
        double added = money + step_price * delay +
                       overtime_price * (more(0, finish - request->deadline) + more(0, delay - slack)) +
                       trip->cost_per_step_late * more(0, finish - request->due) +
                       late_rate_after * more(0, delay - slack_to_due);
        if (added < best->added_energy) *best = (Insertion){truck, place, added};
    }
}

/* Of the idle trucks, one in each group is enough. */
static Insertion cheapest_insertion(const Trip *trip, double worth, Places places) {
    bool at_random = places == AT_RANDOM;
    Insertion best = {NONE, 0, worth};
    int scanned = 0, truck = at_random ? random_below(truck_count) : truck_count - 1;
    const Group *idle_tried = NULL;
    EACH(n, truck_count) {
        truck = after(truck, truck_count);
        const Tour *tour = &tours[truck];
        if (tour->length ? at_random && scanned++ >= TOURS_TO_SCAN : tour->group == idle_tried) continue;
        if (!tour->length) idle_tried = tour->group;
        try_tour(truck, trip, places, &best);
    }
    return best;
}

/* Describes the trip that would carry `load_in_hand`. Returns what delivering that load saves. */
static double sketch_trip(int i, int r, Trip *trip) {
    double worth = 0;
    trip->stockpile = i, trip->site = requests[r].site, trip->request = r;
    trip->weight_t = trip->volume_m3 = trip->cost_per_step_late = 0;
    EACH(m, material_count) {
        trip->weight_t += load_in_hand[m] * unit_weight_t[m];
        trip->volume_m3 += load_in_hand[m] * unit_volume_m3[m];
        trip->cost_per_step_late += load_in_hand[m] * late_cost[m];
        worth += load_in_hand[m] * (requests[r].shortage_cost[m] - unit_cost(i, trip->site)[m]);
    }
    return worth;
}

static inline bool in_reach(int i, int r) { return out_steps(i, requests[r].site) <= requests[r].deadline; }

static bool fresh_load(const Group *group, int i, int r, const int *order) {
    if (!group->count || !in_reach(i, r)) return false;
    want(i, r, NULL);
    EACH(m, material_count) load_in_hand[m] = 0;
    return fill(group, load_in_hand, wanted, order) > 0;
}

static bool repeats_a_size(int g) {
    EACH(h, g)
        if (groups[h].count && groups[h].weight_t == groups[g].weight_t && groups[h].volume_m3 == groups[g].volume_m3)
            return true;
    return false;
}

/* Adds the trip to request r that saves the most, over every stockpile and size of truck. */
static bool add_best_trip(int r, Places places) {
    Insertion best = {NONE, 0, 0};
    int best_source = NONE, best_size = NONE;
    double most_saved = 0;
    EACH(g, group_count) {
        if (repeats_a_size(g)) continue;
        EACH(i, stockpile_count) {
            if (!fresh_load(&groups[g], i, r, largest_first)) continue;
            Trip trip;
            double worth = sketch_trip(i, r, &trip);
            Insertion found = cheapest_insertion(&trip, worth - most_saved, places);
            if (found.truck == NONE) continue;
            best = found, best_source = i, best_size = g, most_saved = worth - found.added_energy;
        }
    }
    if (best.truck == NONE || !room_for_a_trip()) return false;
    fresh_load(&groups[best_size], best_source, r, largest_first);
    add_visit(best.truck, best.place, make_trip(best_source, r, load_in_hand), 0);
    return settle(0, AT_EARLIEST_SLOTS);
}

/* Greedily serves what is still missing, the request that falls due first before the others. */
static void serve_the_rest(void) {
    for (int due = NONE, next = 0; next != NEVER;) {
        due = next, next = NEVER;
        EACH(r, request_count) {
            if (requests[r].due > due) next = fewer(next, requests[r].due);
            if (more(0, requests[r].due) != due || !is_short(r)) continue;
            top_up(r, largest_first);
            settle(0, AT_EARLIEST_SLOTS);
            /* Within a tour the estimate can be wrong, where later trips lose their slots. At an end it is exact. */
            while (is_short(r) && add_best_trip(r, ANYWHERE)) continue;
            while (is_short(r) && add_best_trip(r, AT_AN_END)) continue;
        }
    }
}
