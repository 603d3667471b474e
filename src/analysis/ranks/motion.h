/* A general motion of a model, from its general point. */
#pragma once

#include "algebra/series.h"
#include "analysis/analysis.h"

typedef struct {
  const ReinsModel *model;
  ReinsField *field;
  ReinsSeries *series;
  GArray *inputs; /* the symbols of those that move */
  GArray *pushes; /* the links of added inputs that do */
  guint n_known;  /* orders, or steps */
} ReinsMotion;

/* Its series has the expressions @wanted, to which this adds. @is_moving marks inputs by vertex. */
ReinsMotion *reins_motion_new(const ReinsAnalysis *analysis, ReinsField *field, GArray *wanted,
                              const guint8 *is_moving, guint length);
void reins_motion_free(ReinsMotion *self);

/* Computes the next order of the series or, in discrete time, its values at the next step. */
void reins_motion_advance(ReinsMotion *self, ReinsProgress *progress);

/* The free coefficient of a link that was added to the drawing. */
double reins_free_coefficient(guint arc);
