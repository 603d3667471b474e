/* What the chosen links must guarantee. All that Reins says, marks and searches for follows from a
 * ReinsGuaranteeType; docs/architecture.md shows how to add one. */
#pragma once

#include "solve/guarantees/test.h"
#include "solve/guarantees/verdict.h"

typedef struct ReinsAnswer ReinsAnswer;
typedef struct ReinsCurve ReinsCurve;
typedef struct ReinsConstraints ReinsConstraints;

typedef enum {
  REINS_SAY_YES,         /* "Structurally controllable" */
  REINS_SAY_NO,          /* "Not structurally controllable" */
  REINS_SAY_SCOPE,       /* "for 3 targets", after a problem's title; NULL where it needs none */
  REINS_SAY_TASK,        /* "Choose links that make the system structurally controllable." */
  REINS_SAY_IMPOSSIBLE,  /* "Even all the links together do not make the system controllable." */
  REINS_SAY_REST_WORK,   /* "If %s fails, the rest still control the system.", as a format */
  REINS_SAY_NO_MATCHING, /* why Theorem 1 does not apply; NULL where it does */
  REINS_SAY_NOT_YET,     /* "Not controllable yet", of a student's links */
  REINS_SAY_ACHIEVED,    /* "Controllable", before ", and optimal" */
  REINS_SAY_CONDITIONS,  /* a paragraph on when links work, with which a student can test them */
  REINS_SAY_ASIDE,       /* what a view of Theorem 1 leaves out; NULL where that applies */
} ReinsPhrase;

/* Finds cuts that fractional solutions violate. A guarantee's own starts with this. */
typedef struct ReinsSeparator {
  /* @values are by column. Returns how many cuts it added. It may add columns too. */
  guint (*run)(struct ReinsSeparator *self, const double *values);
  void (*free)(struct ReinsSeparator *self);
  gboolean is_thorough; /* it looks for every kind of cut that the test gives */
} ReinsSeparator;

/* Functions that may be NULL say so. */
struct ReinsGuaranteeType {
  const char *key;   /* "structural": on the command line and in JSON */
  const char *title; /* not yet translated */
  /* What takes its place where there are targets or a horizon: itself, another, or NULL where
   * Reins cannot answer that exactly. */
  const ReinsGuaranteeType *for_targets;
  const ReinsObstacleKind *const
      *obstacles; /* ending in NULL; bit i of a link's needs is the ith */
  char *(*say)(const ReinsAim *aim, ReinsPhrase phrase);
  gboolean is_of_model; /* it is about the equations, whose inputs cannot be split into links */

  /* Refuses at once what is past its limits. May be NULL. */
  gboolean (*admit)(const ReinsAnalysis *analysis, const ReinsAim *aim, GError **error);
  /* The same for choosing links, where all of them work. May be NULL. */
  gboolean (*admit_search)(const ReinsAnalysis *analysis, GError **error);
  /* As reins_judge(), but NULL with no error if it was stopped. */
  ReinsVerdict *(*judge)(const ReinsAnalysis *analysis, const ReinsAim *aim, const guint8 *chosen,
                         ReinsProgress *progress, GError **error);
  /* Sets the `needs` of the links of an answer that works and survives nothing, and `needs_of`. */
  void (*find_needs)(ReinsAnswer *answer, const ReinsAnalysis *analysis, ReinsProgress *progress);

  /* Whether a second link on an input can break it. A further input never may. May be NULL. */
  gboolean (*more_can_hurt)(const ReinsAim *aim);
  ReinsTest *(*test_new)(const ReinsAnalysis *analysis, const ReinsAim *aim);
  /* Sets a byte for each state into which a link may be of use. May be NULL, for all. */
  void (*mark_useful)(const ReinsAnalysis *analysis, const ReinsAim *aim, guint8 *is_useful);
  /* It may add columns, and constraints that hold from the start. May be NULL. */
  ReinsSeparator *(*separator_new)(ReinsConstraints *constraints, ReinsProgress *progress);
  /* Improves a stopped answer by what is known without a search. May be NULL. */
  void (*improve_stopped)(ReinsAnswer *answer, const ReinsAnalysis *analysis, ReinsScore *bounds);

  /* Faster than the search, for questions that have REINS_HAS_PROGRAMME. NULL where none has. */
  gboolean (*solve)(const ReinsAnalysis *analysis, ReinsAnswer *answer, ReinsProgress *progress,
                    GError **error);
  gboolean (*trace)(const ReinsAnalysis *analysis, ReinsCurve *curve, ReinsProgress *progress,
                    GError **error);
};

#define REINS_GUARANTEE_DECLARATION(value, type) extern const ReinsGuaranteeType type;
REINS_GUARANTEES(REINS_GUARANTEE_DECLARATION)

/* @guarantee must be in the table. */
const ReinsGuaranteeType *reins_guarantee_type(ReinsGuarantee guarantee);
const char *reins_guarantee_key(ReinsGuarantee guarantee);
gboolean reins_guarantee_parse(const char *key, ReinsGuarantee *guarantee);

/* `model` where the system is its equations and Reins can judge those, and else `structural`. Then
 * @why, if given, says why not; it stays clear for a system with no equations. O(1). */
ReinsGuarantee reins_usual_guarantee(const ReinsAnalysis *analysis, GError **why);
/* Sets the guarantee, and what that implies: a model's inputs are chosen whole, and are lost whole.
 * Every question must get its guarantee here. */
void reins_question_set_guarantee(ReinsQuestion *self, ReinsGuarantee guarantee);

/* @system is the projection. Where every state is a target, none is. O(vertices). */
ReinsAim reins_aim_of(const ReinsQuestion *question, const ReinsSystem *system);
/* A new, translated text. */
char *reins_aim_say(const ReinsAim *self, ReinsPhrase phrase);
/* Whether a set of links that works can fail with one choice more. */
gboolean reins_aim_more_can_hurt(const ReinsAim *self, const ReinsQuestion *question,
                                 const ReinsDigraph *digraph);

/* Refuses, in linear time, a question that Reins cannot answer exactly for this system. */
gboolean reins_admit(const ReinsAnalysis *analysis, const ReinsQuestion *question, GError **error);
/* Judges the links that @chosen marks, by arc; NULL stands for all. Only the question's guarantee
 * and horizon count. Fails as reins_admit() does, with G_IO_ERROR_CANCELLED, and with
 * REINS_ERROR_LIMIT where a model needs more digits than Reins has. */
ReinsVerdict *reins_judge(const ReinsAnalysis *analysis, const ReinsQuestion *question,
                          const guint8 *chosen, ReinsProgress *progress, GError **error);
/* Theorem 1 for all the states and all the links, whatever the targets are. O(vertices). */
ReinsVerdict *reins_judge_pattern(const ReinsAnalysis *analysis);
