/* NumPy's arrays, or a workbook: the helper's side and the program's side in one process. Checksums
 * would stop almost any changed zip file, so an input gives the archive's files as they are. Each
 * starts with MARK, its name and a line break. */
#include "exercise.h"

#include "formats/format.h"
#include "formats/helper/commands.h"
#include "formats/workbook.h"
#include "formats/workspace.h"

#define MARK "\n--- "
#define LARGEST_REPLY 20000

extern const ReinsFormat reins_numpy_format, reins_workbook_format;

static GPtrArray *
split_members(const uint8_t *data, size_t size)
{
  GPtrArray *members = reins_members_new();
  const uint8_t *end = data + size, *mark = memmem(data, size, MARK, strlen(MARK));
  while (mark) {
    const uint8_t *title = mark + strlen(MARK), *start = memchr(title, '\n', end - title);
    if (!start)
      break;
    start++;
    mark = memmem(start, end - start, MARK, strlen(MARK));
    g_autofree char *name = g_strndup((const char *)title, start - 1 - title);
    if (IS_WORKBOOK || g_str_has_suffix(name, ".npy"))
      reins_members_add(members, name, fuzz_bytes(start, (mark ? mark : end) - start));
  }
  return members;
}

int
LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
  g_autoptr(GPtrArray) members = split_members(data, size);
  gboolean too_large = FALSE;
  g_autoptr(GVariant) answer = IS_WORKBOOK ? reins_helper_read_workbook(members, &too_large)
                                           : reins_helper_read_numpy(members);
  if (!answer || g_variant_get_size(answer) > LARGEST_REPLY)
    return 0;
  g_autoptr(GBytes) reply = g_variant_get_data_as_bytes(answer);
  g_autoptr(ReinsSource) source = reins_source_new("fuzz");
  source->format = IS_WORKBOOK ? &reins_workbook_format : &reins_numpy_format;
  if (!IS_WORKBOOK) {
    reins_workspace_init(source);
    reins_workspace_add_reply(source, reply);
  } else if (!reins_workbook_add_sheets(source, reply, NULL, NULL)) {
    return 0;
  }
  if (!fuzz_is_small(source))
    return 0;
  g_autoptr(ReinsImport) import = reins_import(&(ReinsImportOptions){{source}}, NULL);
  fuzz_check(import->system, import->error);
  return 0;
}
