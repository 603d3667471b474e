#include "formats/helper/commands.h"

#include "formats/helper/protocol.h"
#include "model/system.h"

#include <math.h>
#include <matio.h>

#define MOST_STRUCT_DEPTH 4

typedef struct {
  GVariantBuilder matrices, lists;
} Findings;

typedef struct {
  char *name;
  matvar_t *variable;
  guint depth;
} Member;

static guint n_complaints;
static gboolean complained_of_hdf5;

static void
count_complaint(int level, const char *message)
{
  n_complaints += level <= (MATIO_LOG_LEVEL_CRITICAL);
  complained_of_hdf5 |= strstr(message, "No HDF5 support") != NULL;
}

static double
number_at(const void *data, enum matio_types type, gsize index)
{
  switch (data ? type : MAT_T_UNKNOWN) {
  case MAT_T_DOUBLE:
    return ((const double *)data)[index];
  case MAT_T_SINGLE:
    return ((const float *)data)[index];
  case MAT_T_INT8:
    return ((const gint8 *)data)[index];
  case MAT_T_UINT8:
  case MAT_T_UTF8:
    return ((const guint8 *)data)[index];
  case MAT_T_INT16:
    return ((const gint16 *)data)[index];
  case MAT_T_UINT16:
  case MAT_T_UTF16:
    return ((const guint16 *)data)[index];
  case MAT_T_INT32:
    return ((const gint32 *)data)[index];
  case MAT_T_UINT32:
  case MAT_T_UTF32:
    return ((const guint32 *)data)[index];
  case MAT_T_INT64:
    return (double)((const gint64 *)data)[index];
  case MAT_T_UINT64:
    return (double)((const guint64 *)data)[index];
  default:
    return NAN;
  }
}

static void
add_entry(GArray *entries, const matvar_t *variable, const void *data, gsize index, guint row,
          guint column)
{
  const mat_complex_split_t *parts = variable->isComplex ? data : NULL;
  double real = number_at(parts ? parts->Re : data, variable->data_type, index);
  double imaginary = parts ? number_at(parts->Im, variable->data_type, index) : 0;
  ReinsMatEntry entry = {row, column, imaginary == 0 ? real : real + imaginary * INFINITY};
  if (entry.value != 0 && entries->len <= REINS_MAX_ARCS)
    g_array_append_val(entries, entry);
}

static gboolean
add_sparse_entries(GArray *entries, const matvar_t *variable)
{
  const mat_sparse_t *sparse = variable->data;
  if (!sparse || sparse->njc != variable->dims[1] + 1)
    return FALSE;
  for (guint column = 0; column < variable->dims[1]; column++) {
    if (sparse->jc[column] > sparse->jc[column + 1] ||
        sparse->jc[column + 1] > MIN(sparse->nir, sparse->ndata))
      return FALSE;
    for (guint k = sparse->jc[column]; k < sparse->jc[column + 1]; k++) {
      if (sparse->ir[k] >= variable->dims[0])
        return FALSE;
      add_entry(entries, variable, sparse->data, k, sparse->ir[k], column);
    }
  }
  return TRUE;
}

static gboolean
add_dense_entries(GArray *entries, const matvar_t *variable)
{
  gsize rows = variable->dims[0], count = rows * variable->dims[1];
  if (count > 0 && (!variable->data || variable->nbytes < count * Mat_SizeOf(variable->data_type)))
    return FALSE;
  for (gsize i = 0; i < count; i++)
    add_entry(entries, variable, variable->data, i, i % rows, i / rows);
  return TRUE;
}

static gboolean
is_numeric(const matvar_t *variable)
{
  return variable->class_type >= MAT_C_SPARSE && variable->class_type <= MAT_C_UINT64;
}

static gboolean
is_too_large(const matvar_t *variable)
{
  return variable->dims[0] > REINS_MAX_VERTICES || variable->dims[1] > REINS_MAX_VERTICES ||
         (variable->class_type != MAT_C_SPARSE &&
          variable->dims[0] * variable->dims[1] > REINS_MAT_MOST_DENSE_ENTRIES);
}

static void
add_matrix(Findings *self, const char *name, const matvar_t *variable, ReinsMatState state)
{
  g_autoptr(GArray) entries = g_array_new(FALSE, FALSE, sizeof(ReinsMatEntry));
  if (state == REINS_MAT_SPARSE &&
      !(variable->class_type == MAT_C_SPARSE ? add_sparse_entries(entries, variable)
                                             : add_dense_entries(entries, variable)))
    state = REINS_MAT_DAMAGED;
  if (entries->len > REINS_MAX_ARCS)
    state = REINS_MAT_TOO_LARGE;
  g_autofree char *valid = g_utf8_make_valid(name, -1);
  g_variant_builder_add(&self->matrices, "(sttu@a(uud))", valid, (guint64)variable->dims[0],
                        (guint64)variable->dims[1], state,
                        g_variant_new_fixed_array(G_VARIANT_TYPE("(uud)"), entries->data,
                                                  state == REINS_MAT_SPARSE ? entries->len : 0,
                                                  sizeof(ReinsMatEntry)));
}

static gboolean
is_text(const matvar_t *variable)
{
  return variable && variable->class_type == MAT_C_CHAR && variable->rank == 2 && variable->data &&
         Mat_SizeOf(variable->data_type) > 0;
}

/* Row @row of a matrix of characters, without its padding. */
static char *
read_text(const matvar_t *variable, gsize row)
{
  gsize step = variable->dims[0], count = variable->nbytes / Mat_SizeOf(variable->data_type);
  if (variable->data_type == MAT_T_UTF8 && step == 1)
    return g_strstrip(g_utf8_make_valid(variable->data, (gssize)variable->nbytes));
  g_autofree gunichar2 *units = g_new0(gunichar2, count / step + 2);
  for (gsize i = row; i < count; i += step)
    units[i / step] = (gunichar2)number_at(variable->data, variable->data_type, i);
  char *text = g_utf16_to_utf8(units, -1, NULL, NULL, NULL);
  return text ? g_strstrip(text) : g_strdup("");
}

/* A cell array of strings, or a matrix of characters with a name in each row. */
static void
add_list(Findings *self, const char *name, const matvar_t *variable)
{
  g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
  gboolean cells = variable->class_type == MAT_C_CELL;
  gsize count = variable->dims[0] * (cells ? variable->dims[1] : 1);
  if (!variable->data || (cells ? count * sizeof(matvar_t *) > variable->nbytes
                                : !is_text(variable) || count > variable->nbytes))
    return;
  for (gsize i = 0; i < count; i++) {
    const matvar_t *text = cells ? ((matvar_t **)variable->data)[i] : variable;
    if (!is_text(text) || (cells && text->dims[0] != 1))
      return;
    g_ptr_array_add(names, read_text(text, cells ? 0 : i));
  }
  g_ptr_array_add(names, NULL);
  g_autofree char *valid = g_utf8_make_valid(name, -1);
  g_variant_builder_add(&self->lists, "(s^as)", valid, names->pdata);
}

static void
add_fields(GArray *members, Member whole)
{
  char *const *fields = Mat_VarGetStructFieldnames(whole.variable);
  for (guint i = 0; fields && whole.variable->data && i < Mat_VarGetNumberOfFields(whole.variable);
       i++) {
    matvar_t *field = Mat_VarGetStructFieldByIndex(whole.variable, i, 0);
    if (!field || !field->dims || field->rank < 2 || !fields[i])
      continue;
    Member member = {g_strconcat(whole.name, ".", fields[i], NULL), field, whole.depth + 1};
    g_array_append_val(members, member);
  }
}

/* The fields of a structure count as variables, with names like "sys.A". Breadth-first search. */
static void
add_contents(Findings *self, matvar_t *whole)
{
  g_autoptr(GArray) members = g_array_new(FALSE, FALSE, sizeof(Member));
  g_array_append_vals(members, &(Member){g_strdup(whole->name), whole, 0}, 1);
  for (guint i = 0; i < members->len; i++) {
    Member member = g_array_index(members, Member, i);
    const matvar_t *variable = member.variable;
    if (is_numeric(variable) && variable->rank > 2)
      add_matrix(self, member.name, variable, REINS_MAT_NOT_A_MATRIX);
    else if (is_numeric(variable))
      add_matrix(self, member.name, variable,
                 is_too_large(variable) ? REINS_MAT_TOO_LARGE : REINS_MAT_SPARSE);
    else if (variable->class_type == MAT_C_CELL || variable->class_type == MAT_C_CHAR)
      add_list(self, member.name, variable);
    else if (variable->class_type == MAT_C_STRUCT && variable->dims[0] * variable->dims[1] == 1 &&
             member.depth < MOST_STRUCT_DEPTH)
      add_fields(members, member);
    g_free(member.name);
  }
}

/* The size is checked from the header, before libmatio allocates for the data. */
static void
add_variable(Findings *self, mat_t *file, matvar_t *variable)
{
  /* libmatio finds no class in what h5py writes, but HDF5 can convert any number to a double. */
  if (Mat_GetVersion(file) == MAT_FT_MAT73 && variable->data_type == MAT_T_UNKNOWN &&
      (variable->class_type == MAT_C_EMPTY || variable->class_type == MAT_C_SPARSE)) {
    variable->class_type = variable->class_type == MAT_C_EMPTY ? MAT_C_DOUBLE : MAT_C_SPARSE;
    variable->data_type = MAT_T_DOUBLE;
  }
  gboolean numeric = is_numeric(variable);
  /* To pass over a symbolic B in silence would lose the inputs. */
  if (!numeric && g_strv_contains((const char *[]){"A", "B", "C", "W", NULL}, variable->name) &&
      variable->class_type != MAT_C_STRUCT)
    add_matrix(self, variable->name, variable, REINS_MAT_NOT_A_MATRIX);
  if (!numeric && variable->class_type != MAT_C_CELL && variable->class_type != MAT_C_CHAR &&
      variable->class_type != MAT_C_STRUCT)
    return;
  if (variable->rank > 2 || is_too_large(variable)) {
    if (numeric)
      add_contents(self, variable);
    return;
  }
  if (variable->class_type == MAT_C_SPARSE && Mat_GetVersion(file) == MAT_FT_MAT4) {
    add_matrix(self, variable->name, variable, REINS_MAT_OLD_SPARSE);
    return;
  }
  n_complaints = 0;
  if (Mat_VarReadDataAll(file, variable) == 0 && n_complaints == 0)
    add_contents(self, variable);
  else if (numeric)
    add_matrix(self, variable->name, variable, REINS_MAT_DAMAGED);
}

GVariant *
reins_helper_read_mat(const char *path, gboolean *lacks_hdf5)
{
  /* Older versions of libmatio declare the message without const. */
  Mat_LogInitFunc(REINS_FORMATS_HELPER_NAME, (gpointer)count_complaint);
  mat_t *file = Mat_Open(path, MAT_ACC_RDONLY);
  *lacks_hdf5 = complained_of_hdf5;
  if (!file)
    return NULL;
  Findings findings;
  g_variant_builder_init(&findings.matrices, G_VARIANT_TYPE("a(sttua(uud))"));
  g_variant_builder_init(&findings.lists, G_VARIANT_TYPE("a(sas)"));
  for (matvar_t *variable; n_complaints = 0, (variable = Mat_VarReadNextInfo(file));) {
    if (variable->name && *variable->name && variable->dims && variable->rank >= 2)
      add_variable(&findings, file, variable);
    Mat_VarFree(variable);
  }
  /* A variable that breaks the reading off could have been B. */
  gboolean whole = n_complaints == 0;
  Mat_Close(file);
  GVariant *variables = g_variant_new(REINS_MAT_VARIABLES, &findings.matrices, &findings.lists);
  if (!whole)
    g_clear_pointer(&variables, g_variant_unref);
  return variables;
}
