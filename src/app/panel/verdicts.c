#include "app/panel/verdicts.h"

#include "analysis/wording.h"
#include "app/widgets/math-label.h"
#include "solve/guarantees/model/model.h"

#include <glib/gi18n.h>

typedef struct {
  const char *icon, *style;
} Sign;

static const Sign yes = {"object-select-symbolic", "success"},
                  no = {"dialog-error-symbolic", "error"},
                  doubt = {"dialog-warning-symbolic", "warning"},
                  pending = {"content-loading-symbolic", "dim-label"};

typedef struct {
  GtkWidget *grid, *icon;
  GtkLabel *title, *reason;
} Row;

struct _ReinsVerdicts {
  GtkBox parent;
  Row main, pattern, assumption;
  GtkWidget *offers[REINS_N_GUARANTEES];
};

G_DEFINE_FINAL_TYPE(ReinsVerdicts, reins_verdicts, GTK_TYPE_BOX)

static void
set_style(gpointer widget, const char *style)
{
  if (!gtk_widget_has_css_class(widget, style))
    gtk_widget_set_css_classes(widget, (const char *[]){style, NULL});
}

/* A row that @is_aside has no colour, so that a tick in it cannot be taken for the verdict. */
static void
show_row(const Row *row, const Sign *sign, const char *title, const char *reason, gboolean is_aside)
{
  if (g_strcmp0(gtk_image_get_icon_name(GTK_IMAGE(row->icon)), sign->icon) != 0)
    gtk_image_set_from_icon_name(GTK_IMAGE(row->icon), sign->icon);
  set_style(row->icon, is_aside ? "dim-label" : sign->style);
  set_style(row->title, is_aside ? "dim-label" : "heading");
  reins_label_set_paragraph(row->title, title);
  reins_label_set_paragraph(row->reason, reason);
}

static void
show_no_verdict(ReinsVerdicts *self, ReinsSolverSession *session)
{
  const ReinsAnalysis *analysis = reins_solver_session_get_analysis(session);
  const GError *error = reins_solver_session_get_error(session);
  if (error && reins_solver_session_get_outlook(session, reins_solver_session_get_side(session)) ==
                   REINS_OUTLOOK_REFUSED)
    show_row(&self->main, &doubt, _("No verdict"), error->message, FALSE);
  else if (analysis && analysis->digraph->n_states == 0)
    show_row(&self->main, &pending, _("No states yet"),
             _("The verdicts and the best links appear here as you draw."), FALSE);
  else
    show_row(&self->main, &pending,
             reins_solver_session_get_job(session) ? _("Analysing…") : _("Not analysed"), NULL,
             FALSE);
}

static char *
say_of_pattern(const char *verdict)
{
  /* Translators: %s is a heading such as "Structurally controllable". */
  return g_strdup_printf(_("Pattern only: %s"), verdict);
}

static void
show_verdict(ReinsVerdicts *self, ReinsSolverSession *session, const ReinsVerdict *verdict)
{
  ReinsOutlook outlook = reins_solver_session_get_outlook(session, verdict->aim.side);
  const char *why = reins_solver_session_get_why_no_model(session);
  g_autofree char *title = outlook == REINS_OUTLOOK_WORKS
                               ? reins_aim_say(&verdict->aim, REINS_SAY_YES)
                           : outlook == REINS_OUTLOOK_FAILS
                               ? reins_verdict_describe(verdict)
                               : g_strdup(_("All the links together fail, but fewer may work"));
  gboolean leaves_model =
      !verdict->aim.guarantee->is_of_model && (why || reins_solver_session_has_model(session));
  g_autofree char *heading = leaves_model ? say_of_pattern(title) : g_strdup(title);
  g_autoptr(GString) reasons = g_string_new(NULL);
  if (leaves_model && why)
    g_string_printf(reasons, _("%s."), why);
  if (outlook != REINS_OUTLOOK_WORKS) {
    g_autofree char *obstacles = reins_verdict_explain_all(
        verdict, reins_solver_session_get_analysis(session)->system, "\n");
    g_string_append_printf(reasons, "%s%s", reasons->len > 0 ? "\n" : "", obstacles);
  }
  show_row(&self->main,
           outlook == REINS_OUTLOOK_WORKS   ? &yes
           : outlook == REINS_OUTLOOK_FAILS ? &no
                                            : &doubt,
           heading, reasons->str, FALSE);
}

static void
show_pattern(ReinsVerdicts *self, const ReinsAnalysis *analysis)
{
  g_autoptr(ReinsVerdict) verdict = reins_judge_pattern(analysis);
  g_autofree char *title = reins_verdict_describe(verdict);
  g_autofree char *heading = say_of_pattern(title);
  show_row(&self->pattern, verdict->holds ? &yes : &no, heading, NULL, TRUE);
}

static void
show_assumption(ReinsVerdicts *self, const ReinsAnalysis *analysis, gboolean is_aside)
{
  g_autofree char *violations = reins_explain_violations(analysis);
  g_autoptr(GString) why = g_string_new(violations);
  if (violations && analysis->controllability->controllable)
    reins_say(why, "%s", _("The answer is still exact."));
  show_row(&self->assumption, violations ? &doubt : &yes,
           violations ? _("Assumption 3 does not hold") : _("Assumption 3 holds"),
           is_aside ? NULL : why->str, is_aside);
}

static void
show_offers(ReinsVerdicts *self, ReinsSolverSession *session, const ReinsVerdict *verdict)
{
  const ReinsAnalysis *analysis = reins_solver_session_get_analysis(session);
  ReinsGuarantee asked = reins_solver_session_get_question(session)->guarantee;
  gboolean is_free =
      analysis && reins_solver_session_has_model(session) && !reins_system_task(analysis->drawing);
  gboolean motion_helps =
      asked == REINS_MODEL && verdict && !verdict->holds &&
      reins_verdict_obstacle(verdict, 0)->kind == &reins_obstacle_only_in_motion;
  for (ReinsGuarantee other = 0; other < REINS_N_GUARANTEES; other++)
    gtk_widget_set_visible(self->offers[other],
                           is_free && other != asked && (other != REINS_MOTION || motion_helps));
  gtk_button_set_label(GTK_BUTTON(self->offers[REINS_MODEL]),
                       asked == REINS_MOTION ? _("Answer for the Operating Point")
                                             : _("Answer for the Model"));
}

void
reins_verdicts_update(ReinsVerdicts *self, ReinsSolverSession *session)
{
  const ReinsAnalysis *analysis = reins_solver_session_get_analysis(session);
  const ReinsQuestion *question = reins_solver_session_get_question(session);
  const ReinsVerdict *verdict =
      analysis ? reins_solver_session_get_verdict(session, analysis->side) : NULL;
  gboolean has_pattern = analysis && analysis->digraph->n_states > 0 &&
                         reins_guarantee_type(question->guarantee)->is_of_model;
  /* Assumption 3 is about Theorem 1's matching, with links chosen one by one. */
  gboolean has_assumption =
      has_pattern || (verdict && !question->whole &&
                      reins_question_has(question, analysis->system, REINS_HAS_MATCHING, NULL));
  if (verdict)
    show_verdict(self, session, verdict);
  else
    show_no_verdict(self, session);
  gtk_widget_set_visible(self->pattern.grid, has_pattern);
  gtk_widget_set_visible(self->assumption.grid, has_assumption);
  if (has_pattern)
    show_pattern(self, analysis);
  if (has_assumption)
    show_assumption(self, analysis, has_pattern);
  show_offers(self, session, verdict);
}

/* A box would ask its labels for a width for a height, which GTK 4.8 gets wrong for some texts. */
static Row
add_row(ReinsVerdicts *self)
{
  Row row = {g_object_new(GTK_TYPE_GRID, "column-spacing", 8, "row-spacing", 2, NULL),
             g_object_new(GTK_TYPE_IMAGE, "valign", GTK_ALIGN_START, "margin-top", 2,
                          "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL),
             reins_paragraph_label_new(), reins_paragraph_label_new()};
  gtk_widget_set_hexpand(GTK_WIDGET(row.title), TRUE);
  gtk_grid_attach(GTK_GRID(row.grid), row.icon, 0, 0, 1, 1);
  gtk_grid_attach(GTK_GRID(row.grid), GTK_WIDGET(row.title), 1, 0, 1, 1);
  gtk_grid_attach(GTK_GRID(row.grid), GTK_WIDGET(row.reason), 1, 1, 1, 1);
  gtk_box_append(GTK_BOX(self), row.grid);
  return row;
}

static void
add_offer(ReinsVerdicts *self, ReinsGuarantee guarantee, const char *label, const char *tooltip)
{
  self->offers[guarantee] =
      g_object_new(GTK_TYPE_BUTTON, "label", label, "tooltip-text", tooltip, "halign",
                   GTK_ALIGN_START, "focus-on-click", FALSE, "action-name", "win.guarantee",
                   "action-target", g_variant_new_string(reins_guarantee_key(guarantee)), NULL);
  gtk_widget_set_css_classes(self->offers[guarantee], (const char *[]){"flat", "offer", NULL});
  gtk_box_append(GTK_BOX(self), self->offers[guarantee]);
}

static void
reins_verdicts_class_init(ReinsVerdictsClass *class)
{
}

static void
reins_verdicts_init(ReinsVerdicts *self)
{
  g_object_set(self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 6, NULL);
  self->main = add_row(self);
  add_offer(self, REINS_MOTION, _("Answer for the Model in Motion"),
            _("Ask only for a full rank along a motion, and not at the operating point"));
  add_offer(self, REINS_MODEL, NULL,
            _("Use the equations’ own coefficients, with whole inputs or outputs"));
  self->pattern = add_row(self);
  self->assumption = add_row(self);
  add_offer(self, REINS_STRUCTURAL, _("Answer for the Pattern"),
            _("The paper’s answer, in which every entry has a free value of its own"));
}
