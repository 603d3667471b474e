/* Lawler's procedure for the k best solutions (Management Science, 1972), which takes at most one
 * solve for each link and each optimum. The selections that meet a set of demands, less one that
 * has been found, fall into disjoint sets by the first link at which they differ from it. */
#include "solve/optima/optima.h"

#include "model/size-limit.h"
#include "solve/optima/restricted.h"

#include <glib/gi18n.h>

typedef enum {
  SEEN_WITH = 1 << 0,
  SEEN_WITHOUT = 1 << 1,
} Seen;

typedef struct {
  ReinsOptima *optima;
  const ReinsAnswer *answer;
  ReinsProgress *progress;
  guint n_arcs;
  GArray *links;      /* those that are switched on */
  guint8 *seen;       /* by arc */
  GPtrArray *demands; /* by selection: those under which it was found */
} Lister;

static void
record(Lister *self, const ReinsSelection *selection)
{
  g_autofree guint8 *chosen = reins_selection_mark(selection, self->optima->analysis->system);
  for (guint a = 0; a < self->n_arcs; a++)
    self->seen[a] |= chosen[a] ? SEEN_WITH : SEEN_WITHOUT;
}

/* Takes @selection. */
static void
keep(Lister *self, ReinsSelection *selection, const guint8 *demands)
{
  record(self, selection);
  g_ptr_array_add(self->optima->selections, selection);
  g_ptr_array_add(self->demands, g_memdup2(demands, self->n_arcs + 1));
}

/* Sets @found to an optimum that meets @demands, or to NULL. */
static gboolean
find_optimum(const Lister *self, const guint8 *demands, ReinsSelection **found, GError **error)
{
  const ReinsAnalysis *analysis = self->optima->analysis;
  ReinsScore least = {0};
  for (guint a = 0; a < self->n_arcs; a++)
    if (demands[a] == REINS_LINK_REQUIRED)
      least =
          (ReinsScore){least.count + 1, least.cost + reins_system_arc(analysis->system, a)->cost};
  *found = NULL;
  if (!reins_answer_is_equalled(self->answer, least))
    return TRUE;
  if (!reins_solve_restricted(analysis, &self->answer->question, demands, found, self->progress,
                              error))
    return FALSE;
  if (*found && !reins_answer_is_equalled(self->answer, reins_selection_score(*found)))
    g_clear_pointer(found, reins_selection_free);
  return TRUE;
}

static gboolean
is_full(const Lister *self)
{
  return self->optima->selections->len > REINS_MOST_OPTIMA_LISTED;
}

/* Finds one optimum in each part of what selection @index leaves: the parts that lack one of its
 * links or, with @supersets, those that have them all and more. */
static gboolean
split(Lister *self, guint index, gboolean supersets, GError **error)
{
  const ReinsAnalysis *analysis = self->optima->analysis;
  g_autofree guint8 *demands = g_memdup2(self->demands->pdata[index], self->n_arcs + 1);
  g_autofree guint8 *chosen =
      reins_selection_mark(self->optima->selections->pdata[index], analysis->system);
  for (guint a = 0; supersets && a < self->n_arcs; a++)
    demands[a] = chosen[a] ? REINS_LINK_REQUIRED : demands[a];

  for (guint i = 0; i < self->links->len && !is_full(self); i++) {
    guint a = reins_indices_at(self->links, i);
    if (demands[a] != REINS_LINK_OPEN || chosen[a] == supersets)
      continue;
    ReinsSelection *found;
    demands[a] = supersets ? REINS_LINK_REQUIRED : REINS_LINK_FORBIDDEN;
    if (!find_optimum(self, demands, &found, error))
      return FALSE;
    if (found)
      keep(self, found, demands);
    demands[a] = supersets ? REINS_LINK_FORBIDDEN : REINS_LINK_REQUIRED;
  }
  return TRUE;
}

/* Selections that only add free links to another come last, so that they crowd none out. */
static gboolean
list_selections(Lister *self, GError **error)
{
  const GPtrArray *selections = self->optima->selections;
  for (guint n_split = 0, n_extended = 0; n_extended < selections->len && !is_full(self);) {
    gboolean supersets = n_split == selections->len;
    if (!split(self, supersets ? n_extended++ : n_split++, supersets, error))
      return FALSE;
  }
  return TRUE;
}

/* Where the list is cut short, each link that it does not decide is asked about. */
static gboolean
settle_marks(Lister *self, GError **error)
{
  g_autofree guint8 *demands = g_new0(guint8, self->n_arcs + 1);
  for (guint i = 0; i < self->links->len; i++) {
    guint a = reins_indices_at(self->links, i);
    g_autoptr(ReinsSelection) found = NULL;
    demands[a] = self->seen[a] == SEEN_WITH ? REINS_LINK_FORBIDDEN : REINS_LINK_REQUIRED;
    if (self->seen[a] != (SEEN_WITH | SEEN_WITHOUT) && !find_optimum(self, demands, &found, error))
      return FALSE;
    if (found)
      record(self, found);
    demands[a] = REINS_LINK_OPEN;
  }
  return TRUE;
}

static int
compare_selections(gconstpointer a, gconstpointer b, gpointer by_cost)
{
  const ReinsSelection *one = *(ReinsSelection *const *)a, *other = *(ReinsSelection *const *)b;
  if (one->count != other->count)
    return one->count < other->count ? -1 : 1;
  if (by_cost && one->cost != other->cost)
    return one->cost < other->cost ? -1 : 1;
  for (guint i = 0; i < one->count; i++)
    if (one->links[i].arc != other->links[i].arc)
      return one->links[i].arc < other->links[i].arc ? -1 : 1;
  return 0;
}

ReinsOptima *
reins_optima_new(const ReinsAnalysis *analysis, const ReinsAnswer *answer, ReinsProgress *progress,
                 GError **error)
{
  const ReinsSystem *system = analysis->system;
  if (!reins_check_size(reins_system_size(system), REINS_MOST_FOR_OPTIMA,
                        N_("This system is too large to list its optima."), error))
    return NULL;
  guint n_arcs = reins_system_n_arcs(system);
  g_autoptr(ReinsOptima) self = g_new0(ReinsOptima, 1);
  *self = (ReinsOptima){reins_analysis_ref(analysis), answer->question,
                        g_ptr_array_new_with_free_func((GDestroyNotify)reins_selection_free),
                        .marks = g_new0(guint8, n_arcs + 1)};
  g_autoptr(GArray) links = reins_indices_new();
  for (guint a = 0; a < n_arcs; a++)
    if (reins_is_candidate(system, a))
      reins_indices_add(links, a);
  g_autofree guint8 *seen = g_new0(guint8, n_arcs + 1);
  g_autoptr(GPtrArray) demands = g_ptr_array_new_with_free_func(g_free);
  Lister lister = {self, answer, progress, n_arcs, links, seen, demands};

  g_autofree guint8 *none = g_new0(guint8, n_arcs + 1);
  keep(&lister, reins_selection_copy(answer->selection, system), none);
  if (!list_selections(&lister, error))
    return NULL;
  self->complete = !is_full(&lister);
  if (!self->complete && !settle_marks(&lister, error))
    return NULL;

  g_ptr_array_set_size(self->selections,
                       (gint)MIN(self->selections->len, REINS_MOST_OPTIMA_LISTED));
  gpointer first = g_ptr_array_steal_index(self->selections, 0);
  g_ptr_array_sort_with_data(self->selections, compare_selections,
                             GINT_TO_POINTER(reins_question_goal(&answer->question).count));
  g_ptr_array_insert(self->selections, 0, first);
  for (guint a = 0; a < n_arcs; a++)
    self->marks[a] = seen[a] == SEEN_WITH  ? REINS_IN_EVERY_OPTIMUM
                     : seen[a] & SEEN_WITH ? REINS_IN_SOME_OPTIMA
                                           : REINS_IN_NO_OPTIMUM;
  return g_steal_pointer(&self);
}

void
reins_optima_free(ReinsOptima *self)
{
  reins_analysis_unref(self->analysis);
  g_ptr_array_unref(self->selections);
  g_free(self->marks);
  g_free(self);
}
