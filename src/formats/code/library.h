/* The functions of MATLAB, Python and their libraries, in tables. */
#pragma once

#include "formats/code/machine.h"

/* Gives REINS_UNSET where it cannot compute the call, which is then that of an unknown function. */
typedef ReinsValue (*ReinsRoutine)(ReinsMachine *self, const ReinsCodeCall *call, int variant);

typedef struct {
  const char *matlab, *python; /* names, which spaces separate */
  ReinsRoutine routine;
  guint least; /* arguments */
  int variant;
} ReinsLibraryEntry;

/* Each ends in a row of zeros. */
extern const ReinsLibraryEntry reins_code_number_routines[], reins_code_making_routines[],
    reins_code_shaping_routines[], reins_code_object_routines[], reins_code_solver_routines[];

gboolean reins_code_is_library(const char *module);
/* A constant, a module or a function. With no @module, REINS_UNSET unless the language has that
 * name. */
ReinsValue reins_code_library_value(ReinsMachine *self, const char *name, const char *module,
                                    gboolean is_called);
ReinsValue reins_code_call_library(ReinsMachine *self, const ReinsBuiltin *builtin,
                                   ReinsCodeCall *call);
/* Such as x.T and x.shape. */
ReinsValue reins_code_attribute(ReinsMachine *self, ReinsValue value, const char *name);

/* By its place, or else its @keyword, which may be NULL. REINS_UNSET where there is none. */
ReinsValue reins_code_argument(ReinsMachine *self, const ReinsCodeCall *call, guint index,
                               const char *keyword);
/* The same for an integer. FALSE where it is something else; a missing one leaves @integer. */
gboolean reins_code_option(ReinsMachine *self, const ReinsCodeCall *call, guint index,
                           const char *keyword, gint64 *integer);
/* Sizes from argument @index on. -1 and [] give G_MAXUINT. */
gboolean reins_code_read_shape(ReinsMachine *self, const ReinsCodeCall *call, guint index,
                               ReinsSizes *shape);
/* One value, or as many as the call wants. */
ReinsValue reins_code_results(ReinsMachine *self, const ReinsCodeCall *call,
                              const ReinsValue *values, guint count);
