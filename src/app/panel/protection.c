#include "app/panel/protection.h"

#include "analysis/suggestion.h"
#include "app/widgets/math-label.h"

#include <glib/gi18n.h>

#define MOST_OFFERS (REINS_SUGGEST_INPUT + 1)

struct _ReinsProtection {
  GtkBox parent;
  GtkLabel *paid, *price, *points, *advice;
  GtkWidget *offers[MOST_OFFERS];
  ReinsDocument *document;
  ReinsSolverSession *session;
};

G_DEFINE_FINAL_TYPE(ReinsProtection, reins_protection, GTK_TYPE_BOX)

static void
take_text(GtkLabel *label, char *text)
{
  reins_label_set_paragraph(label, text);
  g_free(text);
}

static void
show_help(ReinsProtection *self, const GPtrArray *help)
{
  guint n_offers = help ? help->len : 0, n_enough = 0;
  for (guint i = 0; i < MOST_OFFERS; i++) {
    const ReinsSuggestion *offer = i < n_offers ? help->pdata[i] : NULL;
    gtk_widget_set_visible(self->offers[i], offer != NULL);
    if (!offer)
      continue;
    reins_label_set_sentence(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(self->offers[i]))),
                             offer->label);
    reins_widget_set_spoken(self->offers[i], GTK_ACCESSIBLE_PROPERTY_LABEL, offer->label);
    n_enough += offer->completes;
  }
  reins_label_set_paragraph(
      self->advice, n_offers == 0 ? NULL
                    : n_enough == n_offers
                        ? ngettext("This is enough:", "Any one of these is enough:", n_offers)
                        : ngettext("This would help:", "Any one of these would help:", n_offers));
}

static void
update(ReinsProtection *self)
{
  const ReinsAnswer *answer = reins_solver_session_get_best(self->session);
  if (!answer || !answer->used_cuts || !(answer->selection || answer->fragility)) {
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
    return;
  }
  const ReinsSystem *system = reins_solver_session_get_analysis(self->session)->system;
  const ReinsFragility *fragility = answer->fragility;
  take_text(self->paid, reins_answer_describe_paid(answer, system));
  take_text(self->price, reins_answer_describe_protection(answer));
  take_text(self->points, fragility ? reins_fragility_describe(fragility, system) : NULL);
  show_help(self, fragility ? fragility->help : NULL);
  gtk_widget_set_visible(GTK_WIDGET(self), TRUE);
}

/* The new link is picked, so that its cost can be typed next. */
static void
on_offer_clicked(ReinsProtection *self, GtkWidget *button)
{
  const ReinsAnswer *shown = reins_solver_session_get_answer(self->session);
  if (!shown || !shown->fragility || !reins_document_is_editable(self->document))
    return;
  g_autoptr(ReinsAnswer) answer = reins_answer_ref(shown);
  guint place = 0;
  while (self->offers[place] != button)
    place++;
  const ReinsSuggestion *offer = answer->fragility->help->pdata[place];
  g_autoptr(ReinsSystem) edited =
      reins_suggestion_apply(offer, reins_document_get_system(self->document));
  guint link = offer->arc != REINS_NONE ? offer->arc : reins_system_n_arcs(edited) - 1;
  if (reins_document_commit(self->document, _("Add Protection"), edited))
    reins_document_pick(self->document, (ReinsItem){REINS_ARCS, link}, FALSE);
}

static void
reins_protection_dispose(GObject *object)
{
  g_clear_object(&REINS_PROTECTION(object)->document);
  g_clear_object(&REINS_PROTECTION(object)->session);
  G_OBJECT_CLASS(reins_protection_parent_class)->dispose(object);
}

static void
reins_protection_class_init(ReinsProtectionClass *class)
{
  G_OBJECT_CLASS(class)->dispose = reins_protection_dispose;
}

static void
reins_protection_init(ReinsProtection *self)
{
  g_object_set(self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 6, "visible", FALSE, NULL);
  GtkLabel **labels[] = {&self->paid, &self->price, &self->points, &self->advice};
  for (guint i = 0; i < G_N_ELEMENTS(labels); i++) {
    *labels[i] = reins_paragraph_label_new();
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(*labels[i]));
  }
  for (guint i = 0; i < MOST_OFFERS; i++) {
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_MIDDLE,
                                    "max-width-chars", 20, NULL);
    self->offers[i] = g_object_new(GTK_TYPE_BUTTON, "child", label, "focus-on-click", FALSE, NULL);
    g_signal_connect_swapped(self->offers[i], "clicked", G_CALLBACK(on_offer_clicked), self);
    gtk_box_append(GTK_BOX(self), self->offers[i]);
  }
}

void
reins_protection_connect(ReinsProtection *self, ReinsDocument *document,
                         ReinsSolverSession *session)
{
  self->document = g_object_ref(document);
  self->session = g_object_ref(session);
  g_signal_connect_object(session, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(session, "improved", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
}
