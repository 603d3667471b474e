#include "solve/cuts/incumbent.h"

#include "solve/cuts/rounding.h"

#include <float.h>
#include <math.h>

/* Well inside the tie tolerance, and well above the rounding of a sum. */
#define OPTIMALITY_TOLERANCE (REINS_TIE_TOLERANCE / 16)
#define MOST_DECIMALS 6
#define MOST_STEPS 1e12
/* The share of a step that is left for the rounding of decimals. */
#define STEP_MARGIN 0.01

/* The greatest common divisor of the weights times @scale, or 0 unless they are integers. */
static double
find_divisor(const ReinsIncumbent *self, double scale)
{
  double divisor = 0;
  for (guint j = 0; j < self->covering->n_integers; j++) {
    double steps = self->weights[j] * scale;
    if (fabs(steps - round(steps)) > 2 * DBL_EPSILON * steps)
      return 0;
    for (double rest = round(steps); rest > 0;) {
      double next = fmod(divisor, rest);
      divisor = rest;
      rest = next;
    }
  }
  return divisor;
}

static double
find_step(const ReinsIncumbent *self)
{
  double step = 0;
  for (int decimals = 0; decimals <= MOST_DECIMALS && step == 0; decimals++)
    step = find_divisor(self, pow(10, decimals)) / pow(10, decimals);
  return step;
}

static gboolean
counts_in_steps(const ReinsIncumbent *self, double value)
{
  return value < self->step * MOST_STEPS;
}

static void
settle_columns(ReinsIncumbent *self)
{
  for (guint j = 0; j < self->covering->n_integers; j++) {
    double reduced = self->root_reduced_costs[j];
    if (self->settled[j] != REINS_UNSETTLED)
      continue;
    if (self->weights[j] > self->cutoff)
      self->settled[j] = 0;
    else if (self->root_bound + fabs(reduced) > self->cutoff)
      self->settled[j] = reduced < 0;
  }
}

static double
value_of(const ReinsIncumbent *self, const ReinsSelection *selection)
{
  return self->search->count ? selection->count : selection->cost;
}

static void
consider(ReinsIncumbent *self, const ReinsSelection *selection)
{
  ReinsCutSearch *search = self->search;
  double value = value_of(self, selection);
  if (value > self->cutoff || selection->count > search->k)
    return;
  g_clear_pointer(&search->best, reins_selection_free);
  search->best = reins_selection_copy(selection, self->covering->analysis->system);
  self->cutoff = nextafter(value * (1 - OPTIMALITY_TOLERANCE), 0);
  if (counts_in_steps(self, value))
    self->cutoff = MIN(self->cutoff, value - self->step * (1 - STEP_MARGIN));
  if (value == 0 || value <= search->enough)
    self->cutoff = -1;
  settle_columns(self);
}

ReinsIncumbent *
reins_incumbent_new(const ReinsCovering *covering, ReinsCutSearch *search, ReinsProgress *progress)
{
  guint n = covering->n_integers;
  ReinsIncumbent *self = g_new(ReinsIncumbent, 1);
  *self = (ReinsIncumbent){covering,
                           search,
                           progress,
                           g_new(double, n),
                           .cutoff = search->ceiling,
                           .settled = g_new(guint8, n),
                           .root_reduced_costs = g_new0(double, n)};
  for (guint j = 0; j < n; j++) {
    self->weights[j] = search->count ? j < covering->n_links : covering->costs[j];
    self->settled[j] = j >= covering->n_links && self->weights[j] == 0 ? 1 : REINS_UNSETTLED;
  }
  for (guint x = 0; x < covering->n_links; x++)
    if (reins_system_is_required(covering->analysis->system, covering->link_of_column[x]))
      self->settled[x] =
          self->settled[reins_covering_input_column(covering, covering->link_of_column[x])] = 1;
  self->step = find_step(self);
  settle_columns(self);
  if (search->start)
    consider(self, search->start);
  return self;
}

void
reins_incumbent_free(ReinsIncumbent *self)
{
  g_free(self->weights);
  g_free(self->settled);
  g_free(self->root_reduced_costs);
  g_free(self);
}

static void
publish(ReinsIncumbent *self, const ReinsLossTest *test, const guint8 *chosen)
{
  const ReinsSystem *system = self->covering->analysis->system;
  const guint *arc_into = reins_loss_test_get_matching(test);
  ReinsScore score = reins_score_links(system, chosen);
  g_autoptr(ReinsSelection) selection = g_new0(ReinsSelection, 1);
  selection->cost = score.cost;
  selection->links = g_new0(ReinsChosenLink, score.count);
  selection->arc_into = g_memdup2(arc_into, reins_system_n_vertices(system) * sizeof(guint));
  for (guint x = 0; x < self->covering->n_links; x++) {
    guint link = self->covering->link_of_column[x];
    gboolean is_matched = arc_into[reins_system_arc(system, link)->head] == link;
    if (chosen[link])
      selection->links[selection->count++] =
          (ReinsChosenLink){link, is_matched ? REINS_ROLE_MATCHING : REINS_ROLE_REACHABILITY};
  }
  consider(self, selection);
  self->search->notify(self->search->notify_data, selection);
}

void
reins_incumbent_offer(ReinsIncumbent *self, ReinsLossTest *test, guint8 *chosen)
{
  publish(self, test, chosen);
  reins_drop_needless(self->covering, test, self->covering->costs, chosen, self->progress);
  if (reins_loss_test_run(test, chosen, NULL, NULL))
    publish(self, test, chosen);
}

void
reins_incumbent_raise_bound(ReinsIncumbent *self, double bound)
{
  ReinsCutSearch *search = self->search;
  if (bound > 0 && counts_in_steps(self, bound))
    bound = ceil(bound / self->step - STEP_MARGIN) * self->step;
  bound = MIN(bound, search->best ? value_of(self, search->best) : search->ceiling);
  if (bound > search->bound) {
    search->bound = bound;
    search->notify(search->notify_data, NULL);
  }
}

void
reins_incumbent_keep_root(ReinsIncumbent *self, double bound, const double *reduced_costs)
{
  self->root_bound = bound;
  memcpy(self->root_reduced_costs, reduced_costs, self->covering->n_integers * sizeof(double));
  settle_columns(self);
}
