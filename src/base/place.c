#include "base/place.h"

#include "base/limits.h"

#include <glib/gi18n.h>

#define EXCERPT_CHARACTERS 40

gboolean
reins_fail_at(GError **error, guint line, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  g_propagate_error(error, g_error_new_valist(REINS_ERROR, REINS_ERROR_INVALID, format, arguments));
  va_end(arguments);
  return reins_place_line(error, line);
}

gboolean
reins_fail_too_deep(GError **error)
{
  return reins_fail(error, REINS_ERROR_LIMIT, _("The nesting is past the limit of 64 levels"));
}

gboolean
reins_place_line(GError **error, guint line)
{
  if (line > 0)
    g_prefix_error(error, "%u: ", line);
  return FALSE;
}

gboolean
reins_place_file(GError **error, const char *path)
{
  if (!error || !*error)
    return FALSE;
  g_autofree char *name = g_filename_display_name(path);
  gsize digits = strspn((*error)->message, "0123456789");
  g_prefix_error(error, digits > 0 && (*error)->message[digits] == ':' ? "%s:" : "%s: ", name);
  return FALSE;
}

ReinsExcerpt
reins_excerpt(const char *text)
{
  ReinsExcerpt excerpt = {{0}};
  char *out = excerpt.text;
  for (guint count = 0; *text && count < EXCERPT_CHARACTERS; count++) {
    gunichar character = g_utf8_get_char_validated(text, -1);
    if (!g_unichar_validate(character))
      break;
    out += g_unichar_to_utf8(g_unichar_iscntrl(character) ? ' ' : character, out);
    text = g_utf8_next_char(text);
  }
  if (*text)
    g_stpcpy(out, "…");
  return excerpt;
}

void
reins_remark(GPtrArray *remarks, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  if (remarks)
    g_ptr_array_add(remarks, g_strdup_vprintf(format, arguments));
  va_end(arguments);
}

const char *
reins_message_without_place(const char *message, const char *path)
{
  g_autofree char *name = path ? g_filename_display_name(path) : NULL;
  const char *rest = message;
  if (name && g_str_has_prefix(rest, name) && rest[strlen(name)] == ':')
    rest += strlen(name) + 1;
  gsize digits = strspn(rest, "0123456789");
  if (digits > 0 && rest[digits] == ':')
    rest += digits + 1;
  return rest + (*rest == ' ');
}
