/* Each quantity of the network report against its definition, by trying everything. */
#include "analysis/controllability.h"
#include "analysis/report.h"
#include "model/projection.h"
#include "support/systems.h"

#define MOST_STATES 7
#define MOST_STATES_FOR_RANK 90
#define PRIME G_GUINT64_CONSTANT(2147483647)

/* All the matchings of the edges that are on, without the state `deleted`. */
typedef struct {
  const ReinsSystem *system;
  guint n_states, deleted;
  guint arc_into[MOST_STATES];
  guint size, n_maximum;
  guint n_unmatched[MOST_STATES], n_with_edge[MOST_STATES * MOST_STATES];
} Census;

static gboolean
is_on_edge(const ReinsSystem *system, guint a)
{
  return reins_system_is_edge(system, a) && !(reins_system_arc(system, a)->flags & REINS_ARC_OFF);
}

static void
count_matching(Census *self, guint size)
{
  if (size > self->size) {
    self->size = size;
    self->n_maximum = 0;
    memset(self->n_unmatched, 0, sizeof self->n_unmatched);
    memset(self->n_with_edge, 0, sizeof self->n_with_edge);
  }
  self->n_maximum += size == self->size;
  for (guint v = 0; size == self->size && v < self->n_states; v++)
    if (self->arc_into[v] == REINS_NONE)
      self->n_unmatched[v]++;
    else
      self->n_with_edge[self->arc_into[v]]++;
}

static void
enumerate(Census *self, guint head, guint tails) /* NOLINT(misc-no-recursion) */
{
  if (head == self->n_states) {
    count_matching(self, __builtin_popcount(tails));
    return;
  }
  self->arc_into[head] = REINS_NONE;
  enumerate(self, head + 1, tails);
  for (guint a = 0; a < reins_system_n_arcs(self->system); a++) {
    const ReinsArc *arc = reins_system_arc(self->system, a);
    if (is_on_edge(self->system, a) && arc->head == head && !(tails >> arc->tail & 1) &&
        head != self->deleted && arc->tail != self->deleted) {
      self->arc_into[head] = a;
      enumerate(self, head + 1, tails | 1U << arc->tail);
    }
  }
}

static Census
take_census(const ReinsSystem *system, guint n_states, guint deleted)
{
  Census census = {system, n_states, deleted};
  enumerate(&census, 0, 0);
  return census;
}

/* The classes are in this order for drivers and for edges. */
static guint
every_some_or_none(guint count, guint of)
{
  return count == of ? 0 : count > 0 ? 1 : 2;
}

/* Reduces @row by the @basis, whose row i has its first entry at i, and adds what is left. */
static gboolean
extend_basis(guint64 *basis, guint n, guint64 *row)
{
  for (guint i = 0; i < n; i++) {
    guint64 *pivot = basis + (gsize)i * n, factor = row[i];
    if (factor != 0 && pivot[i] == 0) {
      memcpy(pivot, row, n * sizeof *row);
      return TRUE;
    }
    for (guint j = i; factor != 0 && j < n; j++)
      row[j] = (row[j] * pivot[i] + (PRIME - factor) * pivot[j]) % PRIME;
  }
  return FALSE;
}

/* Of [b Ab …], for random entries modulo a prime. */
static guint
kalman_rank(const ReinsSystem *system, guint n, guint driven)
{
  g_autofree guint64 *basis = g_new0(guint64, (gsize)n * n);
  guint64 column[MOST_STATES_FOR_RANK] = {0}, row[MOST_STATES_FOR_RANK];
  column[driven] = 1;
  for (guint rank = 0;; rank++) {
    memcpy(row, column, sizeof row);
    if (!extend_basis(basis, n, row))
      return rank;
    memcpy(row, column, sizeof row);
    memset(column, 0, sizeof column);
    g_autoptr(GRand) entries = g_rand_new_with_seed(driven);
    for (guint a = 0; a < reins_system_n_arcs(system); a++) {
      const ReinsArc *arc = reins_system_arc(system, a);
      if (is_on_edge(system, a))
        column[arc->head] =
            (column[arc->head] + g_rand_int(entries) % PRIME * row[arc->tail]) % PRIME;
    }
  }
}

/* The fewest states that control the system, each with an input of its own. */
static guint
count_dedicated(const ReinsSystem *system, guint n)
{
  g_autoptr(ReinsSystem) driven = test_system_bare(n, n);
  for (guint v = 0; v < n; v++)
    reins_system_add_arc(driven, &(ReinsArc){n + v, v});
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    if (is_on_edge(system, a))
      reins_system_add_arc(driven, reins_system_arc(system, a));
  guint fewest = n;
  for (guint set = 1; set < 1U << n; set++) {
    guint8 chosen[MOST_STATES * (MOST_STATES + 1)] = {0};
    for (guint v = 0; v < n; v++)
      chosen[v] = set >> v & 1;
    g_autoptr(ReinsDigraph) digraph = reins_digraph_new(driven, chosen);
    g_autoptr(ReinsControllability) verdict = reins_controllability_new(digraph, NULL);
    if (verdict->controllable)
      fewest = MIN(fewest, (guint)__builtin_popcount(set));
  }
  return fewest;
}

static ReinsSystem *
draw_system(GRand *rand, guint n)
{
  ReinsSystem *system =
      test_system_random(rand, &(Recipe){n, 2, test_below(rand, 5 * n / 2 + 1), 3});
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    if (test_below(rand, 8) == 0)
      reins_system_arc(system, a)->flags |= REINS_ARC_OFF;
  return system;
}

static void
check_profile(const ReinsReport *report, const ReinsSystem *system)
{
  guint entered = 0, left = 0;
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    entered |= is_on_edge(system, a) << reins_system_arc(system, a)->head;
    left |= is_on_edge(system, a) << reins_system_arc(system, a)->tail;
  }
  int excess = __builtin_popcount(entered) - __builtin_popcount(left);
  g_assert_cmpuint(report->sources, ==, report->n_states - __builtin_popcount(entered));
  g_assert_cmpint(report->external_dilations, ==, MAX(excess, 0));
  g_assert_cmpuint(report->sources + MAX(excess, 0) + report->internal_dilations, ==,
                   report->unmatched);
}

static void
test_classes(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(16);
  guint seen[REINS_N_MEASURES][REINS_N_CLASSES] = {0};
  for (int round = 0; round < 1500; round++) {
    guint n = 1 + test_below(rand, MOST_STATES);
    g_autoptr(ReinsSystem) drawing = draw_system(rand, n);
    g_autoptr(ReinsSystem) system = reins_system_project(drawing, round % 2);
    g_autoptr(ReinsReport) report = reins_report_new(drawing, round % 2, NULL);
    Census all = take_census(system, n, REINS_NONE);
    g_assert_cmpuint(report->unmatched, ==, n - all.size);
    g_assert_cmpuint(report->drivers, ==, MAX(1, n - all.size));
    g_assert_cmpuint(report->dedicated, ==, count_dedicated(system, n));
    check_profile(report, system);
    for (guint v = 0; v < n; v++) {
      guint unmatched = n - 1 - take_census(system, n, v).size;
      g_assert_cmpuint(report->values[REINS_MEASURE_DRIVER][v], ==,
                       every_some_or_none(all.n_unmatched[v], all.n_maximum));
      g_assert_cmpuint(report->values[REINS_MEASURE_DELETION][v], ==,
                       unmatched > report->unmatched   ? REINS_DELETION_INDISPENSABLE
                       : unmatched < report->unmatched ? REINS_DELETION_DISPENSABLE
                                                       : REINS_DELETION_NEUTRAL);
      g_assert_cmpuint(report->values[REINS_MEASURE_CENTRALITY][v], ==, kalman_rank(system, n, v));
    }
    for (guint a = 0; a < reins_system_n_arcs(system); a++)
      g_assert_cmpuint(report->values[REINS_MEASURE_EDGE_CLASS][a], ==,
                       is_on_edge(system, a) ? every_some_or_none(all.n_with_edge[a], all.n_maximum)
                                             : REINS_NONE);
    for (guint i = 0; i < REINS_N_MEASURES * REINS_N_CLASSES; i++)
      seen[i / REINS_N_CLASSES][i % REINS_N_CLASSES] +=
          report->counts[i / REINS_N_CLASSES][i % REINS_N_CLASSES];
  }
  for (guint i = 0; i < REINS_N_MEASURES * REINS_N_CLASSES; i++)
    g_assert_true(i / REINS_N_CLASSES == REINS_MEASURE_CENTRALITY ||
                  seen[i / REINS_N_CLASSES][i % REINS_N_CLASSES] > 100);
}

static guint
count_unmatched_without(const ReinsSystem *system, guint state)
{
  g_autoptr(ReinsSystem) rest = reins_system_copy(system);
  for (guint a = 0; a < reins_system_n_arcs(rest); a++)
    if (reins_system_arc(rest, a)->head == state || reins_system_arc(rest, a)->tail == state)
      reins_system_arc(rest, a)->flags |= REINS_ARC_OFF;
  g_autoptr(ReinsDigraph) digraph = reins_digraph_new(rest, NULL);
  g_autoptr(ReinsMatching) matching = reins_matching_new(digraph);
  reins_matching_grow(matching, digraph, FALSE, NULL);
  return digraph->n_states - 1 - matching->size;
}

/* These take several phases of matching, and more than one batch of targets. */
static void
test_larger_systems(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(1980);
  for (guint round = 0; round < 24; round++) {
    guint n = round % 4 == 0 ? MOST_STATES_FOR_RANK : 15 + test_below(rand, 25);
    g_autoptr(ReinsSystem) system = test_system_random(rand, &(Recipe){n, 0, n + round * n / 6});
    g_autoptr(ReinsReport) report = reins_report_new(system, REINS_ACTUATORS, NULL);
    for (guint v = 0; v < n; v++) {
      g_assert_cmpuint(report->values[REINS_MEASURE_CENTRALITY][v], ==, kalman_rank(system, n, v));
      g_assert_cmpuint(report->values[REINS_MEASURE_DELETION][v], ==,
                       REINS_DELETION_NEUTRAL + report->unmatched -
                           count_unmatched_without(system, v));
    }
  }
}

static void
test_limit_and_stop(void)
{
  guint n = REINS_MOST_STATES_FOR_FULL_REPORT;
  g_autoptr(ReinsSystem) chain = test_system_bare(n, 0);
  for (guint v = 1; v < n; v++)
    reins_system_add_arc(chain, &(ReinsArc){v - 1, v});
  g_autoptr(ReinsReport) full = reins_report_new(chain, REINS_ACTUATORS, NULL);
  g_assert_cmpuint(full->values[REINS_MEASURE_CENTRALITY][0], ==, n);
  g_assert_cmpuint(full->counts[REINS_MEASURE_DELETION][REINS_DELETION_INDISPENSABLE], ==, n - 2);

  g_autoptr(ReinsSystem) longer = reins_system_copy(chain);
  reins_system_add_vertex(longer, &(ReinsVertex){"last"});
  g_autoptr(ReinsReport) part = reins_report_new(longer, REINS_ACTUATORS, NULL);
  g_assert_null(part->values[REINS_MEASURE_CENTRALITY]);
  g_assert_null(part->values[REINS_MEASURE_DELETION]);
  g_assert_cmpuint(part->drivers, ==, 2);

  g_autoptr(ReinsProgress) progress = reins_progress_new();
  reins_progress_cancel(progress);
  g_assert_null(reins_report_new(chain, REINS_SENSORS, progress));
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/report/classes", test_classes);
  g_test_add_func("/report/larger-systems", test_larger_systems);
  g_test_add_func("/report/limit-and-stop", test_limit_and_stop);
  return g_test_run();
}
