/* One addition that brings an uncontrollable system nearer to being controllable. */
#pragma once

#include "analysis/analysis.h"
#include "base/point.h"

typedef enum {
  REINS_SUGGEST_SWITCH_ON, /* a link that is drawn already */
  REINS_SUGGEST_LINK,      /* from an input that is there */
  REINS_SUGGEST_INPUT,     /* a new input with one link */
} ReinsSuggestionKind;

typedef struct {
  ReinsSuggestionKind kind;
  guint state;
  guint input;        /* REINS_NONE for a new one */
  guint arc;          /* the link to switch on */
  char *name;         /* of a new input */
  gboolean completes; /* the system is controllable after it */
  char *label;        /* "Add Link u1 → x3" */
  ReinsSide side;     /* of the projection that all this speaks of */
} ReinsSuggestion;

/* Switches on @arc, or without one adds a link from @input to @state, or without that from a new
 * input. It does not know whether it `completes`. */
ReinsSuggestion *reins_suggestion_new(const ReinsAnalysis *analysis, guint input, guint state,
                                      guint arc);
void reins_suggestion_free(ReinsSuggestion *self);

/* At most one ReinsSuggestion of each kind, and none for a controllable system. Each enters a
 * source SCC that has no link or, where all have one, lets a maximum matching cover one more
 * state. Linear time. */
GPtrArray *reins_suggest(const ReinsAnalysis *analysis);

/* A copy of @system with the addition, at cost 1. @system is the drawing that was analysed, or one
 * with its structure, or a projection of either. */
ReinsSystem *reins_suggestion_apply(const ReinsSuggestion *self, const ReinsSystem *system);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsSuggestion, reins_suggestion_free)
