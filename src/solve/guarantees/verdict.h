/* What a guarantee says of some links: a certificate, or obstacles. Immutable once it is shared. */
#pragma once

#include "analysis/analysis.h"

typedef struct ReinsGuaranteeType ReinsGuaranteeType;
typedef struct ReinsObstacle ReinsObstacle;

/* A guarantee as it applies to one side of a system. */
typedef struct {
  const ReinsGuaranteeType *guarantee;
  ReinsSide side;
  guint n_targets; /* 0 where all the states count */
  guint horizon;   /* 0 for none */
} ReinsAim;

/* How the states of an obstacle are drawn. */
typedef enum {
  REINS_LOOK_CUT_OFF, /* nothing reaches them */
  REINS_LOOK_CROWDED, /* too little does */
} ReinsObstacleLook;

/* Texts by side are not yet translated. Functions take the projection, and give new sentences. */
typedef struct {
  const char *key[REINS_N_SIDES]; /* in JSON: "dilation", "contraction" */
  const char *need;               /* what a link is needed for, if it prevents this: "matching" */
  ReinsObstacleLook look;
  const char *heading[REINS_N_SIDES]; /* in place of the guarantee's "no"; may be NULL */
  const char *legend[REINS_N_SIDES], *arc_legend[REINS_N_SIDES];
  char *(*describe)(const ReinsObstacle *self, const ReinsAim *aim, const ReinsSystem *system);
  /* The same where it is what the loss of one chosen link or input would leave. */
  char *(*describe_need)(const ReinsObstacle *self, const ReinsAim *aim, const ReinsSystem *system);
  /* How a student avoids it, with no word of the answer. NULL where it cannot arise for @aim. */
  char *(*hint)(const ReinsAim *aim, const ReinsAnalysis *analysis);
} ReinsObstacleKind;

struct ReinsObstacle {
  const ReinsObstacleKind *kind;
  GArray *states;
  GArray *arcs;            /* that are marked with them */
  GArray *others;          /* vertices that its words name besides */
  GPtrArray *combinations; /* of its states, as in analysis/ranks/combination.h */
  guint shortfall;         /* how many states, or directions, all such obstacles leave out */
};

typedef struct {
  ReinsAim aim;
  gboolean holds;
  GArray *obstacles; /* at most one of each kind, and first the easiest to mend */
  /* The certificate, where it holds. */
  guint *arc_into; /* a matching as a selection has it, or NULL */
  guint steps;     /* how many blocks of Kalman's matrix it takes, or 0 */
  /* Of a model, for all the states. */
  GArray *ranks; /* at the operating point, after each block; NULL for a pattern */
  guint rank, motion_rank;
} ReinsVerdict;

/* One that holds, until it gains an obstacle. */
ReinsVerdict *reins_verdict_new(const ReinsAim *aim);
ReinsVerdict *reins_verdict_ref(const ReinsVerdict *self);
void reins_verdict_unref(ReinsVerdict *self);

/* It has empty lists, and is valid until the next is added. */
ReinsObstacle *reins_verdict_add(ReinsVerdict *self, const ReinsObstacleKind *kind);

static inline const ReinsObstacle *
reins_verdict_obstacle(const ReinsVerdict *self, guint position)
{
  return &g_array_index(self->obstacles, ReinsObstacle, position);
}

/* Translated: "Structurally controllable", "The targets cannot be estimated in 3 steps" */
char *reins_verdict_describe(const ReinsVerdict *self);
/* The sentence of the obstacle at @position, or NULL past the last. @system is the projection. */
char *reins_verdict_explain(const ReinsVerdict *self, guint position, const ReinsSystem *system);
/* Those of all its obstacles, with @separator between them. Empty where it holds. */
char *reins_verdict_explain_all(const ReinsVerdict *self, const ReinsSystem *system,
                                const char *separator);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsVerdict, reins_verdict_unref)
