/* A realisation of a small structured system: a number for each edge and for each link in use, with
 * a state to reach and the time allowed. For the sensors, that state is the one to be found.
 * Where the system is its equations, the numbers are their Jacobians at the operating point. */
#pragma once

#include "solve/guarantees/verdict.h"

#define REINS_MOST_STATES_FOR_STEERING 12
#define REINS_MOST_TERMINALS_FOR_STEERING 24
#define REINS_HORIZON_KEY "horizon"

typedef struct {
  ReinsExpr symbol;
  const char *name;     /* NULL for a part of an unknown function or of a branch */
  gboolean is_variable; /* a state, an input or the time */
  double value;
} ReinsSymbolValue;

typedef struct {
  ReinsAnalysis *analysis;
  GArray *states, *terminals; /* in the order of the rows of A, and of the columns of B */
  GArray *arcs;               /* the edges, and then the links in use */
  guint n_edges;
  guint *index_of; /* by vertex: its place among the states or the terminals */
  double *values;  /* by arc */
  double goal[REINS_MOST_STATES_FOR_STEERING];
  double horizon;      /* 0 unless the settings have it */
  guint rank;          /* of the Kalman matrix, exactly */
  guint generic_rank;  /* what almost all values give */
  gboolean has_values; /* no entry is undefined */
  /* For a pattern these are NULL, and there are no symbols. */
  const ReinsModel *model;
  ReinsVerdict *verdict; /* with the links in use */
  GArray *symbols;       /* the parameters, and then the variables */
} ReinsRealisation;

/* @chosen has a byte for each arc and marks the links in use, of which each stands for its whole
 * input in a model; NULL uses all. The values follow from @seed and the names, so an edit leaves
 * the others as they were. @settings, if given, is an a{sd} of those set by hand, to six decimals.
 * Fails with REINS_ERROR_LIMIT. */
ReinsRealisation *reins_realisation_new(const ReinsAnalysis *analysis, const guint8 *chosen,
                                        guint seed, GVariant *settings, GError **error);
void reins_realisation_free(ReinsRealisation *self);

/* The key in the settings for an arc's value, or for a state's goal. */
char *reins_setting_key(const ReinsSystem *drawing, ReinsItem item);
char *reins_symbol_key(const ReinsSymbolValue *symbol);

/* Its horizon is then a number of steps. */
static inline gboolean
reins_realisation_is_discrete(const ReinsRealisation *self)
{
  return self->model && self->model->dynamics.is_discrete;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsRealisation, reins_realisation_free)
