/* The steps of an import. Their messages start with a file's name. */
#pragma once

#include "formats/import/import.h"
#include "model/builder.h"

typedef struct {
  const ReinsImportOptions *options;
  ReinsImport *result;
  ReinsProgress *progress;
  const ReinsImportOptions *given; /* `options` has a sheet where these have its workbook */
  const ReinsMatrix *sheets[REINS_N_PARTS], *e_sheet;
  GHashTable *accounted; /* the contents of the variables that were used, or remarked on */
  GArray *coefficients;  /* the ReinsEntry of each arc, where they are to be kept; else NULL */
  ReinsMatrix *e;        /* a diagonal one, or NULL */
} ReinsImporter;

/* "A", "B", "W" and so on. */
const char *reins_part_name(ReinsPart part);
/* The first few names, with their sizes, for a message. */
char *reins_importer_list_variables(const GPtrArray *matrices);

/* Puts the sheets in the place of their workbooks in @opened, which is the importer's `options`. */
gboolean reins_importer_open_sheets(ReinsImporter *self, ReinsImportOptions *opened,
                                    GError **error);
/* Last of all, gives the result their names as its variables. */
void reins_importer_name_sheets(const ReinsImporter *self);

/* Keeps the variable with these @contents, a matrix's `entries` or a list of names, out of the
 * remark that the next function makes. */
void reins_importer_account_for(const ReinsImporter *self, gconstpointer contents);
void reins_importer_name_unused(const ReinsImporter *self);

/* The source that @part comes from. */
const ReinsSource *reins_importer_source(const ReinsImporter *self, ReinsPart part);
/* The variable that goes with A's as @usual goes with "A": "sys.D" for "D" beside "sys.A". */
ReinsMatrix *reins_importer_find_beside(const ReinsImporter *self, const char *usual);
/* The same among the fields of a model such as ss(A, G, H, 0), which was made of A's variable. */
ReinsMatrix *reins_importer_find_in_model(const ReinsImporter *self, const char *usual);
/* "Bd" for "B" beside "Ad", or "C1" for "C" beside "A1". */
ReinsMatrix *reins_importer_find_namesake(const ReinsImporter *self, const char *usual);
/* Whether @variable, of A's source, serves as another part than @part already. */
gboolean reins_importer_is_taken(const ReinsImporter *self, ReinsPart part, const char *variable);
/* Sets @matrix to the one that serves as @part, or to NULL where there is none and none is needed.
 * It is free of faults. */
gboolean reins_importer_pick(ReinsImporter *self, ReinsPart part, ReinsExpectation *expected,
                             ReinsMatrix **matrix, GError **error);
/* A MAT-file's @count names for the vertices of @kind, or NULL. */
const GPtrArray *reins_importer_names(ReinsImporter *self, ReinsVertexKind kind, guint count);
/* Declares @count vertices, with the positions that a MAT-file has for them. Without @names they
 * are numbered, past the names that are taken. @line is that of the names. */
gboolean reins_importer_add_vertices(ReinsImporter *self, ReinsBuilder *builder,
                                     ReinsVertexKind kind, guint count, const GPtrArray *names,
                                     guint line, GError **error);

/* Adds @remarks on the file of @part to the import's. Unless that is A, they start with its name.
 */
void reins_importer_pass_on(const ReinsImporter *self, ReinsPart part, const GPtrArray *remarks);
/* Fails with "file:line: message". */
gboolean reins_importer_fail(const ReinsImporter *self, ReinsPart part, guint line, GError **error,
                             const char *format, ...) G_GNUC_PRINTF(5, 6);
gboolean reins_importer_refuse_nan(const ReinsImporter *self, ReinsPart part,
                                   const ReinsMatrix *matrix, GError **error);

/* Notes that @entry gave the last arc of @system. */
void reins_importer_note_coefficient(ReinsImporter *self, const ReinsSystem *system,
                                     const ReinsEntry *entry);
/* Gives @system the equations that its coefficients make, and their model. */
gboolean reins_importer_keep_coefficients(ReinsImporter *self, ReinsSystem *system, GError **error);

/* The states and edges that A stands for. */
ReinsSystem *reins_import_states(ReinsImporter *self, GError **error);
/* These append to a @system that nobody shares yet. */
gboolean reins_import_links(ReinsImporter *self, ReinsSystem *system, ReinsSide side,
                            GError **error);
gboolean reins_import_dedicated(ReinsImporter *self, ReinsSystem *system, ReinsSide side,
                                GError **error);

/* A copy of the @matrix of @part with a row for each of the @states, in their order, and a column
 * for each terminal, so C is transposed. Both tables go from a name to its place + 1. Without
 * @terminals, the columns stay as they are. */
ReinsMatrix *reins_importer_align(ReinsImporter *self, ReinsPart part, const ReinsMatrix *matrix,
                                  GHashTable *states, GHashTable *terminals, GError **error);

/* Fails where the variables beside @c show that it stands for something else. */
gboolean reins_importer_check_output_matrix(const ReinsImporter *self, const ReinsMatrix *c,
                                            GError **error);
/* Fails where an E beside A changes the pattern. */
gboolean reins_importer_check_descriptor(ReinsImporter *self, guint n_states, GError **error);
/* Remarks on a feedthrough matrix D that is not zero. */
void reins_importer_leave_out_d(const ReinsImporter *self);
