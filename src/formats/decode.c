#include "formats/decode.h"

#include "base/code-page.h"
#include "base/place.h"

#include <glib/gi18n.h>

#define MASK "\ufffd"

static gboolean
has_byte_order_mark(const char *data)
{
  return g_str_has_prefix(data, "\xef\xbb\xbf") || g_str_has_prefix(data, "\xff\xfe") ||
         g_str_has_prefix(data, "\xfe\xff");
}

GBytes *
reins_source_decode(ReinsSource *source, GBytes *bytes, const char *encoding, GError **error)
{
  gsize size = 0;
  const char *data = g_bytes_get_data(bytes, &size);
  gboolean is_plain = size == 0 || g_utf8_validate_len(data, size, NULL);
  source->needs_encoding = !is_plain && !has_byte_order_mark(data);
  /* One encoding is named for all the files, of which Excel may have saved only one. */
  if (encoding && size > 0 && !source->needs_encoding && !g_str_is_ascii(data) &&
      g_ascii_strncasecmp(encoding, "UTF", 3) != 0)
    /* Translators: %s is an encoding, such as GBK. */
    reins_remark(source->remarks, _("The file is Unicode, so it was not read as %s."), encoding);
  if (!encoding || !source->needs_encoding)
    return reins_text_decode(bytes, source->remarks, error);
  GBytes *text = reins_code_page_decode(encoding, data, size);
  if (!text)
    g_set_error(error, G_CONVERT_ERROR, G_CONVERT_ERROR_ILLEGAL_SEQUENCE,
                /* Translators: %s is an encoding, such as GBK. */
                _("The file is not text in %s"), encoding);
  return text;
}

GBytes *
reins_mask_unknown_bytes(GBytes *bytes)
{
  gsize size = 0;
  const char *data = g_bytes_get_data(bytes, &size);
  GString *text = g_string_sized_new(size);
  for (gsize i = 0; i < size; i++)
    if (data[i] && (guchar)data[i] < 0x80)
      g_string_append_c(text, data[i]);
    else
      g_string_append(text, MASK);
  return g_string_free_to_bytes(text);
}

gboolean
reins_source_shows_mask(const ReinsSource *source)
{
  const ReinsTableText *table = source->table;
  for (guint i = 0; table && i < table->cells->len; i++)
    if (strstr(table->text + g_array_index(table->cells, guint, i), MASK))
      return TRUE;
  for (guint v = 0; source->graph && v < source->graph->nodes->len; v++)
    if (strstr(reins_graph_node(source->graph, v)->name, MASK))
      return TRUE;
  for (guint i = 0; source->matrices && i < source->matrices->len; i++) {
    const ReinsMatrix *matrix = source->matrices->pdata[i];
    if (matrix->row_names || matrix->column_names)
      return TRUE;
  }
  return (source->name_lists && g_hash_table_size(source->name_lists) > 0) ||
         !(table || source->graph || source->matrices);
}
