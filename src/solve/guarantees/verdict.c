#include "solve/guarantees/guarantee.h"

#include <glib/gi18n.h>

static void
obstacle_clear(gpointer data)
{
  ReinsObstacle *self = data;
  g_array_unref(self->states);
  g_array_unref(self->arcs);
  g_array_unref(self->others);
  g_ptr_array_unref(self->combinations);
}

ReinsVerdict *
reins_verdict_new(const ReinsAim *aim)
{
  ReinsVerdict *self = g_atomic_rc_box_new(ReinsVerdict);
  *self = (ReinsVerdict){*aim, TRUE, g_array_new(FALSE, FALSE, sizeof(ReinsObstacle))};
  g_array_set_clear_func(self->obstacles, obstacle_clear);
  return self;
}

ReinsVerdict *
reins_verdict_ref(const ReinsVerdict *self)
{
  return g_atomic_rc_box_acquire((ReinsVerdict *)self);
}

static void
verdict_clear(gpointer data)
{
  ReinsVerdict *self = data;
  g_array_unref(self->obstacles);
  g_free(self->arc_into);
  g_clear_pointer(&self->ranks, g_array_unref);
}

void
reins_verdict_unref(ReinsVerdict *self)
{
  g_atomic_rc_box_release_full(self, verdict_clear);
}

ReinsObstacle *
reins_verdict_add(ReinsVerdict *self, const ReinsObstacleKind *kind)
{
  ReinsObstacle obstacle = {kind, reins_indices_new(), reins_indices_new(), reins_indices_new(),
                            g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref)};
  self->holds = FALSE;
  g_array_append_val(self->obstacles, obstacle);
  return &g_array_index(self->obstacles, ReinsObstacle, self->obstacles->len - 1);
}

char *
reins_verdict_describe(const ReinsVerdict *self)
{
  if (self->holds)
    return reins_aim_say(&self->aim, REINS_SAY_YES);
  const char *heading = reins_verdict_obstacle(self, 0)->kind->heading[self->aim.side];
  return heading ? g_strdup(_(heading)) : reins_aim_say(&self->aim, REINS_SAY_NO);
}

char *
reins_verdict_explain(const ReinsVerdict *self, guint position, const ReinsSystem *system)
{
  if (position >= self->obstacles->len)
    return NULL;
  const ReinsObstacle *obstacle = reins_verdict_obstacle(self, position);
  return obstacle->kind->describe(obstacle, &self->aim, system);
}

char *
reins_verdict_explain_all(const ReinsVerdict *self, const ReinsSystem *system,
                          const char *separator)
{
  GString *text = g_string_new(NULL);
  for (guint i = 0; i < self->obstacles->len; i++) {
    g_autofree char *sentence = reins_verdict_explain(self, i, system);
    g_string_append_printf(text, "%s%s", i > 0 ? separator : "", sentence);
  }
  return g_string_free(text, FALSE);
}
