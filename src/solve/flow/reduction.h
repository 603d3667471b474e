/* What is left of a controllable system's matching problem once its structure has been used, laid
 * out for the flow. docs/mathematics.md gives the rules.
 *
 * Only missable states stay: those that some maximum matching of the edges leaves out, which are
 * one part of the Dulmage–Mendelsohn decomposition (1958). Each takes one of its options, an edge
 * or a link, and so fills that option's slot. A slot is a state as a tail, or an input within one
 * group. A contested source SCC has a gate, which the slots of its inputs lead to. The required
 * links of an input are free, so they have a slot of their own, which is that of a tail. */
#pragma once

#include "analysis/analysis.h"

/* Where a slot leads, if not to a gate. */
#define REINS_EXIT_OF_TAIL (G_MAXUINT - 1)
#define REINS_EXIT_TO_HUB (G_MAXUINT - 2)

typedef struct {
  guint arc, slot;
} ReinsOption;

typedef struct {
  guint vertex;
  guint exit;
} ReinsSlot;

typedef struct {
  guint source;
  guint first_slot, end_slot; /* its inputs' slots are among these */
  double cheapest;
} ReinsGate;

typedef struct {
  ReinsAnalysis *analysis;
  guint n_states, n_options, n_slots, n_tails, n_gates;
  guint *vertex_of_state;
  guint *start; /* state s has options start[s] to start[s + 1] − 1, edges first */
  ReinsOption *options;
  double *costs; /* by option */
  ReinsSlot *slots;
  ReinsGate *gates;

  /* The links that the flow has no say in, and their cost: the required ones, and the cheapest of
   * each source SCC that no useful link enters. */
  guint n_settled;
  long double settled_cost;
  /* With several slots. The flow form is exact where there is none. */
  GArray *shared_inputs;
} ReinsReduction;

/* Linear time, besides one matching within the source SCCs. NULL if it was stopped. */
ReinsReduction *reins_reduction_new(const ReinsAnalysis *analysis, ReinsProgress *progress);
/* The same, but the source SCCs that @entered marks join the common group, as if a link were sure
 * to enter them. Its flow gives lower bounds only. */
ReinsReduction *reins_reduction_new_assuming(const ReinsAnalysis *analysis, const guint8 *entered,
                                             ReinsProgress *progress);
ReinsReduction *reins_reduction_ref(const ReinsReduction *self);
void reins_reduction_unref(ReinsReduction *self);

/* FALSE, with REINS_ERROR_NOT_APPLICABLE and the inputs to blame, where the flow is not exact. */
gboolean reins_reduction_require_exact(const ReinsReduction *self, GError **error);

/* The option that the matching @arc_into gives to @state. */
guint reins_reduction_find_option(const ReinsReduction *self, guint state, const guint *arc_into);
/* How many states take an input that an earlier one has taken. */
guint reins_reduction_count_clashes(const ReinsReduction *self, const guint *option_of_state);

/* A matching as ReinsSelection has it, from an option for each state that stayed. Free it with
 * g_free(). */
guint *reins_reduction_expand(const ReinsReduction *self, const guint *option_of_state);
/* The same where shared inputs may be taken twice. Each stays with one state, and the others find
 * their way by augmenting paths, at any cost. NULL if it was stopped. */
guint *reins_reduction_repair(const ReinsReduction *self, const guint *option_of_state,
                              ReinsProgress *progress);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsReduction, reins_reduction_unref)
