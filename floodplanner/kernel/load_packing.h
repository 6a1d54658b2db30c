/* What goes on a truck.
 *
 *     sum(unit_weight_t * load) <= weight_t,   sum(unit_volume_m3 * load) <= volume_m3
 */
static int *largest_first, *shuffled; /* Orders of the materials. */
static double *wanted, *load_in_hand; /* [m]: scratch. */

static inline double share_of(const Group *group, int m) {
    return greater(unit_weight_t[m] / group->weight_t, unit_volume_m3[m] / group->volume_m3);
}

static void open_packing(void) {
    largest_first = NEW(int, material_count), shuffled = NEW(int, material_count);
    wanted = NEW(double, material_count), load_in_hand = NEW(double, material_count);
    EACH(m, material_count) {
        int place = shuffled[m] = m;
        for (; place && group_count && share_of(groups, largest_first[place - 1]) < share_of(groups, m); place--)
            largest_first[place] = largest_first[place - 1];
        largest_first[place] = m;
    }
}

static const int *random_order(void) {
    EACH(m, material_count) {
        int other = random_below(m + 1), material = shuffled[m];
        shuffled[m] = shuffled[other], shuffled[other] = material;
    }
    return shuffled;
}

/* In trucks, by weight or by volume, whichever is more. */
static double fullness(const Group *group, const double *units) {
    double weight_t = 0, volume_m3 = 0;
    EACH(m, material_count) weight_t += units[m] * unit_weight_t[m], volume_m3 += units[m] * unit_volume_m3[m];
    return greater(weight_t / group->weight_t, volume_m3 / group->volume_m3);
}

/* Adds to `load` as much as fits, material by material, up to `most`. Returns the units added. */
static double fill(const Group *group, double *load, const double *most, const int *order) {
    double weight_t = group->weight_t + SIZE_TOLERANCE, volume_m3 = group->volume_m3 + SIZE_TOLERANCE, added = 0;
    EACH(m, material_count) weight_t -= load[m] * unit_weight_t[m], volume_m3 -= load[m] * unit_volume_m3[m];
    EACH(n, material_count) {
        int m = order[n];
        double units = most[m] - load[m];
        if (units <= 0) continue;
        if (units * unit_weight_t[m] > weight_t) units = __builtin_floor(greater(0, weight_t) / unit_weight_t[m]);
        if (units * unit_volume_m3[m] > volume_m3) units = __builtin_floor(greater(0, volume_m3) / unit_volume_m3[m]);
        if (!(units > 0)) continue;
        load[m] += units, added += units;
        weight_t -= units * unit_weight_t[m], volume_m3 -= units * unit_volume_m3[m];
    }
    return added;
}

/* The next load out of `units`. An even share of each wastes less room where some goods are heavy and others bulky. */
static double next_load(const Group *group, double *load, const double *units, bool evenly) {
    double loads = evenly ? greater(1, __builtin_ceil(fullness(group, units) - 1e-12)) : INFINITE, taken = 0;
    EACH(m, material_count) taken += load[m] = __builtin_floor(units[m] / loads);
    return taken + fill(group, load, units, largest_first);
}

static int loads_needed(const Group *group, const double *units, bool evenly) {
    int loads = 0;
    EACH(m, material_count) wanted[m] = units[m];
    for (; loads < most_trips && next_load(group, load_in_hand, wanted, evenly) > 0; loads++)
        EACH(m, material_count) wanted[m] -= load_in_hand[m];
    return loads;
}

static bool packs_better_evenly(const Group *group, const double *units) {
    int one_by_one = loads_needed(group, units, false);
    return one_by_one > __builtin_ceil(fullness(group, units) - 1e-12) && loads_needed(group, units, true) < one_by_one;
}

/* Packs units for one truck type on their own. Returns the number of loads, and then the loads. */
double *EXPORT(pack)(void) {
    material_count = read_int(), most_trips = read_int(), group_count = 1, groups = NEW(Group, 1);
    groups->weight_t = *read_reals(1), groups->volume_m3 = *read_reals(1);
    unit_weight_t = read_reals(material_count), unit_volume_m3 = read_reals(material_count);
    double *left = read_reals(material_count);
    open_packing();
    bool evenly = packs_better_evenly(groups, left);
    int count = loads_needed(groups, left, evenly);
    double *answer = NEW(double, 1 + count * material_count);
    answer[0] = count;
    EACH(n, count) {
        double *load = answer + 1 + n * material_count;
        next_load(groups, load, left, evenly);
        EACH(m, material_count) left[m] -= load[m];
    }
    return answer;
}

/* Sets `wanted` to `on_board` plus what request r lacks, stockpile i has, and it pays to send. */
static void want(int i, int r, const double *on_board) {
    const Request *request = &requests[r];
    EACH(m, material_count) {
        bool pays = unit_cost(i, request->site)[m] <= request->shortage_cost[m];
        wanted[m] = (on_board ? on_board[m] : 0) + (pays ? lesser(request->missing[m], stock_at(i, m)) : 0);
    }
}

/* Fills the room left on the trips to request r. */
static void top_up(int r, const int *order) {
    double lightest_t = INFINITE;
    EACH(m, material_count) if (requests[r].missing[m] > 0) lightest_t = lesser(lightest_t, unit_weight_t[m]);
    for (int n = 0, truck = random_below(truck_count); n < truck_count; n++, truck = after(truck, truck_count)) {
        double light_enough_t = tours[truck].group->weight_t + SIZE_TOLERANCE - lightest_t;
        EACH(place, tours[truck].length) {
            int number = tours[truck].visits[place].trip;
            const Trip *trip = &trips[number];
            if (trip->request != r || trip->weight_t > light_enough_t || made_count >= most_trips) continue;
            want(trip->stockpile, r, trip->load);
            EACH(m, material_count) load_in_hand[m] = trip->load[m];
            if (!fill(tours[truck].group, load_in_hand, wanted, order)) continue;
            retire_trip(number);
            edit(truck)->visits[place].trip = make_trip(trip->stockpile, r, load_in_hand);
            if (!is_short(r)) return;
        }
    }
}
