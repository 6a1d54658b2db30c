/* List scheduling: step by step, the most urgent consignment that has slots and a truck sends a load. */
enum { FULL_BAY_PERCENT = 80 };

typedef struct {
    int group; /* NONE if any truck may take it. */
    int stockpile, request, site;
    int repeats; /* How often `units` is still to be sent, this time included. */
    const double *units;
    double *left;
    int loads_left; /* An estimate, where the trucks differ. */
    bool evenly, at_full_bay, held_up;
} Consignment;

static Consignment *consignments;
static int consignment_count;
static int *loads_leaving, *loads_arriving, *opened;

static void count_loads(Consignment *each, int change) {
    each->loads_left += change, loads_leaving[each->stockpile] += change, loads_arriving[each->site] += change;
}

static void read_consignments(void) {
    consignment_count = read_int();
    consignments = NEW(Consignment, consignment_count);
    loads_leaving = NEW(int, stockpile_count), loads_arriving = NEW(int, site_count), opened = NEW(int, group_count);
    EACH(i, stockpile_count) loads_leaving[i] = 0;
    EACH(j, site_count) loads_arriving[j] = 0;
    const Group *largest = groups;
    EACH(g, group_count) {
        groups[g].to_open = fewer(read_int(), groups[g].count), opened[g] = 0;
        if (groups[g].to_open && (!largest->to_open || groups[g].weight_t > largest->weight_t)) largest = &groups[g];
    }
    EACH(n, consignment_count) {
        Consignment *each = &consignments[n];
        each->group = read_int(), each->stockpile = read_int(), each->request = read_int();
        each->repeats = read_int(), each->units = read_reals(material_count);
        each->site = requests[each->request].site, each->left = NEW(double, material_count), each->loads_left = 0;
        EACH(m, material_count) each->left[m] = each->units[m];
        const Group *group = each->group == NONE ? largest : &groups[each->group];
        each->evenly = packs_better_evenly(group, each->units);
        count_loads(each, each->repeats * loads_needed(group, each->units, each->evenly));
    }
}

/* In steps, of the queues at its two ends. */
static double longer_queue(const Consignment *each) {
    int i = each->stockpile, j = each->site;
    return greater((double)loads_leaving[i] / departures[i], (double)loads_arriving[j] / arrivals[j]);
}

/* Its queue, set against the time that is left. A long trip is harder to fit in late. */
static double urgency(const Consignment *each) {
    const Request *request = &requests[each->request];
    return longer_queue(each) + out_steps(each->stockpile, each->site) + 0.01 * loads_arriving[each->site] -
           fewer(request->deadline, request->due);
}

static bool load_for(const Group *group, const Consignment *each) {
    EACH(m, material_count) {
        double most = lesser(stock_at(each->stockpile, m), requests[each->request].missing[m]);
        wanted[m] = lesser(each->left[m], most);
    }
    return next_load(group, load_in_hand, wanted, each->evenly) > 0;
}

/* Of the trucks in a group that can be at stockpile i by `now`, the one with the shortest detour; a used one if tied. */
static int nearest_truck(int g, int i, int now, double *detour_km) {
    const Group *group = &groups[g];
    int best = NONE;
    *detour_km = INFINITE;
    EACH(n, opened[g]) {
        const Tour *tour = &tours[group->first_truck + n];
        Visit last = tour->visits[tour->length - 1];
        int at = trips[last.trip].site;
        if (last.start + out_steps(trips[last.trip].stockpile, at) + back_steps(i, at) > now) continue;
        if (km(i, at) - home_km[at] < *detour_km) best = group->first_truck + n, *detour_km = km(i, at) - home_km[at];
    }
    bool saves = best == NONE || (group->km_cost > 0 && *detour_km > group->approach_km[i]);
    if (saves && opened[g] < group->to_open && group->ready[i] <= now)
        best = group->first_truck + opened[g], *detour_km = group->approach_km[i];
    return best;
}

/* The truck that carries the next load most cheaply for its size, and then the one that takes the most. */
static int best_truck(const Consignment *each, int now) {
    int best = NONE, i = each->stockpile, j = each->site;
    double least_cost = INFINITE, most_carried = 0;
    EACH(g, group_count) {
        if (each->group != NONE && each->group != g) continue;
        double detour_km;
        int truck = nearest_truck(g, i, now, &detour_km);
        if (truck == NONE || !load_for(&groups[g], each)) continue;
        double carried = fullness(groups, load_in_hand) + SIZE_TOLERANCE;
        double cost = groups[g].km_cost * (detour_km + km(i, j) + home_km[j]) / carried;
        bool as_much = carried == most_carried && tours[truck].length && !tours[best].length;
        if (cost < least_cost || (cost == least_cost && (carried > most_carried || as_much)))
            best = truck, least_cost = cost, most_carried = carried;
    }
    return best;
}

static void send_load(Consignment *each, int truck, int now) {
    const Group *group = tours[truck].group;
    double units_left = 0;
    load_for(group, each);
    opened[group - groups] += !tours[truck].length;
    add_visit(truck, tours[truck].length, make_trip(each->stockpile, each->request, load_in_hand), now);
    book(each->stockpile, each->site, now, 1);
    count_loads(each, each->loads_left ? -1 : 0);
    EACH(m, material_count) units_left += each->left[m] -= load_in_hand[m];
    if (units_left > 0) return;
    if (--each->repeats) EACH(m, material_count) each->left[m] = each->units[m];
    else count_loads(each, -each->loads_left);
}

static Consignment *most_urgent(int now) {
    Consignment *best = NULL;
    double highest = -INFINITE;
    EACH(n, consignment_count) {
        Consignment *each = &consignments[n];
        each->held_up = each->held_up || !slots_are_free(each->stockpile, each->site, now);
        if (!each->held_up && urgency(each) > highest) best = each, highest = urgency(each);
    }
    return best;
}

static void send_step_by_step(bool only_at_full_bays) {
    for (int now = 0, waiting = consignment_count; waiting; now++) {
        waiting = 0;
        EACH(n, consignment_count) {
            Consignment *each = &consignments[n];
            bool too_late = now + out_steps(each->stockpile, each->site) > requests[each->request].deadline;
            waiting += !(each->held_up = too_late || !each->repeats || (only_at_full_bays && !each->at_full_bay));
        }
        for (Consignment *each; room_for_a_trip() && (each = most_urgent(now));) {
            int truck = best_truck(each, now);
            if (truck != NONE) send_load(each, truck, now);
            each->held_up = truck == NONE || !each->repeats;
        }
    }
}

/* A bay that needs nearly every slot cannot wait for a truck, so its loads go first and get trucks of their own. */
static void schedule_consignments(void) {
    EACH(n, consignment_count) {
        Consignment *each = &consignments[n];
        each->at_full_bay = 100 * longer_queue(each) >= FULL_BAY_PERCENT * requests[each->request].deadline;
    }
    send_step_by_step(true);
    send_step_by_step(false);
    EACH(n, edited_count) book_visits(tours[edited[n]].visits, tours[edited[n]].length, -1);
    settle(INFINITE, NOT_BEFORE_ITS_STARTS);
}
