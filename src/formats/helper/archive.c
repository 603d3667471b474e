#include "formats/helper/archive.h"

#include "base/file.h"
#include "base/limits.h"

#include <archive.h>
#include <archive_entry.h>

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Archive, archive_read_free)

static void
member_free(gpointer data)
{
  ReinsMember *self = data;
  g_free(self->name);
  g_bytes_unref(self->contents);
  g_free(self);
}

GPtrArray *
reins_members_new(void)
{
  return g_ptr_array_new_with_free_func(member_free);
}

void
reins_members_add(GPtrArray *members, const char *name, GBytes *contents)
{
  g_ptr_array_add(members,
                  g_memdup2(&(ReinsMember){g_strdup(name), contents}, sizeof(ReinsMember)));
}

GBytes *
reins_members_find(const GPtrArray *members, const char *name)
{
  for (guint i = 0; i < members->len; i++) {
    const ReinsMember *member = members->pdata[i];
    if (g_ascii_strcasecmp(member->name, name) == 0)
      return member->contents;
  }
  return NULL;
}

/* It goes by the directory at the end, so it knows each size beforehand and notices a cut. */
static Archive *
open_zip(GBytes *bytes)
{
  Archive *zip = archive_read_new();
  archive_read_support_format_zip_seekable(zip);
  archive_read_open_memory(zip, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
  return zip;
}

/* Goes to the next file with one of the @extensions. Returns ARCHIVE_OK, ARCHIVE_EOF or a failure.
 */
static int
find_next(Archive *zip, const char *extensions, struct archive_entry **entry)
{
  for (;;) {
    int status = archive_read_next_header(zip, entry);
    if (status != ARCHIVE_OK)
      return status;
    const char *name = archive_entry_pathname(*entry);
    if (name && reins_path_has_extension(name, extensions))
      return status;
  }
}

static gboolean
is_too_large(GBytes *bytes, const char *extensions)
{
  g_autoptr(Archive) zip = open_zip(bytes);
  struct archive_entry *entry = NULL;
  guint64 total = 0;
  while (total <= REINS_MAX_FILE_BYTES && find_next(zip, extensions, &entry) == ARCHIVE_OK)
    total += MIN((guint64)archive_entry_size(entry), REINS_MAX_FILE_BYTES + 1);
  return total > REINS_MAX_FILE_BYTES;
}

/* NULL unless it has the @size that the directory gives, and the right checksum. */
static GBytes *
read_contents(Archive *zip, gsize size)
{
  g_autofree char *data = g_malloc0(size + 1);
  gsize done = 0;
  la_ssize_t count = 0;
  while (done <= size && (count = archive_read_data(zip, data + done, size + 1 - done)) > 0)
    done += count;
  return count == 0 && done == size ? g_bytes_new_take(g_steal_pointer(&data), size) : NULL;
}

GPtrArray *
reins_archive_unpack(GBytes *archive, const char *extensions, gboolean *too_large)
{
  *too_large = is_too_large(archive, extensions);
  if (*too_large)
    return NULL;
  g_autoptr(Archive) zip = open_zip(archive);
  g_autoptr(GPtrArray) members = reins_members_new();
  struct archive_entry *entry = NULL;
  int status;
  while ((status = find_next(zip, extensions, &entry)) == ARCHIVE_OK) {
    GBytes *contents = read_contents(zip, archive_entry_size(entry));
    if (!contents)
      return NULL;
    reins_members_add(members, archive_entry_pathname(entry), contents);
  }
  return status == ARCHIVE_EOF ? g_steal_pointer(&members) : NULL;
}
