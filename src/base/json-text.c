#include "base/json-text.h"

#include "base/number.h"

void
reins_json_append_string(GString *json, const char *text, gssize length)
{
  const char *end = text + (length < 0 ? strlen(text) : (gsize)length);
  g_string_append_c(json, '"');
  for (const char *c = text; c < end; c++) {
    if (*c == '"' || *c == '\\')
      g_string_append_c(json, '\\');
    if (*c == '\n')
      g_string_append(json, "\\n");
    else if ((guchar)*c < ' ')
      g_string_append_printf(json, "\\u%04x", (guchar)*c);
    else
      g_string_append_c(json, *c);
  }
  g_string_append_c(json, '"');
}

void
reins_json_append_separator(GString *json)
{
  if (json->len > 0 && !strchr("{[ ", json->str[json->len - 1]))
    g_string_append(json, ", ");
}

void
reins_json_append_key(GString *json, const char *key)
{
  reins_json_append_separator(json);
  reins_json_append_string(json, key, -1);
  g_string_append(json, ": ");
}

void
reins_json_add_raw(GString *json, const char *key, const char *value)
{
  reins_json_append_key(json, key);
  g_string_append(json, value);
}

void
reins_json_add_string(GString *json, const char *key, const char *value)
{
  reins_json_append_key(json, key);
  reins_json_append_string(json, value, -1);
}

void
reins_json_add_number(GString *json, const char *key, double value)
{
  reins_json_add_raw(json, key, reins_number_exact(value).text);
}

void
reins_json_add_boolean(GString *json, const char *key, gboolean value)
{
  reins_json_add_raw(json, key, value ? "true" : "false");
}
