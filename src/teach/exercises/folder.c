#include "teach/exercises/folder.h"

#include "base/file.h"

static int
compare_paths(gconstpointer one, gconstpointer other)
{
  const char *paths[] = {*(const char *const *)one, *(const char *const *)other};
  g_autofree char *first_name = g_filename_display_name(paths[0]);
  g_autofree char *second_name = g_filename_display_name(paths[1]);
  g_autofree char *first = g_utf8_collate_key_for_filename(first_name, -1);
  g_autofree char *second = g_utf8_collate_key_for_filename(second_name, -1);
  int order = strcmp(first, second);
  return order ? order : strcmp(paths[0], paths[1]);
}

GPtrArray *
reins_folder_find_exercises(const char *folder, GPtrArray *others)
{
  GPtrArray *found = g_ptr_array_new_with_free_func(g_free);
  g_autoptr(GPtrArray) folders = g_ptr_array_new_with_free_func(g_free);
  g_ptr_array_add(folders, g_strdup(folder));
  for (guint i = 0; i < folders->len; i++) {
    g_autoptr(GDir) entries = g_dir_open(folders->pdata[i], 0, NULL);
    if (!entries)
      g_ptr_array_add(found, g_strdup(folders->pdata[i]));
    for (const char *name; entries && (name = g_dir_read_name(entries));) {
      g_autofree char *path = g_build_filename(folders->pdata[i], name, NULL);
      gboolean is_folder =
          g_file_test(path, G_FILE_TEST_IS_DIR) && !g_file_test(path, G_FILE_TEST_IS_SYMLINK);
      GPtrArray *list = is_folder                                 ? folders
                        : reins_path_has_extension(name, "reins") ? found
                                                                  : others;
      if (list && *name != '.')
        g_ptr_array_add(list, g_steal_pointer(&path));
    }
  }
  g_ptr_array_sort(found, compare_paths);
  return found;
}
