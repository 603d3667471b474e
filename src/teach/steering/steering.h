/* What controllability and observability mean, shown on a realisation: its plots, and their words.
 */
#pragma once

#include "solve/selection.h"
#include "teach/highlight.h"
#include "teach/steering/response.h"

typedef struct {
  ReinsRealisation *realisation;
  ReinsResponse *response; /* NULL where there is none, or it would be untrue of the model */
  char *heading, *text;
  ReinsHighlight *highlight; /* with the plots as its figure; NULL where there are none */
} ReinsSteering;

/* Uses the links of @selection, or without one all the links. The text starts with @aside, if
 * given. The rest is as for reins_realisation_new(). */
ReinsSteering *reins_steering_new(const ReinsAnalysis *analysis, const ReinsSelection *selection,
                                  const char *aside, guint seed, GVariant *settings,
                                  GError **error);
void reins_steering_free(ReinsSteering *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsSteering, reins_steering_free)
