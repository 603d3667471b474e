#include "document/drafts.h"

#include "base/file.h"
#include "formats/load.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/file.h>

#define SYSTEM_FILE "system.reins"
#define ORIGIN_FILE "origin.ini"
#define GROUP "Origin"

struct ReinsDraft {
  char *folder;
  int lock; /* -1 until the folder is made */
  ReinsOrigin origin;
  gint64 time;
};

/* A write, or with no system a removal. One thread does them all, so they keep their order. */
typedef struct {
  ReinsDraft *draft;
  ReinsSystem *system;
  ReinsOrigin origin;
  ReinsDraftWritten written;
  gpointer owner;
  GError *error;
} Chore;

static GThreadPool *chores;

static char *
state_path(const char *kind, const char *name)
{
  return g_build_filename(g_get_user_state_dir(), "reins", kind, name, NULL);
}

static char *
draft_path(const ReinsDraft *self, const char *name)
{
  return g_build_filename(self->folder, name, NULL);
}

static ReinsDraft *
draft_named(const char *name)
{
  ReinsDraft *self = g_atomic_rc_box_new0(ReinsDraft);
  self->folder = state_path("drafts", name);
  self->lock = -1;
  return self;
}

ReinsDraft *
reins_draft_new(void)
{
  g_autofree char *name = g_uuid_string_random();
  return draft_named(name);
}

ReinsDraft *
reins_draft_ref(ReinsDraft *self)
{
  return g_atomic_rc_box_acquire(self);
}

static void
draft_clear(gpointer data)
{
  ReinsDraft *self = data;
  if (self->lock >= 0)
    close(self->lock);
  reins_origin_clear(&self->origin);
  g_free(self->folder);
}

void
reins_draft_unref(ReinsDraft *self)
{
  g_atomic_rc_box_release_full(self, draft_clear);
}

/* FALSE only where somebody else has the lock: a file system with no locks must still get drafts.
 */
static gboolean
lock_draft(ReinsDraft *self)
{
  self->lock = g_open(self->folder, O_RDONLY | O_CLOEXEC, 0);
  return self->lock < 0 || flock(self->lock, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
}

static void
remove_draft(const ReinsDraft *self)
{
  g_autoptr(GDir) folder = g_dir_open(self->folder, 0, NULL);
  for (const char *name; folder && (name = g_dir_read_name(folder));) {
    g_autofree char *path = draft_path(self, name);
    g_unlink(path);
  }
  g_rmdir(self->folder);
}

/* As URIs, since a key file holds only UTF-8. */
static void
write_sources(GKeyFile *keys, GStrv paths)
{
  g_autoptr(GPtrArray) uris = g_ptr_array_new_with_free_func(g_free);
  for (char **path = paths; path && *path; path++) {
    g_autoptr(GFile) file = g_file_new_for_path(*path);
    g_ptr_array_add(uris, g_file_get_uri(file));
  }
  if (uris->len > 0)
    g_key_file_set_string_list(keys, GROUP, "sources", (const char *const *)uris->pdata, uris->len);
}

static GStrv
read_sources(GKeyFile *keys)
{
  g_auto(GStrv) uris = g_key_file_get_string_list(keys, GROUP, "sources", NULL, NULL);
  g_autoptr(GStrvBuilder) paths = g_strv_builder_new();
  for (char **uri = uris; uri && *uri; uri++) {
    g_autofree char *path = g_filename_from_uri(*uri, NULL, NULL);
    if (path)
      g_strv_builder_add(paths, path);
  }
  return g_strv_builder_end(paths);
}

static gboolean
write_draft(const Chore *chore, GError **error)
{
  ReinsDraft *self = chore->draft;
  if (g_mkdir_with_parents(self->folder, 0700) != 0) {
    int code = errno;
    g_set_error(error, G_IO_ERROR, g_io_error_from_errno(code), "%s: %s", self->folder,
                g_strerror(code));
    return FALSE;
  }
  if (self->lock < 0)
    lock_draft(self);

  g_autoptr(GKeyFile) keys = g_key_file_new();
  g_autofree char *uri =
      chore->origin.path ? g_filename_to_uri(chore->origin.path, NULL, NULL) : NULL;
  const char *values[][2] = {
      {"uri", uri}, {"stamp", chore->origin.stamp}, {"name", chore->origin.name}};
  for (gsize i = 0; i < G_N_ELEMENTS(values); i++)
    if (values[i][1])
      g_key_file_set_string(keys, GROUP, values[i][0], values[i][1]);
  write_sources(keys, chore->origin.sources);
  gsize length;
  g_autofree char *text = g_key_file_to_data(keys, &length, NULL);
  g_autofree char *system_path = draft_path(self, SYSTEM_FILE);
  g_autofree char *origin_path = draft_path(self, ORIGIN_FILE);
  return reins_save(chore->system, system_path, error) &&
         reins_file_write(origin_path, text, length, error);
}

static gboolean
finish_chore(gpointer data)
{
  Chore *chore = data;
  if (chore->written)
    chore->written(chore->owner, chore->error);
  g_clear_error(&chore->error);
  g_free(chore);
  return G_SOURCE_REMOVE;
}

static void
do_chore(gpointer data, gpointer unused)
{
  Chore *chore = data;
  if (chore->system)
    write_draft(chore, &chore->error);
  else
    remove_draft(chore->draft);
  g_clear_pointer(&chore->system, reins_system_unref);
  reins_draft_unref(chore->draft);
  reins_origin_clear(&chore->origin);
  g_idle_add(finish_chore, chore);
}

static void
queue_chore(const Chore *chore)
{
  if (!chores)
    chores = g_thread_pool_new(do_chore, NULL, 1, FALSE, NULL);
  g_thread_pool_push(chores, g_memdup2(chore, sizeof *chore), NULL);
}

void
reins_drafts_flush(void)
{
  if (chores)
    g_thread_pool_free(g_steal_pointer(&chores), FALSE, TRUE);
}

void
reins_draft_write(ReinsDraft *self, const ReinsSystem *system, const ReinsOrigin *origin,
                  ReinsDraftWritten written, gpointer owner)
{
  Chore chore = {reins_draft_ref(self), reins_system_ref(system), .written = written, owner};
  reins_origin_copy(origin, &chore.origin);
  queue_chore(&chore);
}

void
reins_draft_discard(ReinsDraft *self)
{
  queue_chore(&(Chore){reins_draft_ref(self)});
}

/* A damaged origin costs the draft only its name. */
static void
read_origin(ReinsDraft *self)
{
  g_autoptr(GKeyFile) keys = g_key_file_new();
  g_autofree char *path = draft_path(self, ORIGIN_FILE);
  if (!g_file_test(path, G_FILE_TEST_IS_REGULAR) ||
      !g_key_file_load_from_file(keys, path, G_KEY_FILE_NONE, NULL))
    return;
  g_autofree char *uri = g_key_file_get_string(keys, GROUP, "uri", NULL);
  self->origin =
      (ReinsOrigin){uri ? g_filename_from_uri(uri, NULL, NULL) : NULL,
                    g_key_file_get_string(keys, GROUP, "stamp", NULL),
                    g_key_file_get_string(keys, GROUP, "name", NULL), read_sources(keys)};
}

GPtrArray *
reins_drafts_find(void)
{
  GPtrArray *drafts = g_ptr_array_new_with_free_func((GDestroyNotify)reins_draft_unref);
  g_autofree char *root = state_path("drafts", NULL);
  g_autoptr(GDir) folder = g_dir_open(root, 0, NULL);
  for (const char *name; folder && (name = g_dir_read_name(folder));) {
    ReinsDraft *draft = draft_named(name);
    g_autofree char *path = draft_path(draft, SYSTEM_FILE);
    GStatBuf info;
    if (g_stat(path, &info) == 0 && lock_draft(draft)) {
      draft->time = info.st_mtime;
      read_origin(draft);
      g_ptr_array_add(drafts, reins_draft_ref(draft));
    }
    reins_draft_unref(draft);
  }
  return drafts;
}

const ReinsOrigin *
reins_draft_get_origin(const ReinsDraft *self)
{
  return &self->origin;
}

GDateTime *
reins_draft_get_time(const ReinsDraft *self)
{
  return g_date_time_new_from_unix_local(self->time);
}

ReinsSystem *
reins_draft_read(ReinsDraft *self, ReinsProgress *progress, GError **error)
{
  g_autofree char *path = draft_path(self, SYSTEM_FILE);
  g_autoptr(GError) cause = NULL;
  g_autoptr(GBytes) bytes = reins_file_read(path, progress, &cause);
  ReinsSystem *system = bytes ? reins_load_bytes(SYSTEM_FILE, bytes, NULL, progress, &cause) : NULL;
  if (system || !reins_progress_check(progress, error))
    return system;

  g_autofree char *name = g_path_get_basename(self->folder);
  g_autofree char *shelf = state_path("damaged", NULL);
  g_autofree char *aside = state_path("damaged", name);
  gboolean moved = g_mkdir_with_parents(shelf, 0700) == 0 && g_rename(self->folder, aside) == 0;
  g_autofree char *place = g_filename_display_name(moved ? aside : self->folder);
  g_set_error(error, cause->domain, cause->code,
              _("The draft is damaged, and has been set aside in %s\n\n%s"), place, cause->message);
  return NULL;
}
