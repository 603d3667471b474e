#include "config.h"

#include "app/settings.h"

#include "base/process.h"

#define MOST_RECENT 8

/* The schema beside the program comes first, so that a build tree and any prefix both work. */
static GSettingsSchema *
find_schema(void)
{
  g_autofree char *folder = reins_process_locate("../data", REINS_SCHEMADIR);
  g_autoptr(GSettingsSchemaSource) own =
      g_settings_schema_source_new_from_directory(folder, NULL, FALSE, NULL);
  GSettingsSchema *schema = own ? g_settings_schema_source_lookup(own, REINS_APP_ID, FALSE) : NULL;
  if (schema)
    return schema;
  GSettingsSchemaSource *installed = g_settings_schema_source_get_default();
  return installed ? g_settings_schema_source_lookup(installed, REINS_APP_ID, TRUE) : NULL;
}

GSettings *
reins_settings(void)
{
  static GSettings *settings;
  if (!settings) {
    g_autoptr(GSettingsSchema) schema = find_schema();
    if (!schema)
      g_error("The settings schema " REINS_APP_ID " is not installed");
    settings = g_settings_new_full(schema, NULL, NULL);
  }
  return settings;
}

void
reins_settings_note_recent(const char *path, gboolean exists)
{
  g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
  g_auto(GStrv) old = g_settings_get_strv(reins_settings(), "recent-files");
  const char *recent[MOST_RECENT + 1] = {NULL};
  guint count = 0;
  if (uri && exists)
    recent[count++] = uri;
  for (char **other = old; *other && count < MOST_RECENT; other++)
    if (g_strcmp0(*other, uri) != 0)
      recent[count++] = *other;
  g_settings_set_strv(reins_settings(), "recent-files", recent);
}
