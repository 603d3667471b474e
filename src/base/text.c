#include "base/text.h"

#include "base/code-page.h"
#include "base/place.h"

#include <glib/gi18n.h>

#define LONGEST_DECLARATION 200

static const struct {
  const char *mark;
  gsize length;
  const char *encoding;
} marks[] = {
    {"\xef\xbb\xbf", 3, "UTF-8"}, {"\xff\xfe\0\0", 4, "UTF-32LE"}, {"\0\0\xfe\xff", 4, "UTF-32BE"},
    {"\xff\xfe", 2, "UTF-16LE"},  {"\xfe\xff", 2, "UTF-16BE"},
};

/* The encoding that the first bytes declare or betray, or NULL. */
static const char *
find_encoding(const char *data, gsize size, gsize *mark_length)
{
  for (gsize i = 0; i < G_N_ELEMENTS(marks); i++)
    if (size >= marks[i].length && memcmp(data, marks[i].mark, marks[i].length) == 0) {
      *mark_length = marks[i].length;
      return marks[i].encoding;
    }
  if (size >= 4 && data[0] && !data[1] && data[2] && !data[3])
    return "UTF-16LE";
  if (size >= 4 && !data[0] && data[1] && !data[2] && data[3])
    return "UTF-16BE";
  return NULL;
}

/* The encoding that an XML declaration names, or NULL. Wide ones show in the bytes instead. */
static char *
find_declared_encoding(const char *data)
{
  if (!g_str_has_prefix(data, "<?xml"))
    return NULL;
  g_autofree char *declaration = g_strndup(data, MIN(strcspn(data, ">"), LONGEST_DECLARATION));
  const char *key = strstr(declaration, "encoding");
  const char *quote = key ? strpbrk(key, "\"'") : NULL;
  if (!quote || g_ascii_strncasecmp(quote + 1, "UTF", 3) == 0)
    return NULL;
  return g_str_is_ascii(quote) ? g_strndup(quote + 1, strcspn(quote + 1, "\"'/")) : NULL;
}

static gboolean
is_cut_utf8(const char *data, gsize size)
{
  const char *end;
  return !g_utf8_validate_len(data, size, &end) &&
         g_utf8_get_char_validated(end, data + size - end) == (gunichar)-2;
}

static GBytes *
decode_western(const char *data, gsize size, GPtrArray *remarks, GError **error)
{
  if (memchr(data, 0, size)) {
    reins_fail(error, REINS_ERROR_INVALID,
               _("The file is not text in UTF-8, UTF-16 or Windows-1252"));
    return NULL;
  }
  g_autoptr(GBytes) text = reins_code_page_decode("WINDOWS-1252", data, size);
  gboolean is_western = text && reins_text_is_western(g_bytes_get_data(text, NULL));
  if (!is_western && is_cut_utf8(data, size)) {
    reins_fail(error, REINS_ERROR_INVALID,
               _("The file ends inside a character, so it may be truncated"));
    return NULL;
  }
  if (!is_western) {
    g_set_error_literal(error, G_CONVERT_ERROR, G_CONVERT_ERROR_ILLEGAL_SEQUENCE,
                        _("The file is not UTF-8, and does not look like Windows-1252"));
    return NULL;
  }
  reins_remark(remarks, _("The file is not UTF-8, so it was read as Windows-1252."));
  return g_steal_pointer(&text);
}

GBytes *
reins_text_decode(GBytes *bytes, GPtrArray *remarks, GError **error)
{
  gsize size = 0, mark_length = 0;
  const char *data = g_bytes_get_data(bytes, &size);
  if (size == 0)
    return g_bytes_new_static("", 0);
  const char *encoding = find_encoding(data, size, &mark_length);
  data += mark_length;
  size -= mark_length;

  if ((!encoding || g_str_equal(encoding, "UTF-8")) && g_utf8_validate_len(data, size, NULL))
    return size ? g_bytes_new_from_bytes(bytes, mark_length, size) : g_bytes_new_static("", 0);

  g_autofree char *declared = encoding ? NULL : find_declared_encoding(data);
  if (declared)
    encoding = declared;
  if (!encoding)
    return decode_western(data, size, remarks, error);
  GBytes *text = reins_code_page_decode(encoding, data, size);
  if (!text)
    /* Translators: %s is an encoding, such as UTF-16LE. */
    reins_fail(error, REINS_ERROR_INVALID, _("The file starts as %s text, but is damaged"),
               encoding);
  return text;
}

void
reins_text_locate(const char *text, gsize offset, guint *line, guint *column)
{
  *line = *column = 1;
  for (gsize i = 0; i < offset; i++) {
    gboolean continues_character = (text[i] & 0xc0) == 0x80;
    if (text[i] == '\n' || (text[i] == '\r' && text[i + 1] != '\n')) {
      ++*line;
      *column = 1;
    } else if (!continues_character) {
      ++*column;
    }
  }
}

const char *
reins_text_next_line(const char *text)
{
  text += strcspn(text, "\r\n");
  text += *text == '\r';
  return text + (*text == '\n');
}

gboolean
reins_word_is_among(const char *text, const char *words)
{
  gsize length = strlen(text);
  while (*words) {
    gsize word = strcspn(words, " ");
    if (word == length && g_ascii_strncasecmp(words, text, length) == 0)
      return TRUE;
    words += word + (words[word] == ' ');
  }
  return FALSE;
}
