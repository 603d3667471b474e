#include "analysis/ranks/combination.h"
#include "analysis/wording.h"
#include "solve/guarantees/model/model.h"
#include "solve/guarantees/targets/targets.h"

#include <glib/gi18n.h>

/* A longer sum is better shown than written. */
#define MOST_TERMS_WRITTEN 12

/* Each has a %s for the conditions. By side, for the targets and then for all the states. */
static const char *const texts[][2][REINS_N_SIDES] = {
    /* Translators: in these messages, %s is empty, or like " within 3 steps while it moves". */
    [REINS_SAY_YES] = {{N_("The model’s targets can be controlled%s"),
                        N_("The model’s targets can be estimated%s")},
                       {N_("The model is controllable%s"), N_("The model is observable%s")}},
    [REINS_SAY_NO] = {{N_("The model’s targets cannot be controlled%s"),
                       N_("The model’s targets cannot be estimated%s")},
                      {N_("The model is not controllable%s"), N_("The model is not observable%s")}},
    [REINS_SAY_TASK] = {{N_("Choose inputs that control the model’s targets%s."),
                         N_("Choose outputs from which the model’s targets can be estimated%s.")},
                        {N_("Choose inputs that make the model controllable%s."),
                         N_("Choose outputs that make the model observable%s.")}},
    [REINS_SAY_IMPOSSIBLE] =
        {{N_("Even all the inputs together do not control the model’s targets%s."),
          N_("Even all the outputs together do not reveal the model’s targets%s.")},
         {N_("Even all the inputs together do not make the model controllable%s."),
          N_("Even all the outputs together do not make the model observable%s.")}},
};

static char *
state_conditions(const ReinsAim *aim)
{
  GString *text = g_string_new(REINS_BY_SIDE(aim->side,
                                             _("With A and B the Jacobians along a general motion, "
                                               "[B, (A − d/dt)B, …] must have full rank."),
                                             _("With A and C the Jacobians along a general motion, "
                                               "[C; CA + C′; …] must have full rank.")));
  if (reins_aim_needs_linearisation(aim))
    reins_say(text, "%s", _("So must Kalman’s matrix of the Jacobians at the operating point."));
  if (aim->n_targets > 0)
    reins_say(text, "%s",
              REINS_BY_SIDE(aim->side, _("Only the rows of the targets count."),
                            _("It is enough that the rows can be combined to give each target.")));
  return g_string_free(text, FALSE);
}

char *
reins_model_say(const ReinsAim *aim, ReinsPhrase phrase)
{
  gboolean is_linearised = reins_aim_needs_linearisation(aim);
  g_autofree char *steps = reins_word_horizon(aim);
  /* Translators: it goes into a sentence. Start it with a space, if your language has them. */
  g_autofree char *conditions = g_strconcat(steps, is_linearised ? "" : _(" while it moves"), NULL);
  switch (phrase) {
  case REINS_SAY_SCOPE:
    return aim->n_targets == 0
               /* Translators: it follows a title such as "Cheapest (P2)". %s is as above. */
               ? g_strdup_printf(_("for the model%s"), conditions)
               : g_strdup_printf(ngettext("for %u target of the model%s",
                                          "for %u targets of the model%s", aim->n_targets),
                                 aim->n_targets, conditions);
  case REINS_SAY_NO_MATCHING:
    return g_strdup(_("The paper’s method does not apply, since it is about the pattern, and not "
                      "the model’s own coefficients"));
  case REINS_SAY_CONDITIONS:
    return state_conditions(aim);
  case REINS_SAY_ASIDE:
    return g_strdup(_("This is about the pattern, and not the model’s own coefficients."));
  case REINS_SAY_REST_WORK:
  case REINS_SAY_NOT_YET:
  case REINS_SAY_ACHIEVED:
    return reins_targets_say(aim, phrase);
  default:
    return g_strdup_printf(_(texts[phrase][aim->n_targets == 0][aim->side]), conditions);
  }
}

static char *
describe_shift(const GArray *combination, const ReinsSystem *system, const char *steps)
{
  g_autoptr(GArray) states = reins_indices_new();
  gboolean is_common = TRUE;
  for (guint i = 0; i < combination->len; i++) {
    const ReinsWeightedState *term = &g_array_index(combination, ReinsWeightedState, i);
    reins_indices_add(states, term->state);
    is_common &= term->multiple == 1 && term->parameter == REINS_ONE;
  }
  g_autofree char *names = reins_word_vertices(system, states);
  g_autofree char *ratio = reins_combination_write_ratio(combination, system);
  /* Translators: in these messages, the last %s is empty or like " within 3 steps". */
  if (states->len == 1)
    return g_strdup_printf(_("The outputs cannot tell a shift of %s%s."), names, steps);
  if (is_common)
    return g_strdup_printf(_("The outputs cannot tell a common shift of %s%s."), names, steps);
  return states->len > 4
             ? NULL
             : g_strdup_printf(_("The outputs cannot tell a shift of %s in the ratio %s%s."), names,
                               ratio, steps);
}

static char *
describe_sum(const GArray *combination, const ReinsSystem *system, const char *steps)
{
  g_autofree char *sum = reins_combination_write_sum(combination, system);
  /* Translators: a sum such as "S + I + R", and then nothing or " within 3 steps". */
  return combination->len > MOST_TERMS_WRITTEN
             ? NULL
             : g_strdup_printf(_("No input changes %s%s."), sum, steps);
}

static char *
describe_invariant(const ReinsObstacle *self, const ReinsAim *aim, const ReinsSystem *system)
{
  GString *text = g_string_new(NULL);
  g_autofree char *horizon = reins_word_horizon(aim);
  /* Translators: these go into a sentence. Start them with a space, if your language has them. */
  const char *where = self->kind == &reins_obstacle_only_in_motion ? _(" in the linearisation")
                      : system->model->is_one_piece
                          ? _(" while no limit is reached and no sign changes")
                          : "";
  g_autofree char *steps = g_strconcat(horizon, where, NULL);
  guint n_unnamed = self->shortfall;
  for (guint i = 0; i < self->combinations->len; i++) {
    char *sentence = REINS_BY_SIDE(aim->side, describe_sum,
                                   describe_shift)(self->combinations->pdata[i], system, steps);
    n_unnamed -= sentence != NULL;
    reins_say_taken(text, sentence);
  }
  g_autofree char *names = reins_word_vertices(system, self->states);
  if (n_unnamed == 1 && self->shortfall == 1)
    reins_say(text,
              REINS_BY_SIDE(aim->side, _("No input changes a certain combination of %s%s."),
                            _("The outputs cannot tell a certain joint shift of %s%s.")),
              names, steps);
  else if (n_unnamed > 0)
    reins_say(
        text,
        /* Translators: a number above 1, a list of states, and nothing or " within 3 steps". */
        REINS_BY_SIDE(
            aim->side,
            ngettext("In all, no input changes %u combination of %s%s.",
                     "In all, no input changes %u combinations of %s%s.", self->shortfall),
            ngettext("In all, the outputs cannot tell %u joint shift of %s%s.",
                     "In all, the outputs cannot tell %u joint shifts of %s%s.", self->shortfall)),
        self->shortfall, names, steps);
  return g_string_free(text, FALSE);
}

static char *
describe_need(const ReinsObstacle *self, const ReinsAim *aim, const ReinsSystem *system)
{
  g_autofree char *reason = describe_invariant(self, aim, system);
  /* Translators: %s is a sentence such as "No input changes x2." */
  return g_strdup_printf(_("Without it: %s"), reason);
}

static char *
hint_at_invariant(const ReinsAim *aim, const ReinsAnalysis *analysis)
{
  return g_strdup(REINS_BY_SIDE(
      aim->side,
      _("Look for a quantity that is conserved, or for equal parts that are driven alike. An input "
        "must change that quantity, or reach only one of those parts."),
      _("Look for states that matter only through their sum or their difference. An output must "
        "see "
        "one of them apart.")));
}

static char *
hint_at_linearisation(const ReinsAim *aim, const ReinsAnalysis *analysis)
{
  return reins_aim_needs_linearisation(aim) && !analysis->binding->model->is_linear
             ? g_strdup(_("A product of two variables does nothing while one of them is 0, and a "
                          "coefficient that changes counts as fixed at the operating point."))
             : NULL;
}

const ReinsObstacleKind reins_obstacle_invariant = {
    .key = {"invariant", "indistinguishable"},
    /* Translators: what a chosen input is needed for: the rank of a matrix. */
    .need = N_("rank"),
    .look = REINS_LOOK_CROWDED,
    .legend = {N_("not moved independently"), N_("not told apart")},
    .describe = describe_invariant,
    .describe_need = describe_need,
    .hint = hint_at_invariant,
};

const ReinsObstacleKind reins_obstacle_only_in_motion = {
    .key = {"linearisation", "linearisation"},
    .need = N_("rank"),
    .look = REINS_LOOK_CROWDED,
    .heading = {N_("Controllable only while it moves"), N_("Observable only while it moves")},
    .legend = {N_("steered only in motion"), N_("seen only in motion")},
    .describe = describe_invariant,
    .describe_need = describe_need,
    .hint = hint_at_linearisation,
};
