#include "solve/question-json.h"

#include "base/error.h"
#include "base/json-text.h"

#include <glib/gi18n.h>
#include <math.h>

typedef enum {
  PROBLEM,
  K,
  SIDE,
  GUARANTEE,
  HORIZON,
  WHOLE,
  SURVIVE,
  METHOD,
  N_MEMBERS
} Member;

static const struct {
  const char *key;
  ReinsQuestionParts part;
} members[N_MEMBERS] = {
    {"problem", REINS_QUESTION_OBJECTIVE}, {"k", REINS_QUESTION_OBJECTIVE},
    {"side", REINS_QUESTION_AIM},          {"guarantee", REINS_QUESTION_AIM},
    {"horizon", REINS_QUESTION_AIM},       {"whole", REINS_QUESTION_CHOICE},
    {"survive", REINS_QUESTION_CHOICE},    {"method", REINS_QUESTION_METHOD},
};

static const char *const method_keys[] = {"auto", "lp", "flow", "ilp"};

const char *
reins_method_key(ReinsMethod method)
{
  return method_keys[method];
}

gboolean
reins_method_parse(const char *key, ReinsMethod *method)
{
  for (*method = REINS_METHOD_AUTO; *method < REINS_METHOD_ILP; ++*method)
    if (g_ascii_strcasecmp(key, method_keys[*method]) == 0)
      return TRUE;
  return FALSE;
}

const char *
reins_survival_key(ReinsSurvival survive, ReinsSide side)
{
  if (survive == REINS_SURVIVE_TERMINAL)
    return reins_vertex_kinds[reins_sides[side].terminal].key;
  return survive == REINS_SURVIVE_LINK ? "link" : "nothing";
}

gboolean
reins_survival_parse(const char *key, ReinsSurvival *survive, ReinsSide *side)
{
  for (*survive = REINS_SURVIVE_NOTHING; *survive <= REINS_SURVIVE_TERMINAL; ++*survive)
    for (*side = 0; *side < REINS_N_SIDES; ++*side)
      if (g_ascii_strcasecmp(key, reins_survival_key(*survive, *side)) == 0)
        return TRUE;
  return FALSE;
}

/* Returns whether the member @applies, and so is still to be added. */
static gboolean
add_null_unless(GString *json, Member member, gboolean applies, ReinsQuestionParts parts)
{
  if (!applies && !(parts & REINS_QUESTION_NO_NULLS))
    reins_json_add_raw(json, members[member].key, "null");
  return applies;
}

void
reins_json_add_question(GString *json, const ReinsQuestion *question, ReinsSide side,
                        ReinsQuestionParts parts)
{
  if (parts & REINS_QUESTION_OBJECTIVE) {
    reins_json_add_string(json, members[PROBLEM].key, reins_problem_key(question->problem));
    if (add_null_unless(json, K, reins_question_takes_k(question), parts))
      reins_json_add_number(json, members[K].key, question->k);
  }
  if (parts & REINS_QUESTION_AIM) {
    reins_json_add_string(json, members[SIDE].key, reins_sides[side].key);
    if (!(parts & REINS_QUESTION_IS_WISH) || question->guarantee != REINS_MODEL)
      reins_json_add_string(json, members[GUARANTEE].key, reins_guarantee_key(question->guarantee));
    if (add_null_unless(json, HORIZON, question->horizon > 0, parts))
      reins_json_add_number(json, members[HORIZON].key, question->horizon);
  }
  if (parts & REINS_QUESTION_CHOICE) {
    reins_json_add_boolean(json, members[WHOLE].key, question->whole);
    if (add_null_unless(json, SURVIVE, question->survive != REINS_SURVIVE_NOTHING, parts))
      reins_json_add_string(json, members[SURVIVE].key,
                            reins_survival_key(question->survive, side));
  }
  if (parts & REINS_QUESTION_METHOD)
    reins_json_add_string(json, members[METHOD].key, reins_method_key(question->method));
}

const char *
reins_question_find_key(const ReinsJsonToken *key, ReinsQuestionParts parts)
{
  for (Member member = 0; member < N_MEMBERS; member++)
    if (members[member].part & parts && reins_json_token_is(key, members[member].key))
      return members[member].key;
  return NULL;
}

static gboolean
take_integer(const char *key, const ReinsJsonToken *value, int least, guint *integer,
             GError **error)
{
  g_autofree char *text = g_strndup(value->text, value->length);
  double number = value->type == REINS_JSON_NUMBER ? g_ascii_strtod(text, NULL) : -1;
  if (number < least || number > G_MAXINT32 || number != floor(number))
    /* Translators: %s is a key in the file, such as “k”. */
    return reins_fail(error, REINS_ERROR_INVALID, _("“%s” must be an integer from %d to %d"), key,
                      least, G_MAXINT32);
  *integer = (guint)number;
  return TRUE;
}

static gboolean
take_name(ReinsQuestionReader *self, Member member, const char *name)
{
  switch (member) {
  case PROBLEM:
    return self->has_problem = reins_problem_parse(name, &self->question.problem);
  case SIDE:
    self->side =
        g_str_equal(name, reins_sides[REINS_SENSORS].key) ? REINS_SENSORS : REINS_ACTUATORS;
    return self->has_side = g_str_equal(name, reins_sides[self->side].key);
  case GUARANTEE:
    return reins_guarantee_parse(name, &self->question.guarantee);
  case SURVIVE:
    return reins_survival_parse(name, &self->question.survive, &self->side_of_loss);
  default:
    return reins_method_parse(name, &self->question.method);
  }
}

static gboolean
fail_value(Member member, const char *value, GError **error)
{
  /* Translators: a key in the file, such as “problem”, and its value. */
  return reins_fail(error, REINS_ERROR_INVALID, _("The question’s “%s” cannot be “%s”"),
                    members[member].key, value);
}

gboolean
reins_question_reader_take(ReinsQuestionReader *self, const char *key, const ReinsJsonToken *value,
                           GError **error)
{
  Member member = 0;
  while (member < METHOD && key != members[member].key)
    member++;
  if (value->type == REINS_JSON_NULL)
    return TRUE;
  if (member == K)
    return self->has_k = take_integer(key, value, 0, &self->question.k, error);
  if (member == HORIZON)
    return take_integer(key, value, 1, &self->question.horizon, error);
  if (member == WHOLE) {
    self->question.whole = reins_json_token_is(value, "true");
    return value->type == REINS_JSON_BOOLEAN ||
           reins_fail(error, REINS_ERROR_INVALID, _("“%s” must be true or false"), key);
  }
  if (value->type != REINS_JSON_STRING)
    return reins_fail(error, REINS_ERROR_INVALID, _("“%s” must be text in quotation marks"), key);
  g_autofree char *name = g_strstrip(g_utf8_make_valid(value->text, (gssize)value->length));
  return take_name(self, member, name) || fail_value(member, name, error);
}

gboolean
reins_question_reader_finish(ReinsQuestionReader *self, const ReinsSystem *drawing, GError **error)
{
  gboolean loses_terminal = self->question.survive == REINS_SURVIVE_TERMINAL;
  if (!self->is_wish)
    reins_question_set_guarantee(&self->question, self->question.guarantee);
  if (!self->has_problem || (reins_question_takes_k(&self->question) && !self->has_k))
    /* Translators: %s is a key in the file, such as “problem”. */
    return reins_fail(error, REINS_ERROR_INVALID, _("The question has no “%s”"),
                      members[self->has_problem ? K : PROBLEM].key);
  if (!self->has_side && loses_terminal)
    self->side = self->side_of_loss;
  else if (!self->has_side && !reins_system_has_kind(drawing, REINS_INPUT) &&
           reins_system_has_kind(drawing, REINS_OUTPUT))
    self->side = REINS_SENSORS;
  return !loses_terminal || self->side == self->side_of_loss ||
         fail_value(SURVIVE, reins_survival_key(REINS_SURVIVE_TERMINAL, self->side_of_loss), error);
}

typedef struct {
  ReinsQuestionReader reader;
  const char *key; /* whose value comes next, or NULL for one of the others */
  GString *others;
} Property;

static gboolean
take_token(const ReinsJsonToken *token, gpointer data, GError **error)
{
  Property *self = data;
  if (token->depth == 0)
    return token->type == REINS_JSON_OBJECT || token->type == REINS_JSON_END ||
           reins_fail(error, REINS_ERROR_INVALID, _("“%s” must be an object in braces"),
                      REINS_QUESTION_PROPERTY);
  if (token->depth == 1 && token->type == REINS_JSON_KEY)
    self->key = reins_question_find_key(token, REINS_QUESTION_ALL);
  if (!self->key)
    reins_json_token_append(token, self->others);
  return !self->key || token->type == REINS_JSON_KEY ||
         reins_question_reader_take(&self->reader, self->key, token, error);
}

static gboolean
read_property(Property *self, const ReinsSystem *drawing, GError **error)
{
  const char *json = reins_system_get_property(drawing, REINS_QUESTION_PROPERTY);
  if (!json || g_str_equal(json, "null"))
    return FALSE;
  g_autoptr(GBytes) text = g_bytes_new_static(json, strlen(json));
  guint offset;
  return reins_json_scan(text, take_token, self, NULL, &offset, error) &&
         reins_question_reader_finish(&self->reader, drawing, error);
}

gboolean
reins_question_recall(const ReinsSystem *drawing, ReinsQuestion *question, ReinsSide *side,
                      GError **error)
{
  g_autoptr(GString) others = g_string_new(NULL);
  Property property = {{{.guarantee = REINS_MODEL}, .is_wish = TRUE}, .others = others};
  if (!read_property(&property, drawing, error))
    return FALSE;
  *question = property.reader.question;
  *side = property.reader.side;
  return TRUE;
}

void
reins_question_remember(ReinsSystem *drawing, const ReinsQuestion *question, ReinsSide side)
{
  g_autoptr(GString) json = g_string_new("{");
  reins_json_add_question(json, question, side,
                          REINS_QUESTION_ALL | REINS_QUESTION_NO_NULLS | REINS_QUESTION_IS_WISH);
  read_property(&(Property){.others = json}, drawing, NULL);
  reins_system_set_property(drawing, REINS_QUESTION_PROPERTY, g_string_append_c(json, '}')->str);
}
