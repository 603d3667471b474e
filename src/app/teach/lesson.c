#include "app/teach/lesson.h"

#include <glib/gi18n.h>

void
reins_lesson_forget_result(ReinsLesson *self)
{
  reins_job_abandon(&self->job);
  g_clear_pointer(&self->result, self->type->free_result);
  g_clear_pointer(&self->why_not, g_free);
  self->can_retry = FALSE;
}

void
reins_lesson_free(ReinsLesson *self)
{
  reins_lesson_forget_result(self);
  if (self->controls)
    gtk_box_remove(GTK_BOX(gtk_widget_get_parent(self->controls)), self->controls);
  g_clear_pointer(&self->tried_system, reins_system_unref);
  g_free(self->tried);
  g_clear_pointer(&self->settings, g_variant_unref);
  g_free(self);
}

void
reins_lesson_redo(ReinsLesson *self)
{
  self->host.redo(self->host.data);
}

void
reins_lesson_focus(ReinsLesson *self)
{
  self->host.focus(self->host.data);
}

guint
reins_lesson_count_places(const ReinsLesson *self)
{
  return self && self->result && self->type->count_places ? self->type->count_places(self->result)
                                                          : 1;
}

GtkWidget *
reins_lesson_build_new_values(GtkWidget *below)
{
  GtkWidget *controls = gtk_box_new(GTK_ORIENTATION_VERTICAL, 12);
  gtk_box_append(GTK_BOX(controls),
                 g_object_new(GTK_TYPE_BUTTON, "label", _("Try New _Values"), "use-underline", TRUE,
                              "action-name", "win.lesson-again", "halign", GTK_ALIGN_START, NULL));
  gtk_box_append(GTK_BOX(controls), below);
  return controls;
}

GtkWidget *
reins_lesson_build_example(const char *action)
{
  GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "label", _("_Open the Example"),
                                   "use-underline", TRUE, "halign", GTK_ALIGN_START, NULL);
  gtk_actionable_set_detailed_action_name(GTK_ACTIONABLE(button), action);
  return button;
}
