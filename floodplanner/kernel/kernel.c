/* The engine's inner loops, compiled to WebAssembly by `python run.py kernel`.
 *
 * Python writes a problem into memory as one run of doubles, calls one of the functions marked EXPORT, and reads the
 * answer back. Nothing here calls the system, so the same input gives the same answer on every machine.
 * Letters are the engine's: i a stockpile, j a site, m a material, r a request, g a group of like trucks.
 */
#include "basics.h"
#include "transportation.h"
#include "problem.h"
#include "bay_calendar.h"
#include "tours.h"
#include "load_packing.h"
#include "insertion.h"
#include "list_scheduling.h"
#include "moves.h"
#include "annealing.h"
