#include "app/teach/figure-image.h"

#include "app/viewer/viewer.h"
#include "figure/paint.h"

#define FIGURE "reins-figure"
#define SHEET_MARGIN 20
#define MOST_SHEET_SCALE 1.8

static void
draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer is_sheet)
{
  if (is_sheet) {
    reins_paint_set_ink(cr, reins_theme_palette(), REINS_INK_PAPER, 1);
    cairo_paint(cr);
  }
  const ReinsFigure *figure = g_object_get_data(G_OBJECT(area), FIGURE);
  if (!figure || reins_box_is_empty(figure->box))
    return;
  ReinsPoint size = reins_box_size(figure->box), centre = reins_box_centre(figure->box);
  int margins = is_sheet ? 2 * SHEET_MARGIN : 0;
  double scale = fmin(is_sheet ? MOST_SHEET_SCALE : 1,
                      fmin(MAX(width - margins, 1) / size.x, MAX(height - margins, 1) / size.y));
  cairo_translate(cr, width / 2.0, height / 2.0);
  cairo_scale(cr, scale, scale);
  cairo_translate(cr, -centre.x, -centre.y);
  reins_paint_figure(cr, figure, &(ReinsPainter){reins_theme_palette()});
}

GtkWidget *
reins_figure_image_new(void)
{
  GtkWidget *image =
      g_object_new(GTK_TYPE_DRAWING_AREA, "accessible-role", GTK_ACCESSIBLE_ROLE_IMG, NULL);
  gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(image), draw, NULL, NULL);
  g_signal_connect_object(adw_style_manager_get_default(), "notify::dark",
                          G_CALLBACK(gtk_widget_queue_draw), image, G_CONNECT_SWAPPED);
  return image;
}

GtkWidget *
reins_figure_sheet_new(void)
{
  GtkWidget *sheet = reins_figure_image_new();
  gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(sheet), draw, GINT_TO_POINTER(TRUE), NULL);
  return sheet;
}

void
reins_figure_image_set(GtkWidget *image, const ReinsFigure *figure)
{
  g_object_set_data_full(G_OBJECT(image), FIGURE, figure ? reins_figure_ref(figure) : NULL,
                         (GDestroyNotify)reins_figure_unref);
  gtk_widget_queue_draw(image);
}
