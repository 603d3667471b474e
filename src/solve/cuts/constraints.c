#include "solve/cuts/constraints.h"

#include "solve/cuts/step-cuts.h"

/* A cut that is violated by less than this share of its largest coefficient is not worth a row. */
#define LEAST_VIOLATION 1e-3

/* An input's part in a cut: `per_link` times each of its links into the set, and `per_input` times
 * its t. */
typedef struct {
  guint t;
  double links, input; /* the sum of those x, and t */
  guint fullest;       /* the link whose x is largest */
  int per_link, per_input;
} Share;

ReinsRow *
reins_constraints_add_row(ReinsConstraints *self, ReinsRowKind kind, double bound)
{
  ReinsRow *row = reins_pool_add(self->pool, kind, self->terms, bound);
  g_array_set_size(self->terms, 0);
  return row;
}

void
reins_constraints_add_at_least(ReinsConstraints *self, guint larger, guint smaller)
{
  if (larger == smaller)
    return;
  reins_terms_add(self->terms, larger, 1);
  reins_terms_add(self->terms, smaller, -1);
  reins_constraints_add_row(self, REINS_ROW_LASTING, 0);
}

ReinsConstraints *
reins_constraints_new(ReinsCovering *covering, ReinsPool *pool)
{
  ReinsConstraints *self = g_new(ReinsConstraints, 1);
  *self = (ReinsConstraints){covering,
                             pool,
                             .terms = g_array_new(FALSE, FALSE, sizeof(ReinsTerm)),
                             .links = reins_indices_new(),
                             .shares = g_array_new(FALSE, FALSE, sizeof(Share)),
                             .share_of_t = reins_index_map_new(covering->n_integers)};
  for (guint x = 0; x < covering->n_choices; x++)
    reins_terms_add(self->terms, x, -1);
  self->budget = reins_constraints_add_row(self, REINS_ROW_LASTING, 0);
  for (guint x = 0; x < covering->n_choices; x++)
    reins_constraints_add_at_least(
        self, reins_covering_input_column(covering, covering->link_of_choice[x]), x);
  return self;
}

void
reins_constraints_free(ReinsConstraints *self)
{
  g_array_unref(self->terms);
  g_array_unref(self->links);
  g_array_unref(self->shares);
  g_free(self->share_of_t);
  g_free(self);
}

void
reins_constraints_set_budget(ReinsConstraints *self, guint k)
{
  self->budget->bound = -(double)MIN(k, self->covering->n_choices);
}

static Share *
share_at(const ReinsConstraints *self, guint index)
{
  return &g_array_index(self->shares, Share, index);
}

static double
value_of(const ReinsConstraints *self, guint link)
{
  return self->values[self->covering->x_of_arc[link]];
}

static void
gather_links(ReinsConstraints *self, guint state, const guint8 *spent)
{
  const ReinsDigraph *digraph = self->covering->analysis->digraph;
  for (guint i = digraph->in_links[state]; i < digraph->in.start[state + 1]; i++) {
    guint link = digraph->in.arc[i], t = reins_covering_input_column(self->covering, link);
    if (self->covering->x_of_arc[link] == REINS_NONE || (spent && spent[link]))
      continue;
    if (self->share_of_t[t] == REINS_NONE) {
      self->share_of_t[t] = self->shares->len;
      g_array_append_vals(self->shares, &(Share){t, 0, self->values[t], link}, 1);
    }
    Share *share = share_at(self, self->share_of_t[t]);
    share->links += value_of(self, link);
    share->fullest = value_of(self, link) > value_of(self, share->fullest) ? link : share->fullest;
    reins_indices_add(self->links, link);
  }
}

/* Adds the cut that the shares describe, if it is violated and new. It lacks the link @lost, unless
 * that is REINS_NONE. */
static guint
add_cut(ReinsConstraints *self, double bound, double largest, guint lost)
{
  double sum = lost == REINS_NONE ? 0 : -value_of(self, lost);
  for (guint i = 0; i < self->shares->len; i++) {
    const Share *share = share_at(self, i);
    sum += share->per_link * share->links + share->per_input * share->input;
  }
  if (sum > bound - MIN(LEAST_VIOLATION * largest, 0.5))
    return 0;
  for (guint i = 0; i < self->shares->len; i++)
    reins_terms_add(self->terms, share_at(self, i)->t, share_at(self, i)->per_input);
  for (guint i = 0; i < self->links->len; i++) {
    guint link = reins_indices_at(self->links, i);
    guint t = reins_covering_input_column(self->covering, link);
    if (link != lost)
      reins_terms_add(self->terms, self->covering->x_of_arc[link],
                      share_at(self, self->share_of_t[t])->per_link);
  }
  return reins_constraints_add_row(self, REINS_ROW_CUT, bound) != NULL;
}

static gboolean
is_capped(const Share *share)
{
  return share->links > share->input + 1e-9;
}

static int
compare_excesses(gconstpointer a, gconstpointer b)
{
  const Share *one = a, *other = b;
  double difference = (other->links - other->input) - (one->links - one->input);
  return (difference > 0) - (difference < 0);
}

/* Σ min(links, t) ≥ @n_inputs, where at most @most_capped inputs count by their t. */
static guint
cut_on_inputs(ReinsConstraints *self, guint n_inputs, guint most_capped)
{
  guint n_capped = 0;
  for (guint i = 0; i < self->shares->len; i++) {
    Share *share = share_at(self, i);
    share->per_input = is_capped(share) && n_capped++ < most_capped;
    share->per_link = !share->per_input;
  }
  return add_cut(self, n_inputs, 1, REINS_NONE);
}

/* Σ min(links, t) ≥ @demand, without the link whose loss takes most from that sum. */
static guint
cut_on_worst_loss(ReinsConstraints *self, guint demand)
{
  Share *worst = NULL;
  double most = 0;
  for (guint i = 0; i < self->shares->len; i++) {
    Share *share = share_at(self, i);
    double loss = MIN(share->links, share->input) - (share->links - value_of(self, share->fullest));
    share->per_input = is_capped(share);
    share->per_link = !share->per_input;
    worst = loss > most ? share : worst;
    most = MAX(most, loss);
  }
  if (!worst)
    return 0;
  worst->per_link = 1;
  worst->per_input = 0;
  return add_cut(self, demand, 1, worst->fullest);
}

/* To survive the loss of a link takes d + 1 inputs, or d with two links each. So let an input be
 * worth d with one link, and d + 1 with more: together they are worth at least d · (d + 1). */
static guint
cut_on_spare_links(ReinsConstraints *self, int d)
{
  for (guint i = 0; i < self->shares->len; i++) {
    Share *share = share_at(self, i);
    gboolean has_spare = share->links > 2 * share->input + 1e-9;
    share->per_link = has_spare ? 0 : is_capped(share) ? 1 : d;
    share->per_input = has_spare ? d + 1 : is_capped(share) ? d - 1 : 0;
  }
  return add_cut(self, (double)d * (d + 1), d, REINS_NONE);
}

static guint
cut_on_demand(ReinsConstraints *self, const ReinsWeakness *weakness)
{
  guint demand = weakness->demand;
  for (guint i = 0; i < weakness->n_states; i++)
    gather_links(self, weakness->states[i], weakness->spent);
  g_array_sort(self->shares, compare_excesses);
  for (guint i = 0; i < self->shares->len; i++)
    self->share_of_t[share_at(self, i)->t] = i;
  ReinsSurvival survive = self->covering->question.survive;
  guint n_new = cut_on_inputs(self, demand + (survive == REINS_SURVIVE_TERMINAL), G_MAXUINT);
  if (survive == REINS_SURVIVE_LINK)
    n_new += cut_on_inputs(self, demand + 1, demand - 1) + cut_on_worst_loss(self, demand) +
             cut_on_spare_links(self, (int)demand);

  for (guint i = 0; i < self->shares->len; i++)
    self->share_of_t[share_at(self, i)->t] = REINS_NONE;
  g_array_set_size(self->shares, 0);
  g_array_set_size(self->links, 0);
  return n_new;
}

/* Σ x over the links that are not spent, and where more can hurt Σ (1 − x) over the others, ≥ 1. */
static guint
cut_on_change(ReinsConstraints *self, const ReinsWeakness *weakness)
{
  const ReinsCovering *covering = self->covering;
  g_autoptr(GArray) entrances = reins_covering_list_entrances(covering, weakness);
  int bound = 1;
  double sum = 0;
  for (guint i = 0; i < entrances->len; i++) {
    guint link = g_array_index(entrances, ReinsEntrance, i).link, x = covering->x_of_arc[link];
    if (reins_loss_takes(covering->analysis->system, weakness->lost, link) ||
        (weakness->spent[link] && !covering->more_can_hurt))
      continue;
    reins_terms_add(self->terms, x, weakness->spent[link] ? -1 : 1);
    bound -= weakness->spent[link];
    sum += weakness->spent[link] ? 1 - self->values[x] : self->values[x];
  }
  if (sum > 1 - LEAST_VIOLATION) {
    g_array_set_size(self->terms, 0);
    return 0;
  }
  return reins_constraints_add_row(self, REINS_ROW_CUT, bound) != NULL;
}

guint
reins_constraints_cut(ReinsConstraints *self, const ReinsWeakness *weakness, const double *values)
{
  self->values = values;
  if (weakness->steps && weakness->demand > 1)
    return reins_cut_on_steps(self, weakness, values);
  /* Where an input can only help and only be lost whole, the others are a demand like any. */
  gboolean is_of_links =
      self->covering->more_can_hurt || self->covering->question.survive == REINS_SURVIVE_LINK;
  return weakness->spent && is_of_links ? cut_on_change(self, weakness)
                                        : cut_on_demand(self, weakness);
}
