#include "teach/steering/steering.h"

#include "analysis/wording.h"
#include "base/number.h"
#include "teach/steering/time-plot.h"

#include <glib/gi18n.h>

#define STATES_HEIGHT 220.0
#define TERMINALS_HEIGHT 110.0
#define HIDDEN_HEIGHT 64.0
#define NOISE 1e-7
#define LARGE_SWING 10.0
#define EASY_CONDITION 1e5
#define HORIZONS_FOR_PATTERN 4

static gboolean
has_full_rank(const ReinsRealisation *realisation)
{
  return realisation->rank == realisation->states->len;
}

/* Its plots would reach a goal that the model cannot. */
static gboolean
flatters_model(const ReinsRealisation *realisation)
{
  return realisation->model && has_full_rank(realisation) && !realisation->verdict->holds;
}

/* How many times as far as the goal the states go. */
static double
measure_swing(const ReinsRealisation *realisation, const ReinsResponse *response)
{
  double peak = 0, goal = 1;
  for (guint row = 0; row < realisation->states->len; row++) {
    goal = fmax(goal, fabs(realisation->goal[row]));
    for (guint k = 0; k < REINS_N_SAMPLES; k++)
      peak = fmax(peak, fabs(response->states[row][k]));
  }
  return peak / goal;
}

/* The power of ten in which the fastest mode changes, by the traces of the powers of A. */
static double
find_unit_of_time(const ReinsRealisation *realisation)
{
  double rate = 0, power[REINS_MOST_STATES_FOR_STEERING][REINS_MOST_STATES_FOR_STEERING] = {{0}};
  guint n = realisation->states->len;
  for (guint row = 0; row < n; row++)
    power[row][row] = 1;
  for (guint k = 1; k <= n; k++) {
    double next[REINS_MOST_STATES_FOR_STEERING][REINS_MOST_STATES_FOR_STEERING] = {{0}}, trace = 0;
    for (guint i = 0; i < realisation->n_edges; i++) {
      guint a = reins_indices_at(realisation->arcs, i);
      const ReinsArc *arc = reins_system_arc(realisation->analysis->system, a);
      for (guint column = 0; column < n; column++)
        next[realisation->index_of[arc->head]][column] +=
            realisation->values[a] * power[realisation->index_of[arc->tail]][column];
    }
    memcpy(power, next, sizeof power);
    for (guint row = 0; row < n; row++)
      trace += power[row][row];
    rate = fmax(rate, pow(fabs(trace) / n, 1.0 / k));
  }
  return isnormal(rate) ? pow(10, -trunc(log10(rate))) : 1;
}

/* Fewer steps than states may not be enough to reach the goal. */
static void
set_horizon(ReinsRealisation *realisation, double horizon)
{
  realisation->horizon = reins_realisation_is_discrete(realisation)
                             ? CLAMP(round(horizon), realisation->states->len, REINS_N_SAMPLES - 1)
                             : horizon;
}

/* Too short a time takes huge swings, beside which the goal cannot be seen. The choice ignores
 * the settings, so that the time holds still while the student changes an entry. */
static double
choose_horizon(const ReinsAnalysis *analysis, const guint8 *chosen, guint seed)
{
  static const double horizons[] = {5, 10, 20, 40, 2, 1, 100, 1000, 10000};
  g_autoptr(ReinsRealisation) trial = reins_realisation_new(analysis, chosen, seed, NULL, NULL);
  double unit = !trial->model                          ? 1
                : reins_realisation_is_discrete(trial) ? 2
                                                       : find_unit_of_time(trial);
  double best = unit * horizons[0], least_trouble = INFINITY;
  gsize count = !trial->has_values ? 0
                : trial->model     ? G_N_ELEMENTS(horizons)
                                   : HORIZONS_FOR_PATTERN;
  for (gsize i = 0; i < count && least_trouble > LARGE_SWING / 2; i++) {
    set_horizon(trial, unit * horizons[i]);
    g_autofree ReinsResponse *response = reins_response_new(trial);
    double trouble = !response->is_trusted                  ? INFINITY
                     : response->condition < EASY_CONDITION ? measure_swing(trial, response)
                     : trial->model                         ? response->condition
                                                            : INFINITY;
    best = trouble < least_trouble ? trial->horizon : best;
    least_trouble = fmin(least_trouble, trouble);
  }
  return best;
}

/* "x1 − 0.5 x2" */
static char *
describe_hidden(const ReinsSteering *self)
{
  const ReinsRealisation *realisation = self->realisation;
  GString *sum = g_string_new(NULL);
  for (guint row = 0; row < realisation->states->len; row++) {
    double weight = self->response->hidden[row];
    ReinsNumberText size = reins_number_rounded(fabs(weight), 3);
    if (weight == 0)
      continue;
    if (sum->len > 0)
      g_string_append(sum, weight < 0 ? " − " : " + ");
    if (!g_str_equal(size.text, "1"))
      g_string_append_printf(sum, "%s ", size.text);
    g_string_append(sum, reins_system_name(realisation->analysis->drawing,
                                           reins_indices_at(realisation->states, row)));
  }
  return g_string_free(sum, FALSE);
}

static void
add_signals(ReinsPlotPanel *panel, const ReinsSystem *drawing, const GArray *vertices,
            const ReinsSignal *signals)
{
  for (guint i = 0; i < vertices->len; i++)
    panel->series[panel->count++] =
        (ReinsSeries){reins_system_name(drawing, reins_indices_at(vertices, i)), signals[i]};
}

static ReinsFigure *
draw_plots(const ReinsSteering *self)
{
  const ReinsRealisation *realisation = self->realisation;
  const ReinsResponse *response = self->response;
  const ReinsSystem *drawing = realisation->analysis->drawing;
  gboolean has_inputs = realisation->analysis->side == REINS_ACTUATORS;
  ReinsPlotPanel panels[] = {
      {has_inputs ? _("States, with a ring at each goal") : _("States, with a ring at each start"),
       STATES_HEIGHT, NOISE, !has_inputs},
      {has_inputs ? _("Inputs") : _("Outputs"), TERMINALS_HEIGHT,
       has_inputs || has_full_rank(realisation) ? DBL_MIN : NOISE},
      {_("The combination z that no input moves"), HIDDEN_HEIGHT, NOISE}};
  add_signals(&panels[0], drawing, realisation->states, response->states);
  add_signals(&panels[1], drawing, realisation->terminals, response->terminals);

  ReinsSignal combination = {0};
  double wanted = 0;
  for (guint row = 0; row < realisation->states->len; row++) {
    panels[0].series[row].has_ring = TRUE;
    panels[0].series[row].ring = has_inputs ? realisation->goal[row] : response->states[row][0];
    wanted += response->hidden[row] * realisation->goal[row];
    for (guint k = 0; k < REINS_N_SAMPLES; k++) {
      combination[k] += response->hidden[row] * response->states[row][k];
      if (!has_inputs && !has_full_rank(realisation))
        panels[1].least_span = fmax(panels[1].least_span, NOISE * fabs(response->states[row][k]));
    }
  }
  if (has_inputs && !has_full_rank(realisation))
    panels[2].series[panels[2].count++] = (ReinsSeries){"$z$", combination, TRUE, TRUE, wanted};
  return reins_time_plot(panels, G_N_ELEMENTS(panels), realisation->horizon);
}

static void
say_success(const ReinsSteering *self, GString *text)
{
  reins_say(text,
            REINS_BY_SIDE(self->realisation->analysis->side,
                          /* Translators: %s is a number. */
                          _("Every state starts at 0. The plotted input brings each one to its "
                            "goal at time %s. This is what controllable means."),
                          /* Translators: %s is a number. */
                          _("The states move freely from their start. The plotted outputs, up to "
                            "time %s, are enough to compute that start. This is what observable "
                            "means.")),
            reins_number_rounded(self->realisation->horizon, 6).text);
  if (self->realisation->analysis->side == REINS_ACTUATORS &&
      measure_swing(self->realisation, self->response) > LARGE_SWING)
    reins_say(text, "%s",
              _("On the way, the states swing far past the goal: controllable does not mean easy "
                "to control."));
  else if (!self->realisation->model)
    reins_say(text, "%s",
              _("Try other entries. Almost all of them work, but some special ones do not."));
}

static void
say_whose_fault(const ReinsRealisation *realisation, GString *text)
{
  if (realisation->generic_rank == realisation->states->len)
    reins_say(text, "%s",
              _("You have found special values. Almost all others give the full rank."));
  else if (realisation->verdict->motion_rank == realisation->states->len)
    reins_say(text, "%s",
              _("Only the linearisation falls short. Along a motion, the rank is full."));
  else
    reins_say(text, _("The model is at fault: no values of its symbols give a rank above %u."),
              realisation->generic_rank);
}

static void
say_why_no_plots(const ReinsRealisation *realisation, GString *text)
{
  if (!realisation->has_values) {
    reins_say(text, "%s",
              _("These values divide by 0, or take a root or a logarithm that is not real."));
    return;
  }
  reins_say(text,
            _("The linearisation has full rank, so its plots would mislead. Along a motion, the "
              "rank is only %u of %u."),
            realisation->verdict->motion_rank, realisation->states->len);
  reins_say_taken(
      text, reins_verdict_explain_all(realisation->verdict, realisation->analysis->system, " "));
}

static void
say_loss(const ReinsSteering *self, GString *text)
{
  const ReinsRealisation *realisation = self->realisation;
  ReinsSide side = realisation->analysis->side;
  g_autofree char *hidden = describe_hidden(self);
  reins_say(
      text,
      REINS_BY_SIDE(side,
                    /* Translators: %s is a sum such as "x1 − 0.5 x2". */
                    _("No input moves z = %s. It starts at 0 and stays there, so a goal "
                      "with another z cannot be reached."),
                    /* Translators: %s is a sum such as "x1 − 0.5 x2". */
                    _("Start the system in the direction %s. Then every output stays at 0, "
                      "just as for a system at rest. The outputs cannot tell the two apart.")),
      hidden);
  g_string_append(text, "\n\n");
  if (realisation->model)
    say_whose_fault(realisation, text);
  else if (realisation->generic_rank == realisation->states->len)
    reins_say(text, "%s",
              _("You have found special values. The structure is not at fault: almost all other "
                "values give the full rank."));
  else
    reins_say(text, _("The structure is at fault: no values give a rank above %u."),
              realisation->generic_rank);
}

static char *
write_heading(const ReinsSteering *self)
{
  const ReinsRealisation *realisation = self->realisation;
  ReinsSide side = realisation->analysis->side;
  if (!realisation->has_values)
    return g_strdup(_("No linearisation for these values"));
  if (flatters_model(realisation))
    return reins_verdict_describe(realisation->verdict);
  if (!self->response->is_trusted)
    return g_strdup(_("Too ill-conditioned to trust"));
  if (realisation->model && !realisation->model->is_linear && !has_full_rank(realisation))
    return g_strdup_printf(_("The linearisation has rank %u of %u"), realisation->rank,
                           realisation->states->len);
  if (has_full_rank(realisation))
    return g_strdup(REINS_BY_SIDE(side, _("The goal is reached"), _("The start is found")));
  return g_strdup_printf(
      REINS_BY_SIDE(side, _("Not controllable: rank %u of %u"), _("Not observable: rank %u of %u")),
      realisation->rank, realisation->states->len);
}

static char *
write_text(const ReinsSteering *self, gboolean uses_answer, const char *aside)
{
  const ReinsRealisation *realisation = self->realisation;
  GString *text = g_string_new(NULL);
  if (aside)
    reins_say_apart(text, aside);
  if (!self->response) {
    say_why_no_plots(realisation, text);
    return g_string_free(text, FALSE);
  }
  if (self->response->overflows)
    reins_say(text, "%s", _("The states grow too large to compute. Choose a shorter time."));
  else if (!self->response->is_trusted)
    reins_say(text,
              /* Translators: %s is a large number, such as 3e+12. */
              _("The exact rank is %u of %u, but the condition number is %s. Rounding errors may "
                "spoil the plots. Try another time, other values or more links."),
              realisation->rank, realisation->states->len,
              reins_number_rounded(fmin(self->response->condition, 1e300), 1).text);
  else if (has_full_rank(realisation))
    say_success(self, text);
  else
    say_loss(self, text);
  g_string_append(text, "\n\n");
  if (realisation->model && !realisation->model->is_linear)
    reins_say(text, "%s", _("The lines are deviations in the linearised model."));
  g_autoptr(GArray) links = reins_indices_new();
  for (guint i = realisation->n_edges; i < realisation->arcs->len; i++)
    reins_indices_add(links, reins_indices_at(realisation->arcs, i));
  g_autofree char *names = reins_word_arcs(realisation->analysis->system, links);
  g_autofree char *terminals =
      reins_word_vertices(realisation->analysis->system, realisation->terminals);
  if (uses_answer && realisation->model)
    /* Translators: %s is a list of inputs or outputs. */
    reins_say(text, _("The plots use only %s."), terminals);
  else if (uses_answer)
    /* Translators: %s is a list of links. */
    reins_say(text, _("The plots use only the chosen links: %s."), names);
  else
    reins_say(text, "%s",
              aside ? _("The plots use all the links.")
                    : _("There is no selection, so the plots use all the links."));
  return g_string_free(text, FALSE);
}

ReinsSteering *
reins_steering_new(const ReinsAnalysis *analysis, const ReinsSelection *selection,
                   const char *aside, guint seed, GVariant *settings, GError **error)
{
  g_return_val_if_fail(!settings || g_variant_is_of_type(settings, G_VARIANT_TYPE_VARDICT), NULL);
  g_return_val_if_fail(!error || !*error, NULL);
  g_autofree guint8 *chosen = selection ? reins_selection_mark(selection, analysis->system) : NULL;
  ReinsRealisation *realisation = reins_realisation_new(analysis, chosen, seed, settings, error);
  if (!realisation)
    return NULL;
  set_horizon(realisation, realisation->horizon == 0 ? choose_horizon(analysis, chosen, seed)
                                                     : realisation->horizon);
  ReinsSteering *self = g_new0(ReinsSteering, 1);
  self->realisation = realisation;
  if (realisation->has_values && !flatters_model(realisation))
    self->response = reins_response_new(realisation);
  self->heading = write_heading(self);
  self->text = write_text(self, selection != NULL, aside);
  if (self->response && !self->response->overflows) {
    self->highlight = reins_highlight_new(analysis, REINS_SHOW_USUAL);
    self->highlight->figure = draw_plots(self);
  }
  return self;
}

void
reins_steering_free(ReinsSteering *self)
{
  reins_realisation_free(self->realisation);
  g_free(self->response);
  g_free(self->heading);
  g_free(self->text);
  g_clear_pointer(&self->highlight, reins_highlight_unref);
  g_free(self);
}
