#include "app/report/legend-bar.h"

#include "app/teach/figure-image.h"

#include <glib/gi18n.h>

#define SAMPLE_HALF 8
#define ARROW_LENGTH 34

static GtkWidget *
make_sample(const ReinsStyle *style)
{
  g_autoptr(ReinsFigure) figure = reins_figure_new();
  ReinsBezier line = reins_bezier_bowed((ReinsPoint){0, 0}, (ReinsPoint){ARROW_LENGTH, 0}, 0, 0);
  gboolean is_arrow = style->fill == REINS_INK_NONE;
  if (is_arrow)
    reins_figure_add_arrow(figure, style, REINS_NO_ITEM, &line);
  else
    reins_figure_add_node(figure, style, REINS_NO_ITEM,
                          &(ReinsOutline){{0, 0}, {SAMPLE_HALF, SAMPLE_HALF}, SAMPLE_HALF}, NULL);
  GtkWidget *image = reins_figure_image_new();
  reins_figure_image_set(image, figure);
  gtk_widget_set_size_request(image, (int)reins_box_size(figure->box).x,
                              (int)reins_box_size(figure->box).y);
  return image;
}

static void
add_key(GtkWidget *keys, const ReinsStyle *style, const char *text)
{
  GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 4);
  if (style)
    gtk_box_append(GTK_BOX(box), make_sample(style));
  gtk_box_append(GTK_BOX(box), g_object_new(GTK_TYPE_LABEL, "label", text, "ellipsize",
                                            PANGO_ELLIPSIZE_END, NULL));
  gtk_box_append(GTK_BOX(keys), box);
}

void
reins_legend_bar_show(GtkWidget *bar, const ReinsMarks *marks, const char *notice)
{
  GtkWidget *keys = gtk_widget_get_first_child(bar);
  while (gtk_widget_get_first_child(keys))
    gtk_box_remove(GTK_BOX(keys), gtk_widget_get_first_child(keys));
  ReinsLegend legend = marks ? reins_marks_legend(marks) : (ReinsLegend){0};
  for (guint i = 0; i < legend.count; i++)
    add_key(keys, legend.keys[i].style, legend.keys[i].label);
  if (!marks)
    add_key(keys, NULL, notice);
}

GtkWidget *
reins_legend_bar_new(void)
{
  GtkWidget *bar = g_object_new(GTK_TYPE_BOX, "visible", FALSE, "accessible-role",
                                GTK_ACCESSIBLE_ROLE_GROUP, NULL);
  gtk_accessible_update_property(GTK_ACCESSIBLE(bar), GTK_ACCESSIBLE_PROPERTY_LABEL, _("Legend"),
                                 -1);
  gtk_widget_set_css_classes(bar, (const char *[]){"colour-legend", "view", NULL});
  gtk_box_append(GTK_BOX(bar), g_object_new(GTK_TYPE_BOX, "spacing", 14, "hexpand", TRUE, NULL));
  const char *label = _("Remove the Colours");
  GtkWidget *close =
      g_object_new(GTK_TYPE_BUTTON, "icon-name", "window-close-symbolic", "has-frame", FALSE,
                   "focus-on-click", FALSE, "tooltip-text", label, NULL);
  gtk_accessible_update_property(GTK_ACCESSIBLE(close), GTK_ACCESSIBLE_PROPERTY_LABEL, label, -1);
  gtk_actionable_set_detailed_action_name(GTK_ACTIONABLE(close), "win.colour-by::none");
  gtk_box_append(GTK_BOX(bar), close);
  return bar;
}
