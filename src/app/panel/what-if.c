#include "app/panel/what-if.h"

#include "app/widgets/math-label.h"
#include "solve/answer-change.h"

#include <glib/gi18n.h>

struct _ReinsWhatIf {
  AdwBin parent;
  GtkLabel *label;
  ReinsDocument *document;
  /* The last answer, which outlives the edit that outdates it. */
  ReinsAnswer *answer;
  ReinsSystem *drawing;
  guint numbering;
};

G_DEFINE_FINAL_TYPE(ReinsWhatIf, reins_what_if, ADW_TYPE_BIN)

static void
forget(ReinsWhatIf *self)
{
  g_clear_pointer(&self->answer, reins_answer_unref);
  g_clear_pointer(&self->drawing, reins_system_unref);
}

static void
follow_answer(ReinsWhatIf *self, ReinsSolverSession *session)
{
  const ReinsAnswer *answer = reins_solver_session_get_answer(session);
  if (!answer)
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
  if (!answer || answer == self->answer || !self->document)
    return;
  const ReinsSystem *drawing = reins_solver_session_get_analysis(session)->drawing;
  guint numbering = reins_document_get_numbering(self->document);
  g_autofree char *change =
      self->answer && !reins_system_same_structure(drawing, self->drawing)
          ? reins_describe_answer_change((ReinsAnswered){self->drawing, self->answer},
                                         (ReinsAnswered){drawing, answer},
                                         numbering == self->numbering)
          : NULL;
  /* Translators: %s is "cost +19; u3 → x5 out, u4 → x6 in". */
  g_autofree char *text = change ? g_strdup_printf(_("After the edit: %s"), change) : NULL;
  reins_label_set_sentence(self->label, text);
  gtk_widget_set_visible(GTK_WIDGET(self), text != NULL);
  forget(self);
  self->answer = reins_answer_ref(answer);
  self->drawing = reins_system_ref(drawing);
  self->numbering = numbering;
}

static void
on_replaced(ReinsWhatIf *self)
{
  forget(self);
  gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}

static void
reins_what_if_dispose(GObject *object)
{
  forget(REINS_WHAT_IF(object));
  g_clear_object(&REINS_WHAT_IF(object)->document);
  G_OBJECT_CLASS(reins_what_if_parent_class)->dispose(object);
}

static void
reins_what_if_class_init(ReinsWhatIfClass *class)
{
  G_OBJECT_CLASS(class)->dispose = reins_what_if_dispose;
  gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "whatif");
}

static void
reins_what_if_init(ReinsWhatIf *self)
{
  self->label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                             PANGO_WRAP_WORD_CHAR, "width-chars", 24, "max-width-chars", 24, NULL);
  adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->label));
  gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}

void
reins_what_if_connect(ReinsWhatIf *self, ReinsDocument *document, ReinsSolverSession *session)
{
  self->document = g_object_ref(document);
  g_signal_connect_object(document, "replaced", G_CALLBACK(on_replaced), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(session, "changed", G_CALLBACK(follow_answer), self, G_CONNECT_SWAPPED);
}
