/* The Matrices view: editing the system through the entries of A and B. */
#pragma once

#include "app/window/window.h"

#define REINS_TYPE_MATRICES (reins_matrices_get_type())
G_DECLARE_FINAL_TYPE(ReinsMatrices, reins_matrices, REINS, MATRICES, GtkBox)

void reins_matrices_install(ReinsWindow *window);
