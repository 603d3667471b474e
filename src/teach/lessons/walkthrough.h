/* From a drawing to its answer, a step at a time, in the system's own names and numbers. */
#pragma once

#include "solve/answer.h"
#include "teach/highlight.h"

#define REINS_MOST_FOR_SLIDES 2000 /* vertices and arcs */

typedef enum {
  REINS_STEP_SCCS,
  REINS_STEP_SOURCES,
  REINS_STEP_REACHABILITY,
  REINS_STEP_MATCHING,
  REINS_STEP_ASSUMPTION,
  REINS_STEP_PROGRAMME,
  REINS_STEP_SOLUTION,
  REINS_STEP_LINKS,
  REINS_N_STEPS,
} ReinsStepKind;

typedef struct {
  const char *title;
  char *text;
  ReinsHighlight *highlight;
} ReinsWalkthroughStep;

typedef struct {
  guint n_steps; /* fewer than all where it stops at a reason, or for want of an answer */
  ReinsWalkthroughStep steps[REINS_N_STEPS];
  GPtrArray *suggestions; /* of ReinsSuggestion, for the last step of an uncontrollable system */
} ReinsWalkthrough;

/* The system must have a state. @answer is that to @question, or NULL where there is none yet. */
ReinsWalkthrough *reins_walkthrough_new(const ReinsAnalysis *analysis,
                                        const ReinsQuestion *question, const ReinsAnswer *answer,
                                        ReinsProgress *progress);
void reins_walkthrough_free(ReinsWalkthrough *self);

/* A step as a slide of 16 to 9: its title, the drawing and its sentences. */
ReinsFigure *reins_walkthrough_slide(const ReinsWalkthrough *self, guint step,
                                     const ReinsGeometry *geometry);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsWalkthrough, reins_walkthrough_free)
