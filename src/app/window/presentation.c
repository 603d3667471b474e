/* The presentation mode: the view alone on the whole screen, over a caption in large type. */
#include "app/window/window-private.h"

#include "analysis/explanation.h"
#include "app/widgets/inline-entry.h"

#include <glib/gi18n.h>

static void
show_caption(ReinsWindow *self, const char *title, const char *text)
{
  gtk_label_set_text(GTK_LABEL(self->caption_title), title ? title : "");
  gtk_label_set_text(GTK_LABEL(self->caption_text), text ? text : "");
  gtk_widget_set_visible(self->caption_text, text != NULL);
  gtk_label_set_text(
      GTK_LABEL(self->caption_hint),
      self->lesson_has_steps
          ? _("Esc ends the presentation. The Right and Left keys step forward and back.")
          : _("Esc ends the presentation. Alt+1, Alt+2 and Alt+3 choose the problem."));
}

void
reins_window_update_caption(ReinsWindow *self)
{
  if (!self->is_presenting)
    return;
  const ReinsAnalysis *analysis = reins_solver_session_get_analysis(self->session);
  const ReinsAnswer *answer =
      self->conceals_answer ? NULL : reins_solver_session_get_answer(self->session);
  if (self->lesson_title) {
    show_caption(self, self->lesson_title, self->lesson_text);
  } else if (analysis && !analysis->controllability->controllable) {
    g_autofree char *unreachable =
        reins_explain_unreachable(analysis->system, analysis->controllability);
    g_autofree char *dilation = reins_explain_dilation(analysis->system, analysis->controllability);
    show_caption(self, _("Not structurally controllable"), unreachable ? unreachable : dilation);
  } else {
    g_autofree char *question =
        reins_question_describe(reins_solver_session_get_question(self->session));
    g_autofree char *summary = answer ? reins_answer_describe(answer) : NULL;
    g_autofree char *proof =
        answer && answer->status != REINS_OPTIMAL ? reins_answer_describe_proof(answer) : NULL;
    /* Translators: a problem and its answer: "Cheapest (P2): 4 links, cost 13". */
    g_autofree char *title = answer ? g_strdup_printf(_("%s: %s"), question, summary) : NULL;
    show_caption(self, answer ? title : question, proof);
  }
}

void
reins_window_set_caption(ReinsWindow *self, const char *title, const char *text, gboolean has_steps)
{
  g_free(self->lesson_title);
  g_free(self->lesson_text);
  self->lesson_title = g_strdup(title);
  self->lesson_text = g_strdup(text);
  self->lesson_has_steps = has_steps;
  reins_window_update_caption(self);
}

void
reins_window_add_to_caption(ReinsWindow *self, GtkWidget *widget)
{
  gtk_box_prepend(GTK_BOX(self->caption), widget);
}

gboolean
reins_window_is_presenting(ReinsWindow *self)
{
  return self->is_presenting;
}

static void
change_presenting(GSimpleAction *action, GVariant *state, gpointer data)
{
  ReinsWindow *self = data;
  gboolean on = self->is_presenting = g_variant_get_boolean(state);
  reins_inline_entry_finish_in(GTK_WIDGET(self));
  g_simple_action_set_state(action, state);
  gtk_widget_set_visible(self->header, !on);
  gtk_widget_set_visible(self->view_bar, !on);
  gtk_widget_set_visible(self->panel, !on);
  gtk_widget_set_visible(self->caption, on);
  g_object_set(self, "fullscreened", on, NULL);
  (on ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(GTK_WIDGET(self), "presenting");
  if (on)
    reins_document_pick(self->document, REINS_NO_ITEM, FALSE);
  reins_canvas_set_presenting(self->canvas, on);
  reins_viewer_fit(reins_canvas_get_viewer(self->canvas));
  if (g_str_equal(reins_window_get_view(self), "system"))
    gtk_widget_grab_focus(GTK_WIDGET(reins_canvas_get_viewer(self->canvas)));
  reins_window_update_caption(self);
  g_signal_emit_by_name(self, "view-changed");
}

/* The spin button is hidden with the panel, so k has keys of its own. */
static void
step_k(GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ReinsWindow *self = data;
  ReinsQuestion question = *reins_solver_session_get_question(self->session);
  gint64 k =
      (gint64)question.k + (question.problem == REINS_P3 ? g_variant_get_int32(parameter) : 0);
  reins_solver_session_ask(self->session,
                           &(ReinsQuestion){REINS_P3, CLAMP(k, 0, G_MAXINT32), question.method});
}

void
reins_window_add_presentation(ReinsWindow *self)
{
  static const GActionEntry entries[] = {{"present", NULL, NULL, "false", change_presenting},
                                         {"step-k", step_k, "i"}};
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
  g_signal_connect_object(self->session, "changed", G_CALLBACK(reins_window_update_caption), self,
                          G_CONNECT_SWAPPED);
}
