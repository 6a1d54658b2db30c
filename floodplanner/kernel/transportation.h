/* The transportation problem of one material in each of many floods, by successive shortest paths.
 *
 *     min sum(cost * flow)   s.t.   sum_i flow[i, j] = demand[j],   sum_j flow[i, j] <= limit[i],
 *                                   sum_i max(0, sum_j flow[i, j] - own[i]) <= pool
 *
 * A shortage is a flow from one more stockpile, which has no limit. Costs are whole numbers, so that lengths add up
 * exactly and rounding cannot make a cycle look negative.
 */
#define TRACE 1e-9 /* Units below this are rounding. */

enum { FROM_SOURCE = -1, FROM_POOL = -2 };

typedef struct {
    int sources, sites; /* The last source is the shortage. */
    double *cost, *flow; /* [j, i] */
    double *own, *limit, *shipped, pool_left;
    double *to_source, *to_site, to_pool; /* Lengths of the shortest paths in the residual network. */
    int *before_source, *before_site, before_pool;
} Transport;

static inline bool shortens(double length, double *known) {
    bool shorter = length < *known;
    if (shorter) *known = length;
    return shorter;
}

/* Bellman-Ford, over the first `sites` sites. */
static void find_shortest_paths(Transport *t, int sites) {
    t->to_pool = t->pool_left > TRACE ? 0 : INFINITE;
    t->before_pool = FROM_SOURCE;
    EACH(j, sites) t->to_site[j] = INFINITE;
    EACH(i, t->sources) {
        bool has_own = t->shipped[i] < t->own[i] - TRACE, has_room = t->shipped[i] < t->limit[i] - TRACE;
        t->to_source[i] = has_own ? 0 : has_room ? t->to_pool : INFINITE;
        t->before_source[i] = has_own ? FROM_SOURCE : FROM_POOL;
    }
    for (int pass = 0, changed = true; changed && pass <= t->sources + 1; pass++) {
        changed = false;
        EACH(j, sites) {
            const double *cost = &t->cost[j * t->sources], *flow = &t->flow[j * t->sources];
            EACH(i, t->sources) if (shortens(t->to_source[i] + cost[i], &t->to_site[j])) t->before_site[j] = i;
            EACH(i, t->sources) {
                if (flow[i] > TRACE && shortens(t->to_site[j] - cost[i], &t->to_source[i])) {
                    t->before_source[i] = j;
                    changed = true;
                }
            }
        }
        EACH(i, t->sources)
            if (t->shipped[i] > t->own[i] + TRACE && shortens(t->to_source[i], &t->to_pool)) t->before_pool = i;
        EACH(i, t->sources) {
            if (t->shipped[i] < t->limit[i] - TRACE && shortens(t->to_pool, &t->to_source[i])) {
                t->before_source[i] = FROM_POOL;
                changed = true;
            }
        }
    }
}

/* Walks the shortest path back from site j, sending `units` along it. Returns the most that it could have taken. */
static double send(Transport *t, int j, double units) {
    double room = INFINITE;
    int i = t->before_site[j];
    t->flow[j * t->sources + i] += units;
    EACH(hop, 2 * t->sources + 2) {
        j = t->before_source[i];
        if (j >= 0) {
            room = lesser(room, t->flow[j * t->sources + i]);
            t->flow[j * t->sources + i] -= units;
            i = t->before_site[j];
            t->flow[j * t->sources + i] += units;
            continue;
        }
        room = lesser(room, (j == FROM_SOURCE ? t->own[i] : t->limit[i]) - t->shipped[i]);
        t->shipped[i] += units;
        if (j == FROM_SOURCE) return room;
        if (t->before_pool == FROM_SOURCE) {
            room = lesser(room, t->pool_left);
            t->pool_left -= units;
            return room;
        }
        i = t->before_pool;
        room = lesser(room, t->shipped[i] - t->own[i]);
        t->shipped[i] -= units;
    }
    __builtin_trap();
}

/* Returns the number of flows, then each flood's price of stock [s, i], then each flow as (s, i, j, units). */
double *EXPORT(transport)(void) {
    int floods = read_int(), stockpiles = read_int(), sites = read_int(), maps = read_int(), sources = stockpiles + 1;
    double pool = *read_reals(1), shortage_cost = *read_reals(1);
    const double *costs = read_reals(maps * stockpiles * sites), *demands = read_reals(floods * sites);
    const int *map_of = read_ints(floods);
    int *site_of = NEW(int, sites);
    Transport t;
    t.sources = sources;
    t.own = read_reals(sources), t.limit = read_reals(sources);
    t.cost = NEW(double, sites * sources), t.flow = NEW(double, sites * sources), t.shipped = NEW(double, sources);
    t.to_source = NEW(double, sources), t.before_source = NEW(int, sources);
    t.to_site = NEW(double, sites), t.before_site = NEW(int, sites);
    double *answer = zeros(1 + floods * stockpiles);
    EACH(s, floods) {
        t.sites = 0, t.pool_left = pool;
        EACH(i, sources) t.shipped[i] = 0;
        EACH(site, sites) {
            double wanted = demands[s * sites + site];
            if (wanted <= 0) continue;
            int j = t.sites++;
            site_of[j] = site;
            EACH(i, stockpiles) t.cost[j * sources + i] = costs[(map_of[s] * stockpiles + i) * sites + site];
            t.cost[j * sources + stockpiles] = shortage_cost;
            EACH(i, sources) t.flow[j * sources + i] = 0;
            while (wanted > TRACE) {
                find_shortest_paths(&t, t.sites);
                double units = lesser(wanted, send(&t, j, 0));
                send(&t, j, units);
                wanted -= units;
            }
        }
        /* The dual: a unit more at i is worth the most by which it undercuts some site's marginal cost. */
        find_shortest_paths(&t, t.sites);
        EACH(j, t.sites) EACH(i, stockpiles) {
            double *price = &answer[1 + s * stockpiles + i];
            *price = greater(*price, t.to_site[j] - t.cost[j * sources + i]);
            if (t.flow[j * sources + i] <= TRACE) continue;
            double *flow = NEW(double, 4); /* Right behind the answer so far. */
            flow[0] = s, flow[1] = i, flow[2] = site_of[j], flow[3] = t.flow[j * sources + i];
            answer[0]++;
        }
    }
    return answer;
}
