/* The walk-through's steps. Each says its sentences, marks a highlight that starts out dim, and
 * returns whether the walk-through goes on. */
#pragma once

#include "solve/answer.h"
#include "teach/highlight.h"

typedef struct {
  const ReinsAnalysis *analysis;
  const ReinsQuestion *question;
  const ReinsAnswer *answer;
  ReinsProgress *progress;
  GString *text;
  ReinsHighlight *highlight;
} ReinsTeller;

gboolean reins_tell_sccs(ReinsTeller *self);
gboolean reins_tell_sources(ReinsTeller *self);
gboolean reins_tell_reachability(ReinsTeller *self);
gboolean reins_tell_matching(ReinsTeller *self);

gboolean reins_tell_assumption(ReinsTeller *self);
gboolean reins_tell_programme(ReinsTeller *self);
gboolean reins_tell_solution(ReinsTeller *self);
gboolean reins_tell_links(ReinsTeller *self);
