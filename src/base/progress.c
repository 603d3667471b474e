#include "base/progress.h"

#include <glib/gi18n.h>

#define FRACTION_STEPS 10000
#define LONGEST_LIMIT_SECONDS 1e9

struct ReinsProgress {
  int cancelled;
  gint64 deadline; /* 0 for none */
  const char *stage;
  int steps;
  ReinsProgress *whole; /* or NULL */
  GSList *own_stages;   /* all are kept, since a reader may still hold an old one */
};

G_LOCK_DEFINE_STATIC(own_stages);

ReinsProgress *
reins_progress_new(void)
{
  ReinsProgress *self = g_atomic_rc_box_new0(ReinsProgress);
  self->steps = -FRACTION_STEPS;
  return self;
}

ReinsProgress *
reins_progress_new_quiet(ReinsProgress *whole)
{
  if (!whole)
    return NULL;
  ReinsProgress *self = reins_progress_new();
  self->whole = reins_progress_ref(whole);
  return self;
}

ReinsProgress *
reins_progress_ref(ReinsProgress *self)
{
  return g_atomic_rc_box_acquire(self);
}

static void
progress_clear(gpointer data)
{
  ReinsProgress *self = data;
  g_clear_pointer(&self->whole, reins_progress_unref);
  g_slist_free_full(self->own_stages, g_free);
}

void
reins_progress_unref(ReinsProgress *self)
{
  g_atomic_rc_box_release_full(self, progress_clear);
}

void
reins_progress_cancel(ReinsProgress *self)
{
  if (self)
    g_atomic_int_set(&self->cancelled, TRUE);
}

void
reins_progress_set_time_limit(ReinsProgress *self, double seconds)
{
  g_return_if_fail(seconds >= 0);
  self->deadline =
      g_get_monotonic_time() + (gint64)(MIN(seconds, LONGEST_LIMIT_SECONDS) * G_USEC_PER_SEC);
}

static gboolean
has_stopped(ReinsProgress *self)
{
  return g_atomic_int_get(&self->cancelled) ||
         (self->deadline && g_get_monotonic_time() >= self->deadline);
}

gboolean
reins_progress_stopped(ReinsProgress *self)
{
  while (self && !has_stopped(self))
    self = self->whole;
  return self != NULL;
}

gboolean
reins_progress_check(ReinsProgress *self, GError **error)
{
  if (!reins_progress_stopped(self))
    return TRUE;
  g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _("Stopped before the end"));
  return FALSE;
}

void
reins_progress_report(ReinsProgress *self, const char *stage, double fraction)
{
  if (!self)
    return;
  g_atomic_pointer_set(&self->stage, stage);
  g_atomic_int_set(&self->steps, (int)(MIN(fraction, 1) * FRACTION_STEPS));
}

void
reins_progress_announce(ReinsProgress *self, const char *stage)
{
  if (!self)
    return;
  char *copy = g_strdup(stage);
  G_LOCK(own_stages);
  self->own_stages = g_slist_prepend(self->own_stages, copy);
  G_UNLOCK(own_stages);
  reins_progress_report(self, copy, REINS_PROGRESS_UNKNOWN);
}

const char *
reins_progress_read(ReinsProgress *self, double *fraction)
{
  *fraction = (double)g_atomic_int_get(&self->steps) / FRACTION_STEPS;
  return g_atomic_pointer_get(&self->stage);
}
