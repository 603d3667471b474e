#include "app/export/preview.h"

#include "app/widgets/activity.h"
#include "export/compose.h"
#include "export/write.h"
#include "figure/paint.h"

#include <glib/gi18n.h>

/* In pixels. */
#define MARGIN 18
#define PAPER_BORDER 10
#define CHEQUER 8
#define MOST_SCALE 1.6
/* Beyond this, what is too small to see is simplified, as on the canvas. */
#define MOST_SHAPES_IN_FULL 3000

struct _ReinsExportPreview {
  GtkBox parent_instance;
  GtkDrawingArea *area;
  GtkLabel *measures, *notice;
  GtkWidget *notice_box;
  GtkImage *notice_icon;
  ReinsActivity *activity;

  ReinsExportRequest *request;
  ReinsExportOptions options;
  ReinsJob *job;
  cairo_surface_t *surface;
  double width;
  gboolean failed;
};

G_DEFINE_FINAL_TYPE(ReinsExportPreview, reins_export_preview, GTK_TYPE_BOX)

typedef struct {
  ReinsExportRequest *request;
  ReinsExportOptions options;
  ReinsPoint room;
  int device_scale;

  GPtrArray *warnings;
  char *measures;
  double width;
} Task;

static void
task_free(gpointer data)
{
  Task *task = data;
  g_clear_pointer(&task->request, reins_export_request_free);
  g_ptr_array_unref(task->warnings);
  g_free(task->measures);
  g_free(task);
}

static char *
describe_size(const ReinsSheet *sheet, ReinsExportFormat format)
{
  ReinsPoint size = reins_point_scale(sheet->size, 1 / REINS_POINTS_PER_MM),
             pixels = reins_sheet_pixels(sheet);
  g_autofree char *printed = g_strdup_printf(_("%s × %s mm"), reins_decimal(size.x, 0).text,
                                             reins_decimal(size.y, 0).text);
  g_autofree char *dots = g_strdup_printf(_("%s × %s pixels"), reins_decimal(pixels.x, 0).text,
                                          reins_decimal(pixels.y, 0).text);
  ReinsNumberText points = reins_decimal(floor(10 * reins_sheet_smallest_text(sheet)) / 10, 1);
  /* Translators: %s is a size in points. */
  g_autofree char *type = g_strdup_printf(_("smallest text %s pt"), points.text);
  return reins_export_format_has(format, REINS_EXPORT_HAS_PIXELS)
             ? g_strjoin(" · ", printed, dots, type, NULL)
             : g_strjoin(" · ", printed, type, NULL);
}

static void
paint_chequers(cairo_t *cr, ReinsPoint size)
{
  cairo_set_source_rgb(cr, 0.93, 0.93, 0.93);
  for (int row = 0; row * CHEQUER < size.y; row++)
    for (int column = row % 2; column * CHEQUER < size.x; column += 2)
      cairo_rectangle(cr, column * CHEQUER, row * CHEQUER, CHEQUER, CHEQUER);
  cairo_fill(cr);
}

static cairo_surface_t *
paint_sheet(const ReinsSheet *sheet, const Task *task, ReinsProgress *progress)
{
  ReinsPoint units = reins_box_size(sheet->crop);
  double inset = 2 * (MARGIN + PAPER_BORDER);
  double scale = fmin(MOST_SCALE, fmin(fmax(1, task->room.x - inset) / units.x,
                                       fmax(1, task->room.y - inset) / units.y));
  ReinsPoint size = {ceil(units.x * scale) + 2 * PAPER_BORDER,
                     ceil(units.y * scale) + 2 * PAPER_BORDER};
  cairo_surface_t *surface = cairo_image_surface_create(
      CAIRO_FORMAT_RGB24, (int)size.x * task->device_scale, (int)size.y * task->device_scale);
  cairo_surface_set_device_scale(surface, task->device_scale, task->device_scale);
  cairo_t *cr = cairo_create(surface);
  reins_paint_set_ink(cr, &sheet->palette, REINS_INK_PAPER, 1);
  cairo_paint(cr);
  if (sheet->options.transparent &&
      reins_export_format_has(task->options.format, REINS_EXPORT_HAS_BACKGROUND))
    paint_chequers(cr, size);
  cairo_translate(cr, PAPER_BORDER, PAPER_BORDER);
  cairo_scale(cr, scale, scale);
  cairo_translate(cr, -sheet->crop.least.x, -sheet->crop.least.y);
  gboolean in_full = sheet->figure->shapes->len <= MOST_SHAPES_IN_FULL;
  reins_paint_figure(
      cr, sheet->figure,
      &(ReinsPainter){&sheet->palette, in_full ? 0 : scale * task->device_scale, progress});
  cairo_destroy(cr);
  return surface;
}

/* A figure that is past a format's limit gives both a surface and an error. */
static gpointer
render(gpointer input, ReinsProgress *progress, GError **error)
{
  Task *task = input;
  ReinsSheet sheet;
  reins_progress_report(progress, _("Drawing the preview"), REINS_PROGRESS_UNKNOWN);
  g_autoptr(ReinsFigure) figure =
      reins_export_figure(task->request, &task->options, task->warnings, progress, error);
  if (!figure || !reins_sheet_init(&sheet, figure, &task->options.print, error))
    return NULL;
  task->measures = describe_size(&sheet, task->options.format);
  task->width = sheet.size.x / REINS_POINTS_PER_MM;
  cairo_surface_t *surface = paint_sheet(&sheet, task, progress);
  if (reins_progress_check(progress, error))
    reins_review_sheet(&sheet, task->options.format, task->warnings, error);
  return surface;
}

static ReinsPoint
room_of(ReinsExportPreview *self)
{
  return (ReinsPoint){gtk_widget_get_width(GTK_WIDGET(self->area)),
                      gtk_widget_get_height(GTK_WIDGET(self->area))};
}

static void
show_notice(ReinsExportPreview *self, const char *text)
{
  gtk_label_set_text(self->notice, text);
  gtk_widget_set_visible(self->notice_box, *text != 0);
  gtk_image_set_from_icon_name(self->notice_icon,
                               self->failed ? "dialog-error-symbolic" : "dialog-warning-symbolic");
  gtk_widget_set_css_classes(GTK_WIDGET(self->notice_icon),
                             (const char *[]){self->failed ? "error" : "warning", NULL});
}

static void
on_rendered(gpointer owner, gpointer input, gpointer surface, const GError *error)
{
  ReinsExportPreview *self = owner;
  Task *task = input;
  gboolean cancelled = g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  /* A cancelled solve leaves an unproven answer in the request, which must not be exported. */
  if (!cancelled)
    reins_export_preview_set_request(self, g_steal_pointer(&task->request));
  self->failed = error && !cancelled;
  self->width = task->width;
  g_clear_pointer(&self->surface, cairo_surface_destroy);
  self->surface = surface && !cancelled ? cairo_surface_reference(surface) : NULL;
  gtk_widget_queue_draw(GTK_WIDGET(self->area));

  g_ptr_array_add(task->warnings, NULL);
  g_autofree char *warnings = g_strjoinv("\n", (char **)task->warnings->pdata);
  show_notice(self, cancelled ? _("The preview was cancelled.")
                    : error   ? error->message
                              : warnings);
  gtk_label_set_text(self->measures, task->measures ? task->measures : "");
  g_signal_emit_by_name(self, "settled");
  if (self->surface && !self->job && reins_point_distance(task->room, room_of(self)) > 0)
    reins_export_preview_show(self, &self->options);
}

void
reins_export_preview_show(ReinsExportPreview *self, const ReinsExportOptions *options)
{
  static const ReinsJobType type = {render, on_rendered, task_free,
                                    (GDestroyNotify)cairo_surface_destroy};
  self->options = *options;
  Task task = {reins_export_request_copy(self->request), *options, room_of(self),
               gtk_widget_get_scale_factor(GTK_WIDGET(self)),
               g_ptr_array_new_with_free_func(g_free)};
  reins_job_start(&self->job, &type, g_memdup2(&task, sizeof task), self);
  reins_activity_watch(self->activity, self->job);
}

/* Work under way is left to finish, since it may be a long solve. It then paints again. */
static void
on_resize(ReinsExportPreview *self)
{
  if (self->surface && !self->job)
    reins_export_preview_show(self, &self->options);
}

static void
draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  cairo_surface_t *surface = ((ReinsExportPreview *)data)->surface;
  if (!surface)
    return;
  double device_scale, unused;
  cairo_surface_get_device_scale(surface, &device_scale, &unused);
  ReinsPoint size = {cairo_image_surface_get_width(surface) / device_scale,
                     cairo_image_surface_get_height(surface) / device_scale};
  cairo_translate(cr, round((width - size.x) / 2), round((height - size.y) / 2));
  for (int spread = 3; spread > 0; spread--) {
    cairo_set_source_rgba(cr, 0, 0, 0, 0.12 / (spread * spread));
    cairo_rectangle(cr, -spread, -spread + (spread > 1), size.x + 2 * spread, size.y + 2 * spread);
    cairo_fill(cr);
  }
  cairo_set_source_surface(cr, surface, 0, 0);
  cairo_paint(cr);
}

void
reins_export_preview_set_request(ReinsExportPreview *self, ReinsExportRequest *request)
{
  g_clear_pointer(&self->request, reins_export_request_free);
  self->request = request;
}

const ReinsExportRequest *
reins_export_preview_get_request(ReinsExportPreview *self)
{
  return self->request;
}

gboolean
reins_export_preview_has_failed(ReinsExportPreview *self)
{
  return self->failed;
}

double
reins_export_preview_get_width(ReinsExportPreview *self)
{
  return self->width;
}

static void
reins_export_preview_unrealize(GtkWidget *widget)
{
  reins_job_abandon(&REINS_EXPORT_PREVIEW(widget)->job);
  GTK_WIDGET_CLASS(reins_export_preview_parent_class)->unrealize(widget);
}

static void
reins_export_preview_dispose(GObject *object)
{
  ReinsExportPreview *self = REINS_EXPORT_PREVIEW(object);
  reins_job_abandon(&self->job);
  g_clear_pointer(&self->surface, cairo_surface_destroy);
  g_clear_pointer(&self->request, reins_export_request_free);
  G_OBJECT_CLASS(reins_export_preview_parent_class)->dispose(object);
}

static void
reins_export_preview_class_init(ReinsExportPreviewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = reins_export_preview_dispose;
  widget_class->unrealize = reins_export_preview_unrealize;
  g_signal_new("settled", REINS_TYPE_EXPORT_PREVIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
               G_TYPE_NONE, 0);
  g_type_ensure(REINS_TYPE_ACTIVITY);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/io/github/reins/Reins/export-preview.ui");
  gtk_widget_class_bind_template_child(widget_class, ReinsExportPreview, area);
  gtk_widget_class_bind_template_child(widget_class, ReinsExportPreview, measures);
  gtk_widget_class_bind_template_child(widget_class, ReinsExportPreview, notice);
  gtk_widget_class_bind_template_child(widget_class, ReinsExportPreview, notice_box);
  gtk_widget_class_bind_template_child(widget_class, ReinsExportPreview, notice_icon);
  gtk_widget_class_bind_template_child(widget_class, ReinsExportPreview, activity);
  gtk_widget_class_bind_template_callback(widget_class, on_resize);
}

static void
reins_export_preview_init(ReinsExportPreview *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_drawing_area_set_draw_func(self->area, draw, self, NULL);
}
