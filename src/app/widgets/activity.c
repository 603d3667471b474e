#include "app/widgets/activity.h"

#include <glib/gi18n.h>

#define POLL_MILLISECONDS 50
#define POLLS_BEFORE_SHOWING 3

struct _ReinsActivity {
  AdwBin parent;
  GtkLabel *stage;
  GtkProgressBar *bar;
  GPtrArray *jobs;
  guint timer, n_polls;
};

G_DEFINE_FINAL_TYPE(ReinsActivity, reins_activity, ADW_TYPE_BIN)

static ReinsJob *
current_job(ReinsActivity *self)
{
  for (guint i = self->jobs->len; i-- > 0;)
    if (!reins_job_is_pending(self->jobs->pdata[i]))
      g_ptr_array_remove_index(self->jobs, i);
  return self->jobs->len > 0 ? self->jobs->pdata[self->jobs->len - 1] : NULL;
}

static gboolean
poll_job(gpointer data)
{
  ReinsActivity *self = data;
  ReinsJob *job = current_job(self);
  self->n_polls = job ? self->n_polls + 1 : 0;
  gtk_widget_set_visible(GTK_WIDGET(self), self->n_polls >= POLLS_BEFORE_SHOWING);
  if (!job) {
    self->timer = 0;
    return G_SOURCE_REMOVE;
  }
  double fraction;
  const char *stage = reins_progress_read(reins_job_get_progress(job), &fraction);
  g_autofree char *text = g_strconcat(stage ? stage : _("Working"), "…", NULL);
  gtk_label_set_text(self->stage, text);
  if (fraction >= 0)
    gtk_progress_bar_set_fraction(self->bar, fraction);
  else
    gtk_progress_bar_pulse(self->bar);
  return G_SOURCE_CONTINUE;
}

void
reins_activity_watch(ReinsActivity *self, ReinsJob *job)
{
  if (job && job != current_job(self))
    g_ptr_array_add(self->jobs, reins_job_ref(job));
  if (!current_job(self))
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
  else if (!self->timer)
    self->timer = g_timeout_add(POLL_MILLISECONDS, poll_job, self);
}

gboolean
reins_activity_cancel(ReinsActivity *self)
{
  ReinsJob *job = current_job(self);
  if (job)
    reins_progress_cancel(reins_job_get_progress(job));
  return job != NULL;
}

static void
reins_activity_finalize(GObject *object)
{
  ReinsActivity *self = REINS_ACTIVITY(object);
  g_clear_handle_id(&self->timer, g_source_remove);
  g_ptr_array_unref(self->jobs);
  G_OBJECT_CLASS(reins_activity_parent_class)->finalize(object);
}

static void
reins_activity_class_init(ReinsActivityClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = reins_activity_finalize;
  gtk_widget_class_set_template_from_resource(widget_class, "/io/github/reins/Reins/activity.ui");
  gtk_widget_class_bind_template_child(widget_class, ReinsActivity, stage);
  gtk_widget_class_bind_template_child(widget_class, ReinsActivity, bar);
  gtk_widget_class_bind_template_callback(widget_class, reins_activity_cancel);
}

static void
reins_activity_init(ReinsActivity *self)
{
  self->jobs = g_ptr_array_new_with_free_func((GDestroyNotify)reins_job_unref);
  gtk_widget_init_template(GTK_WIDGET(self));
}
