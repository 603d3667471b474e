#include "solve/failure.h"

#include "analysis/wording.h"
#include "solve/loss-test.h"

#include <glib/gi18n.h>

gboolean
reins_selection_uses(const ReinsSelection *selection, const ReinsSystem *system, ReinsItem item)
{
  for (guint i = 0; item.table <= REINS_ARCS && i < selection->count; i++)
    if (reins_loss_takes(system, item, selection->links[i].arc))
      return TRUE;
  return FALSE;
}

static void
mark_lost(const ReinsWeakness *weakness, gpointer is_needed)
{
  ((guint8 *)is_needed)[weakness->lost.index] = TRUE;
}

static void
find_last_resorts(ReinsFailure *self, const ReinsAnalysis *analysis, ReinsProgress *progress)
{
  guint n_arcs = reins_system_n_arcs(analysis->system);
  g_autofree guint8 *is_needed = g_new0(guint8, n_arcs);
  g_autoptr(ReinsLossTest) test = reins_loss_test_new(analysis, REINS_SURVIVE_LINK, progress);
  reins_loss_test_run(test, self->rest, mark_lost, is_needed);
  for (guint a = 0; a < n_arcs; a++)
    if (is_needed[a])
      reins_indices_add(self->last_resorts, a);
}

ReinsFailure *
reins_failure_new(const ReinsAnalysis *analysis, const ReinsSelection *selection, ReinsItem lost,
                  ReinsProgress *progress)
{
  g_autoptr(ReinsFailure) self = g_new(ReinsFailure, 1);
  *self = (ReinsFailure){lost, reins_selection_mark(selection, analysis->system),
                         .last_resorts = reins_indices_new()};
  for (guint i = 0; i < selection->count; i++) {
    guint link = selection->links[i].arc;
    self->rest[link] = !reins_loss_takes(analysis->system, lost, link);
  }
  g_autoptr(ReinsDigraph) digraph = reins_digraph_new(analysis->system, self->rest);
  self->verdict = reins_controllability_new(digraph, progress);
  if (self->verdict && self->verdict->controllable)
    find_last_resorts(self, analysis, progress);
  return reins_progress_stopped(progress) ? NULL : g_steal_pointer(&self);
}

void
reins_failure_free(ReinsFailure *self)
{
  g_free(self->rest);
  g_clear_pointer(&self->verdict, reins_controllability_free);
  g_array_unref(self->last_resorts);
  g_free(self);
}

char *
reins_failure_describe(const ReinsFailure *self, const ReinsSystem *system)
{
  ReinsSide side = reins_system_side(system);
  g_autofree char *name = self->lost.table == REINS_ARCS
                              ? reins_system_describe_arc(system, self->lost.index)
                              : g_strdup(reins_system_name(system, self->lost.index));
  GString *text = g_string_new(NULL);
  if (!self->verdict->controllable) {
    reins_say(text, _("If %s fails with all its links, the rest are not enough."), name);
    reins_say_taken(text, self->verdict->unreachable->len > 0
                              ? reins_explain_unreachable(system, self->verdict)
                              : reins_explain_dilation(system, self->verdict));
    return g_string_free(text, FALSE);
  }
  reins_say(text,
            REINS_BY_SIDE(side, _("If %s fails, the rest still control the system."),
                          _("If %s fails, the rest still observe the system.")),
            name);
  g_autofree char *resorts = reins_word_arcs(system, self->last_resorts);
  if (self->last_resorts->len > 0)
    /* Translators: "It" is the system, and %s one or more links. */
    reins_say(text, _("It then depends on %s."), resorts);
  reins_say(text, "%s", _("The marked paths and cycles cover every state."));
  return g_string_free(text, FALSE);
}
