/* Writing JSON by hand, where the layout of the lines matters. */
#pragma once

#include <glib.h>

/* Appends @text in quotation marks, escaped. A @length of -1 takes all of it. */
void reins_json_append_string(GString *json, const char *text, gssize length);
/* Appends `"key": `, after a comma unless it opens an object. */
void reins_json_append_key(GString *json, const char *key);
/* Appends a comma, unless what comes next is the first member or element, or a member's value. */
void reins_json_append_separator(GString *json);

void reins_json_add_string(GString *json, const char *key, const char *value);
void reins_json_add_number(GString *json, const char *key, double value);
void reins_json_add_boolean(GString *json, const char *key, gboolean value);
/* @value is JSON text already, or the start of it. */
void reins_json_add_raw(GString *json, const char *key, const char *value);
