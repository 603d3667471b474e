/* Whether a drawing is its equations, and which vertex is which of their quantities.
 *
 * It still is after an input or output is added, deleted or switched off as a whole. An added one
 * is a term with a free coefficient for each link. */
#pragma once

#include "model/system.h"

typedef struct {
  const ReinsModel *model; /* the system's */
  guint *quantity_of;      /* by vertex; REINS_NONE for one that was added */
  guint *vertex_of;        /* by quantity; REINS_NONE for one that was deleted */
  guint8 *lacks_links; /* by quantity: it acts, but not at the operating point, and has no link */
} ReinsBinding;

/* @system is a drawing or a projection. NULL where it is not its equations. O(vertices + arcs). */
ReinsBinding *reins_binding_new(const ReinsSystem *system);
void reins_binding_free(ReinsBinding *self);

/* A copy of @drawing, which is the bound one, in which each input or output that lacks links has
 * those that it has in motion. It is still its equations. */
ReinsSystem *reins_binding_add_links(const ReinsBinding *self, const ReinsSystem *drawing);

static inline gboolean
reins_binding_lacks_links(const ReinsBinding *self, guint vertex)
{
  return self->quantity_of[vertex] != REINS_NONE && self->lacks_links[self->quantity_of[vertex]];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsBinding, reins_binding_free)
