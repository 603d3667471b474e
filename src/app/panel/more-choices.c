#include "app/panel/more-choices.h"

#include "app/widgets/math-label.h"

#include <glib/gi18n.h>

struct _ReinsMoreChoices {
  AdwBin parent;
  GtkExpander *expander;
  GtkWidget *title, *rows;
  GtkDropDown *guarantee, *whole, *survive, *method;
  GtkSpinButton *horizon;
  ReinsSolverSession *session;
  gboolean is_updating;
};

G_DEFINE_FINAL_TYPE(ReinsMoreChoices, reins_more_choices, ADW_TYPE_BIN)

/* "More Choices: whole inputs, 6 steps" */
static char *
summarise(const ReinsQuestion *question, ReinsSide side, gboolean has_model)
{
  g_autoptr(GPtrArray) parts = g_ptr_array_new_null_terminated(1, NULL, TRUE);
  g_autofree char *steps = g_strdup_printf(
      ngettext("within %u step", "within %u steps", question->horizon), question->horizon);
  if (!reins_problem_type(question->problem)->button)
    g_ptr_array_add(parts, _(reins_problem_type(question->problem)->title));
  if (question->guarantee != (has_model ? REINS_MODEL : REINS_STRUCTURAL))
    g_ptr_array_add(parts, _(reins_guarantee_type(question->guarantee)->title));
  if (question->whole && !reins_guarantee_type(question->guarantee)->is_of_model)
    g_ptr_array_add(parts, REINS_BY_SIDE(side, _("whole inputs"), _("whole outputs")));
  if (question->horizon > 0)
    g_ptr_array_add(parts, steps);
  if (question->survive == REINS_SURVIVE_LINK)
    g_ptr_array_add(parts, _("any link may fail"));
  if (question->survive == REINS_SURVIVE_TERMINAL)
    g_ptr_array_add(parts, REINS_BY_SIDE(side, _("any input may fail"), _("any output may fail")));
  if (question->method != REINS_METHOD_AUTO)
    g_ptr_array_add(parts, question->method == REINS_METHOD_LP ? _("by LP") : _("by flow"));
  if (parts->len == 0)
    return NULL;
  g_autofree char *list = g_strjoinv(C_("between names in a list", ", "), (char **)parts->pdata);
  return g_strdup_printf(_("%s: %s"), _("More Choices"), list);
}

/* Sets the entries after the first: @middle, if it is given, and @last. */
static void
show_choice(GtkDropDown *choice, guint selected, const char *middle, const char *last)
{
  GtkStringList *entries = GTK_STRING_LIST(gtk_drop_down_get_model(choice));
  const char *wanted[] = {middle, last, NULL};
  guint count = g_list_model_get_n_items(G_LIST_MODEL(entries)), position = middle ? 2 : 1;
  if (count != position + 1 || !g_str_equal(gtk_string_list_get_string(entries, position), last))
    gtk_string_list_splice(entries, 1, count - 1, wanted + !middle);
  gtk_drop_down_set_selected(choice, MIN(selected, position));
}

static void
update(ReinsMoreChoices *self)
{
  const ReinsQuestion *question = reins_solver_session_get_question(self->session);
  const ReinsAnalysis *analysis = reins_solver_session_get_analysis(self->session);
  ReinsSide side = reins_solver_session_get_side(self->session);
  gboolean has_model = reins_solver_session_has_model(self->session);
  gboolean is_of_model = reins_guarantee_type(question->guarantee)->is_of_model;
  g_autofree char *summary = summarise(question, side, has_model);
  gtk_label_set_text(GTK_LABEL(self->title), summary ? summary : _("More Choices"));
  reins_widget_set_spoken(GTK_WIDGET(self->expander), GTK_ACCESSIBLE_PROPERTY_LABEL,
                          gtk_label_get_text(GTK_LABEL(self->title)));
  if (analysis) {
    gboolean is_fixed = reins_system_task(analysis->drawing) != NULL;
    for (GtkWidget *row = gtk_widget_get_first_child(self->rows); row;
         row = gtk_widget_get_next_sibling(row))
      gtk_widget_set_sensitive(gtk_widget_get_last_child(row), !is_fixed);
    gtk_widget_set_sensitive(GTK_WIDGET(self->whole), !is_fixed && !is_of_model);
    gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(self->guarantee)),
                           has_model || is_of_model);
    gtk_widget_set_visible(GTK_WIDGET(self),
                           summary || (!is_fixed && analysis->digraph->n_states > 0));
  }

  self->is_updating = TRUE;
  gtk_drop_down_set_selected(self->guarantee, question->guarantee);
  show_choice(self->whole, question->whole, NULL,
              REINS_BY_SIDE(side, _("Whole inputs"), _("Whole outputs")));
  if (gtk_spin_button_get_value(self->horizon) != question->horizon)
    gtk_spin_button_set_value(self->horizon, question->horizon);
  show_choice(self->survive, question->survive, is_of_model ? NULL : C_("loss", "Any link"),
              REINS_BY_SIDE(side, C_("loss", "Any input"), C_("loss", "Any output")));
  gtk_drop_down_set_selected(self->method, question->method);
  self->is_updating = FALSE;
}

static void
on_edited(ReinsMoreChoices *self)
{
  if (self->is_updating || !self->session)
    return;
  ReinsQuestion question = *reins_solver_session_get_question(self->session);
  question.guarantee = gtk_drop_down_get_selected(self->guarantee);
  question.whole = gtk_drop_down_get_selected(self->whole) > 0;
  question.horizon = gtk_spin_button_get_value_as_int(self->horizon);
  guint loss = gtk_drop_down_get_selected(self->survive);
  gboolean is_last = loss + 1 == g_list_model_get_n_items(gtk_drop_down_get_model(self->survive));
  question.survive = is_last ? REINS_SURVIVE_TERMINAL : loss;
  question.method = gtk_drop_down_get_selected(self->method);
  reins_solver_session_ask(self->session, &question);
}

/* No horizon is an empty box, which GTK reads back as 0. */
static gboolean
write_horizon(GtkSpinButton *spin)
{
  if (gtk_spin_button_get_value(spin) > 0)
    return FALSE;
  gtk_editable_set_text(GTK_EDITABLE(spin), "");
  return TRUE;
}

static gpointer
add_row(ReinsMoreChoices *self, const char *title, const char *tooltip, GtkWidget *control)
{
  GtkBox *row = g_object_new(GTK_TYPE_BOX, "spacing", 6, "tooltip-text", tooltip, NULL);
  gtk_box_append(row, g_object_new(GTK_TYPE_LABEL, "label", title, "xalign", 0.0, "hexpand", TRUE,
                                   "ellipsize", PANGO_ELLIPSIZE_END, NULL));
  gtk_box_append(row, control);
  gtk_box_append(GTK_BOX(self->rows), GTK_WIDGET(row));
  reins_widget_set_spoken(control, GTK_ACCESSIBLE_PROPERTY_LABEL, title);
  g_signal_connect_swapped(control,
                           GTK_IS_DROP_DOWN(control) ? "notify::selected" : "value-changed",
                           G_CALLBACK(on_edited), self);
  return control;
}

static void
add_rows(ReinsMoreChoices *self)
{
  const char *guarantees[REINS_N_GUARANTEES + 1] = {NULL};
  for (ReinsGuarantee guarantee = 0; guarantee < REINS_N_GUARANTEES; guarantee++)
    guarantees[guarantee] = _(reins_guarantee_type(guarantee)->title);
  const char *units[] = {_("Single links"), _("Whole inputs"), NULL};
  const char *losses[] = {C_("loss", "Nothing"), C_("loss", "Any link"), C_("loss", "Any input"),
                          NULL};
  const char *methods[] = {C_("method", "Auto"), C_("method", "LP"), C_("method", "Flow"), NULL};

  self->guarantee = add_row(self, _("Guarantee"), _("What the chosen links must guarantee"),
                            gtk_drop_down_new_from_strings(guarantees));
  /* Translators: followed by a choice: Single links or Whole inputs. */
  self->whole = add_row(self, _("Choose"),
                        _("A whole input or output comes with all its links, and counts once"),
                        gtk_drop_down_new_from_strings(units));
  self->horizon =
      add_row(self, _("Horizon, in steps"), _("Use only this many blocks of Kalman’s matrix"),
              gtk_spin_button_new_with_range(0, G_MAXINT32, 1));
  g_object_set(self->horizon, "width-chars", 6, "max-width-chars", 6, NULL);
  gtk_text_set_placeholder_text(GTK_TEXT(gtk_editable_get_delegate(GTK_EDITABLE(self->horizon))),
                                C_("horizon", "None"));
  g_signal_connect(self->horizon, "output", G_CALLBACK(write_horizon), NULL);
  write_horizon(self->horizon);
  /* Translators: followed by a choice: Nothing, Any link or Any input. */
  self->survive = add_row(self, _("Survive the loss of"),
                          _("The chosen links must still work after any one such failure"),
                          gtk_drop_down_new_from_strings(losses));
  self->method = add_row(self, _("Method"), _("How the paper’s problems are solved"),
                         gtk_drop_down_new_from_strings(methods));
}

static void
reins_more_choices_dispose(GObject *object)
{
  g_clear_object(&REINS_MORE_CHOICES(object)->session);
  G_OBJECT_CLASS(reins_more_choices_parent_class)->dispose(object);
}

static void
reins_more_choices_class_init(ReinsMoreChoicesClass *class)
{
  G_OBJECT_CLASS(class)->dispose = reins_more_choices_dispose;
  gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "morechoices");
}

static void
reins_more_choices_init(ReinsMoreChoices *self)
{
  self->title = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "max-width-chars", 20,
                             "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  self->rows = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 4,
                            "margin-top", 6, NULL);
  self->expander = g_object_new(GTK_TYPE_EXPANDER, "label-widget", self->title, "child", self->rows,
                                "hexpand", FALSE, "focus-on-click", FALSE, NULL);
  adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->expander));
  add_rows(self);
}

void
reins_more_choices_connect(ReinsMoreChoices *self, ReinsSolverSession *session)
{
  self->session = g_object_ref(session);
  g_signal_connect_object(session, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  update(self);
}

void
reins_more_choices_toggle(ReinsMoreChoices *self)
{
  gtk_expander_set_expanded(self->expander, !gtk_expander_get_expanded(self->expander));
  if (gtk_widget_get_mapped(GTK_WIDGET(self)))
    gtk_widget_grab_focus(GTK_WIDGET(self->expander));
}
