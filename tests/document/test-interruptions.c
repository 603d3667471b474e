/* Work in the background that is overtaken, stopped or fails is never lost without a word. */
#include "base/error.h"
#include "document/background-edits.h"
#include "document/edits.h"
#include "document/fragment.h"
#include "document/solver-session.h"
#include "support/systems.h"

typedef struct {
  ReinsDocument *document;
  ReinsBackgroundEdits *background;
  ReinsJob *job;
  guint n_troubles;
} Desk;

typedef enum {
  CURVE_WORKS,
  CURVE_FAILS,
  CURVE_IS_STOPPED,
} CurveFate;

static int gate_is_open, curve_fate;

ReinsCurve *real_curve_new(const ReinsAnalysis *analysis, const ReinsQuestion *question,
                           ReinsProgress *progress,
                           GError **error) __asm__("__real_reins_curve_new");
ReinsCurve *fated_curve_new(const ReinsAnalysis *analysis, const ReinsQuestion *question,
                            ReinsProgress *progress,
                            GError **error) __asm__("__wrap_reins_curve_new");

ReinsCurve *
fated_curve_new(const ReinsAnalysis *analysis, const ReinsQuestion *question,
                ReinsProgress *progress, GError **error)
{
  if (g_atomic_int_get(&curve_fate) == CURVE_FAILS) {
    reins_fail(error, REINS_ERROR_SOLVER, "out of memory");
    return NULL;
  }
  if (g_atomic_int_get(&curve_fate) == CURVE_IS_STOPPED)
    reins_progress_cancel(progress);
  return real_curve_new(analysis, question, progress, error);
}

static void
note_job(Desk *desk, ReinsJob *job)
{
  g_clear_pointer(&desk->job, reins_job_unref);
  desk->job = reins_job_ref(job);
}

static void
note_trouble(Desk *desk)
{
  desk->n_troubles++;
}

static void
finish_jobs(Desk *desk)
{
  g_atomic_int_set(&gate_is_open, TRUE);
  while (reins_job_is_pending(desk->job))
    g_main_context_iteration(NULL, TRUE);
}

/* The first layout is still running afterwards. */
static void
open_desk(Desk *desk, gconstpointer unused)
{
  g_autoptr(ReinsSystem) system = test_system_parse("x1>x2 u1>x1:1");
  desk->document = reins_document_new();
  desk->background = reins_background_edits_new(desk->document);
  g_signal_connect_swapped(desk->background, "started", G_CALLBACK(note_job), desk);
  g_signal_connect_swapped(desk->background, "trouble", G_CALLBACK(note_trouble), desk);
  reins_document_replace(desk->document, system, &(ReinsOrigin){NULL}, FALSE);
}

static void
close_desk(Desk *desk, gconstpointer unused)
{
  g_object_unref(desk->background);
  g_object_unref(desk->document);
  reins_job_unref(desk->job);
}

static gboolean
add_state(ReinsSystem *system, const ReinsItemSet *picks, gpointer name, ReinsProgress *progress,
          GError **error)
{
  while (!g_atomic_int_get(&gate_is_open))
    g_usleep(1000);
  reins_system_add_vertex(system, &(ReinsVertex){.name = name, .kind = REINS_STATE});
  return TRUE;
}

static void
paste(Desk *desk, const char *name)
{
  g_atomic_int_set(&gate_is_open, FALSE);
  reins_background_edits_run(desk->background, name, add_state, (gpointer)name, NULL);
}

static guint
find(Desk *desk, const char *name)
{
  return reins_system_find_vertex(reins_document_get_system(desk->document), name);
}

static void
test_edits_take_turns(Desk *desk, gconstpointer unused)
{
  finish_jobs(desk);
  paste(desk, "first");
  paste(desk, "second");
  reins_background_edits_arrange(desk->background);
  paste(desk, "third");
  finish_jobs(desk);
  g_assert_cmpuint(find(desk, "first"), ==, 3);
  g_assert_cmpuint(find(desk, "second"), ==, 4);
  g_assert_cmpuint(find(desk, "third"), ==, 5);
  g_assert_cmpuint(desk->n_troubles, ==, 0);
  g_assert_cmpstr(reins_document_get_undo_label(desk->document), ==, "third");
  reins_document_undo(desk->document);
  g_assert_cmpstr(reins_document_get_undo_label(desk->document), ==, "Arrange");
}

static void
test_edit_waits_for_first_layout(Desk *desk, gconstpointer unused)
{
  g_assert_false(reins_document_is_editable(desk->document));
  paste(desk, "early");
  finish_jobs(desk);
  g_assert_cmpuint(find(desk, "early"), ==, 3);
}

static void
test_other_edit_cancels_aloud(Desk *desk, gconstpointer unused)
{
  finish_jobs(desk);
  paste(desk, "first");
  paste(desk, "second");
  g_autoptr(ReinsSystem) edited = reins_document_begin(desk->document);
  g_assert_true(reins_edit_rename(edited, 0, "renamed", NULL));
  reins_document_commit(desk->document, "rename", edited);
  g_assert_cmpuint(desk->n_troubles, ==, 1);
  paste(desk, "third");
  finish_jobs(desk);
  g_assert_cmpuint(find(desk, "first"), ==, REINS_NONE);
  g_assert_cmpuint(find(desk, "second"), ==, REINS_NONE);
  g_assert_cmpuint(find(desk, "third"), ==, 3);
}

static void
settle(ReinsSolverSession *session)
{
  while (reins_solver_session_get_job(session) || reins_solver_session_get_curve_job(session))
    g_main_context_iteration(NULL, TRUE);
}

static void
ask_again(ReinsSolverSession *session)
{
  ReinsQuestion question = *reins_solver_session_get_question(session);
  reins_solver_session_ask(session, &question);
}

static void
assert_curve_recovers(CurveFate fate, void (*retry)(ReinsSolverSession *))
{
  g_autoptr(ReinsSystem) system = test_system_parse("x1>x2 x2>x1 u1>x1:5 u2>x2:1");
  g_autoptr(ReinsDocument) document = reins_document_new();
  g_autoptr(ReinsSolverSession) session = reins_solver_session_new(document);
  g_atomic_int_set(&curve_fate, fate);
  reins_document_replace(document, system, &(ReinsOrigin){NULL}, FALSE);
  settle(session);
  if (fate == CURVE_FAILS)
    g_assert_error((GError *)reins_solver_session_get_curve_error(session), REINS_ERROR,
                   REINS_ERROR_SOLVER);
  else
    g_assert_cmpint(reins_solver_session_get_curve(session)->status, ==, REINS_STOPPED);
  g_assert_cmpint(reins_solver_session_get_answer(session)->status, ==, REINS_OPTIMAL);

  g_atomic_int_set(&curve_fate, CURVE_WORKS);
  retry(session);
  settle(session);
  g_assert_null(reins_solver_session_get_curve_error(session));
  g_assert_cmpint(reins_solver_session_get_curve(session)->status, ==, REINS_OPTIMAL);
  g_assert_cmpfloat(reins_solver_session_get_curve(session)->costs[0], ==, 1);
}

static void
test_curve_recovers(void)
{
  for (CurveFate fate = CURVE_FAILS; fate <= CURVE_IS_STOPPED; fate++) {
    assert_curve_recovers(fate, ask_again);
    assert_curve_recovers(fate, reins_solver_session_retry_curve);
  }
}

/* At this size, a search of the system for each arc would outlast the test's timeout. */
static void
test_paste_of_arcs(void)
{
  const guint n = 300000;
  g_autoptr(ReinsSystem) bare = test_system_bare(n, 0);
  g_autoptr(ReinsSystem) ring = reins_system_copy(bare);
  g_autoptr(ReinsItemSet) arcs = reins_item_set_new();
  for (guint v = 0; v < n; v++)
    reins_indices_add(arcs->indices[REINS_ARCS],
                      reins_system_add_arc(ring, &(ReinsArc){v, (v + 1) % n}));
  g_autoptr(ReinsSystem) fragment = reins_fragment_new(ring, arcs);

  g_autoptr(GError) error = NULL;
  g_autoptr(ReinsProgress) cancelled = reins_progress_new();
  g_autoptr(ReinsSystem) copy = reins_system_copy(bare);
  reins_progress_cancel(cancelled);
  g_assert_false(reins_fragment_insert(copy, fragment, NULL, cancelled, &error));
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_clear_error(&error);

  g_assert_true(reins_fragment_insert(bare, fragment, NULL, NULL, NULL));
  g_assert_true(reins_system_same_structure(bare, ring));
  g_assert_false(reins_fragment_insert(bare, fragment, NULL, NULL, &error));
  g_assert_cmpstr(error->message, ==, "There is already an edge x1 → x2");
}

int
main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add("/interruptions/edits-take-turns", Desk, NULL, open_desk, test_edits_take_turns,
             close_desk);
  g_test_add("/interruptions/first-layout", Desk, NULL, open_desk, test_edit_waits_for_first_layout,
             close_desk);
  g_test_add("/interruptions/other-edit", Desk, NULL, open_desk, test_other_edit_cancels_aloud,
             close_desk);
  g_test_add_func("/interruptions/curve", test_curve_recovers);
  g_test_add_func("/interruptions/paste-of-arcs", test_paste_of_arcs);
  return g_test_run();
}
