/* The equations as a graph of operations, of which only two things matter: whether a value is 0,
 * and which variables it depends on. Nodes are numbers. */
#pragma once

#include "formats/equations/reader.h"

typedef struct ReinsDependence ReinsDependence;

#define REINS_NODE_ZERO 0U
#define REINS_NODE_CONSTANT 1U

ReinsDependence *reins_dependence_new(ReinsEquationReader *reader);
void reins_dependence_free(ReinsDependence *self);

guint reins_node_sum(ReinsDependence *self, guint first, guint second);
guint reins_node_product(ReinsDependence *self, guint first, guint second);
/* Some function of @argument, which need not be 0 where that is. */
guint reins_node_function(ReinsDependence *self, guint argument);
/* A named quantity. It is a constant until it is defined, or is made a variable. */
guint reins_node_symbol(ReinsDependence *self, const char *name, guint line);
void reins_node_define(ReinsDependence *self, guint symbol, guint value, guint line);
void reins_node_rename(ReinsDependence *self, guint symbol, const char *name);

/* These give @symbol its part, in the order in which the system should list them. */
void reins_dependence_add_state(ReinsDependence *self, guint symbol, guint derivative);
/* One that is not @declared is an input only where no definition makes it depend on a variable. */
void reins_dependence_add_input(ReinsDependence *self, guint symbol, gboolean declared);
/* One that is not @declared is an output only where it depends on a state. A state gets an output
 * that measures it. */
void reins_dependence_add_output(ReinsDependence *self, guint symbol, gboolean declared);
/* It is listed as one where it depends on no variable. */
void reins_dependence_add_parameter(ReinsDependence *self, guint symbol);

/* Gives the reader's result its parameters and its system, or else a fault. */
void reins_dependence_finish(ReinsDependence *self);
