#include "solve/cuts/rounding.h"

/* Each link that is added or dropped takes a test, so beyond this many the result is cruder. */
#define MOST_LINKS_FOR_CARE 5000

typedef struct {
  const ReinsCovering *covering;
  const double *weights, *values;
  guint8 *chosen;
  guint *n_chosen;       /* by the t of an input */
  guint *entered, visit; /* the same: it enters the set at hand */
} Greedy;

typedef struct {
  guint link;
  double weight;
} Candidate;

static void
choose(Greedy *self, guint link)
{
  self->chosen[link] = TRUE;
  self->n_chosen[reins_covering_input_column(self->covering, link)]++;
}

/* What the fractional solution has not paid of a column yet. */
static double
price(const Greedy *self, guint column)
{
  return self->weights[column] * (self->values ? 1 - self->values[column] : 1);
}

/* Chooses the cheapest link from an input that does not enter the set yet. */
static void
mend(const ReinsWeakness *weakness, gpointer data)
{
  Greedy *self = data;
  const ReinsCovering *covering = self->covering;
  const ReinsDigraph *digraph = covering->analysis->digraph;
  g_autoptr(GArray) open = reins_indices_new();
  self->visit++;
  for (guint s = 0; s < weakness->n_states; s++)
    for (guint state = weakness->states[s], i = digraph->in_links[state];
         i < digraph->in.start[state + 1]; i++) {
      guint link = digraph->in.arc[i];
      if (reins_loss_takes(covering->analysis->system, weakness->lost, link))
        continue;
      if (self->chosen[link])
        self->entered[reins_covering_input_column(covering, link)] = self->visit;
      else
        reins_indices_add(open, link);
    }

  Candidate best = {REINS_NONE, G_MAXDOUBLE};
  for (guint i = 0; i < open->len; i++) {
    guint link = reins_indices_at(open, i), t = reins_covering_input_column(covering, link);
    double weight =
        price(self, covering->x_of_arc[link]) + (self->n_chosen[t] > 0 ? 0 : price(self, t));
    if (self->entered[t] != self->visit && weight < best.weight)
      best = (Candidate){link, weight};
  }
  g_assert(best.link != REINS_NONE); /* or all the links together would not pass */
  choose(self, best.link);
}

guint8 *
reins_round(const ReinsCovering *covering, ReinsLossTest *test, const double *weights,
            const double *values, ReinsProgress *progress)
{
  const ReinsSystem *system = covering->analysis->system;
  g_autofree guint8 *chosen = g_new0(guint8, reins_system_n_arcs(system));
  g_autofree guint *n_chosen = g_new0(guint, covering->n_integers);
  g_autofree guint *entered = g_new0(guint, covering->n_integers);
  Greedy greedy = {covering, weights, values, chosen, n_chosen, entered};
  const guint *matched = covering->analysis->controllability->matching->arc_into;
  for (guint x = 0; x < covering->n_links; x++) {
    guint link = covering->link_of_column[x];
    gboolean is_start = values ? values[x] > 0.5
                               : covering->n_links > MOST_LINKS_FOR_CARE &&
                                     matched[reins_system_arc(system, link)->head] == link;
    if (is_start || reins_system_is_required(system, link))
      choose(&greedy, link);
  }
  while (!reins_loss_test_run(test, chosen, mend, &greedy))
    if (reins_progress_stopped(progress))
      return NULL;
  return g_steal_pointer(&chosen);
}

static int
compare_heavier(gconstpointer a, gconstpointer b)
{
  const Candidate *one = a, *other = b;
  return (one->weight < other->weight) - (one->weight > other->weight);
}

void
reins_drop_needless(const ReinsCovering *covering, ReinsLossTest *test, const double *weights,
                    guint8 *chosen, ReinsProgress *progress)
{
  if (covering->n_links > MOST_LINKS_FOR_CARE)
    return;
  g_autofree guint *n_chosen = g_new0(guint, covering->n_integers);
  g_autoptr(GArray) candidates = g_array_new(FALSE, FALSE, sizeof(Candidate));
  for (guint x = 0; x < covering->n_links; x++)
    n_chosen[reins_covering_input_column(covering, covering->link_of_column[x])] +=
        chosen[covering->link_of_column[x]];
  for (guint x = 0; x < covering->n_links; x++) {
    guint link = covering->link_of_column[x], t = reins_covering_input_column(covering, link);
    if (chosen[link] && !reins_system_is_required(covering->analysis->system, link))
      g_array_append_vals(candidates, &(Candidate){link, weights[x] + weights[t] / n_chosen[t]}, 1);
  }
  g_array_sort(candidates, compare_heavier);
  for (guint i = 0; i < candidates->len && !reins_progress_stopped(progress); i++) {
    guint link = g_array_index(candidates, Candidate, i).link;
    chosen[link] = FALSE;
    chosen[link] = !reins_loss_test_run(test, chosen, NULL, NULL);
  }
}
