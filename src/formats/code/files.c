/* MATLAB finds a function or a script in the file with its name. */
#include "formats/code/code.h"

#include "base/file.h"
#include "base/text.h"
#include "formats/code/syntax.h"

static int
compare_names(gconstpointer a, gconstpointer b)
{
  return strcmp(*(char *const *)a, *(char *const *)b);
}

/* Only its comments can have other letters than ASCII, so their encoding does not matter. */
static char *
read_text(const char *path, ReinsProgress *progress)
{
  g_autoptr(GBytes) bytes =
      g_file_test(path, G_FILE_TEST_IS_REGULAR) ? reins_file_read(path, progress, NULL) : NULL;
  return bytes && g_bytes_get_size(bytes) > 0
             ? g_utf8_make_valid(g_bytes_get_data(bytes, NULL), (gssize)g_bytes_get_size(bytes))
             : NULL;
}

gboolean
reins_code_add_files(GString *text, const char *path, const GPtrArray *names,
                     ReinsProgress *progress)
{
  g_autofree char *folder = g_path_get_dirname(path);
  g_autoptr(GPtrArray) sorted = g_ptr_array_new();
  g_ptr_array_extend(sorted, (GPtrArray *)names, NULL, NULL);
  g_ptr_array_sort(sorted, compare_names);
  gsize length = text->len;
  for (guint i = 0; reins_path_has_extension(path, "m") && i < sorted->len &&
                    text->len < REINS_MAX_EQUATION_BYTES;
       i++) {
    const char *name = sorted->pdata[i];
    g_autofree char *other = g_strconcat(folder, G_DIR_SEPARATOR_S, name, ".m", NULL);
    g_autofree char *mark = g_strconcat("\n" REINS_CODE_FILE_MARK, name, ".m\n", NULL);
    gboolean is_name = !name[strspn(name, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_")];
    g_autofree char *added =
        is_name && !reins_file_is_same(path, other) ? read_text(other, progress) : NULL;
    /* A class stays unknown, so its properties are parameters. */
    if (added && !strstr(text->str, mark) &&
        !g_regex_match_simple("^\\s*classdef\\b", added, G_REGEX_MULTILINE, 0))
      g_string_append_printf(text, "%s%s", mark, added);
  }
  return text->len > length;
}

char *
reins_code_find_file(const char *text, guint *line)
{
  const char *name = NULL;
  guint start = 0;
  for (guint number = 1; *text && number <= *line; number++, text = reins_text_next_line(text))
    if (g_str_has_prefix(text, REINS_CODE_FILE_MARK)) {
      name = text + strlen(REINS_CODE_FILE_MARK);
      start = number;
    }
  *line -= start;
  return name ? g_strndup(name, strcspn(name, "\r\n")) : NULL;
}
