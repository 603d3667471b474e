/* PDF and PNG, which are painted just as the canvas is. */
#include "config.h"

#include "export/writers.h"
#include "figure/paint.h"

#include <cairo-pdf.h>
#include <glib/gi18n.h>

#define PNG_HEADER_BYTES 33 /* the signature and the IHDR chunk */
#define METRES_PER_INCH 0.0254

typedef struct {
  GString *bytes;
  ReinsProgress *progress;
} Sink;

static cairo_status_t
sink_write(void *data, const unsigned char *bytes, unsigned int length)
{
  Sink *self = data;
  g_string_append_len(self->bytes, (const char *)bytes, length);
  return reins_progress_stopped(self->progress) ? CAIRO_STATUS_WRITE_ERROR : CAIRO_STATUS_SUCCESS;
}

static GBytes *
sink_finish(Sink *self, cairo_status_t status, GError **error)
{
  g_autoptr(GBytes) bytes = g_string_free_to_bytes(self->bytes);
  if (!reins_progress_check(self->progress, error))
    return NULL;
  if (status == CAIRO_STATUS_SUCCESS)
    return g_steal_pointer(&bytes);
  /* Translators: %s is the graphics library's reason, in English. */
  g_set_error(error, G_IO_ERROR, G_IO_ERROR_FAILED, _("The figure could not be painted: %s"),
              cairo_status_to_string(status));
  return NULL;
}

typedef struct {
  const ReinsFigure *figure;
  ReinsProgress *progress;
} Watcher;

/* A filter that accepts every shape, and tells how far the painting has got. */
static gboolean
report_shape(const ReinsShape *shape, gconstpointer data)
{
  const Watcher *watcher = data;
  gssize index = shape - reins_figure_shape(watcher->figure, 0);
  reins_progress_report(watcher->progress, _("Painting the figure"),
                        (double)index / watcher->figure->shapes->len);
  return TRUE;
}

/* @size is the surface's, in its own units. */
static cairo_status_t
paint_page(cairo_surface_t *surface, ReinsPoint size, gboolean on_paper, const ReinsSheet *sheet,
           const ReinsFigure *figure, ReinsProgress *progress)
{
  cairo_t *cr = cairo_create(surface);
  if (on_paper) {
    reins_paint_set_ink(cr, &sheet->palette, REINS_INK_PAPER, 1);
    cairo_paint(cr);
  }
  ReinsPoint units = reins_box_size(sheet->crop), centre = reins_box_centre(sheet->crop);
  double scale = fmin(size.x / units.x, size.y / units.y);
  cairo_translate(cr, size.x / 2, size.y / 2);
  cairo_scale(cr, scale, scale);
  cairo_translate(cr, -centre.x, -centre.y);
  reins_paint_figure(
      cr, figure,
      &(ReinsPainter){&sheet->palette, 0, progress, report_shape, &(Watcher){figure, progress}});
  reins_progress_report(progress, _("Writing the figure"), REINS_PROGRESS_UNKNOWN);
  cairo_status_t status = cairo_status(cr);
  cairo_destroy(cr);
  return status;
}

GBytes *
reins_pdf_render_layers(const ReinsSheet *sheet, const ReinsPageLayer *layers, guint count,
                        ReinsProgress *progress, GError **error)
{
  Sink sink = {g_string_new(NULL), progress};
  cairo_surface_t *surface =
      cairo_pdf_surface_create_for_stream(sink_write, &sink, sheet->size.x, sheet->size.y);
  /* pdfLaTeX warns of anything later. */
  cairo_pdf_surface_restrict_to_version(surface, CAIRO_PDF_VERSION_1_5);
  cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "Reins " REINS_VERSION);
  /* With no date, the same figure is always the same file. */
  cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, "");
  cairo_status_t status = CAIRO_STATUS_SUCCESS;
  for (guint i = 0; i < count && !status && !reins_progress_stopped(progress); i++) {
    ReinsSheet cropped = *sheet;
    cropped.crop = layers[i].crop;
    status = paint_page(surface, sheet->size, FALSE, &cropped, layers[i].figure, progress);
    if (i + 1 == count || layers[i + 1].page != layers[i].page)
      cairo_surface_show_page(surface);
  }
  cairo_surface_finish(surface);
  status = status ? status : cairo_surface_status(surface);
  cairo_surface_destroy(surface);
  return sink_finish(&sink, status, error);
}

GBytes *
reins_pdf_render(const ReinsSheet *sheet, const ReinsFigure *const *figures, guint count,
                 ReinsProgress *progress, GError **error)
{
  g_autofree ReinsPageLayer *layers = g_new(ReinsPageLayer, count);
  for (guint i = 0; i < count; i++)
    layers[i] = (ReinsPageLayer){figures[i], sheet->crop, i};
  return reins_pdf_render_layers(sheet, layers, count, progress, error);
}

static void
append_word(GString *bytes, guint32 word)
{
  word = GUINT32_TO_BE(word);
  g_string_append_len(bytes, (const char *)&word, sizeof word);
}

/* cairo writes no pHYs chunk, and without one other programs do not know the figure's size. */
static void
insert_resolution(GString *png, guint dpi)
{
  g_autoptr(GString) chunk = g_string_new(NULL);
  append_word(chunk, 9);
  g_string_append(chunk, "pHYs");
  for (int axis = 0; axis < 2; axis++)
    append_word(chunk, (guint32)round(dpi / METRES_PER_INCH));
  g_string_append_c(chunk, 1);

  guint32 crc = G_MAXUINT32;
  for (gsize i = sizeof(guint32); i < chunk->len; i++) {
    crc ^= (guchar)chunk->str[i];
    for (int bit = 0; bit < 8; bit++)
      crc = (crc >> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  append_word(chunk, ~crc);
  g_string_insert_len(png, PNG_HEADER_BYTES, chunk->str, (gssize)chunk->len);
}

GBytes *
reins_png_render(const ReinsSheet *sheet, ReinsProgress *progress, GError **error)
{
  Sink sink = {g_string_new(NULL), progress};
  ReinsPoint pixels = reins_sheet_pixels(sheet);
  gboolean on_paper = !sheet->options.transparent;
  cairo_surface_t *surface = cairo_image_surface_create(
      on_paper ? CAIRO_FORMAT_RGB24 : CAIRO_FORMAT_ARGB32, (int)pixels.x, (int)pixels.y);
  cairo_status_t status = paint_page(surface, pixels, on_paper, sheet, sheet->figure, progress);
  status = status ? status : cairo_surface_write_to_png_stream(surface, sink_write, &sink);
  cairo_surface_destroy(surface);
  if (!status)
    insert_resolution(sink.bytes, sheet->options.dpi);
  return sink_finish(&sink, status, error);
}
