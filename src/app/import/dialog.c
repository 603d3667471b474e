#include "app/import/dialog.h"

#include "app/import/summary.h"
#include "app/settings.h"
#include "app/widgets/chooser.h"
#include "app/widgets/messages.h"
#include "base/code-page.h"
#include "formats/equations/equations.h"
#include "formats/equations/format.h"
#include "formats/format.h"

#include <glib/gi18n.h>

#define HURRY_MILLISECONDS 40

typedef enum {
  HEADER,
  COMMENTS,
  STATE_NAMES,
  TRANSPOSE,
  IGNORE_E,
  COEFFICIENTS,
  UNDIRECTED,
  NAMED_OUTPUTS,
  ENTRIES_ARE_COSTS, /* this and the next have one for each side */
  DEDICATED = ENTRIES_ARE_COSTS + REINS_N_SIDES,
  N_SWITCHES = DEDICATED + REINS_N_SIDES
} Switch;

struct _ReinsImportDialog {
  AdwWindow parent;
  ReinsWindow *window;
  ReinsImportRequest *request;
  ReinsJob *job;
  ReinsSystem *system; /* what Open would open; NULL while it is out of date */
  gboolean updating;   /* the rows are being set, and not by the user */
  gboolean wants_focus, lacked_a, has_failed;
  GPtrArray *choices[REINS_N_PARTS]; /* the variable for each item of a row's list */

  AdwWindowTitle *title;
  GtkWidget *open_button, *spinner, *waiting, *options, *text_group, *reading_group,
      *side_groups[REINS_N_SIDES];
  ReinsImportSummary *summary;
  AdwComboRow *encoding_row, *table_row, *variable_rows[REINS_N_PARTS];
  AdwActionRow *file_rows[REINS_N_PARTS];
  GtkWidget *clear_buttons[REINS_N_PARTS];
  GtkWidget *switch_rows[N_SWITCHES];
};

G_DEFINE_FINAL_TYPE(ReinsImportDialog, reins_import_dialog, ADW_TYPE_WINDOW)

static GtkSwitch *
switch_of(ReinsImportDialog *self, Switch which)
{
  return GTK_SWITCH(
      adw_action_row_get_activatable_widget(ADW_ACTION_ROW(self->switch_rows[which])));
}

static void
show_switch(ReinsImportDialog *self, Switch which, gboolean applies, gboolean active)
{
  gtk_widget_set_visible(self->switch_rows[which], applies);
  gtk_switch_set_active(switch_of(self, which), active);
}

static gboolean
is_same_list(GtkStringList *list, const GPtrArray *labels)
{
  for (guint i = 0; list && i < labels->len; i++)
    if (g_strcmp0(gtk_string_list_get_string(list, i), labels->pdata[i]) != 0)
      return FALSE;
  return list != NULL;
}

static void
show_variables(ReinsImportDialog *self, ReinsPart part, const ReinsImport *import, gboolean applies)
{
  const ReinsImportOptions *options = &self->request->options;
  const ReinsSource *source = options->sources[self->request->paths[part] ? part : REINS_PART_A];
  AdwComboRow *row = self->variable_rows[part];
  applies = applies && source && reins_source_has_variables(source) && source->matrices->len > 1;
  gtk_widget_set_visible(GTK_WIDGET(row), applies);
  if (!applies)
    return;
  adw_action_row_set_subtitle(ADW_ACTION_ROW(row),
                              source->sheets ? _("A sheet of the workbook") : "");

  const char *used =
      import && import->variables[part] ? import->variables[part] : options->variables[part];
  g_autoptr(GPtrArray) labels = g_ptr_array_new_with_free_func(g_free);
  g_ptr_array_set_size(self->choices[part], 0);
  /* “Not chosen” stays, since a row cannot take a new list while it reports a choice. */
  self->lacked_a |= part == REINS_PART_A && !used;
  if (part != REINS_PART_A || self->lacked_a) {
    g_ptr_array_add(labels, g_strdup(part == REINS_PART_A ? C_("variable", "Not chosen")
                                                          : C_("variable", "None")));
    g_ptr_array_add(self->choices[part], part == REINS_PART_A ? NULL : g_strdup(""));
  }
  guint selected = 0;
  for (guint i = 0; i < source->matrices->len; i++) {
    const ReinsMatrix *matrix = source->matrices->pdata[i];
    selected = g_strcmp0(matrix->name, used) == 0 ? labels->len : selected;
    g_ptr_array_add(self->choices[part], g_strdup(matrix->name));
    g_ptr_array_add(labels, matrix->fault ? g_strdup(matrix->name)
                                          : g_strdup_printf("%s (%u × %u)", matrix->name,
                                                            matrix->n_rows, matrix->n_columns));
  }
  g_ptr_array_add(labels, NULL);
  if (!is_same_list(GTK_STRING_LIST(adw_combo_row_get_model(row)), labels)) {
    g_autoptr(GtkStringList) list = gtk_string_list_new((const char *const *)labels->pdata);
    adw_combo_row_set_model(row, G_LIST_MODEL(list));
  }
  adw_combo_row_set_selected(row, selected);
}

static void
show_file(ReinsImportDialog *self, ReinsPart part, gboolean applies)
{
  const char *path = self->request->paths[part];
  g_autofree char *name = path ? g_filename_display_basename(path) : NULL;
  gboolean lists_states = part == reins_part_of_state_costs(reins_part_side(part));
  const char *hint = lists_states ? _("A table of names and costs") : "";
  g_autofree char *markup = g_markup_escape_text(name ? name : hint, -1);
  adw_action_row_set_subtitle(self->file_rows[part], markup);
  gtk_widget_set_visible(self->clear_buttons[part], path != NULL);
  gtk_widget_set_visible(GTK_WIDGET(self->file_rows[part]), applies || path);
}

static void
show_side(ReinsImportDialog *self, ReinsSide side, const ReinsImport *import)
{
  const ReinsImportOptions *options = &self->request->options;
  gboolean dedicated = options->dedicated[side],
           entries_are_costs = options->entries_are_costs[side];
  gboolean has_matrix = import && import->has_matrix[side];
  gboolean takes_matrix = !import || import->is_matrix || !import->has_terminals[side];
  gboolean takes_costs = has_matrix && !entries_are_costs;
  gboolean has_guessed = side == REINS_SENSORS && import && import->outputs_by_name;
  if (import)
    show_switch(self, DEDICATED + side, dedicated || !import->has_terminals[side], dedicated);
  show_switch(self, ENTRIES_ARE_COSTS + side, has_matrix || entries_are_costs, entries_are_costs);
  show_variables(self, reins_part_of_links(side), import, TRUE);
  show_variables(self, reins_part_of_costs(side), import, takes_costs);
  show_file(self, reins_part_of_links(side), takes_matrix);
  show_file(self, reins_part_of_costs(side), takes_costs);
  gboolean has_list = self->request->paths[reins_part_of_state_costs(side)] != NULL;
  show_file(self, reins_part_of_state_costs(side), takes_matrix);
  gtk_widget_set_visible(self->side_groups[side],
                         options->sources[REINS_PART_A] &&
                             (takes_matrix || has_matrix || dedicated || has_guessed || has_list));
}

static void
show_encoding(ReinsImportDialog *self, const ReinsPreview *preview)
{
  gboolean applies = self->request->encoding != NULL;
  gtk_widget_set_visible(self->text_group, applies);
  if (!preview->import)
    gtk_widget_set_visible(self->options, preview->request->options.sources[REINS_PART_A] != NULL);
  /* A question hides the options, but the wrong encoding may be why it is asked. */
  if (applies && !gtk_widget_get_visible(self->options)) {
    gtk_widget_show(self->options);
    gtk_widget_hide(self->reading_group);
    for (ReinsSide side = 0; side < REINS_N_SIDES; side++)
      gtk_widget_hide(self->side_groups[side]);
  }
}

/* A row stays while its choice is in force, so that a choice which fails can be taken back. */
static void
show_options(ReinsImportDialog *self, const ReinsImport *import)
{
  const ReinsImportOptions *options = &self->request->options;
  const ReinsSource *source = options->sources[REINS_PART_A];
  self->updating = TRUE;
  if (import) {
    gboolean settled = import->table != REINS_TABLE_UNKNOWN;
    gboolean is_graph = source->graph || import->table >= REINS_TABLE_EDGES;
    gtk_widget_set_visible(GTK_WIDGET(self->table_row), settled);
    adw_combo_row_set_selected(self->table_row, settled ? import->table - REINS_TABLE_MATRIX : 0);
    show_switch(self, HEADER, settled && import->ask != REINS_ASK_HEADER,
                import->header == REINS_REPLY_YES);
    show_switch(self, COMMENTS, options->comments != REINS_REPLY_NONE,
                options->comments == REINS_REPLY_YES);
    show_switch(self, STATE_NAMES, options->state_names != REINS_REPLY_NONE,
                options->state_names == REINS_REPLY_YES);
    show_switch(self, TRANSPOSE, import->is_matrix, options->transpose);
    show_switch(self, IGNORE_E, import->is_descriptor, options->ignore_e);
    show_switch(self, COEFFICIENTS, import->has_coefficients || options->keep_coefficients,
                options->keep_coefficients);
    show_switch(self, UNDIRECTED, is_graph, options->undirected);
    show_switch(self, NAMED_OUTPUTS, import->outputs_by_name || options->y_is_state,
                !options->y_is_state);
    gtk_widget_set_visible(self->options,
                           import->ask == REINS_ASK_NOTHING || import->ask == REINS_ASK_VARIABLE);
  }
  gtk_widget_set_visible(self->reading_group, source && !source->system);
  show_variables(self, REINS_PART_A, import, TRUE);
  for (ReinsSide side = 0; side < REINS_N_SIDES; side++)
    show_side(self, side, import);
  self->updating = FALSE;
}

/* The Equations view marks their faults, and they can be corrected there. */
static gboolean
open_equations(ReinsWindow *window, GBytes *pasted)
{
  const char *text = g_bytes_get_data(pasted, NULL);
  if (g_bytes_get_size(pasted) > REINS_MOST_EQUATION_BYTES_SHOWN || !reins_text_is_equations(text))
    return FALSE;
  g_autoptr(ReinsSystem) system = reins_system_new();
  reins_equations_set_text(system, text);
  reins_window_show_view(reins_window_open_system(window, system, &(ReinsOrigin){NULL}, TRUE),
                         "equations");
  return TRUE;
}

static void
on_previewed(gpointer owner, gpointer input, gpointer result, const GError *error)
{
  ReinsImportDialog *self = owner;
  const ReinsPreview *preview = result;
  const ReinsSource *source = preview->request->options.sources[REINS_PART_A];
  if (!source && !preview->encodings && gtk_widget_get_visible(self->waiting)) {
    self->has_failed = TRUE;
    if (!self->request->text && g_error_matches(preview->error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
      reins_settings_note_recent(self->request->paths[REINS_PART_A], FALSE);
    if (!self->request->text || !open_equations(self->window, self->request->text))
      reins_alert(GTK_WIDGET(self->window),
                  self->request->text ? _("Could Not Paste") : _("Could Not Open the File"),
                  preview->error->message);
    gtk_window_destroy(GTK_WINDOW(self));
    return;
  }
  reins_import_request_free(self->request);
  self->request = reins_import_request_copy(preview->request);
  if (preview->n_vertices[REINS_STATE] > 0)
    self->system = reins_system_ref(preview->import->system);

  adw_window_title_set_subtitle(self->title, source ? _(source->format->name) : "");
  GtkWidget *answer = reins_import_summary_show(self->summary, preview);
  show_options(self, preview->import);
  show_encoding(self, preview);
  gtk_widget_hide(self->spinner);
  gtk_widget_set_sensitive(self->open_button, self->system != NULL);
  gtk_widget_hide(self->waiting); /* which shows the stack's other page */
  if (self->wants_focus && (answer || self->system))
    gtk_widget_grab_focus(answer ? answer : self->open_button);
  else if (self->wants_focus)
    gtk_widget_child_focus(self->options, GTK_DIR_TAB_FORWARD);
  self->wants_focus = answer != NULL;
}

/* The dialog may be gone when this returns. */
static void
refresh(ReinsImportDialog *self)
{
  static const ReinsJobType type = {reins_preview_make, on_previewed,
                                    (GDestroyNotify)reins_import_request_free,
                                    (GDestroyNotify)reins_preview_free};
  g_clear_pointer(&self->system, reins_system_unref);
  gtk_widget_set_sensitive(self->open_button, FALSE);
  gtk_widget_set_visible(self->spinner, !gtk_widget_get_visible(self->waiting));
  reins_job_start(&self->job, &type, reins_import_request_copy(self->request), self);
  reins_job_hurry(&self->job, HURRY_MILLISECONDS);
}

static void
on_switched(ReinsImportDialog *self, GParamSpec *property, GtkSwitch *toggled)
{
  ReinsImportOptions *options = &self->request->options;
  if (self->updating)
    return;
  ReinsReply *replies[] = {[HEADER] = &options->header,
                           [COMMENTS] = &options->comments,
                           [STATE_NAMES] = &options->state_names};
  for (Switch which = 0; which < G_N_ELEMENTS(replies); which++)
    if (toggled == switch_of(self, which))
      *replies[which] = gtk_switch_get_active(toggled) ? REINS_REPLY_YES : REINS_REPLY_NO;
  /* Other choices must not sway the guess at what the table is. */
  if (gtk_widget_get_visible(GTK_WIDGET(self->table_row)))
    options->table = REINS_TABLE_MATRIX + adw_combo_row_get_selected(self->table_row);
  options->transpose = gtk_switch_get_active(switch_of(self, TRANSPOSE));
  options->keep_coefficients = gtk_switch_get_active(switch_of(self, COEFFICIENTS));
  options->ignore_e = gtk_switch_get_active(switch_of(self, IGNORE_E));
  options->undirected = gtk_switch_get_active(switch_of(self, UNDIRECTED));
  options->y_is_state = !gtk_switch_get_active(switch_of(self, NAMED_OUTPUTS));
  for (ReinsSide side = 0; side < REINS_N_SIDES; side++) {
    options->entries_are_costs[side] =
        gtk_switch_get_active(switch_of(self, ENTRIES_ARE_COSTS + side));
    options->dedicated[side] = gtk_switch_get_active(switch_of(self, DEDICATED + side));
    if (options->entries_are_costs[side])
      reins_import_request_set_path(self->request, reins_part_of_costs(side), NULL);
  }
  refresh(self);
}

/* Costs go with the B or the C that they were chosen for, so they are dropped with that @part. */
static void
forget_costs(ReinsImportDialog *self, ReinsPart part)
{
  ReinsSide side = reins_part_side(part);
  if (part != reins_part_of_links(side))
    return;
  self->request->options.entries_are_costs[side] = FALSE;
  reins_import_request_set_path(self->request, reins_part_of_costs(side), NULL);
}

static void
on_selected(ReinsImportDialog *self, GParamSpec *property, AdwComboRow *row)
{
  guint selected = adw_combo_row_get_selected(row);
  if (self->updating)
    return;
  if (row == self->encoding_row)
    reins_import_request_set_encoding(self->request,
                                      selected > 0 ? reins_code_pages[selected - 1].name : NULL);
  if (row == self->table_row) {
    self->request->options.table = REINS_TABLE_MATRIX + selected;
    self->request->options.header = REINS_REPLY_NONE;
  }
  /* What was said of one sheet does not hold for another. */
  if (row == self->variable_rows[REINS_PART_A]) {
    self->request->options.table = REINS_TABLE_UNKNOWN;
    self->request->options.header = REINS_REPLY_NONE;
  }
  for (ReinsPart part = 0; part < REINS_N_PARTS; part++)
    if (row == self->variable_rows[part] && selected < self->choices[part]->len) {
      reins_import_request_set_variable(self->request, part, self->choices[part]->pdata[selected]);
      if (selected == 0)
        forget_costs(self, part);
    }
  refresh(self);
}

static void
answer_question(GtkWidget *widget, const char *action, GVariant *value)
{
  ReinsImportDialog *self = REINS_IMPORT_DIALOG(widget);
  guint ask;
  gboolean first;
  g_variant_get(value, "(ub)", &ask, &first);
  reins_import_options_answer(&self->request->options, ask, first);
  self->wants_focus = TRUE;
  refresh(self);
}

static void
choose_encoding(GtkWidget *widget, const char *action, GVariant *index)
{
  ReinsImportDialog *self = REINS_IMPORT_DIALOG(widget);
  self->wants_focus = TRUE;
  adw_combo_row_set_selected(self->encoding_row, g_variant_get_uint32(index) + 1);
}

static ReinsPart
part_of(ReinsImportDialog *self, GtkWidget *button)
{
  ReinsPart part = REINS_PART_B;
  while (part + 1 < REINS_N_PARTS &&
         !gtk_widget_is_ancestor(button, GTK_WIDGET(self->file_rows[part])))
    part++;
  return part;
}

static void
on_file_chosen(GtkWidget *button, const char *path)
{
  ReinsImportDialog *self = REINS_IMPORT_DIALOG(gtk_widget_get_root(button));
  if (!path)
    return;
  reins_import_request_set_path(self->request, part_of(self, button), path);
  refresh(self);
}

static void
choose_file(ReinsImportDialog *self, GtkWidget *button)
{
  ReinsPart part = part_of(self, button);
  GtkFileChooser *chooser = reins_chooser_new(
      button,
      part == REINS_PART_B   ? _("Choose the Matrix B")
      : part == REINS_PART_C ? _("Choose the Matrix C")
                             : _("Choose the Costs"),
      NULL, self->request->text ? NULL : self->request->paths[REINS_PART_A], on_file_chosen);
  g_autofree char *extensions = reins_formats_list_extensions(REINS_FORMAT_MATRICES);
  if (part == reins_part_of_state_costs(reins_part_side(part)))
    reins_chooser_add_filter(chooser, _("Tables"), "csv tsv txt dat xlsx");
  else
    reins_chooser_add_filter(chooser, _("Matrices"), extensions);
  reins_chooser_add_filter(chooser, _("All files"), NULL);
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

static void
clear_file(ReinsImportDialog *self, GtkWidget *button)
{
  ReinsPart part = part_of(self, button);
  reins_import_request_set_path(self->request, part, NULL);
  forget_costs(self, part);
  gtk_widget_grab_focus(adw_action_row_get_activatable_widget(self->file_rows[part]));
  refresh(self);
}

/* The document gets no path, so that Save asks for one and never writes to the source. */
static void
open_system(ReinsImportDialog *self)
{
  if (!self->system)
    return;
  const char *path = self->request->paths[REINS_PART_A];
  gboolean pasted = self->request->text != NULL;
  g_autofree char *name = pasted ? NULL : g_filename_display_basename(path);
  char *dot = name ? strrchr(name, '.') : NULL;
  if (dot && dot > name)
    *dot = 0;
  if (!pasted)
    reins_settings_note_recent(path, TRUE);
  g_autoptr(GStrvBuilder) paths = g_strv_builder_new();
  for (ReinsPart part = pasted ? REINS_PART_B : REINS_PART_A; part < REINS_N_PARTS; part++)
    if (self->request->paths[part])
      g_strv_builder_add(paths, self->request->paths[part]);
  g_auto(GStrv) sources = g_strv_builder_end(paths);
  g_autoptr(ReinsSystem) system = g_steal_pointer(&self->system);
  ReinsWindow *window = self->window;
  gtk_window_destroy(GTK_WINDOW(self));
  reins_window_open_system(window, system, &(ReinsOrigin){.name = name, .sources = sources},
                           pasted);
}

static void
on_unrealize(ReinsImportDialog *self)
{
  reins_job_abandon(&self->job);
}

void
reins_import_dialog_present(ReinsWindow *window, const char *path, GBytes *text)
{
  g_autofree char *name = g_filename_display_basename(path);
  /* Translators: a title. %s is a file's name, or “Pasted Text”. */
  g_autofree char *title = g_strdup_printf(_("Import %s"), name);
  g_autoptr(ReinsImportDialog) self = g_object_ref(
      g_object_new(REINS_TYPE_IMPORT_DIALOG, "transient-for", window, "title", title, NULL));
  reins_dialog_fit_parent(GTK_WINDOW(self));
  self->window = window;
  self->request->paths[REINS_PART_A] = g_strdup(path);
  self->request->text = text ? g_bytes_ref(text) : NULL;
  adw_window_title_set_title(self->title, title);
  g_signal_connect_object(window, "closing", G_CALLBACK(gtk_window_destroy), self,
                          G_CONNECT_SWAPPED);
  refresh(self);
  if (!self->has_failed)
    gtk_window_present(GTK_WINDOW(self));
}

static void
reins_import_dialog_finalize(GObject *object)
{
  ReinsImportDialog *self = REINS_IMPORT_DIALOG(object);
  reins_job_abandon(&self->job);
  reins_import_request_free(self->request);
  g_clear_pointer(&self->system, reins_system_unref);
  for (ReinsPart part = 0; part < REINS_N_PARTS; part++)
    g_ptr_array_unref(self->choices[part]);
  G_OBJECT_CLASS(reins_import_dialog_parent_class)->finalize(object);
}

#define CHILD(id, member)                                                                          \
  {                                                                                                \
    id, G_STRUCT_OFFSET(ReinsImportDialog, member)                                                 \
  }

static const struct {
  const char *id;
  gssize offset;
} children[] = {
    CHILD("title", title),
    CHILD("open_button", open_button),
    CHILD("spinner", spinner),
    CHILD("waiting", waiting),
    CHILD("summary", summary),
    CHILD("options", options),
    CHILD("text_group", text_group),
    CHILD("encoding_row", encoding_row),
    CHILD("reading_group", reading_group),
    CHILD("inputs_group", side_groups[REINS_ACTUATORS]),
    CHILD("outputs_group", side_groups[REINS_SENSORS]),
    CHILD("table_row", table_row),
    CHILD("a_row", variable_rows[REINS_PART_A]),
    CHILD("b_row", variable_rows[REINS_PART_B]),
    CHILD("costs_row", variable_rows[REINS_PART_COSTS]),
    CHILD("b_file_row", file_rows[REINS_PART_B]),
    CHILD("costs_file_row", file_rows[REINS_PART_COSTS]),
    CHILD("b_clear", clear_buttons[REINS_PART_B]),
    CHILD("costs_clear", clear_buttons[REINS_PART_COSTS]),
    CHILD("c_row", variable_rows[REINS_PART_C]),
    CHILD("c_file_row", file_rows[REINS_PART_C]),
    CHILD("c_clear", clear_buttons[REINS_PART_C]),
    CHILD("sensor_costs_row", variable_rows[REINS_PART_SENSOR_COSTS]),
    CHILD("sensor_costs_file_row", file_rows[REINS_PART_SENSOR_COSTS]),
    CHILD("sensor_costs_clear", clear_buttons[REINS_PART_SENSOR_COSTS]),
    CHILD("state_costs_row", file_rows[REINS_PART_STATE_COSTS]),
    CHILD("state_costs_clear", clear_buttons[REINS_PART_STATE_COSTS]),
    CHILD("state_sensor_costs_row", file_rows[REINS_PART_STATE_SENSOR_COSTS]),
    CHILD("state_sensor_costs_clear", clear_buttons[REINS_PART_STATE_SENSOR_COSTS]),
    CHILD("header_row", switch_rows[HEADER]),
    CHILD("comments_row", switch_rows[COMMENTS]),
    CHILD("state_names_row", switch_rows[STATE_NAMES]),
    CHILD("transpose_row", switch_rows[TRANSPOSE]),
    CHILD("coefficients_row", switch_rows[COEFFICIENTS]),
    CHILD("ignore_e_row", switch_rows[IGNORE_E]),
    CHILD("undirected_row", switch_rows[UNDIRECTED]),
    CHILD("costs_from_b_row", switch_rows[ENTRIES_ARE_COSTS + REINS_ACTUATORS]),
    CHILD("costs_from_c_row", switch_rows[ENTRIES_ARE_COSTS + REINS_SENSORS]),
    CHILD("named_outputs_row", switch_rows[NAMED_OUTPUTS]),
    CHILD("dedicated_row", switch_rows[DEDICATED + REINS_ACTUATORS]),
    CHILD("dedicated_outputs_row", switch_rows[DEDICATED + REINS_SENSORS]),
};

static void
reins_import_dialog_class_init(ReinsImportDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = reins_import_dialog_finalize;
  g_type_ensure(REINS_TYPE_IMPORT_SUMMARY);
  gtk_widget_class_set_template_from_resource(widget_class, "/io/github/reins/Reins/import.ui");
  for (gsize i = 0; i < G_N_ELEMENTS(children); i++)
    gtk_widget_class_bind_template_child_full(widget_class, children[i].id, FALSE,
                                              children[i].offset);
  gtk_widget_class_bind_template_callback(widget_class, on_switched);
  gtk_widget_class_bind_template_callback(widget_class, on_selected);
  gtk_widget_class_bind_template_callback(widget_class, on_unrealize);
  gtk_widget_class_bind_template_callback(widget_class, choose_file);
  gtk_widget_class_bind_template_callback(widget_class, clear_file);
  gtk_widget_class_bind_template_callback(widget_class, open_system);
  gtk_widget_class_install_action(widget_class, "import.answer", "(ub)", answer_question);
  gtk_widget_class_install_action(widget_class, "import.encoding", "u", choose_encoding);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static GListModel *
list_encodings(void)
{
  GtkStringList *list = gtk_string_list_new((const char *[]){"UTF-8", NULL});
  for (const ReinsCodePage *page = reins_code_pages; page->name; page++)
    gtk_string_list_take(list, g_strdup_printf("%s (%s)", page->name, _(page->script)));
  return G_LIST_MODEL(list);
}

static void
reins_import_dialog_init(ReinsImportDialog *self)
{
  self->request = g_new0(ReinsImportRequest, 1);
  for (ReinsPart part = 0; part < REINS_N_PARTS; part++)
    self->choices[part] = g_ptr_array_new_with_free_func(g_free);
  self->wants_focus = self->updating = TRUE;
  gtk_widget_init_template(GTK_WIDGET(self));
  g_autoptr(GListModel) encodings = list_encodings();
  adw_combo_row_set_model(self->encoding_row, encodings);
}
