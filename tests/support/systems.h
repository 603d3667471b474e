/* Systems for tests. */
#pragma once

#include "model/system.h"

typedef enum {
  COSTS_INTEGER, /* small integers, with zeros and many ties */
  COSTS_DECIMAL, /* such as 0.1 and 0.7, whose sums are inexact */
  COSTS_SPREAD,  /* from 1e-6 to 1e12 */
  COSTS_REAL,    /* with all their digits */
  N_COST_KINDS,
} CostKind;

typedef struct {
  guint n_states, n_inputs;
  guint n_edges, n_links; /* at most: repeats are dropped */
  CostKind costs;
  gboolean grouped; /* whether Assumption 3 must hold */
} Recipe;

/* A random index, or REINS_NONE if there is none to choose. */
guint test_below(GRand *rand, guint limit);

/* States x1… and then inputs u1…, with no arcs. */
ReinsSystem *test_system_bare(guint n_states, guint n_inputs);
ReinsSystem *test_system_random(GRand *rand, const Recipe *recipe);
/* @n_cycles source cycles that feed @n_leaves states, with inputs that reach anywhere. Here the
 * relaxation is often fractional. */
ReinsSystem *test_system_contested(GRand *rand, guint n_cycles, guint n_leaves, guint n_links,
                                   CostKind costs);
/* From text such as "x1>x2 x2>x2 u1>x1:2.5". Names that start with u are inputs, and with y
 * outputs. */
ReinsSystem *test_system_parse(const char *arcs);
/* One of data/examples, by its name without the extension. */
ReinsSystem *test_system_example(const char *name);

/* The text of the system's file. */
char *test_system_text(const ReinsSystem *system);
