#include "solve/needs.h"

#include "analysis/wording.h"

#include <glib/gi18n.h>

/* The alternating digraph of the selection's matching (Dulmage and Mendelsohn, 1958). A state leads
 * to each state whose tail it could take instead of its own, and for a free tail to the last
 * vertex. That leads to the heads of the matched links. So the matching can do without a link
 * exactly when the link's head lies on a cycle. An arc that is of no use becomes a loop. */
static void
list_exchanges(const ReinsSelection *selection, const ReinsAnalysis *analysis, ReinsAdjacency *out)
{
  const ReinsDigraph *digraph = analysis->digraph;
  const ReinsAdjacency *in = &digraph->in;
  guint outside = digraph->n_vertices;
  g_autofree guint8 *chosen = reins_selection_mark(selection, analysis->system);
  g_autofree guint *head_from = reins_index_map_new(outside);
  for (guint v = 0; v < outside; v++)
    for (guint i = in->start[v]; i < in->start[v + 1]; i++)
      if (in->arc[i] == selection->arc_into[v])
        head_from[in->other[i]] = v;
  for (guint v = 0; v < outside; v++)
    for (guint i = in->start[v]; i < in->start[v + 1]; i++)
      out->other[i] = i < digraph->in_links[v] || chosen[in->arc[i]]
                          ? MIN(head_from[in->other[i]], outside)
                          : v;

  memcpy(out->start, in->start, (outside + 1) * sizeof(guint));
  guint end = in->start[outside];
  for (guint i = 0; i < selection->count; i++) {
    guint head = reins_system_arc(analysis->system, selection->links[i].arc)->head;
    if (selection->arc_into[head] == selection->links[i].arc)
      out->other[end++] = head;
  }
  out->start[outside + 1] = end;
}

static void
find_matching_needs(ReinsSelection *selection, const ReinsAnalysis *analysis)
{
  guint outside = analysis->digraph->n_vertices;
  g_autofree guint *start = g_new(guint, outside + 2);
  g_autofree guint *heads =
      g_new(guint, analysis->digraph->in.start[outside] + selection->count + 1);
  ReinsAdjacency exchanges = {.start = start, .other = heads};
  list_exchanges(selection, analysis, &exchanges);

  g_autofree guint8 *roots = g_new0(guint8, outside + 1);
  g_autofree guint *component = reins_index_map_new(outside + 1);
  roots[outside] = TRUE;
  guint n_components = reins_find_components(&exchanges, outside + 1, roots, component, NULL);
  g_autofree guint *sizes = g_new0(guint, n_components);
  for (guint v = 0; v <= outside; v++)
    if (component[v] != REINS_NONE)
      sizes[component[v]]++;
  for (guint i = 0; i < selection->count; i++) {
    ReinsChosenLink *link = &selection->links[i];
    guint head = reins_system_arc(analysis->system, link->arc)->head;
    if (selection->arc_into[head] == link->arc && sizes[component[head]] == 1)
      link->needs |= REINS_NEEDED_FOR_MATCHING;
  }
}

static guint
group_of(const ReinsAnalysis *analysis, const ReinsChosenLink *link)
{
  return reins_sccs_group(analysis->sccs, reins_system_arc(analysis->system, link->arc)->head);
}

void
reins_selection_find_needs(ReinsSelection *selection, const ReinsAnalysis *analysis)
{
  guint n_sources = analysis->sccs->n_sources;
  g_autofree guint *links_into = g_new0(guint, n_sources + 1);
  for (guint i = 0; i < selection->count; i++)
    links_into[group_of(analysis, &selection->links[i])]++;
  for (guint i = 0; i < selection->count; i++) {
    guint group = group_of(analysis, &selection->links[i]);
    selection->links[i].needs = group < n_sources && links_into[group] == 1
                                    ? REINS_NEEDED_FOR_REACHABILITY
                                    : REINS_NEEDED_FOR_NEITHER;
  }
  find_matching_needs(selection, analysis);
  selection->has_needs = TRUE;
}

ReinsControllability *
reins_selection_try_without(const ReinsSelection *selection, const ReinsSystem *system, guint arc,
                            ReinsProgress *progress)
{
  g_autofree guint8 *chosen = reins_selection_mark(selection, system);
  chosen[arc] = FALSE;
  g_autoptr(ReinsDigraph) digraph = reins_digraph_build(system, chosen, progress);
  return digraph ? reins_controllability_new(digraph, progress) : NULL;
}

static void
say_states(GString *text, const char *format, const ReinsSystem *system, const GArray *states)
{
  if (states->len == 0)
    return;
  g_autofree char *names = reins_explain_vertices(system, (const guint *)states->data, states->len);
  reins_say(text, format, names);
}

char *
reins_describe_loss(const ReinsSystem *system, const ReinsControllability *verdict)
{
  if (verdict->controllable)
    return g_strdup(_("The other chosen links work without it."));
  GString *text = g_string_new(NULL);
  say_states(text,
             REINS_BY_SIDE(reins_system_side(system),
                           /* Translators: here and in the like messages, %s names states. */
                           _("Needed for reachability: no other chosen link reaches %s."),
                           _("Needed for reachability: no other chosen link observes %s.")),
             system, verdict->unreachable);
  say_states(text,
             verdict->dilation->len == 1
                 ? _("Needed for the matching: %s would be unmatched.")
                 : _("Needed for the matching: one of %s would be unmatched."),
             system, verdict->dilation);
  return g_string_free(text, FALSE);
}

static int
compare_links(const void *key, const void *link)
{
  guint arc = *(const guint *)key, other = ((const ReinsChosenLink *)link)->arc;
  return (arc > other) - (arc < other);
}

const ReinsChosenLink *
reins_selection_find_link(const ReinsSelection *selection, guint arc)
{
  return selection->count > 0 ? bsearch(&arc, selection->links, selection->count,
                                        sizeof *selection->links, compare_links)
                              : NULL;
}

const char *
reins_needs_json(ReinsLinkNeeds needs)
{
  static const char *const lists[] = {"[]", "[\"reachability\"]", "[\"matching\"]",
                                      "[\"reachability\", \"matching\"]"};
  return lists[needs];
}

const char *
reins_needs_key(ReinsLinkNeeds needs)
{
  /* Translators: what a chosen link is needed for. */
  static const char *const keys[] = {N_("not needed"), N_("reachability"), N_("matching"),
                                     N_("reachability and matching")};
  return keys[needs];
}

const char *
reins_needs_label(ReinsLinkNeeds needs)
{
  return _(reins_needs_key(needs));
}
