/* The schedule in hand: each truck's tour of trips.
 *
 * A move edits tours and trips freely, and then calls `settle`, which times the edited tours around all the others
 * and either keeps the move or takes it back. Trips never change; a move retires one and makes another.
 */
typedef struct {
    int stockpile, site, request;
    int truck; /* NONE for a trip that is not in use. */
    double weight_t, volume_m3, carrying_cost, cost_per_step_late;
    double *load; /* [m] */
} Trip;

typedef struct {
    int trip, start;
} Visit;

typedef struct {
    double money, lateness_cost; /* Money is infinite for a tour that cannot be driven. */
    int overtime;                /* Steps past deadlines, over all its trips. */
    int end;
} Score;

typedef struct {
    const Group *group;
    Visit *visits, *saved_visits;
    int length, saved_length;
    Score score, trial;
    bool edited;
} Tour;

static Trip *trips;
static Tour *tours;
static int longest_tour, trips_ever, trips_in_use, total_overtime;
static int *spare_trips, spare_count;

/* The move under way. */
static int *edited, edited_count, *made, made_count, *retired, retired_count;
static double shortage_change;

/* What the search pays for time, beside money. */
static double overtime_price, step_price;

static void open_tours(void) {
    longest_tour = fewer(horizon / 2 + 1, most_trips);
    trips = NEW(Trip, 2 * most_trips), tours = NEW(Tour, truck_count);
    spare_trips = NEW(int, 2 * most_trips), made = NEW(int, 2 * most_trips), retired = NEW(int, 2 * most_trips);
    edited = NEW(int, truck_count);
    trips_ever = trips_in_use = total_overtime = spare_count = edited_count = made_count = retired_count = 0;
    shortage_change = 0;
    EACH(g, group_count) EACH(n, groups[g].count) {
        Tour *tour = &tours[groups[g].first_truck + n];
        tour->group = &groups[g], tour->visits = NULL, tour->length = 0, tour->edited = false;
        tour->score = (Score){0, 0, 0, 0};
    }
}

static inline double energy(Score score) {
    return score.money + score.lateness_cost + overtime_price * score.overtime + step_price * score.end;
}

static inline bool can_carry(const Group *group, const Trip *trip) {
    return trip->weight_t <= group->weight_t + 2 * SIZE_TOLERANCE &&
           trip->volume_m3 <= group->volume_m3 + 2 * SIZE_TOLERANCE;
}

typedef enum { NO_QUEUES, AT_EARLIEST_SLOTS, NOT_BEFORE_ITS_STARTS } Timing;

/* Times a tour and prices it. With NO_QUEUES it books nothing, and no real timing can score less. */
static inline __attribute__((always_inline)) Score drive(Tour *tour, Timing timing) {
    const Group *group = tour->group;
    Score score = {0, 0, 0, 0};
    double driven_km = 0;
    int at = NONE;
    EACH(n, tour->length) {
        const Trip *trip = &trips[tour->visits[n].trip];
        int i = trip->stockpile, j = trip->site;
        int start = at == NONE ? group->ready[i] : score.end + back_steps(i, at);
        if (timing == NOT_BEFORE_ITS_STARTS) start = more(start, tour->visits[n].start);
        if (timing != NO_QUEUES) start = earliest_start(i, j, start);
        score.end = start + out_steps(i, j);
        if (score.end >= horizon || !can_carry(group, trip)) {
            tour->visits[n].start = NEVER;
            return (Score){INFINITE, 0, 0, 0};
        }
        if (timing != NO_QUEUES) book(i, j, start, 1);
        tour->visits[n].start = start;
        driven_km += (at == NONE ? group->approach_km[i] : km(i, at)) + km(i, j);
        score.money += trip->carrying_cost;
        score.lateness_cost += trip->cost_per_step_late * more(0, score.end - requests[trip->request].due);
        score.overtime += more(0, score.end - requests[trip->request].deadline);
        at = j;
    }
    if (at != NONE) score.money += group->fixed_cost + group->km_cost * (driven_km + home_km[at]);
    return score;
}

static void book_visits(const Visit *visits, int length, int trucks) {
    for (int n = 0; n < length && visits[n].start != NEVER; n++)
        book(trips[visits[n].trip].stockpile, trips[visits[n].trip].site, visits[n].start, trucks);
}

/* Call before changing a tour. */
static Tour *edit(int truck) {
    Tour *tour = &tours[truck];
    if (tour->edited) return tour;
    if (!tour->visits) tour->visits = NEW(Visit, 2 * longest_tour), tour->saved_visits = NEW(Visit, 2 * longest_tour);
    EACH(n, tour->length) tour->saved_visits[n] = tour->visits[n];
    tour->saved_length = tour->length, tour->edited = true;
    edited[edited_count++] = truck;
    return tour;
}

/* Takes a trip's load out of stock and off its request or, with a sign of -1, puts it back. */
static void draw_load(const Trip *trip, int sign) {
    Request *request = &requests[trip->request];
    EACH(m, material_count) {
        double units = sign * trip->load[m];
        draw_stock(trip->stockpile, m, units);
        request->missing[m] -= units;
        shortage_change -= units * request->shortage_cost[m];
    }
    trips_in_use += sign;
}

static inline bool room_for_a_trip(void) { return trips_in_use < most_trips && made_count < most_trips; }

static int make_trip(int i, int r, const double *load) {
    if (!spare_count) {
        trips[trips_ever].load = NEW(double, material_count);
        spare_trips[spare_count++] = trips_ever++;
    }
    int number = made[made_count++] = spare_trips[--spare_count];
    Trip *trip = &trips[number];
    trip->stockpile = i, trip->site = requests[r].site, trip->request = r, trip->truck = NONE;
    trip->weight_t = trip->volume_m3 = trip->carrying_cost = trip->cost_per_step_late = 0;
    EACH(m, material_count) {
        trip->load[m] = load[m];
        trip->weight_t += load[m] * unit_weight_t[m];
        trip->volume_m3 += load[m] * unit_volume_m3[m];
        trip->carrying_cost += load[m] * unit_cost(i, trip->site)[m];
        trip->cost_per_step_late += load[m] * late_cost[m];
    }
    draw_load(trip, 1);
    return number;
}

static void retire_trip(int number) {
    draw_load(&trips[number], -1);
    retired[retired_count++] = number;
}

static void add_visit(int truck, int place, int trip, int start) {
    Tour *tour = edit(truck);
    for (int n = tour->length++; n > place; n--) tour->visits[n] = tour->visits[n - 1];
    tour->visits[place] = (Visit){trip, start};
}

static void drop_visit(int truck, int place) {
    Tour *tour = edit(truck);
    retire_trip(tour->visits[place].trip);
    tour->length--;
    for (int n = place; n < tour->length; n++) tour->visits[n] = tour->visits[n + 1];
}

static void end_move(const int *unused, int count) {
    EACH(n, count) trips[unused[n]].truck = NONE, spare_trips[spare_count++] = unused[n];
    EACH(n, edited_count) tours[edited[n]].edited = false;
    edited_count = made_count = retired_count = 0, shortage_change = 0;
}

static void take_back_move(void) {
    EACH(n, edited_count) {
        Tour *tour = &tours[edited[n]];
        Visit *tried = tour->visits;
        tour->visits = tour->saved_visits, tour->saved_visits = tried, tour->length = tour->saved_length;
    }
    EACH(n, made_count) draw_load(&trips[made[n]], -1);
    EACH(n, retired_count) draw_load(&trips[retired[n]], 1);
    end_move(made, made_count);
}

static void keep_move(void) {
    EACH(n, edited_count) {
        Tour *tour = &tours[edited[n]];
        total_overtime += tour->trial.overtime - tour->score.overtime;
        tour->score = tour->trial;
        EACH(place, tour->length) trips[tour->visits[place].trip].truck = edited[n];
    }
    end_move(retired, retired_count);
}

static inline __attribute__((always_inline)) bool within(double allowance, Timing timing) {
    double change = shortage_change;
    EACH(n, edited_count) {
        Tour *tour = &tours[edited[n]];
        tour->trial = drive(tour, timing);
        change += energy(tour->trial) - energy(tour->score);
    }
    return change <= allowance && change < INFINITE;
}

/* Keeps the move if it raises the energy by no more than the allowance. Most moves fail even with no queues. */
static bool settle(double allowance, Timing timing) {
    if (timing == NOT_BEFORE_ITS_STARTS || within(allowance, NO_QUEUES)) {
        EACH(n, edited_count) book_visits(tours[edited[n]].saved_visits, tours[edited[n]].saved_length, -1);
        if (timing == AT_EARLIEST_SLOTS ? within(allowance, AT_EARLIEST_SLOTS) : within(allowance, timing)) {
            keep_move();
            return true;
        }
        EACH(n, edited_count) book_visits(tours[edited[n]].visits, tours[edited[n]].length, -1);
        EACH(n, edited_count) book_visits(tours[edited[n]].saved_visits, tours[edited[n]].saved_length, 1);
    }
    take_back_move();
    return false;
}

static bool is_short(int r) {
    EACH(m, material_count) if (requests[r].missing[m] > 0) return true;
    return false;
}
