/* The linear equations of a drawn system, with a symbol for each free entry of A, B and C. */
#pragma once

#include "model/system.h"

typedef struct {
  /* Appends the name of @vertex, or its derivative. */
  void (*append_name)(GString *text, const ReinsSystem *system, guint vertex,
                      gboolean is_derivative, gconstpointer data);
  const char *equals, *times, *between_lines;
  const char *long_sum;            /* stands before the plus sign after every few terms */
  const char *const *coefficients; /* NULL, or by arc what stands in place of its symbol, or NULL */
} ReinsEquationStyle;

/* One equation for each state and then for each output. */
void reins_equations_append(GString *text, const ReinsSystem *system,
                            const ReinsEquationStyle *style, gconstpointer data);

/* As text from which reins_equations_read() gives the same vertices and arcs. */
char *reins_equations_write(const ReinsSystem *system);
/* The same with these @coefficients, as a style has them. */
char *reins_equations_write_with(const ReinsSystem *system, const char *const *coefficients);
/* @name in quotation marks. */
char *reins_equations_quote(const char *name);
