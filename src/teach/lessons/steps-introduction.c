/* The steps for a student who has met neither structured systems nor controllability. */
#include "analysis/wording.h"
#include "teach/lessons/steps.h"
#include "teach/styles.h"

#include <glib/gi18n.h>

gboolean
reins_write_step_equations(ReinsStepWriter *self)
{
  ReinsSide side = self->analysis->side;
  if (self->analysis->system->model)
    reins_say_apart(self->text, _("These steps start from the pattern of the model’s "
                                  "linearisation, and not from its own coefficients."));
  reins_say_apart(
      self->text,
      REINS_BY_SIDE(side,
                    _("A linear system has states x, which change over time, and inputs u, which "
                      "we choose. Each equation says how fast one state changes."),
                    _("A linear system has states x, which change over time, and outputs y, which "
                      "we measure. Each state has an equation that says how fast it changes.")));
  reins_say(self->text, "%s",
            REINS_BY_SIDE(side,
                          _("With matrices, all the equations become one: dx/dt = Ax + Bu. The "
                            "numbers a and b are the entries of A and B."),
                          _("With matrices, the equations are dx/dt = Ax and y = Cx. The numbers a "
                            "and c are the entries of A and C.")));
  return TRUE;
}

gboolean
reins_write_step_pattern(ReinsStepWriter *self)
{
  reins_say_apart(self->text,
                  _("Often we do not know the values of the entries. But we know which entries are "
                    "always 0, because one quantity does not act directly on another."));
  reins_say(self->text, "%s",
            _("The other entries are free: they can have any value. Each is a star here. This "
              "pattern of zeros and stars is the structure of the system."));
  return TRUE;
}

/* The first edge between two states, or else a loop; REINS_NONE where there is neither. */
static guint
find_sample_edge(const ReinsSystem *system)
{
  guint found = REINS_NONE;
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    if (!reins_pair_has_arc(system, a) || !reins_system_is_edge(system, a))
      continue;
    if (reins_system_arc(system, a)->tail != reins_system_arc(system, a)->head)
      return a;
    found = MIN(found, a);
  }
  return found;
}

gboolean
reins_write_step_digraph(ReinsStepWriter *self)
{
  const ReinsSystem *system = self->analysis->system;
  guint edge = find_sample_edge(system);
  reins_say_apart(self->text, _("The same pattern can be drawn as a directed graph, or digraph. "
                                "Each star becomes an arrow, called an arc."));
  reins_say(self->text, "%s", _("A star in A is an edge, from a state to a state."));
  if (edge != REINS_NONE) {
    g_autofree char *name = reins_system_describe_arc(system, edge);
    reins_highlight_arc(self->highlight, edge, &reins_style_matched_edge, N_("the example"));
    /* Translators: an edge such as "x1 → x2", and then the names at its two ends. */
    reins_say(self->text, _("For example, %s says that %s appears in the equation of %s."), name,
              reins_system_name(system, reins_system_drawn_tail(system, edge)),
              reins_system_name(system, reins_system_drawn_head(system, edge)));
  }
  g_string_append(self->text, "\n\n");
  reins_say(self->text, "%s",
            REINS_BY_SIDE(self->analysis->side,
                          _("A star in B is a link, from an input to a state. Each link has a "
                            "cost, so we want to build only some of them."),
                          _("A star in C is a sensor link, from a state to an output. Each has a "
                            "cost, so we want to build only some of them.")));
  return TRUE;
}

gboolean
reins_write_step_meaning(ReinsStepWriter *self)
{
  ReinsSide side = self->analysis->side;
  reins_say_apart(self->text,
                  REINS_BY_SIDE(side,
                                _("A system is controllable if the inputs can take the states from "
                                  "any start to any goal, in a finite time."),
                                _("A system is observable if the outputs, measured for a finite "
                                  "time, are enough to compute every state.")));
  reins_say_apart(
      self->text,
      REINS_BY_SIDE(side,
                    _("A pattern is structurally controllable if some values of its stars make it "
                      "controllable. Then almost all values do: random values fail with "
                      "probability 0."),
                    _("A pattern is structurally observable if some values of its stars make it "
                      "observable. Then almost all values do: random values fail with probability "
                      "0.")));
  reins_say(self->text, "%s",
            REINS_BY_SIDE(side,
                          _("Special values can still fail. One pump cannot fill two exactly equal "
                            "tanks to different levels."),
                          _("Special values can still fail. A sensor for the total of two exactly "
                            "equal tanks cannot tell which one holds the water.")));
  return TRUE;
}

gboolean
reins_write_step_theorem(ReinsStepWriter *self)
{
  ReinsSide side = self->analysis->side;
  reins_say_apart(self->text,
                  REINS_BY_SIDE(side,
                                _("The digraph alone gives the answer (Lin, 1974). A pattern is "
                                  "structurally controllable exactly when both conditions hold:"),
                                _("The digraph alone gives the answer (Lin, 1974). A pattern is "
                                  "structurally observable exactly when both conditions hold:")));
  reins_say_apart(self->text,
                  REINS_BY_SIDE(side,
                                _("1. Reachability: a path leads from an input to each state."),
                                _("1. Reachability: a path leads from each state to an output.")));
  reins_say_apart(self->text,
                  REINS_BY_SIDE(side,
                                _("2. Matching: we can pick one arc into each state, so that no "
                                  "two picked arcs start at the same place."),
                                _("2. Matching: we can pick one arc out of each state, so that no "
                                  "two picked arcs end at the same place.")));
  reins_say(self->text, "%s", _("First we test both with all the links."));
  return TRUE;
}
