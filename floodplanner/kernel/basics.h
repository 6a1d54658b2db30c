/* Memory, input and random numbers, with no C library. */
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define EXPORT(name) __attribute__((export_name(#name))) name
#define EACH(index, count) for (int index = 0; index < (count); index++)
#define NEW(type, count) ((type *)allocate(sizeof(type) * (uint64_t)(count)))
#define INFINITE __builtin_inf()
#define NONE (-1)

enum { PAGE_BYTES = 65536 };

static inline double lesser(double a, double b) { return a < b ? a : b; }
static inline double greater(double a, double b) { return a > b ? a : b; }
static inline int fewer(int a, int b) { return a < b ? a : b; }
static inline int more(int a, int b) { return a > b ? a : b; }

static inline int after(int n, int count) { return n + 1 < count ? n + 1 : 0; } /* Round a circle. */

extern unsigned char __heap_base;
static uint64_t first_free_byte;
static const double *unread;

/* Memory that is not cleared, and that lasts until the next problem. */
static void *allocate(uint64_t bytes) {
    uint64_t start = first_free_byte, held = (uint64_t)__builtin_wasm_memory_size(0) * PAGE_BYTES;
    first_free_byte += (bytes + 7) / 8 * 8;
    if (first_free_byte > UINT32_MAX) __builtin_trap();
    if (first_free_byte > held && __builtin_wasm_memory_grow(0, (first_free_byte - held) / PAGE_BYTES + 1) == SIZE_MAX)
        __builtin_trap();
    return (void *)(uintptr_t)start;
}

/* Forgets the last problem, and gives the place at which to write the next. */
double *EXPORT(make_room)(int count) {
    first_free_byte = ((uintptr_t)&__heap_base + 7) / 8 * 8;
    double *input = NEW(double, count);
    unread = input;
    return input;
}

static double *read_reals(int count) {
    unread += count;
    return (double *)unread - count;
}

static int read_int(void) { return (int)*read_reals(1); }

static int *read_ints(int count) {
    int *values = NEW(int, count);
    EACH(n, count) values[n] = read_int();
    return values;
}

static double *zeros(int count) {
    double *values = NEW(double, count);
    EACH(n, count) values[n] = 0;
    return values;
}

static uint64_t random_state;

/* A 64-bit linear congruential generator, of which only the high half is random enough to use. */
static inline uint32_t random_bits(void) {
    random_state = random_state * 6364136223846793005u + 1442695040888963407u;
    return random_state >> 32;
}

static inline int random_below(int count) { return (uint64_t)random_bits() * count >> 32; }
static inline bool one_in(int count) { return random_below(count) == 0; }

/* Close to -log(uniform): each leading zero bit is one halving, and a uniform fraction fills in between. */
static inline double random_exponential(void) {
    return 0.693 * (__builtin_clz(random_bits() | 1) + random_bits() / 4294967296.0);
}
