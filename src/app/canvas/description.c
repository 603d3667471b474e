#include "app/canvas/canvas-private.h"

#include "analysis/explanation.h"
#include "base/number.h"

#include <glib/gi18n.h>

#define MOST_NOTE_CHARACTERS 200

typedef enum {
  EDGES_IN,
  EDGES_OUT,
  LINKS_IN,
  LINKS_OUT,
  N_KINDS
} ArcKind;

static char *
describe_vertex(const ReinsSystem *system, guint vertex)
{
  static const char *const sentences[N_KINDS] = {N_("Edges from: %s."), N_("Edges to: %s."),
                                                 N_("Links from: %s."), N_("Links to: %s.")};
  GArray *others[N_KINDS];
  for (ArcKind kind = 0; kind < N_KINDS; kind++)
    others[kind] = reins_indices_new();
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    const ReinsArc *arc = reins_system_arc(system, a);
    if (arc->head == vertex)
      reins_indices_add(others[reins_system_is_link(system, a) ? LINKS_IN : EDGES_IN], arc->tail);
    if (arc->tail == vertex)
      reins_indices_add(others[reins_system_is_link(system, a) ? LINKS_OUT : EDGES_OUT], arc->head);
  }

  GString *text = g_string_new(NULL);
  g_string_printf(text, reins_system_is_state(system, vertex) ? _("State %s.") : _("Input %s."),
                  reins_system_name(system, vertex));
  for (ArcKind kind = 0; kind < N_KINDS; kind++) {
    g_autoptr(GArray) list = others[kind];
    g_autofree char *names = reins_explain_vertices(system, (const guint *)list->data, list->len);
    if (list->len > 0)
      g_string_append_printf(reins_start_sentence(text), _(sentences[kind]), names);
  }
  return g_string_free(text, FALSE);
}

static char *
describe_arc(const ReinsSystem *system, guint a, const ReinsSelection *selection)
{
  g_autofree char *ends = reins_system_describe_arc(system, a);
  if (!reins_system_is_link(system, a))
    return g_strdup_printf(_("Edge %s."), ends);
  ReinsNumberText cost = reins_number_exact(reins_system_arc(system, a)->cost);
  if (reins_system_arc(system, a)->flags & REINS_ARC_OFF)
    return g_strdup_printf(_("Link %s, cost %s, switched off."), ends, cost.text);
  for (guint i = 0; selection && i < selection->count; i++)
    if (selection->links[i].arc == a)
      return g_strdup_printf(
          selection->links[i].role == REINS_ROLE_MATCHING
              ? _("Link %s, cost %s, chosen for matching. Type a number to set its cost.")
              : _("Link %s, cost %s, chosen for reachability. Type a number to set its cost."),
          ends, cost.text);
  return g_strdup_printf(_("Link %s, cost %s. Type a number to set its cost."), ends, cost.text);
}

static char *
describe_many(const ReinsSystem *system, const ReinsItemSet *picks)
{
  const GArray *vertices = picks->indices[REINS_VERTICES];
  guint n_arcs = picks->indices[REINS_ARCS]->len, n_notes = picks->indices[REINS_NOTES]->len;
  g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
  g_autofree char *names =
      reins_explain_vertices(system, (const guint *)vertices->data, vertices->len);
  g_autofree char *arcs = g_strdup_printf(ngettext("%u arc", "%u arcs", n_arcs), n_arcs);
  g_autofree char *notes = g_strdup_printf(ngettext("%u note", "%u notes", n_notes), n_notes);
  if (vertices->len > 0)
    g_strv_builder_add(builder, names);
  if (n_arcs > 0)
    g_strv_builder_add(builder, arcs);
  if (n_notes > 0)
    g_strv_builder_add(builder, notes);
  g_auto(GStrv) parts = g_strv_builder_end(builder);
  g_autofree char *list = g_strjoinv(C_("between kinds of selected items", "; "), parts);
  return g_strdup_printf(_("Selected: %s."), list);
}

char *
reins_describe_picks(const ReinsSystem *system, const ReinsItemSet *picks,
                     const ReinsAnswer *answer)
{
  ReinsItem item = reins_item_set_single(picks);
  if (item.index == REINS_NONE)
    return reins_item_set_size(picks) > 0 ? describe_many(system, picks) : NULL;
  if (item.table == REINS_VERTICES)
    return describe_vertex(system, item.index);
  if (item.table == REINS_ARCS)
    return describe_arc(system, item.index, answer ? answer->selection : NULL);
  const char *text = reins_system_note(system, item.index)->text;
  g_autofree char *start =
      g_utf8_substring(text, 0, MIN(g_utf8_strlen(text, -1), MOST_NOTE_CHARACTERS));
  return g_strdup_printf(_("Note: %s"), g_strdelimit(start, "\n", ' '));
}
