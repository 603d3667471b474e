/* A set of vertices, arcs and notes. What the user has selected is such a set, and the code calls
 * it the picks, since a "selection" is the solver's set of links. */
#pragma once

#include "model/system.h"

#define REINS_N_ITEM_TABLES REINS_PROPERTIES

typedef struct {
  GArray *indices[REINS_N_ITEM_TABLES]; /* each in increasing order */
} ReinsItemSet;

ReinsItemSet *reins_item_set_new(void);
/* Holds @item, unless that is REINS_NO_ITEM. */
ReinsItemSet *reins_item_set_new_one(ReinsItem item);
/* All the rows that @system has beyond those of @before, or all its rows where that is NULL. */
ReinsItemSet *reins_item_set_new_added(const ReinsSystem *system, const ReinsSystem *before);
ReinsItemSet *reins_item_set_copy(const ReinsItemSet *self);
void reins_item_set_free(ReinsItemSet *self);

/* Quick where items come in increasing order. */
void reins_item_set_add(ReinsItemSet *self, ReinsItem item);
void reins_item_set_toggle(ReinsItemSet *self, ReinsItem item);
/* Adds the arcs that have both ends (@both) or either end among the vertices. */
void reins_item_set_add_arcs(ReinsItemSet *self, const ReinsSystem *system, gboolean both);

gboolean reins_item_set_contains(const ReinsItemSet *self, ReinsItem item);
guint reins_item_set_size(const ReinsItemSet *self);
/* The only item, or REINS_NO_ITEM. */
ReinsItem reins_item_set_single(const ReinsItemSet *self);
/* A byte for each row of @table in @system. Free it with g_free(). */
guint8 *reins_item_set_mark(const ReinsItemSet *self, const ReinsSystem *system, ReinsTable table);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsItemSet, reins_item_set_free)
