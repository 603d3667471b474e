/* The search for the best layout. Each family of layouts makes a few candidates and offers them. */
#pragma once

#include "layout/anneal.h"

/* What Graphviz is asked for, in one call. */
typedef enum {
  REINS_RUN_STRESS,           /* neato */
  REINS_RUN_STRESS_OF_STATES, /* without the inputs and outputs */
  REINS_RUN_SPRINGS,          /* sfdp */
  REINS_RUN_ACROSS,           /* dot */
  REINS_RUN_DOWN,
  REINS_RUN_LAYERS_OF_STATES, /* dot, across, with a square of REINS_LAYER_UNIT for each state */
  REINS_N_RUNS,
} ReinsRun;

#define REINS_LAYER_UNIT 72.0

typedef struct {
  const ReinsDiagram *diagram;
  ReinsLayoutStyle style;
  ReinsPoint *runs[REINS_N_RUNS]; /* NULL where it was not asked for */
  ReinsPoint *best;
  double best_score;
  ReinsSchedule best_schedule; /* where the best was annealed; or else all zeros */
} ReinsCandidates;

#define REINS_RIGHTWARDS ((ReinsPoint){1, 0})
#define REINS_DOWNWARDS ((ReinsPoint){0, 1})

/* What a layout that shows the system's own shape is allowed to lose in other ways. */
#define REINS_SHAPE_BONUS 0.45

/* Keeps a copy of @at if it is the best so far, after taking @bonus off its score. */
void reins_candidates_offer(ReinsCandidates *self, const ReinsPoint *at, double bonus);
/* The same for a layout of the states alone. It adds the other nodes, and may spread the states to
 * make room for them, or draw them together to fit. */
void reins_candidates_offer_states(ReinsCandidates *self, const ReinsPoint *at, double bonus);
/* Anneals a copy of @at for its share of the time, and offers that. */
void reins_candidates_offer_annealed(ReinsCandidates *self, const ReinsPoint *at,
                                     ReinsSchedule schedule);

/* Fills in `runs`, as far as the style needs them. FALSE where Graphviz failed. */
gboolean reins_candidates_run_graphviz(ReinsCandidates *self);

/* The families. */
void reins_candidates_add_circles(ReinsCandidates *self);
void reins_candidates_add_trees(ReinsCandidates *search);
void reins_candidates_add_grids(ReinsCandidates *self);
void reins_candidates_add_packings(ReinsCandidates *self);
void reins_candidates_add_layers(ReinsCandidates *self);
void reins_candidates_add_forces(ReinsCandidates *self);
