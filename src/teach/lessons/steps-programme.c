/* The steps that choose among the links of a controllable system. */
#include "analysis/wording.h"
#include "base/number.h"
#include "teach/lessons/steps.h"
#include "teach/styles.h"
#include "teach/views/solved-programme.h"

#include <glib/gi18n.h>

static void
mark_groups(ReinsStepWriter *self)
{
  const ReinsAnalysis *analysis = self->analysis;
  const ReinsDigraph *digraph = analysis->digraph;
  const char *source_label =
      REINS_BY_SIDE(self->analysis->side, N_("link into a source SCC"), N_("link from a sink SCC"));
  const char *other_label = REINS_BY_SIDE(self->analysis->side, N_("link into the other states"),
                                          N_("link from the other states"));
  g_autofree guint8 *violates = g_new0(guint8, digraph->n_vertices);
  for (guint i = 0; i < analysis->violating_inputs->len; i++) {
    guint input = reins_indices_at(analysis->violating_inputs, i);
    violates[input] = TRUE;
    reins_highlight_vertex(self->highlight, input, &reins_style_violating_input,
                           REINS_BY_SIDE(self->analysis->side, N_("input that enters two groups"),
                                         N_("output that measures two groups")));
  }
  for (guint v = 0; v < digraph->n_vertices; v++) {
    if (!digraph->is_input[v] || (analysis->violating_inputs->len > 0 && !violates[v]))
      continue;
    for (guint entry = digraph->out.start[v]; entry < digraph->out.start[v + 1]; entry++) {
      gboolean to_source =
          analysis->sccs->of_vertex[digraph->out.other[entry]] < analysis->sccs->n_sources;
      reins_highlight_arc(self->highlight, digraph->out.arc[entry],
                          to_source ? &reins_style_source_link : &reins_style_other_link,
                          to_source ? source_label : other_label);
    }
  }
}

/* In one sentence, however many inputs there are. */
static void
say_violations(ReinsStepWriter *self)
{
  const GArray *inputs = self->analysis->violating_inputs;
  if (inputs->len == 1) {
    reins_say_taken(self->text, reins_explain_violations(self->analysis));
    return;
  }
  g_autofree char *names =
      reins_explain_vertices(self->analysis->system, (const guint *)inputs->data, inputs->len);
  reins_say(self->text,
            REINS_BY_SIDE(
                self->analysis->side,
                /* Translators: %s is a list of names. */
                ngettext("The input %s has links into two groups or more.",
                         "The inputs %s each have links into two groups or more.", inputs->len),
                /* Translators: %s is a list of names. */
                ngettext("The output %s has links from two groups or more.",
                         "The outputs %s each have links from two groups or more.", inputs->len)),
            names);
}

gboolean
reins_write_step_assumption(ReinsStepWriter *self)
{
  const ReinsSccs *sccs = self->analysis->sccs;
  guint n_groups = sccs->n_sources + (sccs->count > sccs->n_sources);
  mark_groups(self);
  reins_say_apart(
      self->text,
      REINS_BY_SIDE(self->analysis->side,
                    _("Make a group of each source SCC, and one more of all the other states: "
                      "Assumption 3 asks that no input has links into two groups."),
                    _("Make a group of each sink SCC, and one more of all the other states: "
                      "Assumption 3 asks that no output has links from two groups.")));
  if (self->analysis->violating_inputs->len > 0) {
    say_violations(self);
    reins_say(self->text, "%s",
              /* Translators: "it" is Assumption 3. */
              _("So it fails: the best links can still be found, but that may take a search."));
    return TRUE;
  }
  if (n_groups == 1)
    reins_say(self->text, "%s", _("It holds here, because there is only one group."));
  else
    reins_say(self->text,
              REINS_BY_SIDE(
                  self->analysis->side,
                  ngettext("It holds here: each input keeps to the %u group.",
                           "It holds here: each input keeps to one of the %u groups.", n_groups),
                  ngettext("It holds here: each output keeps to the %u group.",
                           "It holds here: each output keeps to one of the %u groups.", n_groups)),
              n_groups);
  reins_say(
      self->text, "%s",
      _("The paper proves that a linear programme then finds the best links, with no search."));
  return TRUE;
}

gboolean
reins_write_step_programme(ReinsStepWriter *self)
{
  const ReinsAnalysis *analysis = self->analysis;
  guint n_arcs = analysis->digraph->n_edges + analysis->digraph->n_links;
  guint n_sources = analysis->sccs->n_sources;
  for (guint a = 0; a < reins_system_n_arcs(analysis->system); a++)
    if (reins_pair_has_arc(analysis->system, a))
      reins_highlight_arc(self->highlight, a, NULL, NULL);
  g_autoptr(GArray) cheapest = reins_indices_new();
  g_array_append_vals(cheapest, analysis->cheapest_link, n_sources);
  for (guint source = 0; source < n_sources; source++)
    reins_highlight_arc(self->highlight, analysis->cheapest_link[source], &reins_style_source_link,
                        REINS_BY_SIDE(self->analysis->side, N_("cheapest link into a source SCC"),
                                      N_("cheapest link from a sink SCC")));
  g_autofree char *links = reins_word_arcs(analysis->system, cheapest);

  reins_say(
      self->text,
      REINS_BY_SIDE(
          analysis->side,
          ngettext("The %u arc gets a variable y, which is 1 if the arc is in the matching, and "
                   "constraints (2) and (3) make sure that it is a matching.",
                   "Each of the %u arcs gets a variable y, which is 1 if the arc is in the "
                   "matching, and constraints (2) and (3) make sure that it is a matching.",
                   n_arcs),
          ngettext("The %u arc gets a variable y (the paper’s letter, not an output), which is 1 "
                   "if the arc is in the matching, and constraints (2) and (3) make sure that it "
                   "is a matching.",
                   "Each of the %u arcs gets a variable y (the paper’s letter, not an output), "
                   "which is 1 if the arc is in the matching, and constraints (2) and (3) make "
                   "sure that it is a matching.",
                   n_arcs)),
      n_arcs);
  g_string_append(self->text, "\n\n");
  reins_say(
      self->text,
      REINS_BY_SIDE(
          self->analysis->side,
          /* Translators: %s is a list of links, such as "u1 → x1 and u2 → x3". */
          ngettext(
              "The source SCC gets a variable z, which constraint (4) lets be 1 only if a matched "
              "link enters it; otherwise it needs its cheapest link, %s, as well.",
              "Each source SCC gets a variable z, which constraint (4) lets be 1 only if a matched "
              "link enters it; otherwise it needs its cheapest link as well (here %s).",
              n_sources),
          /* Translators: %s is a list of links, such as "x1 → y1 and x3 → y2". */
          ngettext(
              "The sink SCC gets a variable z, which constraint (4) lets be 1 only if a matched "
              "link leaves it; otherwise it needs its cheapest link, %s, as well.",
              "Each sink SCC gets a variable z, which constraint (4) lets be 1 only if a matched "
              "link leaves it; otherwise it needs its cheapest link as well (here %s).",
              n_sources)),
      links);
  g_string_append(self->text, "\n\n");
  ReinsGoal goal = reins_question_goal(self->question);
  if (goal.count)
    reins_say(self->text, "%s", _("The programme minimises the number of all those links."));
  else if (goal.k == REINS_NO_BUDGET)
    reins_say(self->text, "%s", _("The programme minimises the cost of all those links."));
  else if (goal.k == REINS_LEAST_BUDGET)
    reins_say(self->text, "%s",
              _("The programme minimises the number of all those links, and then their cost."));
  else
    reins_say(self->text,
              _("The programme minimises the cost of all those links, while constraint (8) keeps "
                "their number within k = %u."),
              goal.k);
  return TRUE;
}

static GArray *
links_in_role(const ReinsSelection *selection, ReinsLinkRole role)
{
  GArray *links = reins_indices_new();
  for (guint i = 0; i < selection->count; i++)
    if (selection->links[i].role == role)
      reins_indices_add(links, selection->links[i].arc);
  return links;
}

static void
say_values(ReinsStepWriter *self, const ReinsSelection *selection)
{
  g_autoptr(GArray) extra = links_in_role(selection, REINS_ROLE_REACHABILITY);
  g_autoptr(GArray) missed = reins_indices_new();
  for (guint i = 0; i < extra->len; i++) {
    guint head = reins_system_arc(self->analysis->system, reins_indices_at(extra, i))->head;
    reins_indices_add(missed, self->analysis->sccs->of_vertex[head]);
  }
  g_autofree char *names = reins_word_sccs(self->analysis, missed);
  guint n_states = self->analysis->digraph->n_states;
  ReinsNumberText value = reins_number_total(
      reins_question_goal(self->question).count ? selection->count : selection->cost);
  reins_say(
      self->text,
      /* Translators: %s is a number. */
      ngettext("The best integer solution has the value %s, with y = 1 on the %u marked arc.",
               "The best integer solution has the value %s, with y = 1 on the %u marked arcs.",
               n_states),
      value.text, n_states);
  if (missed->len == 0)
    reins_say(self->text, "%s",
              REINS_BY_SIDE(self->analysis->side,
                            _("A matched link enters every source SCC, so each z is 1."),
                            _("A matched link leaves every sink SCC, so each z is 1.")));
  else
    reins_say(self->text,
              REINS_BY_SIDE(
                  self->analysis->side,
                  /* Translators: %s is a list of sets of states, such as "{x1, x2} and {x3}". */
                  _("No matched link enters %s, so z is 0 there."),
                  /* Translators: %s is a list of sets of states, such as "{x1, x2} and {x3}". */
                  _("No matched link leaves %s, so z is 0 there.")),
              names);
}

gboolean
reins_write_step_solution(ReinsStepWriter *self)
{
  const ReinsAnswer *answer = self->answer;
  if (!answer) {
    reins_say(self->text, "%s", _("There is no solution to show until the solver has finished."));
    return FALSE;
  }
  g_autoptr(ReinsSolvedProgramme) solved =
      reins_solved_programme_new(self->analysis, answer, self->progress, NULL);
  g_autofree char *relaxation = solved ? reins_solved_programme_explain_relaxation(solved) : NULL;
  if (relaxation)
    reins_say_apart(self->text, relaxation);
  if (answer->status == REINS_INFEASIBLE && !(solved && !solved->relaxed.values))
    reins_say(self->text, _("With k = %u the constraints have no integer solution."),
              answer->question.k);
  if (answer->status != REINS_OPTIMAL) {
    reins_say_taken(self->text, reins_answer_describe_proof(answer));
    return FALSE;
  }
  reins_highlight_matching(self->highlight, answer->selection->arc_into);
  say_values(self, answer->selection);
  return TRUE;
}

gboolean
reins_write_step_links(ReinsStepWriter *self)
{
  const ReinsSelection *selection = self->answer->selection;
  const ReinsSystem *system = self->analysis->system;
  g_autoptr(GArray) matched = links_in_role(selection, REINS_ROLE_MATCHING);
  g_autoptr(GArray) extra = links_in_role(selection, REINS_ROLE_REACHABILITY);
  for (guint a = 0; a < reins_system_n_arcs(system); a++)
    if (reins_system_is_edge(system, a))
      reins_highlight_arc(self->highlight, a, NULL, NULL);
  for (guint i = 0; i < extra->len; i++)
    reins_highlight_arc(self->highlight, reins_indices_at(extra, i), &reins_style_reachability_link,
                        N_("link for reachability"));
  for (guint i = 0; i < matched->len; i++)
    reins_highlight_arc(self->highlight, reins_indices_at(matched, i), &reins_style_chosen_link,
                        N_("link for the matching"));

  g_autofree char *matched_names = reins_word_arcs(system, matched);
  g_autofree char *extra_names = reins_word_arcs(system, extra);
  if (matched->len == 0)
    reins_say(self->text, "%s", _("No link has y = 1, so none is chosen for the matching."));
  else
    reins_say(self->text,
              /* Translators: %s is a list of links, such as "u1 → x1 and u2 → x3". */
              ngettext("The link with y = 1 is chosen for the matching: %s.",
                       "The links with y = 1 are chosen for the matching: %s.", matched->len),
              matched_names);
  if (extra->len == 0)
    reins_say(
        self->text, "%s",
        REINS_BY_SIDE(
            self->analysis->side,
            _("That already enters every source SCC, so nothing is added for reachability."),
            _("That already measures every sink SCC, so nothing is added for reachability.")));
  else
    reins_say(
        self->text,
        REINS_BY_SIDE(
            self->analysis->side,
            /* Translators: %s is a list of links, such as "u1 → x1 and u2 → x3". */
            ngettext("The source SCC with z = 0 gets its cheapest link, for reachability: %s.",
                     "Each source SCC with z = 0 gets its cheapest link, for reachability: %s.",
                     extra->len),
            /* Translators: %s is a list of links, such as "x1 → y1 and x3 → y2". */
            ngettext(
                "The sink SCC with z = 0 gets its cheapest link, so that it reaches an output: %s.",
                "Each sink SCC with z = 0 gets its cheapest link, so that it reaches an output: "
                "%s.",
                extra->len)),
        extra_names);
  g_string_append(self->text, "\n\n");
  reins_say(self->text,
            ngettext("That makes %u link at cost %s, which is optimal (Theorem 3).",
                     "That makes %u links at cost %s, which is optimal (Theorem 3).",
                     selection->count),
            selection->count, reins_number_total(selection->cost).text);
  return TRUE;
}
