#include "teach/lessons/walkthrough.h"

#include "analysis/suggestion.h"
#include "teach/lessons/steps.h"

#include <glib/gi18n.h>

static const struct {
  const char *title;
  gboolean (*describe)(ReinsStepWriter *writer);
  ReinsShow show;
  const char *title_for_sensors; /* where it differs */
} plan[REINS_N_STEPS] = {
    {N_("Strongly connected components"), reins_write_step_sccs,
     REINS_SHOW_HULLS | REINS_SHOW_EVERY_HULL},
    {N_("Source SCCs"), reins_write_step_sources, REINS_SHOW_HULLS | REINS_SHOW_EVERY_HULL,
     N_("Sink SCCs")},
    {N_("Reachability"), reins_write_step_reachability, REINS_SHOW_HULLS},
    {N_("The matching"), reins_write_step_matching, 0},
    {N_("Assumption 3"), reins_write_step_assumption, REINS_SHOW_HULLS},
    {N_("The programme"), reins_write_step_programme, REINS_SHOW_HULLS | REINS_SHOW_COSTS},
    /* Translators: the title of the step after "The programme". */
    {N_("Its solution"), reins_write_step_solution, REINS_SHOW_HULLS | REINS_SHOW_COSTS},
    {N_("The chosen links"), reins_write_step_links, REINS_SHOW_HULLS | REINS_SHOW_COSTS},
};

ReinsWalkthrough *
reins_walkthrough_new(const ReinsAnalysis *analysis, const ReinsQuestion *question,
                      const ReinsAnswer *answer, ReinsProgress *progress)
{
  ReinsWalkthrough *self = g_new0(ReinsWalkthrough, 1);
  for (gboolean goes_on = TRUE; goes_on && self->n_steps < REINS_N_STEPS; self->n_steps++) {
    ReinsStepWriter writer = {
        analysis, question,           answer,
        progress, g_string_new(NULL), reins_highlight_new(analysis, plan[self->n_steps].show)};
    reins_highlight_dim(writer.highlight);
    goes_on = plan[self->n_steps].describe(&writer);
    const char *title = REINS_BY_SIDE(analysis->side, NULL, plan[self->n_steps].title_for_sensors);
    self->steps[self->n_steps] =
        (ReinsWalkthroughStep){_(title ? title : plan[self->n_steps].title),
                               g_string_free(writer.text, FALSE), writer.highlight};
  }
  self->suggestions = reins_suggest(analysis);
  return self;
}

void
reins_walkthrough_free(ReinsWalkthrough *self)
{
  for (guint i = 0; i < self->n_steps; i++) {
    g_free(self->steps[i].text);
    reins_highlight_unref(self->steps[i].highlight);
  }
  g_ptr_array_unref(self->suggestions);
  g_free(self);
}
