#include "app/report/page.h"

#include "analysis/report-words.h"
#include "app/report/table.h"
#include "export/options.h"

#include <glib/gi18n.h>

struct _ReinsReportPage {
  AdwBin parent;
  GtkLabel *title, *profile, *explanation, *counts;
  GtkDropDown *colouring;
  GtkStack *stack;
  ReinsReportTable *tables[REINS_ARCS + 1];
  ReinsRankedReport *ranked;
  GAction *action;
  ReinsSide side; /* of the colourings' titles */
  gboolean is_updating;
};

G_DEFINE_FINAL_TYPE(ReinsReportPage, reins_report_page, ADW_TYPE_BIN)

static void
follow_colouring(ReinsReportPage *self)
{
  g_autoptr(GVariant) state = g_action_get_state(self->action);
  self->is_updating = TRUE;
  gtk_drop_down_set_selected(
      self->colouring, reins_key_index(reins_colouring_keys, g_variant_get_string(state, NULL)));
  self->is_updating = FALSE;
}

static void
list_colourings(ReinsReportPage *self)
{
  g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
  for (ReinsColouring each = 0; reins_colouring_keys[each]; each++)
    gtk_string_list_append(titles, reins_colouring_title(each, self->side));
  self->is_updating = TRUE;
  gtk_drop_down_set_model(self->colouring, G_LIST_MODEL(titles));
  follow_colouring(self);
}

static void
on_colouring_chosen(ReinsReportPage *self)
{
  ReinsColouring chosen = gtk_drop_down_get_selected(self->colouring);
  if (!self->is_updating && self->action && chosen != GTK_INVALID_LIST_POSITION)
    g_action_change_state(self->action, g_variant_new_string(reins_colouring_keys[chosen]));
}

static void
show_counts(ReinsReportPage *self)
{
  if (!self->ranked)
    return;
  const ReinsReport *report = self->ranked->report;
  gboolean of_edges =
      gtk_stack_get_visible_child(self->stack) == GTK_WIDGET(self->tables[REINS_ARCS]);
  g_autofree char *first = reins_report_describe_classes(report, of_edges ? REINS_MEASURE_EDGE_CLASS
                                                                          : REINS_MEASURE_DRIVER);
  g_autofree char *limit = of_edges ? NULL : reins_report_explain_limit(report);
  g_autofree char *text = g_strjoin("\n", first, limit, NULL);
  gtk_label_set_text(self->counts, text);
}

void
reins_report_page_show(ReinsReportPage *self, const ReinsRankedReport *ranked, const char *notice)
{
  if (ranked && ranked == self->ranked)
    return;
  g_clear_pointer(&self->ranked, reins_ranked_report_unref);
  self->ranked = ranked ? reins_ranked_report_ref(ranked) : NULL;
  g_autofree char *title = ranked ? reins_report_describe_drivers(ranked->report) : NULL;
  g_autofree char *profile = ranked ? reins_report_describe_profile(ranked->report) : NULL;
  g_autofree char *explanation = ranked ? reins_report_explain_p1(ranked->report) : NULL;
  gtk_label_set_text(self->title, title ? title : notice);
  gtk_label_set_text(self->profile, profile);
  gtk_label_set_text(self->explanation, explanation);
  gtk_label_set_text(self->counts, NULL);
  for (ReinsTable table = REINS_VERTICES; table <= REINS_ARCS; table++)
    reins_report_table_show(self->tables[table], ranked);
  show_counts(self);
  if (ranked && ranked->report->side != self->side) {
    self->side = ranked->report->side;
    list_colourings(self);
  }
}

static void
reins_report_page_dispose(GObject *object)
{
  g_clear_pointer(&REINS_REPORT_PAGE(object)->ranked, reins_ranked_report_unref);
  g_clear_object(&REINS_REPORT_PAGE(object)->action);
  G_OBJECT_CLASS(reins_report_page_parent_class)->dispose(object);
}

static void
reins_report_page_class_init(ReinsReportPageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = reins_report_page_dispose;
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/io/github/reins/Reins/report-page.ui");
  gtk_widget_class_bind_template_child(widget_class, ReinsReportPage, title);
  gtk_widget_class_bind_template_child(widget_class, ReinsReportPage, profile);
  gtk_widget_class_bind_template_child(widget_class, ReinsReportPage, explanation);
  gtk_widget_class_bind_template_child(widget_class, ReinsReportPage, counts);
  gtk_widget_class_bind_template_child(widget_class, ReinsReportPage, colouring);
  gtk_widget_class_bind_template_child(widget_class, ReinsReportPage, stack);
  gtk_widget_class_bind_template_callback(widget_class, on_colouring_chosen);
  gtk_widget_class_bind_template_callback(widget_class, show_counts);
}

static void
reins_report_page_init(ReinsReportPage *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}

ReinsReportPage *
reins_report_page_new(ReinsWindow *window)
{
  ReinsReportPage *self = g_object_new(REINS_TYPE_REPORT_PAGE, NULL);
  for (ReinsTable table = REINS_VERTICES; table <= REINS_ARCS; table++) {
    self->tables[table] = reins_report_table_new(window, table);
    gtk_stack_add_titled(self->stack, GTK_WIDGET(self->tables[table]), NULL,
                         table == REINS_ARCS ? _("Edges") : _("States"));
  }
  self->action = g_object_ref(g_action_map_lookup_action(G_ACTION_MAP(window), "colour-by"));
  g_signal_connect_object(self->action, "notify::state", G_CALLBACK(follow_colouring), self,
                          G_CONNECT_SWAPPED);
  list_colourings(self);
  return self;
}
