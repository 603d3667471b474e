#include "app/editing/copied-items.h"

#include "document/fragment.h"
#include "document/job.h"
#include "formats/reins/reins-format.h"

struct _ReinsCopiedItems {
  GdkContentProvider parent;
  ReinsJob *job;
  GBytes *text;   /* NULL until the job is done */
  GQueue waiting; /* a GTask for each paste so far, with its stream for data */
};

typedef struct {
  ReinsSystem *system;
  ReinsItemSet *items;
} Request;

G_DEFINE_FINAL_TYPE(ReinsCopiedItems, reins_copied_items, GDK_TYPE_CONTENT_PROVIDER)

static void
request_free(gpointer data)
{
  Request *request = data;
  reins_system_unref(request->system);
  reins_item_set_free(request->items);
  g_free(request);
}

static gpointer
write_fragment(gpointer input, ReinsProgress *progress, GError **error)
{
  const Request *request = input;
  g_autoptr(ReinsSystem) fragment = reins_fragment_new(request->system, request->items);
  return reins_format_write(fragment);
}

static void
on_sent(GObject *stream, GAsyncResult *result, gpointer data)
{
  g_autoptr(GTask) task = data;
  GError *error = NULL;
  if (g_output_stream_write_all_finish(G_OUTPUT_STREAM(stream), result, NULL, &error))
    g_task_return_boolean(task, TRUE);
  else
    g_task_return_error(task, error);
}

static void
serve_waiting(ReinsCopiedItems *self)
{
  for (GTask *task; self->text && (task = g_queue_pop_head(&self->waiting));)
    g_output_stream_write_all_async(g_task_get_task_data(task), g_bytes_get_data(self->text, NULL),
                                    g_bytes_get_size(self->text), g_task_get_priority(task),
                                    g_task_get_cancellable(task), on_sent, task);
}

static void
on_written(gpointer owner, gpointer input, gpointer text, const GError *error)
{
  ReinsCopiedItems *self = owner;
  self->text = g_bytes_ref(text);
  serve_waiting(self);
}

static GdkContentFormats *
ref_formats(GdkContentProvider *provider)
{
  return gdk_content_formats_new((const char *[]){"text/plain;charset=utf-8", "text/plain"}, 2);
}

static void
write_async(GdkContentProvider *provider, const char *mime_type, GOutputStream *stream,
            int priority, GCancellable *cancellable, GAsyncReadyCallback callback, gpointer data)
{
  ReinsCopiedItems *self = REINS_COPIED_ITEMS(provider);
  GTask *task = g_task_new(self, cancellable, callback, data);
  g_task_set_priority(task, priority);
  g_task_set_task_data(task, g_object_ref(stream), g_object_unref);
  g_queue_push_tail(&self->waiting, task);
  serve_waiting(self);
}

static gboolean
write_finish(GdkContentProvider *provider, GAsyncResult *result, GError **error)
{
  return g_task_propagate_boolean(G_TASK(result), error);
}

static void
reins_copied_items_finalize(GObject *object)
{
  ReinsCopiedItems *self = REINS_COPIED_ITEMS(object);
  reins_job_abandon(&self->job);
  g_clear_pointer(&self->text, g_bytes_unref);
  G_OBJECT_CLASS(reins_copied_items_parent_class)->finalize(object);
}

static void
reins_copied_items_class_init(ReinsCopiedItemsClass *class)
{
  GdkContentProviderClass *provider_class = GDK_CONTENT_PROVIDER_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = reins_copied_items_finalize;
  provider_class->ref_formats = ref_formats;
  provider_class->write_mime_type_async = write_async;
  provider_class->write_mime_type_finish = write_finish;
}

static void
reins_copied_items_init(ReinsCopiedItems *self)
{
}

GdkContentProvider *
reins_copied_items_new(const ReinsSystem *system, const ReinsItemSet *items)
{
  static const ReinsJobType type = {write_fragment, on_written, request_free,
                                    (GDestroyNotify)g_bytes_unref};
  ReinsCopiedItems *self = g_object_new(REINS_TYPE_COPIED_ITEMS, NULL);
  Request request = {reins_system_ref(system), reins_item_set_copy(items)};
  reins_job_start(&self->job, &type, g_memdup2(&request, sizeof request), self);
  return GDK_CONTENT_PROVIDER(self);
}
