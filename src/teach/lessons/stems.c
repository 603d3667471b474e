#include "teach/lessons/stems.h"

#include "analysis/wording.h"
#include "teach/styles.h"

#include <glib/gi18n.h>

#define MOST_LISTED 4
#define MOST_VERTICES_SPELLED 8

static char *
describe_walk(gconstpointer data, guint first)
{
  const ReinsStems *self = data;
  const ReinsSystem *system = self->highlight->analysis->system;
  GString *text = g_string_new(reins_system_name(system, first));
  guint v = self->next[first];
  for (guint length = 1; v != REINS_NONE; v = v == first ? REINS_NONE : self->next[v]) {
    gboolean is_last = v == first || self->next[v] == REINS_NONE;
    if (++length < MOST_VERTICES_SPELLED || is_last)
      g_string_append_printf(text, "\u00a0→ %s", reins_system_name(system, v));
    else if (length == MOST_VERTICES_SPELLED)
      g_string_append(text, "\u00a0→ …");
  }
  return g_string_free(text, FALSE);
}

static char *
describe(const ReinsStems *self)
{
  GString *text = g_string_new(NULL);
  g_autofree char *stems = reins_word_list(self->stems, MOST_LISTED, describe_walk, self);
  g_autofree char *cycles = reins_word_list(self->cycles, MOST_LISTED, describe_walk, self);
  g_autofree char *loose = reins_word_list(self->loose, MOST_LISTED, describe_walk, self);
  if (self->stems->len > 0)
    reins_say(text,
              /* Translators: %s is a list of paths, such as "u1 → x1 → x2". */
              ngettext("The matching makes %u stem, a path from an input: %s.",
                       "The matching makes %u stems, paths from an input: %s.", self->stems->len),
              self->stems->len, stems);
  else
    reins_say(text, "%s", _("The matching makes no stem, since it uses no link."));
  g_string_append(text, "\n\n");
  if (self->cycles->len > 0)
    reins_say(text,
              /* Translators: "It" is the matching, and %s a list of cycles. */
              ngettext("It makes %u cycle: %s.", "It makes %u cycles: %s.", self->cycles->len),
              self->cycles->len, cycles);
  else
    reins_say(text, "%s", _("It makes no cycle."));
  g_string_append(text, "\n\n");
  if (self->loose->len > 0)
    /* Translators: %s is a list of states, or of paths of them. */
    reins_say(text, _("That leaves out %s, so the system is not controllable."), loose);
  else if (self->highlight->analysis->controllability->unreachable->len > 0)
    reins_say(text, "%s",
              _("Every state is covered, but that is not enough: an input must also reach each "
                "cycle, and here one is out of reach."));
  else
    reins_say(text, "%s", _("Every state is covered exactly once."));
  return g_string_free(text, FALSE);
}

/* Marks the states from @first on, with the arcs that match them. */
static void
mark_walk(ReinsStems *self, const guint *arc_into, guint first, const ReinsStyle *state_style,
          const ReinsStyle *arc_style, const char *label)
{
  for (guint v = first;
       v != REINS_NONE && !reins_marks_top(self->highlight->marks, (ReinsItem){REINS_VERTICES, v});
       v = self->next[v]) {
    gboolean is_matched = arc_into[v] != REINS_NONE;
    reins_highlight_vertex(self->highlight, v, state_style,
                           arc_style == &reins_style_edge ? label : NULL);
    if (is_matched)
      reins_highlight_arc(self->highlight, arc_into[v], arc_style,
                          arc_style == &reins_style_edge ? NULL : label);
  }
}

ReinsStems *
reins_stems_new(const ReinsAnalysis *analysis, const ReinsSelection *selection)
{
  const ReinsDigraph *digraph = analysis->digraph;
  const guint *arc_into =
      selection ? selection->arc_into : analysis->controllability->matching->arc_into;
  ReinsStems *self = g_new0(ReinsStems, 1);
  *self = (ReinsStems){reins_indices_new(), reins_indices_new(), reins_indices_new(),
                       reins_index_map_new(digraph->n_vertices),
                       reins_highlight_new(analysis, REINS_SHOW_COSTS)};
  reins_highlight_dim(self->highlight);
  for (guint v = 0; v < digraph->n_vertices; v++)
    if (arc_into[v] != REINS_NONE)
      self->next[reins_system_arc(analysis->system, arc_into[v])->tail] = v;

  for (guint v = 0; v < digraph->n_vertices; v++) {
    if (!digraph->is_state[v] && self->next[v] != REINS_NONE) {
      reins_indices_add(self->stems, v);
      mark_walk(self, arc_into, self->next[v], &reins_style_stem_state, &reins_style_chosen_link,
                /* Translators: a key in a legend, for a path that starts at an input. */
                N_("stem"));
    } else if (digraph->is_state[v] && arc_into[v] == REINS_NONE) {
      reins_indices_add(self->loose, v);
      mark_walk(self, arc_into, v, &reins_style_dilation_state, &reins_style_edge,
                N_("in no stem or cycle"));
    }
  }
  /* What no path has taken lies on a cycle. */
  for (guint v = 0; v < digraph->n_vertices; v++)
    if (digraph->is_state[v] &&
        !reins_marks_top(self->highlight->marks, (ReinsItem){REINS_VERTICES, v})) {
      reins_indices_add(self->cycles, v);
      /* Translators: a key in a legend, for a closed path. */
      mark_walk(self, arc_into, v, &reins_style_cycle_state, &reins_style_cycle_edge, N_("cycle"));
    }
  for (guint i = 0; selection && i < selection->count; i++)
    if (selection->links[i].role == REINS_ROLE_REACHABILITY)
      reins_highlight_arc(self->highlight, selection->links[i].arc, &reins_style_reachability_link,
                          N_("link for reachability"));
  self->text = describe(self);
  return self;
}

void
reins_stems_free(ReinsStems *self)
{
  g_array_unref(self->stems);
  g_array_unref(self->cycles);
  g_array_unref(self->loose);
  g_free(self->next);
  reins_highlight_unref(self->highlight);
  g_free(self->text);
  g_free(self);
}
