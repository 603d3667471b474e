/* Only the legends of files have these layers' labels, so they are not translated. */
#include "figure/findings.h"

static void
mark_vertex(ReinsMarks *marks, guint vertex, const ReinsStyle *style, const char *label)
{
  reins_marks_add(marks, (ReinsItem){REINS_VERTICES, vertex}, style, label);
}

static void
mark_arc(ReinsMarks *marks, guint arc, const ReinsStyle *style, const char *label)
{
  reins_marks_add(marks, (ReinsItem){REINS_ARCS, arc}, style, label);
}

const ReinsStyle *
reins_unmarked_style(const ReinsSystem *system, ReinsItem item)
{
  if (item.table == REINS_VERTICES)
    return reins_system_is_state(system, item.index) ? &reins_style_state : &reins_style_input;
  if (reins_system_arc(system, item.index)->flags & REINS_ARC_OFF)
    return &reins_style_off_link;
  return reins_system_is_link(system, item.index) ? &reins_style_link : &reins_style_edge;
}

static void
mark_matching(ReinsMarks *marks, const ReinsAnalysis *analysis, const guint *arc_into)
{
  for (guint v = 0; v < analysis->digraph->n_vertices; v++)
    if (arc_into[v] != REINS_NONE && !reins_system_is_link(analysis->system, arc_into[v]))
      mark_arc(marks, arc_into[v], &reins_style_matched_edge, "edge of the matching");
}

static void
mark_reasons(ReinsMarks *marks, const ReinsAnalysis *analysis)
{
  const ReinsControllability *verdict = analysis->controllability;
  const ReinsAdjacency *in = &analysis->digraph->in;
  reins_marks_add_all(marks, REINS_VERTICES, verdict->unreachable, &reins_style_unreachable_state,
                      "unreachable state");
  reins_marks_add_all(marks, REINS_VERTICES, verdict->dilation, &reins_style_dilation_state,
                      "state of a dilation");
  for (guint i = 0; i < verdict->dilation->len; i++) {
    guint state = reins_indices_at(verdict->dilation, i);
    for (guint entry = in->start[state]; entry < in->start[state + 1]; entry++)
      mark_arc(marks, in->arc[entry], &reins_style_dilation_arc, "arc into the dilation");
  }
  reins_marks_add_all(marks, REINS_VERTICES, analysis->violating_inputs,
                      &reins_style_violating_input, "input that breaks Assumption 3");
}

static void
mark_selection(ReinsMarks *marks, const ReinsSelection *selection)
{
  for (guint i = 0; i < selection->count; i++) {
    guint link = selection->links[i].arc;
    mark_arc(marks, link, &reins_style_chosen_link, "chosen link");
    mark_vertex(marks, reins_system_arc(marks->system, link)->tail, &reins_style_chosen_input,
                NULL);
  }
}

/* An input that is not chosen goes, and takes its links with it. */
static void
hide_unchosen(ReinsMarks *marks)
{
  const ReinsSystem *system = marks->system;
  for (ReinsItem item = {REINS_VERTICES, 0}; item.index < reins_system_n_vertices(system);
       item.index++)
    if (!reins_system_is_state(system, item.index) &&
        reins_marks_top(marks, item) != &reins_style_chosen_input)
      reins_marks_add(marks, item, &reins_style_hidden, NULL);
  for (ReinsItem item = {REINS_ARCS, 0}; item.index < reins_system_n_arcs(system); item.index++)
    if (reins_system_is_link(system, item.index) &&
        reins_marks_top(marks, item) != &reins_style_chosen_link)
      reins_marks_add(marks, item, &reins_style_hidden, NULL);
}

ReinsMarks *
reins_findings_mark(const ReinsFindings *self, const ReinsSystem *system)
{
  ReinsMarks *marks = reins_marks_new(system);
  if (self->analysis && self->show & REINS_SHOW_MATCHING)
    mark_matching(marks, self->analysis,
                  self->selection ? self->selection->arc_into
                                  : self->analysis->controllability->matching->arc_into);
  if (self->analysis && self->show & REINS_SHOW_REASONS)
    mark_reasons(marks, self->analysis);
  if (self->selection)
    mark_selection(marks, self->selection);
  if (self->selection && !(self->show & REINS_SHOW_UNCHOSEN))
    hide_unchosen(marks);
  if (self->marks)
    reins_marks_append(marks, self->marks);
  return marks;
}
