#include "analysis/wording.h"
#include "solve/guarantees/targets/targets.h"

#include <glib/gi18n.h>

/* Each has a %s for a phrase from reins_word_horizon(). By side, for the targets and then for all
 * the states.
 */
static const char *const texts[][2][REINS_N_SIDES] = {
    /* Translators: in these messages, %s is empty or like " within 3 steps". */
    [REINS_SAY_YES] = {{N_("The targets can be controlled%s"),
                        N_("The targets can be estimated%s")},
                       {N_("Controllable%s"), N_("Observable%s")}},
    [REINS_SAY_NO] = {{N_("The targets cannot be controlled%s"),
                       N_("The targets cannot be estimated%s")},
                      {N_("Not controllable%s"), N_("Not observable%s")}},
    [REINS_SAY_TASK] =
        {{N_("Choose links that control the targets%s, for almost all values."),
          N_("Choose sensor links from which the targets can be estimated%s, for almost all "
             "values.")},
         {N_("Choose links that make the system structurally controllable%s."),
          N_("Choose sensor links that make the system structurally observable%s.")}},
    [REINS_SAY_IMPOSSIBLE] =
        {{N_("Even all the links together do not control the targets%s."),
          N_("No selection lets the targets be estimated%s.")},
         {N_("Even all the links together do not make the system controllable%s."),
          N_("Even all the sensor links together do not make the system observable%s.")}},
    [REINS_SAY_NOT_YET] = {{N_("Targets not yet controlled%s"), N_("Targets not yet estimated%s")},
                           {N_("Not yet controllable%s"), N_("Not yet observable%s")}},
    [REINS_SAY_ACHIEVED] = {{N_("Targets controlled%s"), N_("Targets estimated%s")},
                            {N_("Controllable%s"), N_("Observable%s")}},
};

static char *
state_conditions(const ReinsAim *aim)
{
  static const char *const tests[][REINS_N_SIDES] = {
      {N_("The targets can be controlled when their rows of [B AB … Aⁿ⁻¹B] are independent, for "
          "almost all values. The other states may end anywhere."),
       N_("A target can be estimated when the rows of [C; CA; …; CAⁿ⁻¹] can be combined to give "
          "that state alone, for almost all values. The other states may stay unknown.")},
      {N_("A system is controllable when [B AB … Aⁿ⁻¹B] has full rank, for almost all values."),
       N_("A system is observable when [C; CA; …; CAⁿ⁻¹] has full rank, for almost all values.")}};
  GString *text = g_string_new(_(tests[aim->n_targets == 0][aim->side]));
  if (aim->horizon > 0)
    reins_say(text, "%s", _("Within N steps, only the first N blocks of that matrix count."));
  return g_string_free(text, FALSE);
}

char *
reins_word_horizon(const ReinsAim *aim)
{
  /* Translators: it goes into a sentence. Start it with a space, if your language has them. */
  return aim->horizon
             ? g_strdup_printf(ngettext(" within %u step", " within %u steps", aim->horizon),
                               aim->horizon)
             : g_strdup("");
}

char *
reins_targets_say(const ReinsAim *aim, ReinsPhrase phrase)
{
  g_autofree char *steps = reins_word_horizon(aim);
  switch (phrase) {
  case REINS_SAY_SCOPE:
    return aim->n_targets == 0
               ? g_strchug(g_steal_pointer(&steps))
               /* Translators: it follows a title such as "Cheapest (P2)". %s is as above. */
               : g_strdup_printf(ngettext("for %u target%s", "for %u targets%s", aim->n_targets),
                                 aim->n_targets, steps);
  case REINS_SAY_REST_WORK:
    return g_strdup(_("If %s fails, the rest are still enough."));
  case REINS_SAY_NO_MATCHING:
    return g_strdup(aim->n_targets > 0
                        ? _("The paper’s method does not apply, since it is about all the states, "
                            "and not only the targets")
                        : _("The paper’s method does not apply, since it has no horizon"));
  case REINS_SAY_CONDITIONS:
    return state_conditions(aim);
  case REINS_SAY_ASIDE:
    return g_strdup(aim->n_targets > 0
                        ? _("This is about all the states, and not only the targets.")
                        : _("This takes no account of the horizon."));
  default:
    return g_strdup_printf(_(texts[phrase][aim->n_targets == 0][aim->side]), steps);
  }
}

static char *
describe_out_of_reach(const ReinsObstacle *self, const ReinsAim *aim, const ReinsSystem *system)
{
  if (aim->horizon == 0)
    return reins_explain_unreachable(system, self->states);
  g_autofree char *names = reins_word_vertices(system, self->states);
  g_autofree char *steps = reins_word_horizon(aim);
  /* Translators: names of states, and then a phrase like " within 3 steps". */
  return g_strdup_printf(
      REINS_BY_SIDE(aim->side, _("No input reaches %s%s."), _("No output observes %s%s.")), names,
      steps);
}

static char *
need_reach(const ReinsObstacle *self, const ReinsAim *aim, const ReinsSystem *system)
{
  g_autofree char *names = reins_word_vertices(system, self->states);
  g_autofree char *steps = reins_word_horizon(aim);
  /* Translators: names of states, and then a phrase like " within 3 steps", or nothing. */
  return g_strdup_printf(
      REINS_BY_SIDE(aim->side, _("Needed for reachability: no other chosen link reaches %s%s."),
                    _("Needed for reachability: no other chosen link observes %s%s.")),
      names, steps);
}

static char *
describe_dependent(const ReinsObstacle *self, const ReinsAim *aim, const ReinsSystem *system)
{
  g_autofree char *names = reins_word_vertices(system, self->states);
  guint rank = self->states->len - self->shortfall;
  return g_strdup_printf(
      REINS_BY_SIDE(
          aim->side,
          /* Translators: a list of states, and two numbers. */
          ngettext(
              "%s cannot be moved independently: the inputs move them in only %u direction of %u.",
              "%s cannot be moved independently: the inputs move them in only %u directions of %u.",
              rank),
          /* Translators: a list of states, and two numbers. */
          ngettext("%s cannot be told apart: the outputs see them in only %u direction of %u.",
                   "%s cannot be told apart: the outputs see them in only %u directions of %u.",
                   rank)),
      names, rank, self->states->len);
}

static char *
need_independence(const ReinsObstacle *self, const ReinsAim *aim, const ReinsSystem *system)
{
  g_autofree char *names = reins_word_vertices(system, self->states);
  return g_strdup_printf(REINS_BY_SIDE(aim->side,
                                       _("Without it, %s cannot be moved independently."),
                                       _("Without it, %s cannot be told apart.")),
                         names);
}

static char *
describe_hidden(const ReinsObstacle *self, const ReinsAim *aim, const ReinsSystem *system)
{
  g_autofree char *names = reins_word_vertices(system, self->states);
  g_autofree char *others = reins_word_vertices(system, self->others);
  if (self->others->len == 0)
    return g_strdup_printf(_("The outputs cannot tell %s apart."), names);
  /* Translators: two lists of states. */
  return g_strdup_printf(ngettext("%s is hidden: the outputs cannot tell it apart from %s.",
                                  "%s are hidden: the outputs cannot tell them apart from %s.",
                                  self->states->len),
                         names, others);
}

static char *
need_separation(const ReinsObstacle *self, const ReinsAim *aim, const ReinsSystem *system)
{
  g_autofree char *names = reins_word_vertices(system, self->states);
  g_autofree char *others = reins_word_vertices(system, self->others);
  return self->others->len == 0
             ? need_independence(self, aim, system)
             /* Translators: two lists of states. */
             : g_strdup_printf(_("Without it, %s cannot be told apart from %s."), names, others);
}

static char *
hint_at_reach(const ReinsAim *aim, const ReinsAnalysis *analysis)
{
  GString *text = g_string_new(
      aim->n_targets > 0 ? REINS_BY_SIDE(aim->side, _("Each target needs a path from an input."),
                                         _("Each target needs a path to an output."))
                         : REINS_BY_SIDE(aim->side, _("Each state needs a path from an input."),
                                         _("Each state needs a path to an output.")));
  if (aim->horizon > 0)
    reins_say(text,
              /* Translators: "It" is a path. */
              ngettext("It may have at most %u arc, counting the link.",
                       "It may have at most %u arcs, counting the link.", aim->horizon),
              aim->horizon);
  return g_string_free(text, FALSE);
}

static char *
hint_at_independence(const ReinsAim *aim, const ReinsAnalysis *analysis)
{
  if (reins_aim_is_functional(aim))
    return NULL;
  return g_strdup(REINS_BY_SIDE(
      aim->side,
      _("In each step, a vertex passes on only one value. So two states that get all their values "
        "from one vertex move together, and one of them needs another path."),
      _("In each step, a vertex passes on only one value. So two states that pass all their values "
        "to one vertex look alike, and one of them needs another path.")));
}

static char *
hint_at_separation(const ReinsAim *aim, const ReinsAnalysis *analysis)
{
  return reins_aim_is_functional(aim)
             ? g_strdup(_("A target is hidden if the outputs only see it mixed with another state, "
                          "even one that is no target. Then measure one of the two apart. A second "
                          "link into the same output mixes more, so it can hide a target."))
             : NULL;
}

const ReinsObstacleKind reins_obstacle_out_of_reach = {
    .key = {"unreachable", "unobserved"},
    .need = N_("reachability"),
    .look = REINS_LOOK_CUT_OFF,
    .legend = {N_("not reached"), N_("not observed")},
    .describe = describe_out_of_reach,
    .describe_need = need_reach,
    .hint = hint_at_reach,
};

const ReinsObstacleKind reins_obstacle_dependent = {
    .key = {"dependent", "dependent"},
    /* Translators: what a chosen link is needed for: that the targets move independently. */
    .need = N_("independence"),
    .look = REINS_LOOK_CROWDED,
    .legend = {N_("not moved independently"), N_("not told apart")},
    .describe = describe_dependent,
    .describe_need = need_independence,
    .hint = hint_at_independence,
};

const ReinsObstacleKind reins_obstacle_hidden = {
    .key = {"hidden", "hidden"},
    /* Translators: what a chosen link is needed for: to tell a target from other states. */
    .need = N_("separation"),
    .look = REINS_LOOK_CROWDED,
    .legend = {N_("hidden target"), N_("hidden target")},
    .describe = describe_hidden,
    .describe_need = need_separation,
    .hint = hint_at_separation,
};
