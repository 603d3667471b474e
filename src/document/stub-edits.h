/* Editing where dedicated inputs and outputs are drawn as stubs. Such a vertex is not seen, so it
 * belongs to its state: it moves with it, is copied with it and goes with it. */
#pragma once

#include "document/item-set.h"

/* Adds the inputs and outputs of the stubs at the states among @items and, with @by_link, those of
 * the stubs that are among @items themselves. */
void reins_item_set_add_stubs(ReinsItemSet *items, const ReinsSystem *system, gboolean by_link);
/* The vertices among @items that are seen. */
ReinsItemSet *reins_item_set_new_seen(const ReinsItemSet *items, const ReinsSystem *system);

/* A reference to @edited, a changed copy of @before, or to a copy of it in which
 * - each stub's vertex has followed its state,
 * - a vertex that is no longer a stub has a free place, and
 * - the drawing has not switched between stubs and vertices merely for one more or one fewer. */
ReinsSystem *reins_stubs_follow_edit(const ReinsSystem *before, const ReinsSystem *edited);

/* Makes a stub lie towards @point from its state. */
void reins_edit_turn_stub(ReinsSystem *system, guint link, ReinsPoint point);
/* Switches stubs on or off. A vertex that comes back keeps its place if that is free, and else has
 * none. Where most states need room for one, the drawing is spread out. */
void reins_edit_show_stubs(ReinsSystem *system, gboolean on);
