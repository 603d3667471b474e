/* The rank of [B AB … Aⁿ⁻¹B] for random values of a system's edges and links.
 *
 * Kalman's rank test, by analysis/krylov.h. A full rank proves that the system is structurally
 * controllable. */
#pragma once

#include "analysis/digraph.h"
#include "base/progress.h"

#define REINS_MOST_STATES_FOR_KALMAN 2000

typedef struct {
  ReinsSide side;
  guint n_states;
  guint rank;
  GArray *ranks;        /* of [B], [B AB] and so on, for as long as it grows */
  gboolean is_of_model; /* the values are its own, at the operating point */
  guint motion_rank;    /* of a model */
} ReinsKalman;

/* O(states² · vertices). Fails with REINS_ERROR_LIMIT past the limit, and with
 * G_IO_ERROR_CANCELLED if it was stopped. */
ReinsKalman *reins_kalman_new(const ReinsDigraph *digraph, guint32 seed, ReinsProgress *progress,
                              GError **error);
/* The same for given integer @values, by arc. It is for small systems, and cannot be stopped. */
ReinsKalman *reins_kalman_for_values(const ReinsDigraph *digraph, const gint64 *values);
void reins_kalman_free(ReinsKalman *self);

/* "With random values, [B AB … Aⁿ⁻¹B] has rank 9 of 10", or the same of [C; CA; …; CAⁿ⁻¹]. */
char *reins_kalman_describe(const ReinsKalman *self);
/* How the rank grows, and what it says beside the structural verdict. */
char *reins_kalman_explain(const ReinsKalman *self, gboolean controllable);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsKalman, reins_kalman_free)
