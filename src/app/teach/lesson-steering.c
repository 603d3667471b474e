#include "app/teach/lesson.h"
#include "app/widgets/math-label.h"
#include "teach/model-verdict.h"
#include "teach/steering/linearisation.h"
#include "teach/steering/steering.h"

#include <glib/gi18n.h>

#define KEY "reins-setting-key"
#define LARGEST_VALUE 100.0
#define LARGEST_NUMBER_OF_MODEL 1e15
#define LEAST_HORIZON 0.1
#define DIGITS 2
#define MOST_DIGITS 20

/* A number that the student can set, or without a key the heading of those below it. */
typedef struct {
  char *key, *label;
  double value;
} Field;

static gpointer
work(const ReinsFacts *facts, ReinsProgress *progress, GError **error)
{
  g_autofree char *aside = reins_say_aside_of_values(facts->analysis, &facts->question);
  return reins_steering_new(facts->analysis, aside ? NULL : facts->answer->selection, aside,
                            facts->variant, facts->settings, error);
}

static ReinsLessonContent
describe(gconstpointer result, guint place)
{
  const ReinsSteering *steering = result;
  gboolean is_full = steering->realisation->rank == steering->realisation->states->len;
  return (ReinsLessonContent){g_strdup(steering->heading), g_strdup(steering->text),
                              steering->highlight ? reins_highlight_ref(steering->highlight) : NULL,
                              .style = !steering->response               ? "error"
                                       : !steering->response->is_trusted ? "warning"
                                       : is_full                         ? "success"
                                                                         : "error"};
}

static void
field_clear(gpointer data)
{
  Field *self = data;
  g_free(self->key);
  g_free(self->label);
}

static void
add_field(GArray *fields, Field field)
{
  g_array_append_val(fields, field);
}

/* @heading goes before the first field that needs it. */
static void
add_under(GArray *fields, const char **current, const char *heading, Field field)
{
  if (*current != heading)
    add_field(fields, (Field){NULL, g_strdup(*current = heading)});
  add_field(fields, field);
}

static GArray *
list_fields(const ReinsRealisation *realisation)
{
  const ReinsSystem *drawing = realisation->analysis->drawing;
  ReinsSide side = realisation->analysis->side;
  GArray *fields = g_array_new(FALSE, FALSE, sizeof(Field));
  g_array_set_clear_func(fields, field_clear);
  add_field(fields,
            (Field){g_strdup(REINS_HORIZON_KEY),
                    g_strdup(reins_realisation_is_discrete(realisation) ? _("Steps") : _("Time")),
                    realisation->horizon});
  const char *heading = NULL;
  for (guint i = 0; i < realisation->symbols->len; i++) {
    const ReinsSymbolValue *symbol = &g_array_index(realisation->symbols, ReinsSymbolValue, i);
    if (symbol->name)
      add_under(fields, &heading, symbol->is_variable ? _("Operating point") : _("Parameters"),
                (Field){reins_symbol_key(symbol), g_strdup(symbol->name), symbol->value});
  }
  for (guint i = 0; i < realisation->arcs->len; i++) {
    guint a = reins_indices_at(realisation->arcs, i);
    if (!realisation->model || reins_coefficient_of(realisation->analysis, a) == REINS_NONE)
      add_under(fields, &heading,
                i < realisation->n_edges
                    ? _("Entries of A")
                    : REINS_BY_SIDE(side, _("Entries of B"), _("Entries of C")),
                (Field){reins_setting_key(drawing, (ReinsItem){REINS_ARCS, a}),
                        reins_system_describe_arc(drawing, a), realisation->values[a]});
  }
  if (side == REINS_SENSORS && realisation->rank < realisation->states->len)
    return fields; /* the start is then one that the outputs cannot see */
  add_field(fields, (Field){NULL, g_strdup(REINS_BY_SIDE(side, _("Goal"), _("Starting state")))});
  for (guint row = 0; row < realisation->states->len; row++) {
    guint v = reins_indices_at(realisation->states, row);
    add_field(fields, (Field){reins_setting_key(drawing, (ReinsItem){REINS_VERTICES, v}),
                              g_strdup(reins_system_name(drawing, v)), realisation->goal[row]});
  }
  return fields;
}

static void
on_value_changed(GtkSpinButton *spin, ReinsLesson *lesson)
{
  g_autoptr(GVariantDict) settings = g_variant_dict_new(lesson->settings);
  g_variant_dict_insert(settings, g_object_get_data(G_OBJECT(spin), KEY), "d",
                        gtk_spin_button_get_value(spin));
  g_clear_pointer(&lesson->settings, g_variant_unref);
  lesson->settings = g_variant_ref_sink(g_variant_dict_end(settings));
  reins_lesson_redo(lesson);
}

static GtkWidget *
make_row(ReinsLesson *lesson, const Field *field)
{
  GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
  GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "wrap", TRUE,
                                  "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);
  reins_label_set_sentence(GTK_LABEL(label), field->label);
  gtk_box_append(GTK_BOX(row), label);
  g_object_set_data_full(G_OBJECT(row), KEY, g_strdup(field->key ? field->key : field->label),
                         g_free);
  if (!field->key) {
    gtk_widget_add_css_class(label, "heading");
    gtk_widget_set_margin_top(row, 9);
    return row;
  }
  GtkWidget *spin = gtk_spin_button_new(NULL, 0, DIGITS);
  gtk_spin_button_set_numeric(GTK_SPIN_BUTTON(spin), TRUE);
  g_object_set_data_full(G_OBJECT(spin), KEY, g_strdup(field->key), g_free);
  reins_widget_set_spoken(spin, GTK_ACCESSIBLE_PROPERTY_LABEL, field->label);
  g_signal_connect(spin, "value-changed", G_CALLBACK(on_value_changed), lesson);
  gtk_box_append(GTK_BOX(row), spin);
  return row;
}

static void
remove_rows_from(ReinsLesson *lesson, GtkWidget *row)
{
  for (GtkWidget *next; row; row = next) {
    next = gtk_widget_get_next_sibling(row);
    /* A field that loses the focus would commit its text in the middle of this. */
    g_signal_handlers_disconnect_by_data(gtk_widget_get_last_child(row), lesson);
    gtk_box_remove(GTK_BOX(gtk_widget_get_parent(row)), row);
  }
}

/* A model's values and times may be of any size. */
static void
show_value(GtkSpinButton *spin, const Field *field, const ReinsRealisation *realisation)
{
  gboolean is_of_model = realisation->model != NULL;
  gboolean is_horizon = g_str_equal(field->key, REINS_HORIZON_KEY);
  double size = fabs(field->value), most = is_of_model ? LARGEST_NUMBER_OF_MODEL : LARGEST_VALUE;
  double unit = is_of_model && size > 0 && size < 0.1 ? pow(10, floor(log10(size))) : 1;
  int digits = is_horizon && reins_realisation_is_discrete(realisation)
                   ? 0
                   : MIN(DIGITS - (int)round(log10(unit)), MOST_DIGITS);
  g_object_set(spin, "digits", digits, "width-chars", MAX(digits, DIGITS) + 4, NULL);
  gtk_adjustment_configure(gtk_spin_button_get_adjustment(spin), field->value,
                           is_horizon ? LEAST_HORIZON * unit : -most, most,
                           is_horizon ? unit : unit / 10, 10 * unit, 0);
}

/* Rows that still apply are kept, so that the one in use keeps the focus. */
static void
update(ReinsLesson *lesson)
{
  const ReinsSteering *steering = lesson->result;
  GtkWidget *rows = gtk_widget_get_last_child(lesson->controls);
  if (!steering) {
    gtk_widget_set_visible(lesson->controls, lesson->job != NULL);
    return;
  }
  gtk_widget_set_visible(lesson->controls,
                         steering->response || !steering->realisation->has_values);
  g_autoptr(GArray) fields = list_fields(steering->realisation);
  GtkWidget *row = gtk_widget_get_first_child(rows);
  for (guint i = 0; i < fields->len; i++, row = gtk_widget_get_next_sibling(row)) {
    const Field *field = &g_array_index(fields, Field, i);
    gboolean is_new = !row || !g_str_equal(g_object_get_data(G_OBJECT(row), KEY),
                                           field->key ? field->key : field->label);
    if (is_new) {
      remove_rows_from(lesson, row);
      row = make_row(lesson, field);
      gtk_box_append(GTK_BOX(rows), row);
    }
    GtkWidget *spin = gtk_widget_get_last_child(row);
    if (!field->key ||
        (!is_new && gtk_spin_button_get_value(GTK_SPIN_BUTTON(spin)) == field->value))
      continue;
    g_signal_handlers_block_by_func(spin, on_value_changed, lesson);
    show_value(GTK_SPIN_BUTTON(spin), field, steering->realisation);
    g_signal_handlers_unblock_by_func(spin, on_value_changed, lesson);
  }
  remove_rows_from(lesson, row);
}

static GtkWidget *
build(ReinsLesson *lesson)
{
  return reins_lesson_build_new_values(gtk_box_new(GTK_ORIENTATION_VERTICAL, 3));
}

const ReinsLessonType reins_lesson_steering = {
    "steering",
    N_("See What It Means"),
    N_("Plots of a small system over time, with values that you choose"),
    .asks = TRUE,
    .needs_answer = TRUE,
    .has_fields = TRUE,
    .work = work,
    .free_result = (GDestroyNotify)reins_steering_free,
    .describe = describe,
    .build = build,
    .update = update,
};
