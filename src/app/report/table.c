/* GtkColumnView's headings cannot be reached by keyboard, and it sorts through an object for every
 * row. So the headings are buttons over a plain list. */
#include "app/report/table.h"

#include "analysis/report-words.h"
#include "app/widgets/math-label.h"
#include "figure/math/formula.h"

#include <glib/gi18n.h>

#define MOST_COLUMNS (1 + REINS_N_MEASURES)
#define CELL_PADDING 5
#define MOST_CHARACTERS_BESIDE_VALUES 8
#define MOST_NAMES_MEASURED 200

typedef struct {
  ReinsMeasure key;
  GtkWidget *heading;
  int width; /* in pixels; the names take what is left */
} Column;

struct _ReinsReportTable {
  GtkBox parent;
  ReinsTable table;
  ReinsCanvas *canvas;
  ReinsReportRows *rows;
  GtkWidget *list;
  ReinsRankedReport *ranked;
  Column columns[MOST_COLUMNS];
  guint n_columns;
  ReinsMeasure key;
  gboolean reversed;
  gboolean has_tall_rows; /* long names have a line of their own, above the values */
};

G_DEFINE_FINAL_TYPE(ReinsReportTable, reins_report_table, GTK_TYPE_BOX)

static const char *
name_column(ReinsReportTable *self, ReinsMeasure key, ReinsSide side)
{
  if (key != REINS_SORT_BY_NAME)
    return _(reins_measures[key].heading[side]);
  return self->table == REINS_ARCS ? _("Edge") : _("State");
}

static int
measure_text(ReinsReportTable *self, const char *text)
{
  g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(GTK_WIDGET(self), text);
  int width = 0;
  pango_layout_get_pixel_size(layout, &width, NULL);
  return width + 2 * CELL_PADDING;
}

static int
measure_column(ReinsReportTable *self, ReinsMeasure key, ReinsSide side)
{
  g_autofree char *heading = g_strconcat(name_column(self, key, side), " ▾", NULL);
  int width = measure_text(self, heading);
  for (guint class = 0; key != REINS_MEASURE_CENTRALITY && class < REINS_N_CLASSES; class ++)
    width = MAX(width, measure_text(self, reins_class_label(key, class)));
  return width;
}

static void
update_heading(ReinsReportTable *self, Column *column, ReinsSide side)
{
  const char *name = name_column(self, column->key, side);
  gboolean is_key = column->key == self->key;
  g_autofree char *text = g_strconcat(name, !is_key ? "" : self->reversed ? " ▴" : " ▾", NULL);
  /* Translators: %s is the heading of a column. */
  g_autofree char *spoken = g_strdup_printf(!is_key          ? _("Sort by %s")
                                            : self->reversed ? _("Sorted by %s, in reverse")
                                                             : _("Sorted by %s"),
                                            name);
  gtk_label_set_text(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(column->heading))), text);
  gtk_accessible_update_property(GTK_ACCESSIBLE(column->heading), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                 spoken, -1);
  if (column->key == REINS_SORT_BY_NAME)
    return;
  column->width = measure_column(self, column->key, side);
  gtk_widget_set_size_request(column->heading, column->width, -1);
  gtk_widget_set_tooltip_text(column->heading, _(reins_measures[column->key].meaning[side]));
}

static void
scroll_to(ReinsReportTable *self, guint position)
{
  if (position < g_list_model_get_n_items(G_LIST_MODEL(self->rows)))
    gtk_widget_activate_action(self->list, "list.scroll-to-item", "u", position);
}

static void
follow_pick(ReinsReportTable *self)
{
  scroll_to(self, reins_report_rows_find_pick(self->rows));
  if (self->canvas && gtk_widget_get_focus_child(self->list))
    reins_canvas_reveal_picks(self->canvas, FALSE);
}

static gboolean
has_long_names(const ReinsSystem *system)
{
  for (guint v = 0; v < MIN(reins_system_n_vertices(system), MOST_NAMES_MEASURED); v++) {
    g_autofree char *shown =
        reins_text_without_markup(reins_system_name(system, v), REINS_READ_NAME);
    if (reins_system_is_state(system, v) &&
        g_utf8_strlen(shown, -1) > MOST_CHARACTERS_BESIDE_VALUES)
      return TRUE;
  }
  return FALSE;
}

static void
fill(ReinsReportTable *self)
{
  const ReinsRankedReport *shown = gtk_widget_get_mapped(GTK_WIDGET(self)) ? self->ranked : NULL;
  for (guint i = 0; shown && i < self->n_columns; i++)
    update_heading(self, &self->columns[i], shown->report->side);
  self->has_tall_rows =
      shown && self->table == REINS_VERTICES && has_long_names(shown->report->drawing);
  reins_report_rows_fill(self->rows, shown, self->key, self->reversed);
}

static void
on_map(ReinsReportTable *self)
{
  fill(self);
  follow_pick(self);
}

static void
on_heading_clicked(ReinsReportTable *self, GtkWidget *heading)
{
  const Column *column = self->columns;
  while (column->heading != heading)
    column++;
  self->reversed = column->key == self->key && !self->reversed;
  self->key = column->key;
  fill(self);
  scroll_to(self, 0);
}

static void
on_activated(ReinsReportTable *self)
{
  reins_canvas_reveal_picks(self->canvas, TRUE);
}

static GtkWidget *
make_cell(const Column *column)
{
  gboolean is_name = column->key == REINS_SORT_BY_NAME;
  return g_object_new(GTK_TYPE_LABEL, "xalign", column->key == REINS_MEASURE_CENTRALITY ? 1.0 : 0.0,
                      "ellipsize", is_name ? PANGO_ELLIPSIZE_MIDDLE : PANGO_ELLIPSIZE_NONE,
                      "width-chars", is_name ? 4 : -1, "hexpand", is_name, NULL);
}

static void
make_row(ReinsReportTable *self, GtkListItem *item)
{
  GtkWidget *box = g_object_new(GTK_TYPE_BOX, "accessible-role", GTK_ACCESSIBLE_ROLE_ROW, NULL);
  GtkWidget *values = g_object_new(GTK_TYPE_BOX, "halign", GTK_ALIGN_END, NULL);
  for (guint i = 0; i < self->n_columns; i++)
    gtk_box_append(GTK_BOX(i == 0 ? box : values), make_cell(&self->columns[i]));
  gtk_box_append(GTK_BOX(box), values);
  gtk_list_item_set_child(item, box);
}

static void
fill_row(ReinsReportTable *self, GtkListItem *item)
{
  const ReinsReport *report = self->ranked->report;
  guint index = reins_report_row_index(gtk_list_item_get_item(item));
  GtkWidget *box = gtk_list_item_get_child(item), *cell = gtk_widget_get_first_child(box);
  g_autofree char *name = self->table == REINS_ARCS
                              ? reins_system_describe_arc(report->drawing, index)
                              : g_strdup(reins_system_name(report->drawing, index));
  (self->table == REINS_ARCS ? reins_label_set_sentence : reins_label_set_name)(GTK_LABEL(cell),
                                                                                name);
  gtk_orientable_set_orientation(GTK_ORIENTABLE(box), self->has_tall_rows
                                                          ? GTK_ORIENTATION_VERTICAL
                                                          : GTK_ORIENTATION_HORIZONTAL);
  g_autoptr(GString) spoken = g_string_new(name);
  for (guint i = 1; i < self->n_columns; i++) {
    g_autofree char *value = reins_report_value_label(report, self->columns[i].key, index);
    cell = i == 1 ? gtk_widget_get_first_child(gtk_widget_get_last_child(box))
                  : gtk_widget_get_next_sibling(cell);
    gtk_label_set_text(GTK_LABEL(cell), value);
    gtk_widget_set_size_request(cell, self->columns[i].width, -1);
    g_string_append_printf(spoken, "%s%s", C_("between names in a list", ", "), value);
  }
  /* It is the list's own widget around the box that takes the focus. */
  reins_widget_set_spoken(gtk_widget_get_parent(box), GTK_ACCESSIBLE_PROPERTY_LABEL, spoken->str);
}

static void
add_column(ReinsReportTable *self, GtkWidget *headings, ReinsMeasure key)
{
  Column *column = &self->columns[self->n_columns++];
  column->key = key;
  column->heading =
      g_object_new(GTK_TYPE_BUTTON, "child", make_cell(column), "has-frame", FALSE, NULL);
  g_signal_connect_swapped(column->heading, "clicked", G_CALLBACK(on_heading_clicked), self);
  gtk_box_append(GTK_BOX(headings), column->heading);
}

static void
reins_report_table_dispose(GObject *object)
{
  ReinsReportTable *self = REINS_REPORT_TABLE(object);
  g_clear_weak_pointer(&self->canvas);
  G_OBJECT_CLASS(reins_report_table_parent_class)->dispose(object);
}

static void
reins_report_table_finalize(GObject *object)
{
  ReinsReportTable *self = REINS_REPORT_TABLE(object);
  g_clear_pointer(&self->ranked, reins_ranked_report_unref);
  g_object_unref(self->rows);
  G_OBJECT_CLASS(reins_report_table_parent_class)->finalize(object);
}

static void
reins_report_table_class_init(ReinsReportTableClass *class)
{
  G_OBJECT_CLASS(class)->dispose = reins_report_table_dispose;
  G_OBJECT_CLASS(class)->finalize = reins_report_table_finalize;
  gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "reporttable");
}

static void
reins_report_table_init(ReinsReportTable *self)
{
  gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
  g_signal_connect_after(self, "map", G_CALLBACK(on_map), NULL);
}

ReinsReportTable *
reins_report_table_new(ReinsWindow *window, ReinsTable table)
{
  ReinsReportTable *self = g_object_new(REINS_TYPE_REPORT_TABLE, NULL);
  self->table = table;
  self->rows = reins_report_rows_new(reins_window_get_document(window), table);
  g_set_weak_pointer(&self->canvas, reins_window_get_canvas(window));

  GtkWidget *headings = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
  add_column(self, headings, REINS_SORT_BY_NAME);
  for (ReinsMeasure measure = 0; measure < REINS_N_MEASURES; measure++)
    if (reins_measure_table(measure) == table)
      add_column(self, headings, measure);
  self->key = self->columns[1].key;
  gtk_box_append(GTK_BOX(self), headings);

  GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
  g_signal_connect_swapped(factory, "setup", G_CALLBACK(make_row), self);
  g_signal_connect_swapped(factory, "bind", G_CALLBACK(fill_row), self);
  self->list = gtk_list_view_new(GTK_SELECTION_MODEL(g_object_ref(self->rows)), factory);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self->list), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                 table == REINS_ARCS ? _("Edges") : _("States"), -1);
  g_signal_connect_swapped(self->list, "activate", G_CALLBACK(on_activated), self);
  g_signal_connect_object(self->rows, "selection-changed", G_CALLBACK(follow_pick), self,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  gtk_box_append(GTK_BOX(self), g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", self->list,
                                             "vexpand", TRUE, "hscrollbar-policy",
                                             GTK_POLICY_EXTERNAL, "min-content-height", 72, NULL));
  return self;
}

void
reins_report_table_show(ReinsReportTable *self, const ReinsRankedReport *ranked)
{
  if (ranked == self->ranked)
    return;
  g_clear_pointer(&self->ranked, reins_ranked_report_unref);
  self->ranked = ranked ? reins_ranked_report_ref(ranked) : NULL;
  fill(self);
  scroll_to(self, reins_report_rows_find_pick(self->rows));
}
