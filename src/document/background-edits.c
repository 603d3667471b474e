#include "document/background-edits.h"

#include "document/job.h"
#include "figure/drawing/conventions.h"
#include "layout/adjust.h"

#include <glib/gi18n.h>

#define HURRY_MILLISECONDS 40

struct _ReinsBackgroundEdits {
  GObject parent;
  ReinsDocument *document;
  ReinsJob *job;
  GQueue waiting;        /* of Request, behind the job */
  gboolean is_finishing; /* while the document takes the job's result */
  ReinsPoint room;
};

typedef struct {
  ReinsSystem *system; /* NULL until it starts */
  ReinsItemSet *picks;
  const char *label; /* NULL for the first layout */
  ReinsLayoutMode mode;
  ReinsLayoutGoal goal;
  gboolean only_picks;
  double factor; /* of distances, where it tightens or loosens; or else 0 */
  ReinsEditFunc edit;
  gpointer data;
  GDestroyNotify free_data;
} Request;

enum {
  STARTED,
  TROUBLE,
  N_SIGNALS
};
static guint signals[N_SIGNALS];

G_DEFINE_FINAL_TYPE(ReinsBackgroundEdits, reins_background_edits, G_TYPE_OBJECT)

static void start_next(ReinsBackgroundEdits *self);

static void
request_free(gpointer data)
{
  Request *request = data;
  g_clear_pointer(&request->system, reins_system_unref);
  g_clear_pointer(&request->picks, reins_item_set_free);
  if (request->free_data)
    request->free_data(request->data);
  g_free(request);
}

static ReinsSystem *
move_vertices(const Request *request, ReinsProgress *progress, GError **error)
{
  const ReinsSystem *system = request->system;
  g_autofree guint8 *moves =
      request->only_picks ? reins_item_set_mark(request->picks, system, REINS_VERTICES) : NULL;
  if (request->factor > 0)
    return reins_layout_scale(system, moves, request->factor, progress, error);
  return moves ? reins_layout_part(system, moves, request->goal.style, progress, error)
               : reins_layout_for(system, request->mode, &request->goal, progress, error);
}

/* A layout can give both a result and an error. */
static gpointer
work(gpointer input, ReinsProgress *progress, GError **error)
{
  const Request *request = input;
  if (!request->edit)
    return move_vertices(request, progress, error);

  reins_progress_report(progress, request->label, REINS_PROGRESS_UNKNOWN);
  g_autoptr(ReinsSystem) edited = reins_system_copy(request->system);
  if (!request->edit(edited, request->picks, request->data, progress, error) ||
      reins_progress_stopped(progress))
    return NULL;
  return reins_system_is_placed(edited)
             ? g_steal_pointer(&edited)
             : reins_layout_for(edited, request->mode, &request->goal, progress, error);
}

static void
put_layout_first(ReinsBackgroundEdits *self, ReinsLayoutMode mode)
{
  g_queue_push_head(&self->waiting, g_memdup2(&(Request){.mode = mode}, sizeof(Request)));
}

static void
done(gpointer owner, gpointer input, gpointer result, const GError *error)
{
  ReinsBackgroundEdits *self = owner;
  const Request *request = input;
  /* Without Graphviz, a drawing is better left as it is than arranged plainly. */
  gboolean keeps_drawing = error && request->mode == REINS_LAYOUT_ALL &&
                           !g_error_matches(error, G_IO_ERROR, G_IO_ERROR_TIMED_OUT);

  self->is_finishing = TRUE;
  if (!request->label && !result)
    put_layout_first(self, REINS_LAYOUT_MISSING_PLAIN);
  else if (!request->label)
    reins_document_place(self->document, result);
  else if (result && !keeps_drawing &&
           reins_document_commit(self->document, request->label, result) && request->edit)
    reins_document_set_picks(self->document, reins_item_set_new_added(result, request->system));
  self->is_finishing = FALSE;
  start_next(self);

  if (error) {
    g_autofree char *message =
        g_strdup_printf(!result ? "%s"
                        /* Translators: %s is the cause, from Graphviz. */
                        : keeps_drawing ? _("%s. Nothing was moved.")
                                        : _("%s. A plainer layout is shown."),
                        error->message);
    g_signal_emit(self, signals[TROUBLE], 0, message);
  }
}

static void
start_next(ReinsBackgroundEdits *self)
{
  static const ReinsJobType type = {work, done, request_free, (GDestroyNotify)reins_system_unref};
  if (self->job || g_queue_is_empty(&self->waiting))
    return;
  Request *request = g_queue_pop_head(&self->waiting);
  request->system = reins_system_ref(reins_document_get_system(self->document));
  request->goal.room = self->room;
  reins_job_start(&self->job, &type, request, self);
  g_signal_emit(self, signals[STARTED], 0, self->job);
}

/* The edits ahead of it only add rows, so the picks of this moment stay valid. */
static void
enqueue(ReinsBackgroundEdits *self, Request request)
{
  request.picks = reins_item_set_copy(reins_document_get_picks(self->document));
  g_queue_push_tail(&self->waiting, g_memdup2(&request, sizeof request));
  start_next(self);
}

static void
abandon_all(ReinsBackgroundEdits *self)
{
  reins_job_abandon(&self->job);
  g_queue_clear_full(&self->waiting, request_free);
}

static void
on_changed(ReinsBackgroundEdits *self)
{
  if (self->is_finishing)
    return;
  gboolean interrupted = self->job != NULL;
  abandon_all(self);
  if (!reins_document_is_editable(self->document)) {
    put_layout_first(self, REINS_LAYOUT_MISSING);
    start_next(self);
  } else if (interrupted) {
    g_signal_emit(self, signals[TROUBLE], 0, _("Your edit cancelled the work in the background."));
  }
}

static void
reins_background_edits_dispose(GObject *object)
{
  ReinsBackgroundEdits *self = REINS_BACKGROUND_EDITS(object);
  abandon_all(self);
  g_clear_object(&self->document);
  G_OBJECT_CLASS(reins_background_edits_parent_class)->dispose(object);
}

static void
reins_background_edits_class_init(ReinsBackgroundEditsClass *class)
{
  G_OBJECT_CLASS(class)->dispose = reins_background_edits_dispose;
  signals[STARTED] = g_signal_new("started", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
  signals[TROUBLE] = g_signal_new("trouble", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
reins_background_edits_init(ReinsBackgroundEdits *self)
{
  self->room = REINS_USUAL_GOAL.room;
}

ReinsBackgroundEdits *
reins_background_edits_new(ReinsDocument *document)
{
  ReinsBackgroundEdits *self = g_object_new(REINS_TYPE_BACKGROUND_EDITS, NULL);
  self->document = g_object_ref(document);
  g_signal_connect_object(document, "changed", G_CALLBACK(on_changed), self, G_CONNECT_SWAPPED);
  return self;
}

void
reins_background_edits_set_room(ReinsBackgroundEdits *self, ReinsPoint room)
{
  self->room = room;
}

/* Picking everything is as good as picking nothing. Stubs have no place of their own. */
static gboolean
has_picked_part(ReinsBackgroundEdits *self)
{
  const ReinsSystem *system = reins_document_get_system(self->document);
  g_autofree guint8 *picked =
      reins_item_set_mark(reins_document_get_picks(self->document), system, REINS_VERTICES);
  g_autofree guint *stub = reins_find_stubs(system);
  guint n_picked = 0, n_others = 0;
  for (guint v = 0; v < reins_system_n_vertices(system); v++) {
    n_picked += stub[v] == REINS_NONE && picked[v];
    n_others += stub[v] == REINS_NONE && !picked[v];
  }
  return n_picked >= 2 && n_others > 0;
}

static void
enqueue_arranging(ReinsBackgroundEdits *self, ReinsLayoutStyle style, gboolean only_picks)
{
  enqueue(self, (Request){.label = only_picks ? _("Arrange Selection") : REINS_ARRANGE_LABEL,
                          .mode = REINS_LAYOUT_ALL,
                          .goal.style = style,
                          .only_picks = only_picks});
}

void
reins_background_edits_arrange(ReinsBackgroundEdits *self)
{
  enqueue_arranging(self, REINS_LAYOUT_BEST, FALSE);
}

void
reins_background_edits_arrange_selection(ReinsBackgroundEdits *self)
{
  enqueue_arranging(self, REINS_LAYOUT_BEST, TRUE);
}

void
reins_background_edits_arrange_as(ReinsBackgroundEdits *self, ReinsLayoutStyle style)
{
  enqueue_arranging(self, style, has_picked_part(self));
}

void
reins_background_edits_scale(ReinsBackgroundEdits *self, const char *label, double factor)
{
  enqueue(self, (Request){.label = label,
                          .mode = REINS_LAYOUT_ALL,
                          .only_picks = has_picked_part(self),
                          .factor = factor});
  reins_job_hurry(&self->job, HURRY_MILLISECONDS);
}

void
reins_background_edits_run(ReinsBackgroundEdits *self, const char *label, ReinsEditFunc edit,
                           gpointer data, GDestroyNotify free_data)
{
  enqueue(self, (Request){.label = label,
                          .mode = REINS_LAYOUT_MISSING,
                          .edit = edit,
                          .data = data,
                          .free_data = free_data});
  reins_job_hurry(&self->job, HURRY_MILLISECONDS);
}
