/* The inverse of a basis in product form (Dantzig and Orchard-Hays, 1954): a list of etas, which
 * are matrices that differ from the identity in one column. A solve visits only the etas that meet
 * a nonzero, so its time follows the size of its result and not that of the basis (Hall and
 * McKinnon, "Hyper-Sparsity in the Revised Simplex Method and How to Exploit It", 2005). */
#pragma once

#include "solve/simplex/sparse.h"

typedef struct ReinsEtaFile ReinsEtaFile;

/* The identity. */
ReinsEtaFile *reins_eta_file_new(guint n_rows);
void reins_eta_file_free(ReinsEtaFile *self);
void reins_eta_file_clear(ReinsEtaFile *self);

/* Appends the eta that turns a column into the unit vector of @row. The column has @pivot there,
 * and its other entries follow by reins_eta_file_add(). */
void reins_eta_file_begin(ReinsEtaFile *self, guint row, double pivot);
void reins_eta_file_add(ReinsEtaFile *self, guint row, double value);

/* Replace @vector by the inverse times it (FTRAN), and by it times the inverse (BTRAN). */
void reins_eta_file_solve(ReinsEtaFile *self, ReinsSparseVector *vector);
void reins_eta_file_solve_transposed(ReinsEtaFile *self, ReinsSparseVector *vector);

/* The etas so far are the factors, and those that follow are updates. */
void reins_eta_file_end_factors(ReinsEtaFile *self);
/* Whether the solves have spent more on the updates than new factors would take. */
gboolean reins_eta_file_is_worn(const ReinsEtaFile *self);
