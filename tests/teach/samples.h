/* What the teaching tests share. */
#pragma once

#include "solve/answer.h"

/* A small system of any kind: controllable or not, with Assumption 3 or without, and now and then
 * with a link switched off. It has at most 10 links. */
ReinsAnalysis *sample_random(GRand *rand);
/* Takes @system. */
ReinsAnalysis *sample_analyse(ReinsSystem *system);
ReinsAnalysis *sample_example(const char *id);

ReinsAnswer *sample_solve(const ReinsAnalysis *analysis, ReinsProblem problem, guint k);
/* The links that are switched on. */
GArray *sample_links(const ReinsSystem *system);

/* No-break spaces in @text count as plain ones. */
void assert_says(const char *text, const char *words);
