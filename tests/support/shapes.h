/* Systems of the shapes that users bring, without positions, for judging layouts. */
#pragma once

#include "model/system.h"

/* Such as "ring-12", in which the number is that of the states. The list ends in NULL. */
extern const char *const test_shape_names[];

/* @name is a kind and any number of states: chain, ring, star, wheel, tree (binary), bush (a random
 * tree), mesh, ladder, hubs (preferential attachment), circuit (mostly acyclic), web (dense),
 * islands, plant (long names, small loops and shared inputs) or town (a small world with long
 * names). */
ReinsSystem *test_system_shape(const char *name);

/* Asserts that the first @count vertices are equally far from their middle. */
void test_assert_on_circle(const ReinsSystem *system, guint count);
