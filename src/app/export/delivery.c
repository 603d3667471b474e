#include "app/export/delivery.h"

#include "app/explore/explore.h"
#include "app/export/target.h"
#include "app/widgets/chooser.h"
#include "app/widgets/messages.h"
#include "export/compose.h"
#include "export/write.h"

#include <glib/gi18n.h>

#define COURIER "reins-export-courier"
#define WAITING_ORDER "reins-export-order"
/* Other programs choke on a much larger pasted image. */
#define MOST_COPIED_PIXELS 2.5e7

typedef struct {
  ReinsJob *file_job, *copy_job;
  char *last_path;
} Courier;

typedef struct {
  ReinsExportRequest *request;
  ReinsExportOptions options;
  char *path;
  GPtrArray *warnings;
  /* For the main thread alone. */
  ReinsWindow *window;
  void (*on_chosen)(GtkWidget *asker);
} Order;

static Courier *
courier_of(ReinsWindow *window)
{
  return g_object_get_data(G_OBJECT(window), COURIER);
}

static void
courier_free(gpointer data)
{
  g_free(((Courier *)data)->last_path);
  g_free(data);
}

static void
on_closing(ReinsWindow *window)
{
  reins_job_abandon(&courier_of(window)->file_job);
  reins_job_abandon(&courier_of(window)->copy_job);
}

void
reins_delivery_install(ReinsWindow *window)
{
  g_object_set_data_full(G_OBJECT(window), COURIER, g_new0(Courier, 1), courier_free);
  g_signal_connect(window, "closing", G_CALLBACK(on_closing), NULL);
}

ReinsExportRequest *
reins_window_make_export_request(ReinsWindow *window)
{
  ReinsSolverSession *session = reins_window_get_session(window);
  const ReinsAnalysis *analysis = reins_solver_session_get_analysis(session);
  const ReinsAnswer *answer = reins_solver_session_get_answer(session);
  const ReinsCurve *curve = reins_solver_session_get_curve(session);
  ReinsExportRequest *request =
      reins_export_request_new(reins_document_get_system(reins_window_get_document(window)));
  request->side = reins_solver_session_get_side(session);
  request->question = *reins_solver_session_get_question(session);
  request->has_question = TRUE;
  request->part = reins_explore_dup_neighbourhood(window);
  if (reins_question_takes_k(&request->question))
    request->panel_k = request->question.k;
  request->analysis = analysis ? reins_analysis_ref(analysis) : NULL;
  request->answer = answer ? reins_answer_ref(answer) : NULL;
  request->curve = curve && curve->status != REINS_STOPPED ? reins_curve_ref(curve) : NULL;
  return request;
}

static Order *
order_new(ReinsWindow *window, const ReinsExportRequest *request, const ReinsExportOptions *options)
{
  Order order = {reins_export_request_copy(request), *options, NULL,
                 g_ptr_array_new_with_free_func(g_free), window};
  return g_memdup2(&order, sizeof order);
}

static void
order_free(gpointer data)
{
  Order *order = data;
  reins_export_request_free(order->request);
  g_ptr_array_unref(order->warnings);
  g_free(order->path);
  g_free(order);
}

static void
report(GtkWidget *widget, Order *order, const char *success, const GError *error)
{
  if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED)) {
    reins_toast(widget, _("The export was cancelled"));
    return;
  }
  if (error) {
    reins_alert(widget, _("Could Not Export"), error->message);
    return;
  }
  reins_toast_with_remarks(widget, success, order->warnings);
}

static gpointer
write_file(gpointer input, ReinsProgress *progress, GError **error)
{
  Order *order = input;
  g_autoptr(GBytes) bytes =
      reins_export_render(order->request, &order->options, order->warnings, progress, error);
  reins_write_bytes(bytes, order->path, error);
  return NULL;
}

static void
on_file_written(gpointer window, gpointer input, gpointer result, const GError *error)
{
  g_autofree char *name = g_filename_display_basename(((Order *)input)->path);
  g_autofree char *success = g_strdup_printf(_("Exported “%s”"), name);
  report(window, input, success, error);
}

/* An extension that was typed decides among figures. FALSE where the path cannot be used. */
static gboolean
settle_path(GtkWidget *asker, Order *order, const char *typed)
{
  ReinsExportFormat *format = &order->options.format, named;
  const char *extension = reins_export_formats[*format].extension;
  gboolean is_known = reins_export_format_of_path(typed, &named);
  gboolean agrees = is_known && g_str_equal(reins_export_formats[named].extension, extension);
  if (is_known && !agrees && reins_export_format_is_figure(named) &&
      reins_export_format_is_figure(*format) && order->options.view != REINS_EXPORT_SLIDES) {
    *format = named;
    agrees = TRUE;
  }
  order->path = reins_export_path(asker, typed, agrees ? NULL : extension);
  return order->path != NULL;
}

static void
on_path_chosen(GtkWidget *asker, const char *path)
{
  static const ReinsJobType type = {write_file, on_file_written, order_free};
  Order *order = g_object_get_data(G_OBJECT(asker), WAITING_ORDER);
  if (path && order && settle_path(asker, order, path)) {
    ReinsWindow *window = order->window;
    Courier *courier = courier_of(window);
    void (*on_chosen)(GtkWidget *) = order->on_chosen;
    g_free(courier->last_path);
    courier->last_path = g_strdup(order->path);
    reins_job_start(&courier->file_job, &type, g_object_steal_data(G_OBJECT(asker), WAITING_ORDER),
                    window);
    reins_window_watch_job(window, courier->file_job);
    if (on_chosen)
      on_chosen(asker);
    return;
  }
  g_object_set_data(G_OBJECT(asker), WAITING_ORDER, NULL);
}

static const char *
name_view(ReinsExportView view)
{
  static const char *const without_keys[] = {"programme", "lesson", "slides"};
  return view < REINS_EXPORT_PROGRAMME ? reins_export_view_keys[view]
                                       : without_keys[view - REINS_EXPORT_PROGRAMME];
}

/* "plant.pdf", "plant-comparison.svg", "plant-p2-links.csv" */
static char *
suggest_name(const ReinsOrigin *origin, const Order *order)
{
  g_autofree char *stem = reins_origin_get_stem(origin);
  ReinsExportFormat format = order->options.format;
  const char *extension = reins_export_formats[format].extension;
  if (reins_export_format_has(format, REINS_EXPORT_IS_REPORT))
    return g_strdup_printf("%s-report.%s", stem, extension);
  if (format == REINS_EXPORT_BREAK_EVEN)
    return g_strdup_printf("%s-%s-break-even.%s", stem,
                           reins_problem_key(order->request->question.problem), extension);
  if (!reins_export_format_is_figure(format))
    return g_strdup_printf(
        "%s-%s%s.%s", stem, reins_problem_key(order->request->question.problem),
        reins_export_format_has(format, REINS_EXPORT_STATES_PROBLEM) ? "" : "-links", extension);
  if (order->options.view == REINS_EXPORT_SYSTEM)
    return g_strdup_printf("%s.%s", stem, extension);
  return g_strdup_printf("%s-%s.%s", stem, name_view(order->options.view), extension);
}

void
reins_deliver_to_file(ReinsWindow *window, GtkWidget *asker, const ReinsExportRequest *request,
                      const ReinsExportOptions *options, void (*on_chosen)(GtkWidget *asker))
{
  Courier *courier = courier_of(window);
  if (g_object_get_data(G_OBJECT(asker), WAITING_ORDER))
    return;
  if (courier->file_job) {
    reins_toast(asker, _("The last export is still being written"));
    return;
  }
  Order *order = order_new(window, request, options);
  order->on_chosen = on_chosen;
  g_object_set_data_full(G_OBJECT(asker), WAITING_ORDER, order, order_free);

  const ReinsOrigin *origin = reins_document_get_origin(reins_window_get_document(window));
  g_autofree char *name = suggest_name(origin, order);
  GtkFileChooser *chooser =
      reins_chooser_new(asker, _("Export"), name,
                        courier->last_path ? courier->last_path : origin->path, on_path_chosen);
  reins_chooser_add_filter(chooser, _(reins_export_formats[options->format].filter_name),
                           reins_export_formats[options->format].extension);
  reins_chooser_add_filter(chooser, _("All files"), NULL);
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

static gboolean
is_tikz(const Order *order)
{
  return reins_export_format_has(order->options.format, REINS_EXPORT_IS_TEX);
}

/* Gives the bytes of TikZ, or of a PNG and then an SVG. */
static gpointer
render_copies(gpointer input, ReinsProgress *progress, GError **error)
{
  Order *order = input;
  ReinsPrintOptions print = order->options.print;
  ReinsSheet sheet;
  g_autoptr(ReinsFigure) figure =
      reins_export_figure(order->request, &order->options, order->warnings, progress, error);
  if (!figure || !reins_sheet_init(&sheet, figure, &print, error))
    return NULL;
  ReinsPoint pixels = reins_sheet_pixels(&sheet);
  double longer = fmax(pixels.x, pixels.y);
  double shrink = fmin(sqrt(MOST_COPIED_PIXELS / (pixels.x * pixels.y)), 16000 / longer);
  print.dpi = (guint)fmax(1, sheet.options.dpi * fmin(1, shrink));

  g_autoptr(GPtrArray) copies = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
  ReinsExportFormat formats[] = {is_tikz(order) ? order->options.format : REINS_EXPORT_PNG,
                                 REINS_EXPORT_SVG};
  for (int i = 0; i < (is_tikz(order) ? 1 : 2); i++) {
    GBytes *bytes = reins_render_figure(figure, formats[i], &print, i == 0 ? order->warnings : NULL,
                                        progress, error);
    if (!bytes)
      return NULL;
    g_ptr_array_add(copies, bytes);
  }
  return g_steal_pointer(&copies);
}

/* The dialog that is up, or else the window. */
static GtkWidget *
find_listener(ReinsWindow *window)
{
  g_autoptr(GList) toplevels = gtk_window_list_toplevels();
  for (GList *each = toplevels; each; each = each->next)
    if (ADW_IS_WINDOW(each->data) && gtk_widget_get_visible(each->data) &&
        gtk_window_get_transient_for(each->data) == GTK_WINDOW(window))
      return each->data;
  return GTK_WIDGET(window);
}

static void
on_copies_rendered(gpointer window, gpointer input, gpointer result, const GError *error)
{
  const GPtrArray *copies = result;
  GdkClipboard *clipboard = gtk_widget_get_clipboard(window);
  if (copies && is_tikz(input)) {
    gdk_clipboard_set_text(clipboard, g_bytes_get_data(copies->pdata[0], NULL));
  } else if (copies) {
    GdkContentProvider *each[] = {
        gdk_content_provider_new_for_bytes("image/png", copies->pdata[0]),
        gdk_content_provider_new_for_bytes("image/svg+xml", copies->pdata[1])};
    g_autoptr(GdkContentProvider) both = gdk_content_provider_new_union(each, G_N_ELEMENTS(each));
    gdk_clipboard_set_content(clipboard, both);
  }
  report(find_listener(window), input, is_tikz(input) ? _("TikZ code copied") : _("Figure copied"),
         error);
}

void
reins_deliver_to_clipboard(ReinsWindow *window, const ReinsExportRequest *request,
                           const ReinsExportOptions *options)
{
  static const ReinsJobType type = {render_copies, on_copies_rendered, order_free,
                                    (GDestroyNotify)g_ptr_array_unref};
  Courier *courier = courier_of(window);
  reins_job_start(&courier->copy_job, &type, order_new(window, request, options), window);
  reins_window_watch_job(window, courier->copy_job);
}
