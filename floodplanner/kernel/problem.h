/* A scheduling problem, as scheduling/problem.py describes and writes it. */
#define NEVER 100000000      /* Steps, on a closed road. Three of them still fit an int. */
#define SIZE_TOLERANCE 1e-9

typedef struct {
    int site, due, deadline;
    double *missing;             /* [m]: what no trip carries yet. */
    const double *shortage_cost; /* [m] */
} Request;

typedef struct {
    int count, first_truck;
    int to_open; /* How many of them list scheduling may use. */
    double weight_t, volume_m3, km_cost, fixed_cost;
    const int *ready;          /* [i]: the step at which such a truck can first be there. */
    const double *approach_km; /* [i] */
} Group;

static int stockpile_count, site_count, material_count, request_count, group_count, truck_count;
static int most_trips, last_deadline, horizon;
static const int *out_table, *back_table, *departures, *arrivals;
static const double *km_table, *home_km, *unit_weight_t, *unit_volume_m3, *unit_cost_table, *late_cost;
static double *own_left, *limit_left, *pool_left; /* See formulation/supply.py. Own stock is overdrawn from the pool. */
static Request *requests;
static Group *groups;

static inline int out_steps(int i, int j) { return out_table[i * site_count + j]; }
static inline int back_steps(int i, int j) { return back_table[i * site_count + j]; }
static inline double km(int i, int j) { return km_table[i * site_count + j]; }
static inline const double *unit_cost(int i, int j) { return &unit_cost_table[(i * site_count + j) * material_count]; }

static inline double stock_at(int i, int m) {
    int at = i * material_count + m;
    return lesser(limit_left[at], greater(0, own_left[at]) + pool_left[m]);
}

/* Units below 0 go back. */
static inline void draw_stock(int i, int m, double units) {
    int at = i * material_count + m;
    pool_left[m] -= greater(0, units - own_left[at]) - greater(0, -own_left[at]);
    own_left[at] -= units, limit_left[at] -= units;
}

static void read_network(void) {
    stockpile_count = read_int(), site_count = read_int(), material_count = read_int();
    int lanes = stockpile_count * site_count;
    out_table = read_ints(lanes), back_table = read_ints(lanes), km_table = read_reals(lanes);
    home_km = read_reals(site_count);
    departures = read_ints(stockpile_count), arrivals = read_ints(site_count);
    unit_weight_t = read_reals(material_count), unit_volume_m3 = read_reals(material_count);
    unit_cost_table = read_reals(lanes * material_count);
}

static void read_supply(void) {
    own_left = read_reals(stockpile_count * material_count), limit_left = read_reals(stockpile_count * material_count);
    pool_left = read_reals(material_count);
}

static void read_requests(void) {
    request_count = read_int(), last_deadline = 0;
    requests = NEW(Request, request_count);
    EACH(r, request_count) requests[r].site = read_int();
    EACH(r, request_count) requests[r].due = read_int();
    EACH(r, request_count) last_deadline = more(last_deadline, requests[r].deadline = read_int());
    EACH(r, request_count) requests[r].missing = read_reals(material_count);
    EACH(r, request_count) requests[r].shortage_cost = read_reals(material_count);
    late_cost = read_reals(material_count);
    horizon = 2 * last_deadline + 2; /* The search may overrun, at a price. */
}

/* More trips than any sensible schedule has: there are not the slots, or most would run less than half full. */
static int trips_enough(void) {
    double trips = 0, slots = 0;
    EACH(r, request_count) EACH(m, material_count) {
        double share = 0;
        EACH(g, group_count) {
            double of_truck = greater(unit_weight_t[m] / groups[g].weight_t, unit_volume_m3[m] / groups[g].volume_m3);
            if (groups[g].count && of_truck <= 1 + 1e-6) share = greater(share, of_truck);
        }
        trips += lesser(requests[r].missing[m], 2 * share * requests[r].missing[m] + 2 + stockpile_count / 4);
    }
    EACH(i, stockpile_count) slots += (double)departures[i] * horizon;
    return (int)lesser(trips, slots);
}

static void read_trucks(int trips_given) {
    group_count = read_int(), truck_count = 0;
    groups = NEW(Group, group_count);
    EACH(g, group_count) groups[g].count = read_int();
    EACH(g, group_count) groups[g].weight_t = *read_reals(1), groups[g].volume_m3 = *read_reals(1);
    EACH(g, group_count) groups[g].km_cost = *read_reals(1);
    EACH(g, group_count) groups[g].fixed_cost = *read_reals(1);
    EACH(g, group_count) groups[g].ready = read_ints(stockpile_count);
    EACH(g, group_count) groups[g].approach_km = read_reals(stockpile_count);
    most_trips = more(trips_enough(), trips_given) + 16;
    EACH(g, group_count) {
        groups[g].count = fewer(groups[g].count, most_trips);
        groups[g].first_truck = truck_count;
        truck_count += groups[g].count;
    }
}
