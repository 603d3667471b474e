#include "solve/interim.h"

struct ReinsInterim {
  GMutex lock;
  ReinsAnswer *latest;
};

ReinsInterim *
reins_interim_new(void)
{
  ReinsInterim *self = g_atomic_rc_box_new0(ReinsInterim);
  g_mutex_init(&self->lock);
  return self;
}

ReinsInterim *
reins_interim_ref(ReinsInterim *self)
{
  return g_atomic_rc_box_acquire(self);
}

static void
interim_clear(gpointer data)
{
  ReinsInterim *self = data;
  g_mutex_clear(&self->lock);
  g_clear_pointer(&self->latest, reins_answer_unref);
}

void
reins_interim_unref(ReinsInterim *self)
{
  g_atomic_rc_box_release_full(self, interim_clear);
}

static ReinsAnswer *
exchange(ReinsInterim *self, ReinsAnswer *answer)
{
  G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&self->lock);
  ReinsAnswer *old = self->latest;
  self->latest = answer;
  return old;
}

void
reins_interim_post(ReinsInterim *self, const ReinsAnswer *answer)
{
  ReinsAnswer *unread = exchange(self, reins_answer_ref(answer));
  g_clear_pointer(&unread, reins_answer_unref);
}

ReinsAnswer *
reins_interim_take(ReinsInterim *self)
{
  return exchange(self, NULL);
}
