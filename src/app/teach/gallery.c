/* The examples, each as a card with its drawing and what to notice. */
#include "app/teach/gallery.h"

#include "app/teach/figure-image.h"
#include "app/widgets/messages.h"
#include "teach/examples.h"

#include <glib/gi18n.h>

#define THUMBNAIL_WIDTH 180
#define THUMBNAIL_HEIGHT 120
#define MOST_PER_ROW 4
#define JOB "reins-job"

static gpointer
draw_thumbnail(gpointer input, ReinsProgress *progress, GError **error)
{
  const ReinsExample *example = input;
  g_autoptr(ReinsSystem) system = reins_example_load(example, error);
  if (!system)
    return NULL;
  ReinsSide side;
  ReinsQuestion question = reins_example_question(system, &side);
  g_autoptr(ReinsAnalysis) analysis = reins_analysis_new_for_side(system, side, NULL);
  g_autoptr(ReinsGeometry) geometry = reins_geometry_new(system, NULL);
  g_autoptr(ReinsAnswer) answer = reins_solve(analysis, &question, NULL, NULL);
  return reins_system_figure(geometry, &(ReinsFindings){REINS_SHOW_USUAL & ~REINS_SHOW_NOTES,
                                                        analysis, answer ? answer->selection : NULL,
                                                        .verdict = answer ? answer->verdict : NULL,
                                                        .whole = question.whole});
}

static void
on_thumbnail_drawn(gpointer image, gpointer input, gpointer figure, const GError *error)
{
  reins_figure_image_set(image, figure);
}

static void
slot_free(gpointer slot)
{
  reins_job_abandon(slot);
  g_free(slot);
}

static GtkWidget *
make_thumbnail(const ReinsExample *example)
{
  static const ReinsJobType type = {draw_thumbnail, on_thumbnail_drawn, NULL,
                                    (GDestroyNotify)reins_figure_unref};
  GtkWidget *image = reins_figure_image_new();
  gtk_widget_set_size_request(image, THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT);
  /* Translators: a noun: what a screen reader calls an example's picture. */
  gtk_accessible_update_property(GTK_ACCESSIBLE(image), GTK_ACCESSIBLE_PROPERTY_LABEL, _("Drawing"),
                                 -1);
  ReinsJob **slot = g_new0(ReinsJob *, 1);
  g_object_set_data_full(G_OBJECT(image), JOB, slot, slot_free);
  reins_job_start(slot, &type, (gpointer)example, image);
  return image;
}

static void
leave_for(GtkWidget *button, const char *action, GVariant *parameter)
{
  GtkWindow *gallery = GTK_WINDOW(gtk_widget_get_root(button));
  GtkWindow *window = gtk_window_get_transient_for(gallery);
  gtk_window_destroy(gallery);
  g_action_group_activate_action(G_ACTION_GROUP(window), action, parameter);
}

static void
on_card_clicked(GtkWidget *card, const ReinsExample *example)
{
  leave_for(card, "open-example", g_variant_new_string(example->id));
}

static void
on_new_exercise(GtkWidget *button)
{
  leave_for(button, "new-exercise", NULL);
}

static GtkWidget *
make_label(const char *text, const char *style)
{
  GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "xalign", 0.0,
                                  "max-width-chars", 20, NULL);
  gtk_widget_add_css_class(label, style);
  return label;
}

static GtkWidget *
make_card(const ReinsExample *example)
{
  GtkWidget *box = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 4,
                                "margin-top", 10, "margin-bottom", 10, "margin-start", 10,
                                "margin-end", 10, NULL);
  gtk_box_append(GTK_BOX(box), make_thumbnail(example));
  gtk_box_append(GTK_BOX(box), make_label(_(example->title), "heading"));
  gtk_box_append(GTK_BOX(box), make_label(_(example->notice), "caption"));

  GtkWidget *card = g_object_new(GTK_TYPE_BUTTON, "child", box, NULL);
  gtk_widget_add_css_class(card, "card");
  gtk_accessible_update_property(GTK_ACCESSIBLE(card), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                 _(example->title), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 _(example->notice), -1);
  g_signal_connect(card, "clicked", G_CALLBACK(on_card_clicked), (gpointer)example);
  return g_object_new(GTK_TYPE_FLOW_BOX_CHILD, "child", card, "focusable", FALSE, NULL);
}

void
reins_show_gallery(ReinsWindow *window)
{
  g_autoptr(GtkBuilder) builder =
      gtk_builder_new_from_resource("/io/github/reins/Reins/teach/teach-gallery.ui");
  GtkWindow *gallery = GTK_WINDOW(gtk_builder_get_object(builder, "gallery"));
  GtkBox *groups = GTK_BOX(gtk_builder_get_object(builder, "groups"));
  GtkFlowBox *cards = NULL;
  guint count;
  const ReinsExample *examples = reins_examples(&count);
  for (guint i = 0; i < count; i++) {
    if (i == 0 || !g_str_equal(examples[i].group, examples[i - 1].group)) {
      cards = g_object_new(GTK_TYPE_FLOW_BOX, "selection-mode", GTK_SELECTION_NONE, "homogeneous",
                           TRUE, "max-children-per-line", MOST_PER_ROW, "column-spacing", 6,
                           "row-spacing", 6, "margin-bottom", 12, NULL);
      gtk_accessible_update_property(GTK_ACCESSIBLE(cards), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                     _(examples[i].group), -1);
      gtk_box_append(groups, make_label(_(examples[i].group), "title-4"));
      gtk_box_append(groups, GTK_WIDGET(cards));
    }
    GtkWidget *card = make_card(&examples[i]);
    gtk_flow_box_append(cards, card);
    if (i == 0)
      gtk_window_set_focus(gallery, gtk_widget_get_first_child(card));
  }
  g_signal_connect(gtk_builder_get_object(builder, "new_exercise"), "clicked",
                   G_CALLBACK(on_new_exercise), NULL);
  gtk_window_set_transient_for(gallery, GTK_WINDOW(window));
  reins_dialog_fit_parent(gallery);
  gtk_window_present(gallery);
}
