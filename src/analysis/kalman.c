#include "analysis/kalman.h"

#include "analysis/krylov.h"
#include "analysis/wording.h"
#include "base/error.h"

#include <glib/gi18n.h>

#define MOST_RANKS_LISTED 12

static ReinsKalman *
find_rank(ReinsKrylovTask task, ReinsProgress *progress)
{
  GArray *ranks = task.ranks = reins_indices_new();
  g_autoptr(ReinsKrylov) krylov = reins_krylov_new(&task);
  reins_krylov_span(krylov, NULL, FALSE, progress);
  ReinsKalman self = {task.digraph->side, task.digraph->n_states,
                      ranks->len > 0 ? reins_indices_at(ranks, ranks->len - 1) : 0, ranks};
  return g_memdup2(&self, sizeof self);
}

ReinsKalman *
reins_kalman_for_values(const ReinsDigraph *digraph, const gint64 *values)
{
  return find_rank((ReinsKrylovTask){digraph, .values = values}, NULL);
}

ReinsKalman *
reins_kalman_new(const ReinsDigraph *digraph, guint32 seed, ReinsProgress *progress, GError **error)
{
  guint n = digraph->n_states;
  if (n > REINS_MOST_STATES_FOR_KALMAN) {
    reins_fail(error, REINS_ERROR_LIMIT,
               ngettext("This system is too large for the check with numbers. It has %u state, and "
                        "the limit is %u.",
                        "This system is too large for the check with numbers. It has %u states, "
                        "and the limit is %u.",
                        n),
               n, REINS_MOST_STATES_FOR_KALMAN);
    return NULL;
  }
  g_autoptr(ReinsKalman) self = find_rank((ReinsKrylovTask){digraph, .seed = seed}, progress);
  return reins_progress_check(progress, error) ? g_steal_pointer(&self) : NULL;
}

void
reins_kalman_free(ReinsKalman *self)
{
  g_array_unref(self->ranks);
  g_free(self);
}

char *
reins_kalman_describe(const ReinsKalman *self)
{
  if (self->is_of_model)
    return g_strdup_printf(
        REINS_BY_SIDE(self->side,
                      /* Translators: the rank, and then the number of states. */
                      _("With the model’s coefficients, [B AB … Aⁿ⁻¹B] has rank %u of %u"),
                      /* Translators: the rank, and then the number of states. */
                      _("With the model’s coefficients, [C; CA; …; CAⁿ⁻¹] has rank %u of %u")),
        self->rank, self->n_states);
  return g_strdup_printf(
      REINS_BY_SIDE(self->side,
                    /* Translators: the rank, and then the number of states. */
                    _("With random values, [B AB … Aⁿ⁻¹B] has rank %u of %u"),
                    /* Translators: the rank, and then the number of states. */
                    _("With random values, [C; CA; …; CAⁿ⁻¹] has rank %u of %u")),
      self->rank, self->n_states);
}

static char *
describe_number(gconstpointer data, guint number)
{
  return g_strdup_printf("%u", number);
}

static void
explain_model(const ReinsKalman *self, gboolean pattern_holds, GString *text)
{
  if (self->motion_rank != self->rank)
    /* Translators: the rank, and then the number of states. */
    reins_say(text, _("Along a motion, the rank is %u of %u."), self->motion_rank, self->n_states);
  if (MIN(self->rank, self->motion_rank) == self->n_states)
    reins_say(text, "%s",
              REINS_BY_SIDE(self->side, _("The rank is full, so the model is controllable."),
                            _("The rank is full, so the model is observable.")));
  else if (pattern_holds)
    reins_say(text, "%s",
              _("The pattern has a full rank only because it lets each entry take a value of its "
                "own. The model ties its entries together."));
  else
    reins_say(text, "%s", _("The pattern falls short too."));
}

char *
reins_kalman_explain(const ReinsKalman *self, gboolean controllable)
{
  GString *text = g_string_new(NULL);
  guint missing = self->n_states - self->rank;
  g_autofree char *ranks = reins_word_list(self->ranks, MOST_RANKS_LISTED, describe_number, NULL);
  if (self->ranks->len > 1 && self->ranks->len <= MOST_RANKS_LISTED)
    reins_say(text,
              REINS_BY_SIDE(self->side,
                            /* Translators: %s is a list of numbers, such as "2, 4 and 5". */
                            _("As the blocks B, AB, … are added, the rank goes through %s."),
                            /* Translators: %s is a list of numbers, such as "2, 4 and 5". */
                            _("As the blocks C, CA, … are added, the rank goes through %s.")),
              ranks);
  if (self->is_of_model)
    explain_model(self, controllable, text);
  else if (missing == 0)
    reins_say(
        text, "%s",
        REINS_BY_SIDE(
            self->side,
            _("The rank is full, so these values are controllable, as the structure says almost "
              "all are."),
            _("The rank is full, so these values are observable, as the structure says almost all "
              "are.")));
  else if (controllable)
    reins_say(
        text, "%s",
        _("These values are one of the rare exceptions. Almost any others give a full rank."));
  else
    reins_say(
        text,
        REINS_BY_SIDE(
            self->side,
            ngettext("The inputs cannot steer %u dimension of the state, and the structure says "
                     "that no other values give a full rank.",
                     "The inputs cannot steer %u dimensions of the state, and the structure says "
                     "that no other values give a full rank.",
                     missing),
            ngettext("The outputs cannot see %u dimension of the state, and the structure says "
                     "that no other values give a full rank.",
                     "The outputs cannot see %u dimensions of the state, and the structure says "
                     "that no other values give a full rank.",
                     missing)),
        missing);
  return g_string_free(text, FALSE);
}
