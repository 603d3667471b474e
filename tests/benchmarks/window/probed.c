/* The editor with probes. It prints a line for each event: the monotonic time in seconds, a word,
 * and a value.
 *
 *   busy MS      the main thread went this long without looking for input
 *   frame MS     all the main thread's work for a frame: events, layout and painting
 *   verdict MS   from the start of an edit to the end of the frame that shows its verdicts
 *   lag N        and how many frames that was
 *   drawn, answered   a frame ended with a drawing, or an answer, after having none
 *   picked X Y   where the picked vertex is in the window */
#include "app/application.h"
#include "app/window/window.h"
#include "base/process.h"

#include <stdio.h>

static ReinsWindow *window;
static gint64 awake_since, counted_until, frame_work, edit_start;
static gint64 frames_since_edit;
static gboolean has_rendered, was_drawn, was_answered;

static void
report(const char *word, gint64 microseconds)
{
  printf("%f %s %.3f\n", (double)g_get_monotonic_time() / G_USEC_PER_SEC, word,
         (double)microseconds / 1000);
}

static int
timed_poll(GPollFD *fds, guint count, int timeout)
{
  gint64 now = g_get_monotonic_time();
  if (awake_since && now - awake_since > 1000)
    report("busy", now - awake_since);
  frame_work += awake_since ? now - counted_until : 0;
  fflush(stdout);
  int ready = g_poll(fds, count, timeout);
  awake_since = counted_until = g_get_monotonic_time();
  return ready;
}

static void
report_pick(ReinsViewer *viewer)
{
  ReinsDocument *document = reins_window_get_document(window);
  ReinsItem item = reins_item_set_single(reins_document_get_picks(document));
  if (item.table != REINS_VERTICES || item.index == REINS_NONE)
    return;
  ReinsPoint pixel = reins_viewport_to_pixel(
      reins_viewer_get_viewport(viewer),
      reins_system_position(reins_document_get_system(document), item.index));
  ReinsPoint border;
  gtk_native_get_surface_transform(GTK_NATIVE(window), &border.x, &border.y);
  gtk_widget_translate_coordinates(GTK_WIDGET(viewer), GTK_WIDGET(window), pixel.x, pixel.y,
                                   &pixel.x, &pixel.y);
  printf("%f picked %.0f %.0f\n", (double)g_get_monotonic_time() / G_USEC_PER_SEC,
         pixel.x + border.x, pixel.y + border.y);
}

static gboolean
on_render(GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer data)
{
  has_rendered = TRUE;
  return TRUE;
}

/* The frame clock also ticks when nothing has changed. Those ticks are not frames. */
static void
on_painted(void)
{
  if (!has_rendered)
    return;
  has_rendered = FALSE;
  gint64 now = g_get_monotonic_time();
  ReinsSolverSession *session = reins_window_get_session(window);
  ReinsViewer *viewer = reins_canvas_get_viewer(reins_window_get_canvas(window));
  gboolean is_drawn = reins_viewer_get_figure(viewer)->shapes->len > 0,
           is_answered = reins_solver_session_get_answer(session) != NULL;
  report("frame", frame_work + now - counted_until);
  if (is_drawn && !was_drawn)
    report("drawn", 0);
  if (is_answered && !was_answered)
    report("answered", 0);
  frames_since_edit++;
  if (edit_start && reins_solver_session_get_analysis(session)) {
    report("verdict", now - edit_start);
    report("lag", 1000 * frames_since_edit);
    edit_start = 0;
  }
  report_pick(viewer);
  was_drawn = is_drawn;
  was_answered = is_answered;
  counted_until = now;
  frame_work = 0;
}

static void
on_edit(void)
{
  edit_start = awake_since;
  frames_since_edit = 0;
}

static void
on_realize(GtkWidget *widget)
{
  g_signal_add_emission_hook(g_signal_lookup("render", GDK_TYPE_SURFACE), 0, on_render, NULL, NULL);
  g_signal_connect(gtk_widget_get_frame_clock(widget), "after-paint", G_CALLBACK(on_painted), NULL);
}

static void
on_window_added(GtkApplication *application, GtkWindow *added)
{
  if (window || !REINS_IS_WINDOW(added))
    return;
  window = REINS_WINDOW(added);
  g_signal_connect_after(window, "realize", G_CALLBACK(on_realize), NULL);
  g_signal_connect(reins_window_get_document(window), "changed", G_CALLBACK(on_edit), NULL);
}

int
main(int argc, char **argv)
{
  reins_process_init();
  g_main_context_set_poll_func(NULL, timed_poll);
  g_autoptr(ReinsApplication) application = reins_application_new();
  g_signal_connect(application, "window-added", G_CALLBACK(on_window_added), NULL);
  return g_application_run(G_APPLICATION(application), argc, argv);
}
