#include "formats/reins/exercise.h"

#include "base/error.h"
#include "base/json-text.h"
#include "solve/task.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_CHARACTERS_OF_TEXT 10000

typedef enum {
  PROBLEM,
  SIDE,
  SURVIVE,
  TEXT,
  K,
  ATTEMPT,
  UNKNOWN
} Member;

static const char *const member_keys[UNKNOWN] = {"problem", "side", "survive",
                                                 "text",    "k",    "attempt"};
static const char *const end_keys[] = {"from", "to"};

typedef struct {
  char *ends[2];
  guint offset;
} Link;

struct ReinsExerciseReader {
  gboolean is_there;
  guint offset;
  Member member; /* whose value comes next */
  guint seen;    /* a bit for each member */
  char *strings[K];
  double k;
  GString *extra;
  GArray *links;
  int end; /* of the last link, whose name comes next; −1 after any other key */
};

static void
link_clear(gpointer data)
{
  g_free(((Link *)data)->ends[0]);
  g_free(((Link *)data)->ends[1]);
}

ReinsExerciseReader *
reins_exercise_reader_new(void)
{
  ReinsExerciseReader *self = g_new0(ReinsExerciseReader, 1);
  self->k = -1;
  self->extra = g_string_new(NULL);
  self->links = g_array_new(FALSE, TRUE, sizeof(Link));
  g_array_set_clear_func(self->links, link_clear);
  return self;
}

void
reins_exercise_reader_free(ReinsExerciseReader *self)
{
  for (Member member = 0; member < K; member++)
    g_free(self->strings[member]);
  g_string_free(self->extra, TRUE);
  g_array_unref(self->links);
  g_free(self);
}

static gboolean
take_string(const ReinsJsonToken *token, const char *key, char **string, GError **error)
{
  if (token->type != REINS_JSON_STRING)
    return reins_fail(error, REINS_ERROR_INVALID, _("“%s” must be text in quotation marks"), key);
  if (*string)
    return reins_fail(error, REINS_ERROR_INVALID, _("The key “%s” is repeated"), key);
  if (!g_utf8_validate_len(token->text, token->length, NULL))
    return reins_fail(error, REINS_ERROR_INVALID,
                      _("“%s” has an escape that stands for no character"), key);
  *string = g_strstrip(g_strndup(token->text, token->length));
  return TRUE;
}

static gboolean
take_link_token(ReinsExerciseReader *self, const ReinsJsonToken *token, GError **error)
{
  Link *link = &g_array_index(self->links, Link, self->links->len - 1);
  if (token->depth == 4 && token->type == REINS_JSON_KEY) {
    self->end = 1;
    while (self->end >= 0 && !reins_json_token_is(token, end_keys[self->end]))
      self->end--;
    return TRUE;
  }
  if (token->depth > 3)
    return self->end < 0 || take_string(token, end_keys[self->end], &link->ends[self->end], error);
  return (link->ends[0] && link->ends[1]) ||
         reins_fail(error, REINS_ERROR_INVALID, _("This entry of “%s” has no “%s”"),
                    member_keys[ATTEMPT], end_keys[link->ends[0] != NULL]);
}

static gboolean
take_attempt_token(ReinsExerciseReader *self, const ReinsJsonToken *token, GError **error)
{
  if (token->depth == 2)
    return token->type == REINS_JSON_ARRAY || token->type == REINS_JSON_END ||
           reins_fail(error, REINS_ERROR_INVALID, _("“%s” must be a list in square brackets"),
                      member_keys[ATTEMPT]);
  if (token->depth > 3 || token->type == REINS_JSON_END)
    return take_link_token(self, token, error);
  g_array_append_vals(self->links, &(Link){.offset = token->offset}, 1);
  return token->type == REINS_JSON_OBJECT ||
         reins_fail(error, REINS_ERROR_INVALID, _("Each entry of “%s” must be an object in braces"),
                    member_keys[ATTEMPT]);
}

static gboolean
take_k(ReinsExerciseReader *self, const ReinsJsonToken *token, GError **error)
{
  g_autofree char *text = g_strndup(token->text, token->length);
  self->k = token->type == REINS_JSON_NUMBER ? g_ascii_strtod(text, NULL) : -1;
  return (self->k >= 0 && self->k <= G_MAXINT32 && self->k == floor(self->k)) ||
         /* Translators: “k” is a key in the file. */
         reins_fail(error, REINS_ERROR_INVALID, _("“k” must be an integer from 0 to %d"),
                    G_MAXINT32);
}

static gboolean
start_member(ReinsExerciseReader *self, const ReinsJsonToken *key, GError **error)
{
  self->member = 0;
  while (self->member < UNKNOWN && !reins_json_token_is(key, member_keys[self->member]))
    self->member++;
  if (self->member == UNKNOWN) {
    reins_json_token_append(key, self->extra);
    return TRUE;
  }
  if (self->seen & 1U << self->member)
    return reins_fail(error, REINS_ERROR_INVALID, _("The key “%s” is repeated"),
                      member_keys[self->member]);
  self->seen |= 1U << self->member;
  return TRUE;
}

gboolean
reins_exercise_reader_take(ReinsExerciseReader *self, const ReinsJsonToken *token, GError **error)
{
  if (token->depth == 1 && token->type == REINS_JSON_OBJECT) {
    self->is_there = TRUE;
    self->offset = token->offset;
  }
  if (token->depth == 1)
    return self->is_there || token->type == REINS_JSON_NULL ||
           /* Translators: “exercise” is a key in the file, and stays in English. */
           reins_fail(error, REINS_ERROR_INVALID, _("“exercise” must be an object in braces"));
  if (token->depth == 2 && token->type == REINS_JSON_KEY)
    return start_member(self, token, error);
  if (self->member == UNKNOWN) {
    reins_json_token_append(token, self->extra);
    return TRUE;
  }
  if (token->depth == 2 && token->type == REINS_JSON_NULL)
    return TRUE;
  if (self->member == ATTEMPT)
    return take_attempt_token(self, token, error);
  return self->member == K
             ? take_k(self, token, error)
             : take_string(token, member_keys[self->member], &self->strings[self->member], error);
}

static gboolean
fail_value(const ReinsExerciseReader *self, Member member, GError **error)
{
  /* Translators: a key in the file, such as “problem”, and its value. */
  return reins_fail(error, REINS_ERROR_INVALID, _("The exercise’s “%s” cannot be “%s”"),
                    member_keys[member], self->strings[member]);
}

/* Where the file names no side, it is the one that the attempt or the system leaves. */
static ReinsSide
guess_side(const ReinsExerciseReader *self, const ReinsSystem *system)
{
  guint end = self->links->len > 0
                  ? reins_system_find_vertex(system, g_array_index(self->links, Link, 0).ends[1])
                  : REINS_NONE;
  gboolean is_for_sensors =
      (end != REINS_NONE && reins_system_is_output(system, end)) ||
      g_strcmp0(self->strings[SURVIVE], reins_vertex_kinds[REINS_OUTPUT].key) == 0 ||
      (reins_system_has_kind(system, REINS_OUTPUT) && !reins_system_has_kind(system, REINS_INPUT));
  return is_for_sensors ? REINS_SENSORS : REINS_ACTUATORS;
}

static gboolean
read_question(const ReinsExerciseReader *self, ReinsQuestion *question, GError **error)
{
  if (self->strings[PROBLEM] && !reins_problem_parse(self->strings[PROBLEM], &question->problem))
    return fail_value(self, PROBLEM, error);
  if (!self->strings[PROBLEM] || (reins_question_takes_k(question) && self->k < 0))
    /* Translators: %s is a key in the file, such as “problem”. */
    return reins_fail(error, REINS_ERROR_INVALID, _("The exercise has no “%s”"),
                      member_keys[self->strings[PROBLEM] ? K : PROBLEM]);
  question->k = (guint)MAX(self->k, 0);
  if (self->strings[SURVIVE])
    question->survive =
        g_str_equal(self->strings[SURVIVE], "link") ? REINS_SURVIVE_LINK : REINS_SURVIVE_TERMINAL;
  return TRUE;
}

static gboolean
read_task(const ReinsExerciseReader *self, ReinsSystem *system, GError **error)
{
  ReinsQuestion question = {0};
  if (!read_question(self, &question, error))
    return FALSE;
  ReinsTask task = reins_task_of(&question, guess_side(self, system));
  if (self->strings[SIDE]) {
    task.side = g_str_equal(self->strings[SIDE], reins_sides[REINS_SENSORS].key) ? REINS_SENSORS
                                                                                 : REINS_ACTUATORS;
    if (!g_str_equal(self->strings[SIDE], reins_sides[task.side].key))
      return fail_value(self, SIDE, error);
  }
  if (self->strings[SURVIVE] &&
      !g_str_equal(self->strings[SURVIVE], reins_survival_key(task.survive, task.side)))
    return fail_value(self, SURVIVE, error);
  task.text = self->strings[TEXT];
  if (task.text && g_utf8_strlen(task.text, -1) > MOST_CHARACTERS_OF_TEXT)
    return reins_fail(error, REINS_ERROR_LIMIT,
                      _("The exercise’s text is past the limit of 10,000 characters"));
  task.extra = self->extra->len ? self->extra->str : NULL;
  reins_system_set_task(system, &task);
  return TRUE;
}

/* Names cannot hold a line break. */
static char *
join_names(const char *from, const char *to)
{
  return g_strconcat(from, "\n", to, NULL);
}

static gboolean
read_attempt(const ReinsExerciseReader *self, ReinsSystem *system, guint *offset, GError **error)
{
  ReinsArcKind kind = reins_sides[reins_system_task(system)->side].link;
  g_autoptr(GHashTable) arcs = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  for (guint a = 0; self->links->len > 0 && a < reins_system_n_arcs(system); a++) {
    ReinsArc *arc = reins_system_arc(system, a);
    if (reins_system_arc_kind(system, a) == kind)
      g_hash_table_insert(
          arcs,
          join_names(reins_system_name(system, arc->tail), reins_system_name(system, arc->head)),
          arc);
  }
  for (guint i = 0; i < self->links->len; i++) {
    const Link *link = &g_array_index(self->links, Link, i);
    g_autofree char *names = join_names(link->ends[0], link->ends[1]);
    ReinsArc *arc = g_hash_table_lookup(arcs, names);
    *offset = link->offset;
    if (!arc)
      /* Translators: two names, and then a key in the file such as “links”. */
      return reins_fail(error, REINS_ERROR_INVALID,
                        _("The attempt has %s → %s, which is not in “%s”"), link->ends[0],
                        link->ends[1], reins_arc_kinds[kind].list_key);
    arc->flags |= REINS_ARC_ATTEMPTED;
  }
  return TRUE;
}

gboolean
reins_exercise_reader_finish(ReinsExerciseReader *self, ReinsSystem *system, guint *offset,
                             GError **error)
{
  *offset = self->offset;
  return !self->is_there ||
         (read_task(self, system, error) && read_attempt(self, system, offset, error));
}

static void
open_member(GString *json, Member member)
{
  g_string_append_printf(json, "%s\n    \"%s\": ", member == PROBLEM ? "{" : ",",
                         member_keys[member]);
}

static void
write_string(GString *json, Member member, const char *value)
{
  open_member(json, member);
  reins_json_append_string(json, value, -1);
}

static void
write_attempt(GString *json, const ReinsSystem *system, ReinsSide side)
{
  guint count = 0;
  open_member(json, ATTEMPT);
  for (guint a = 0; a < reins_system_n_arcs(system); a++) {
    const ReinsArc *arc = reins_system_arc(system, a);
    if (!(arc->flags & REINS_ARC_ATTEMPTED) ||
        reins_system_arc_kind(system, a) != reins_sides[side].link)
      continue;
    g_string_append(json, count++ ? ",\n      {" : "[\n      {");
    reins_json_add_string(json, end_keys[0], reins_system_name(system, arc->tail));
    reins_json_add_string(json, end_keys[1], reins_system_name(system, arc->head));
    g_string_append_c(json, '}');
  }
  g_string_append(json, count ? "\n    ]" : "[]");
}

void
reins_exercise_write(GString *json, const ReinsSystem *system)
{
  const ReinsTask *task = reins_system_task(system);
  ReinsQuestion question = reins_task_question(task);
  write_string(json, PROBLEM, reins_problem_key(question.problem));
  if (reins_question_takes_k(&question)) {
    open_member(json, K);
    g_string_append_printf(json, "%u", question.k);
  }
  if (task->side == REINS_SENSORS || reins_system_has_kind(system, REINS_OUTPUT))
    write_string(json, SIDE, reins_sides[task->side].key);
  if (question.survive != REINS_SURVIVE_NOTHING)
    write_string(json, SURVIVE, reins_survival_key(task->survive, task->side));
  if (task->text)
    write_string(json, TEXT, task->text);
  if (task->extra)
    g_string_append_printf(json, ",\n    %s", task->extra);
  write_attempt(json, system, task->side);
  g_string_append(json, "\n  }");
}
