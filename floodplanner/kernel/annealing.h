/* Simulated annealing over the tours, which may overrun their deadlines at a price.
 *
 *     energy = money + lateness + shortage + overtime_price * overtime + step_price * sum of the trucks' ends
 *
 * The best schedule without overtime is kept apart, so there is always one to hand back. scheduling/search.py sets
 * the temperatures.
 */
enum { COLUMNS = 5 }; /* A trip is written as (group, truck in it, stockpile, request, start), and then its load. */

#define FORBIDDING 1e30 /* A price of overtime that nothing outweighs. */

static double *best; /* Its cost, the number of trips, and the trips tour by tour. */
static int best_finish, best_ends;
static double trip_money, trip_lateness; /* Scales for the temperature, from the first schedule. */
static double learnt_overtime_price;

static void remember_if_best(void) {
    if (total_overtime) return;
    double cost = 0;
    int finish = 0, ends = 0;
    EACH(r, request_count) EACH(m, material_count) cost += requests[r].missing[m] * requests[r].shortage_cost[m];
    EACH(truck, truck_count) {
        Score score = tours[truck].score;
        cost += score.money + score.lateness_cost, finish = more(finish, score.end), ends += score.end;
    }
    bool sooner = finish < best_finish || (finish == best_finish && ends < best_ends);
    if (cost >= best[0] * (1 - 1e-13) && !(cost <= best[0] * (1 + 1e-13) && sooner)) return;
    best[0] = cost, best[1] = trips_in_use, best_finish = finish, best_ends = ends;
    double *row = best + 2;
    EACH(truck, truck_count) EACH(place, tours[truck].length) {
        const Group *group = tours[truck].group;
        const Trip *trip = &trips[tours[truck].visits[place].trip];
        *row++ = group - groups, *row++ = truck - group->first_truck, *row++ = trip->stockpile, *row++ = trip->request;
        *row++ = tours[truck].visits[place].start;
        EACH(m, material_count) *row++ = trip->load[m];
    }
}

/* Adds trips to the tours, as far as there are trucks, roads, stock and need for them. */
static void follow(const double *rows, int count) {
    EACH(n, count) {
        const double *row = rows + n * (COLUMNS + material_count);
        const Group *group = &groups[(int)row[0]];
        int truck = group->first_truck + (int)row[1], i = (int)row[2], r = (int)row[3];
        double units = 0;
        if (row[1] >= group->count || tours[truck].length >= longest_tour || !room_for_a_trip()) continue;
        EACH(m, material_count)
            units += load_in_hand[m] = lesser(row[COLUMNS + m], lesser(stock_at(i, m), requests[r].missing[m]));
        if (units <= 0) continue;
        add_visit(truck, tours[truck].length, make_trip(i, r, load_in_hand), (int)row[4]);
        settle(INFINITE, NOT_BEFORE_ITS_STARTS);
    }
}

/* Ends each tour before its first trip that overruns, and then serves what it can of the rest. */
static void make_whole(void) {
    overtime_price = step_price = 0;
    EACH(truck, truck_count) {
        Tour *tour = &tours[truck];
        int in_time = 0;
        for (; in_time < tour->length; in_time++) {
            const Trip *trip = &trips[tour->visits[in_time].trip];
            int finish = tour->visits[in_time].start + out_steps(trip->stockpile, trip->site);
            if (finish > requests[trip->request].deadline) break;
        }
        while (tour->length > in_time) drop_visit(truck, tour->length - 1);
    }
    settle(INFINITE, NOT_BEFORE_ITS_STARTS);
    remember_if_best();
    overtime_price = FORBIDDING, step_price = 1e-9 * trip_money;
    if (truck_count) serve_the_rest();
    remember_if_best();
}

static void restore(const double *rows, int count) {
    overtime_price = step_price = 0;
    EACH(truck, truck_count) while (tours[truck].length) drop_visit(truck, tours[truck].length - 1);
    settle(INFINITE, NOT_BEFORE_ITS_STARTS);
    follow(rows, count);
}

/* What a trip typically costs beyond the handling that any source would need, and what a step late costs it. */
static void measure_scales(void) {
    trip_money = trip_lateness = 0;
    EACH(m, material_count) {
        wanted[m] = INFINITE;
        EACH(i, stockpile_count) EACH(j, site_count) wanted[m] = lesser(wanted[m], unit_cost(i, j)[m]);
    }
    EACH(truck, truck_count) EACH(place, tours[truck].length) {
        const Trip *trip = &trips[tours[truck].visits[place].trip];
        const Group *group = tours[truck].group;
        double money = trip->carrying_cost + 2 * group->km_cost * km(trip->stockpile, trip->site) +
                       group->fixed_cost * out_steps(trip->stockpile, trip->site) / horizon;
        EACH(m, material_count) money -= trip->load[m] * wanted[m];
        trip_money += greater(0, money) / trips_in_use, trip_lateness += trip->cost_per_step_late / trips_in_use;
    }
    learnt_overtime_price = trip_money > 0 ? trip_money : 1e-4 * best[0] + 1e-300;
}

/* Reads a problem, and builds a first schedule from the trips or consignments that come with it. */
double *EXPORT(begin)(void) {
    random_state = read_int();
    int given = read_int();
    read_network(), read_supply(), read_requests(), read_trucks(given);
    open_calendar(), open_tours(), open_packing();
    best = NEW(double, 2 + most_trips * (COLUMNS + material_count));
    best[0] = INFINITE, trip_money = 1, overtime_price = step_price = 0;
    const double *rows = read_reals(given * (COLUMNS + material_count));
    follow(rows, given);
    read_consignments();
    if (!given) schedule_consignments();
    bool overran = total_overtime > 0;
    make_whole();
    if (overran) restore(rows, given);
    measure_scales();
    return best;
}

/* The first schedules of many problems, one behind the other. Returns the place behind them, which holds their length. */
double *EXPORT(begin_many)(int problems) {
    double *answers = NEW(double, 0), *end = answers;
    EACH(n, problems) {
        begin();
        int length = 2 + (int)best[1] * (COLUMNS + material_count);
        EACH(place, length) *end++ = best[place];
        first_free_byte = (uintptr_t)end;
    }
    *NEW(double, 1) = end - answers;
    return end;
}

/* Returns the moves that left no overtime, or NONE once the best costs no more than the target. */
static int try_moves(int moves, double temperature, double target) {
    int in_time = 0;
    EACH(move, moves) {
        int kind = trips_in_use ? random_below(100) : 0;
        if (kind < REPACK_PERCENT) repack();
        else if (kind < REPACK_PERCENT + CHANGE_SOURCE_PERCENT) change_source();
        else exchange();
        EACH(n, edited_count) if (tours[edited[n]].length > longest_tour) take_back_move();
        if (edited_count && settle(temperature * random_exponential(), AT_EARLIEST_SLOTS)) remember_if_best();
        if (best[0] <= target) return NONE;
        in_time += !total_overtime;
    }
    return in_time;
}

static bool any_load_is_late(void) {
    EACH(truck, truck_count) if (tours[truck].score.lateness_cost > 0) return true;
    return false;
}

/* The price of overtime rises while the tours overrun and falls while they do not, so it finds what time is worth.
 * The temperature and the price of every step follow it. */
void EXPORT(anneal)(int rounds, int moves, double time_heat, double money_heat, double step_share, double adaptation,
                    double target) {
    EACH(round, truck_count && request_count ? rounds : 0) {
        overtime_price = learnt_overtime_price;
        double time_worth = greater(overtime_price, any_load_is_late() ? trip_lateness : 0);
        step_price = step_share * time_worth;
        int in_time = try_moves(moves, time_heat * time_worth + money_heat * trip_money, target);
        if (in_time == NONE) return;
        if (10 * in_time < moves) learnt_overtime_price = lesser(overtime_price * adaptation, FORBIDDING);
        if (2 * in_time > moves) learnt_overtime_price = greater(overtime_price / adaptation, 1e-12 * best[0]);
    }
}

/* Leaves the search at the best schedule, after giving the one in hand its chance. */
void EXPORT(return_to_best)(void) {
    make_whole();
    restore(best + 2, (int)best[1]);
}

/* Annealing on money alone, with no overtime allowed. */
void EXPORT(polish)(int moves, double money_heat, double target) {
    overtime_price = FORBIDDING, step_price = 0.02 * money_heat * trip_money + 1e-12 * best[0];
    if (truck_count && request_count) try_moves(moves, money_heat * trip_money + 0.3 * step_price, target);
}
