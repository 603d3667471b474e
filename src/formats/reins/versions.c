#include "formats/reins/versions.h"

#include "base/error.h"
#include "formats/reins/reins-format.h"
#include "model/exercise.h"

#include <glib/gi18n.h>

#define RENAMED_PREFIX "v1_"

static const ReinsNewKey new_keys[] = {
    {NULL, "outputs"},     {NULL, "sensor_links"},       {NULL, "exercise"},
    {"inputs", "cost"},    {"outputs", "cost"},          {"edges", "enabled"},
    {"links", "required"}, {"sensor_links", "required"},
};

int
reins_format_version(const ReinsSystem *system)
{
  if (reins_system_task(system))
    return 2;
  for (guint v = 0; v < reins_system_n_vertices(system); v++)
    if (reins_system_is_output(system, v) || reins_system_vertex(system, v)->cost != 0)
      return 2;
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    ReinsArcFlags flags = reins_system_arc(system, a)->flags;
    if ((flags & REINS_ARC_REQUIRED) ||
        ((flags & REINS_ARC_OFF) && reins_system_is_edge(system, a)))
      return 2;
  }
  return 1;
}

const ReinsNewKey *
reins_new_key_find(const char *list, const ReinsJsonToken *key)
{
  for (gsize i = 0; i < G_N_ELEMENTS(new_keys); i++)
    if (g_strcmp0(new_keys[i].list, list) == 0 && reins_json_token_is(key, new_keys[i].key))
      return &new_keys[i];
  return NULL;
}

static double
token_number(const ReinsJsonToken *token)
{
  g_autofree char *text = g_strndup(token->text, token->length);
  return g_ascii_strtod(text, NULL);
}

typedef struct {
  gboolean is_next;
  double version;
} Peek;

static gboolean
peek_token(const ReinsJsonToken *token, gpointer data, GError **error)
{
  Peek *self = data;
  if (self->is_next) {
    self->version = token->type == REINS_JSON_NUMBER ? token_number(token) : 1;
    return reins_fail(error, REINS_ERROR_NOT_APPLICABLE, "%s", "The rest is not needed");
  }
  self->is_next =
      token->depth == 1 && token->type == REINS_JSON_KEY && reins_json_token_is(token, "version");
  return TRUE;
}

double
reins_version_peek(GBytes *text, ReinsProgress *progress)
{
  Peek peek = {FALSE, 1};
  guint offset;
  reins_json_scan(text, peek_token, &peek, progress, &offset, NULL);
  return peek.version;
}

static void
note_change(GPtrArray *changes, const char *from, const char *to)
{
  g_autofree char *change = g_strdup_printf("“%s” → “%s”", from, to);
  if (changes && !g_ptr_array_find_with_equal_func(changes, change, g_str_equal, NULL))
    g_ptr_array_add(changes, g_steal_pointer(&change));
}

static void
rename_properties(ReinsSystem *system, GPtrArray *changes)
{
  GArray *properties = system->tables[REINS_PROPERTIES];
  for (guint i = 0; i < properties->len; i++) {
    ReinsProperty *property = &g_array_index(properties, ReinsProperty, i);
    ReinsJsonToken key = {REINS_JSON_KEY, property->key, strlen(property->key)};
    if (!reins_new_key_find(NULL, &key))
      continue;
    g_autoptr(GString) name = g_string_new(property->key);
    while (reins_system_get_property(system, name->str))
      g_string_prepend(name, RENAMED_PREFIX);
    note_change(changes, property->key, name->str);
    property->key = reins_system_keep_string(system, name->str);
  }
}

typedef struct {
  const char *list, *members;
  GString *renamed;
  GPtrArray *changes;
} Renamer;

static gboolean
mentions(const char *members, const char *key)
{
  g_autofree char *quoted = g_strdup_printf("\"%s\":", key);
  return strstr(members, quoted) != NULL;
}

static gboolean
rename_token(const ReinsJsonToken *token, gpointer data, GError **error)
{
  Renamer *self = data;
  const ReinsNewKey *row = token->depth == 1 && token->type == REINS_JSON_KEY
                               ? reins_new_key_find(self->list, token)
                               : NULL;
  if (row) {
    g_autoptr(GString) name = g_string_new(row->key);
    while (mentions(self->members, name->str))
      g_string_prepend(name, RENAMED_PREFIX);
    note_change(self->changes, row->key, name->str);
    reins_json_token_append(&(ReinsJsonToken){REINS_JSON_KEY, name->str, name->len}, self->renamed);
  } else if (token->depth > 0) {
    reins_json_token_append(token, self->renamed);
  }
  return TRUE;
}

static void
rename_members(ReinsSystem *system, const char *list, const char **extra, GPtrArray *changes)
{
  gboolean may_clash = FALSE;
  for (gsize i = 0; *extra && i < G_N_ELEMENTS(new_keys); i++)
    may_clash |= g_strcmp0(new_keys[i].list, list) == 0 && strstr(*extra, new_keys[i].key);
  if (!may_clash)
    return;
  char *object = g_strconcat("{", *extra, "}", NULL);
  g_autoptr(GBytes) text = g_bytes_new_take(object, strlen(object));
  g_autoptr(GString) renamed = g_string_new(NULL);
  guint offset;
  if (reins_json_scan(text, rename_token, &(Renamer){list, *extra, renamed, changes}, NULL, &offset,
                      NULL))
    *extra = reins_system_keep_string(system, renamed->str);
}

ReinsSystem *
reins_version_upgrade(const ReinsSystem *system, GPtrArray *changes)
{
  ReinsSystem *result = reins_system_copy(system);
  rename_properties(result, changes);
  for (guint v = 0; v < reins_system_n_vertices(result); v++) {
    ReinsVertex *vertex = reins_system_vertex(result, v);
    rename_members(result, reins_vertex_kinds[vertex->kind].list_key, &vertex->extra, changes);
  }
  for (guint a = 0; a < reins_system_n_arcs(result); a++)
    if (reins_system_arc(result, a)->extra)
      rename_members(result, reins_arc_kinds[reins_system_arc_kind(result, a)].list_key,
                     &reins_system_arc(result, a)->extra, changes);
  return result;
}

char *
reins_format_describe_renaming(const ReinsSystem *system)
{
  if (reins_format_version(system) == 1)
    return NULL;
  g_autoptr(GPtrArray) changes = g_ptr_array_new_with_free_func(g_free);
  reins_system_unref(reins_version_upgrade(system, changes));
  if (changes->len == 0)
    return NULL;
  g_ptr_array_add(changes, NULL);
  g_autofree char *list = g_strjoinv(C_("between names in a list", ", "), (char **)changes->pdata);
  /* Translators: %s is a list such as “required” → “v1_required”. */
  return g_strdup_printf(_("This document needs version 2 of the file format, in which some of "
                           "your own keys have a meaning. They are saved under other names: %s."),
                         list);
}
