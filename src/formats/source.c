#include "formats/source.h"

#include "base/file.h"
#include "base/place.h"
#include "base/text.h"
#include "formats/graph/graph-formats.h"
#include "formats/matlab/mat-file.h"
#include "formats/reins/reins-format.h"

#include <glib/gi18n.h>

#define MAT_HEADER_BYTES 128
#define SNIFFED_BYTES 4096

static gboolean
is_mat_file(const char *path, const char *data, gsize size)
{
  if (size >= MAT_HEADER_BYTES &&
      (memcmp(data + 124, "\0\1IM", 4) == 0 || memcmp(data + 124, "\0\2IM", 4) == 0 ||
       memcmp(data + 124, "\1\0MI", 4) == 0))
    return TRUE;
  /* Version 4 has no header, and "save -ascii" writes a table under the same extension. */
  return reins_path_has_extension(path, "mat") && size >= 4 &&
         (g_str_has_prefix(data, "MATLAB ") || (!data[0] && !data[1]) || (!data[2] && !data[3]));
}

/* Files that people will try, and that need more than "this is not text". */
static gboolean
check_container(const char *data, gsize size, GError **error)
{
  static const struct {
    const char *mark, *message;
  } containers[] = {
      {"PK\3\4", N_("This is a workbook or a zip archive; save the sheet as CSV, or unpack it")},
      {"\xd0\xcf\x11\xe0", N_("This is a workbook; save the sheet as CSV")},
      {"\x1f\x8b", N_("The file is compressed with gzip; unpack it first")},
      {"\x93NUMPY", N_("This is NumPy’s binary format; write the matrix with numpy.savetxt")},
      {"\x89HDF", N_("This is HDF5, but not a MAT-file")},
  };
  for (gsize i = 0; size > 0 && i < G_N_ELEMENTS(containers); i++)
    if (g_str_has_prefix(data, containers[i].mark))
      return reins_fail_at(error, 0, "%s", _(containers[i].message));
  return TRUE;
}

/* Past the comments of every format here. */
static const char *
find_substance(const char *text)
{
  for (;;) {
    text += strspn(text, " \t\r\n");
    const char *end = g_str_has_prefix(text, "/*") ? strstr(text, "*/") : NULL;
    if (end)
      text = end + 2;
    else if (*text == '#' || *text == '%' || g_str_has_prefix(text, "//") ||
             g_str_has_prefix(text, "```"))
      text = reins_text_next_line(text);
    else
      return text;
  }
}

typedef enum {
  BANNER,
  XML,
  DOT,
  BRACKETS,
  ASSIGNMENT,
  GML_OR_PAJEK,
  N_SIGNS
} Sign;

static gboolean
shows(const char *text, Sign sign)
{
  static const char *const patterns[N_SIGNS] = {
      "^%%?MatrixMarket",
      "^<(\\?xml|!--|!DOCTYPE|(\\w+:)?graphml)",
      "^(strict\\s+)?(di)?graph\\b\\s*(\"[^\"]*\"|[^\\s{]*)\\s*\\{(?!['}]\\S)",
      "^(\\[|[\\w.]*(array|matrix)\\()",
      "(^|[\\r\\n;])[ \\t>]*(?!sep=)[a-z_][\\w.]*[ \\t]*=\\s*(\\[|[\\w.]+\\(|[\\r\\n])",
      "^((creator|version)\\s.*\\s+)*graph\\s*\\[\\s|^\\*(network|vertices)\\s",
  };
  static GRegex *compiled[N_SIGNS];
  if (g_once_init_enter(&compiled[sign]))
    g_once_init_leave(&compiled[sign],
                      g_regex_new(patterns[sign], G_REGEX_RAW | G_REGEX_CASELESS, 0, NULL));
  g_autofree char *start = g_strndup(text, SNIFFED_BYTES);
  return g_regex_match(compiled[sign], start, 0, NULL);
}

static ReinsSourceFormat
find_text_format(const char *path, const char *text)
{
  const char *first = text + strspn(text, " \t\r\n"), *substance = find_substance(text);
  if (*first == '{' || reins_path_has_extension(path, "reins"))
    return REINS_SOURCE_REINS;
  if (shows(first, BANNER))
    return REINS_SOURCE_MATRIX_MARKET;
  if (shows(first, XML) || reins_path_has_extension(path, "graphml"))
    return REINS_SOURCE_GRAPHML;
  if (shows(substance, DOT) || reins_path_has_extension(path, "dot gv"))
    return REINS_SOURCE_DOT;
  if (reins_path_has_extension(path, "mtx"))
    return REINS_SOURCE_MATRIX_MARKET;
  if (reins_path_has_extension(path, "m py") || shows(substance, BRACKETS) ||
      shows(substance, ASSIGNMENT))
    return REINS_SOURCE_LITERALS;
  return REINS_SOURCE_TABLE;
}

static gboolean
parse_text(ReinsSource *self, GBytes *decoded, ReinsProgress *progress, GError **error)
{
  const char *text = g_bytes_get_data(decoded, NULL);
  if (!text[strspn(text, " \t\r\n")])
    return reins_fail_at(error, 0, _("The file is empty"));
  /* As a table, these would be refused for the wrong reason, or lose edges. */
  if (shows(find_substance(text), GML_OR_PAJEK) || reins_path_has_extension(self->path, "adjlist"))
    return reins_fail_at(error, 0,
                         _("Reins does not read GML, Pajek or adjacency lists; write the graph as "
                           "GraphML or as an edge list"));
  self->format = find_text_format(self->path, text);
  switch (self->format) {
  case REINS_SOURCE_REINS:
    self->system = reins_format_read(decoded, progress, error);
    break;
  case REINS_SOURCE_DOT:
    self->graph = reins_dot_read(decoded, self->remarks, progress, error);
    break;
  case REINS_SOURCE_GRAPHML:
    self->graph = reins_graphml_read(decoded, self->remarks, progress, error);
    break;
  case REINS_SOURCE_LITERALS:
    self->matrices = reins_literals_read(text, progress, error);
    break;
  case REINS_SOURCE_MATRIX_MARKET: {
    ReinsMatrix *matrix = reins_matrix_market_read(text, progress, error);
    if (matrix)
      g_ptr_array_add(self->matrices = reins_matrices_new(), matrix);
    break;
  }
  default:
    self->table = reins_table_split(text, progress, error);
  }
  return self->system || self->graph || self->matrices || self->table;
}

static gboolean
parse(ReinsSource *self, GBytes *bytes, ReinsProgress *progress, GError **error)
{
  gsize size = 0;
  const char *data = g_bytes_get_data(bytes, &size);
  /* Translators: shown while a file is being read. */
  reins_progress_report(progress, _("Reading"), REINS_PROGRESS_UNKNOWN);
  if (!reins_file_check_size(size, error))
    return FALSE;
  if (is_mat_file(self->path, data, size)) {
    self->format = REINS_SOURCE_MAT;
    self->matrices = reins_mat_read(bytes, &self->name_lists, progress, error);
    return self->matrices != NULL;
  }
  if (!check_container(data, size, error))
    return FALSE;
  g_autoptr(GBytes) decoded = reins_text_decode(bytes, self->remarks, error);
  return decoded && parse_text(self, decoded, progress, error);
}

ReinsSource *
reins_source_parse(const char *path, GBytes *bytes, ReinsProgress *progress, GError **error)
{
  g_autoptr(ReinsSource) self = g_atomic_rc_box_new0(ReinsSource);
  self->path = g_strdup(path);
  self->remarks = g_ptr_array_new_with_free_func(g_free);
  if (parse(self, bytes, progress, error))
    return g_steal_pointer(&self);
  reins_place_file(error, path);
  return NULL;
}

ReinsSource *
reins_source_load(const char *path, ReinsProgress *progress, GError **error)
{
  g_autoptr(GBytes) bytes = reins_file_read(path, progress, error);
  if (bytes)
    return reins_source_parse(path, bytes, progress, error);
  reins_place_file(error, path);
  return NULL;
}

ReinsSource *
reins_source_ref(const ReinsSource *self)
{
  return g_atomic_rc_box_acquire((ReinsSource *)self);
}

static void
source_clear(gpointer data)
{
  ReinsSource *self = data;
  g_free(self->path);
  g_ptr_array_unref(self->remarks);
  g_clear_pointer(&self->system, reins_system_unref);
  g_clear_pointer(&self->matrices, g_ptr_array_unref);
  g_clear_pointer(&self->table, reins_table_free);
  g_clear_pointer(&self->graph, reins_graph_free);
  g_clear_pointer(&self->name_lists, g_hash_table_unref);
}

void
reins_source_unref(ReinsSource *self)
{
  g_atomic_rc_box_release_full(self, source_clear);
}

gboolean
reins_source_has_variables(const ReinsSource *self)
{
  return self->format == REINS_SOURCE_MAT || self->format == REINS_SOURCE_LITERALS;
}

const char *
reins_source_format_label(ReinsSourceFormat format)
{
  static const char *const labels[] = {
      [REINS_SOURCE_REINS] = N_("Reins system"),
      [REINS_SOURCE_MAT] = N_("MAT-file"),
      /* Translators: the name of a file format. */
      [REINS_SOURCE_MATRIX_MARKET] = N_("Matrix Market"),
      [REINS_SOURCE_LITERALS] = N_("MATLAB or NumPy text"),
      /* Translators: a kind of file, such as CSV. */
      [REINS_SOURCE_TABLE] = N_("Table"),
      [REINS_SOURCE_DOT] = N_("DOT graph"),
      [REINS_SOURCE_GRAPHML] = N_("GraphML graph"),
  };
  return _(labels[format]);
}
