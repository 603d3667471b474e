/* Differential and difference equations as a system, and the reverse. The text may be mathematics,
 * plain or in LaTeX, or a right-hand-side function in MATLAB or Python. No code is ever run.
 * docs/equations.md has the notations. */
#pragma once

#include "base/progress.h"
#include "model/system.h"

/* The member of a document that holds the user's text. It is named after the application, so that
 * it is no key of a user's own and needs no new version of the file. */
#define REINS_EQUATIONS_PROPERTY "io.github.reins.equations"
#define REINS_MAX_EQUATION_BYTES ((gsize)16 * 1024 * 1024)
/* A text view is slow past this. */
#define REINS_MOST_EQUATION_BYTES_SHOWN 1000000

typedef struct {
  guint line; /* from 1; 0 for the text as a whole */
  char *message;
} ReinsEquationFault;

typedef struct {
  ReinsSystem *system;   /* with no positions; NULL where there are faults */
  GArray *faults;        /* of ReinsEquationFault, by line, with at most one for each */
  GPtrArray *parameters; /* their names, in the order of first mention */
  GPtrArray *remarks;    /* sentences on what was guessed or left out */
  GPtrArray *undefined;  /* the names in MATLAB code that another file could define */
} ReinsEquations;

/* Reads UTF-8 @text. A blank one gives an empty system. NULL only where it was stopped. */
ReinsEquations *reins_equations_read(const char *text, ReinsProgress *progress);
void reins_equations_free(ReinsEquations *self);

/* Whether @text shows a derivative with its equation, or a right-hand-side function, and is no
 * script of matrices. */
gboolean reins_equations_recognise(const char *text);

/* @text with @parameter among its declared inputs. */
char *reins_equations_declare_input(const char *text, const char *parameter);

/* The text that @system keeps, or NULL. */
char *reins_equations_get_text(const ReinsSystem *system);
/* NULL keeps none, and no model. Other text leaves the model as it is. */
void reins_equations_set_text(ReinsSystem *system, const char *text);
/* Gives @system the model of its text, if that can be read. Fails only where it was stopped. */
gboolean reins_equations_restore_model(ReinsSystem *system, ReinsProgress *progress,
                                       GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsEquations, reins_equations_free)
