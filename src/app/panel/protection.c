#include "app/panel/protection.h"

#include "app/widgets/math-label.h"
#include "solve/remedy.h"

#include <glib/gi18n.h>

#define MOST_OFFERS (REINS_SUGGEST_INPUT + 1)

struct _ReinsProtection {
  GtkBox parent;
  GtkLabel *remarks, *paid, *price, *points, *advice;
  GtkWidget *offers[MOST_OFFERS];
  ReinsDocument *document;
  ReinsSolverSession *session;
  GPtrArray *help; /* the ReinsSuggestions on the buttons, or NULL */
  ReinsJob *job;
};

typedef struct {
  ReinsAnalysis *analysis;
  ReinsAnswer *answer;
} Request;

G_DEFINE_FINAL_TYPE(ReinsProtection, reins_protection, GTK_TYPE_BOX)

static void
take_text(ReinsProtection *self, GtkLabel *label, char *text)
{
  reins_label_set_paragraph(label, text);
  if (text)
    gtk_widget_set_visible(GTK_WIDGET(self), TRUE);
  g_free(text);
}

static void
show_help(ReinsProtection *self, GPtrArray *help)
{
  g_clear_pointer(&self->help, g_ptr_array_unref);
  self->help = help ? g_ptr_array_ref(help) : NULL;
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
request_free(gpointer data)
{
  reins_analysis_unref(((Request *)data)->analysis);
  reins_answer_unref(((Request *)data)->answer);
  g_free(data);
}

static gpointer
suggest_input(gpointer input, ReinsProgress *progress, GError **error)
{
  const Request *request = input;
  const ReinsQuestion *question = &request->answer->question;
  ReinsSuggestion *offer =
      reins_find_remedy(request->analysis, question, request->answer->verdict, progress);
  if (!offer)
    return NULL;
  offer->completes &= question->survive == REINS_SURVIVE_NOTHING;
  GPtrArray *help = g_ptr_array_new_with_free_func((GDestroyNotify)reins_suggestion_free);
  g_ptr_array_add(help, offer);
  return help;
}

static void
on_suggested(gpointer self, gpointer request, gpointer help, const GError *error)
{
  show_help(self, help);
  if (help)
    gtk_widget_set_visible(self, TRUE);
}

static void
update(ReinsProtection *self)
{
  static const ReinsJobType type = {suggest_input, on_suggested, request_free,
                                    (GDestroyNotify)g_ptr_array_unref};
  const ReinsAnswer *answer = reins_solver_session_get_best(self->session);
  const ReinsFragility *fragility = answer ? answer->fragility : NULL;
  reins_job_abandon(&self->job);
  gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
  show_help(self, fragility ? fragility->help : NULL);
  if (!answer)
    return;
  const ReinsAnalysis *analysis = reins_solver_session_get_analysis(self->session);
  const ReinsSystem *system = analysis->system;
  take_text(self, self->remarks, reins_answer_describe_remarks(answer));
  take_text(self, self->paid,
            answer->selection ? reins_answer_describe_paid(answer, system) : NULL);
  take_text(self, self->price, reins_answer_describe_protection(answer));
  take_text(self, self->points, fragility ? reins_fragility_describe(fragility, system) : NULL);
  /* For Theorem 1, the walkthrough has the suggestions. */
  if (answer->status == REINS_UNCONTROLLABLE && answer->verdict &&
      !reins_question_has(&answer->question, system, REINS_HAS_MATCHING, NULL)) {
    Request request = {reins_analysis_ref(analysis), reins_answer_ref(answer)};
    reins_job_start(&self->job, &type, g_memdup2(&request, sizeof request), self);
  }
}

/* The new link is picked, so that its cost can be typed next. */
static void
on_offer_clicked(ReinsProtection *self, GtkWidget *button)
{
  if (!self->help || !reins_document_is_editable(self->document))
    return;
  const ReinsAnswer *answer = reins_solver_session_get_answer(self->session);
  const char *label = answer->fragility
                          ? _("Add Protection")
                          : REINS_BY_SIDE(answer->side, _("Add Input"), _("Add Output"));
  guint place = 0;
  while (self->offers[place] != button)
    place++;
  const ReinsSuggestion *offer = self->help->pdata[place];
  g_autoptr(ReinsSystem) edited =
      reins_suggestion_apply(offer, reins_document_get_system(self->document));
  guint link = offer->arc != REINS_NONE ? offer->arc : reins_system_n_arcs(edited) - 1;
  if (reins_document_commit(self->document, label, edited))
    reins_document_pick(self->document, (ReinsItem){REINS_ARCS, link}, FALSE);
}

static void
reins_protection_dispose(GObject *object)
{
  ReinsProtection *self = REINS_PROTECTION(object);
  reins_job_abandon(&self->job);
  g_clear_pointer(&self->help, g_ptr_array_unref);
  g_clear_object(&self->document);
  g_clear_object(&self->session);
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
  GtkLabel **labels[] = {&self->remarks, &self->paid, &self->price, &self->points, &self->advice};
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
