/* Answers from the definitions, sharing no code with the product. For systems of at most 64
 * vertices and 16 links. */
#pragma once

#include "model/system.h"

#define BRUTE_MOST_VERTICES 64
#define BRUTE_MOST_LINKS 16

/* A bit for each vertex that @from reaches by edges, itself included. */
guint64 brute_reach(const ReinsSystem *system, guint from);

/* @chosen has a byte for each arc, and marks the links to use. NULL uses all that are on. */
guint64 brute_unreachable(const ReinsSystem *system, const guint8 *chosen);
guint brute_deficiency(const ReinsSystem *system, const guint8 *chosen);
gboolean brute_controllable(const ReinsSystem *system, const guint8 *chosen);

/* For each count of links up to BRUTE_MOST_LINKS, the least cost of a controlling subset of
 * exactly that many that has the required ones, or INFINITY. */
void brute_least_costs(const ReinsSystem *system, double *costs);
