#include "formats/reins/reins-format.h"

#include "base/error.h"
#include "base/json-tokens.h"
#include "base/number.h"
#include "base/text.h"
#include "formats/equations/equations.h"
#include "formats/reins/exercise.h"
#include "formats/reins/versions.h"
#include "model/builder.h"
#include "solve/question-json.h"

#include <glib/gi18n.h>
#include <math.h>

/* The lists of vertices and of arcs are in the order of their kinds. */
typedef enum {
  STATES,
  EDGES = STATES + REINS_N_VERTEX_KINDS,
  NOTES = EDGES + REINS_N_ARC_KINDS,
  EXERCISE,
  FORMAT,
  VERSION,
  OTHER
} Section;

/* Strings come first, so that they index Row.strings. */
typedef enum {
  NAME,
  FROM,
  TO,
  TEXT,
  X,
  Y,
  COST,
  BEND,
  LABEL_DX,
  LABEL_DY,
  ENABLED,
  REQUIRED,
  TARGET,
  UNKNOWN
} Field;

#define BIT(n) (1U << (n))
#define VERTEX_SECTIONS (BIT(EDGES) - BIT(STATES))
#define TERMINAL_SECTIONS (BIT(STATES + REINS_INPUT) | BIT(STATES + REINS_OUTPUT))
#define ARC_SECTIONS (BIT(NOTES) - BIT(EDGES))
#define LINK_SECTIONS (BIT(EDGES + REINS_LINK) | BIT(EDGES + REINS_SENSOR_LINK))

static const struct {
  const char *key;
  ReinsJsonType type;
  guint known_in, needed_in;
} fields[UNKNOWN] = {
    {"name", REINS_JSON_STRING, VERTEX_SECTIONS, VERTEX_SECTIONS},
    {"from", REINS_JSON_STRING, ARC_SECTIONS, ARC_SECTIONS},
    {"to", REINS_JSON_STRING, ARC_SECTIONS, ARC_SECTIONS},
    {"text", REINS_JSON_STRING, BIT(NOTES), BIT(NOTES)},
    {"x", REINS_JSON_NUMBER, VERTEX_SECTIONS | BIT(NOTES), BIT(NOTES)},
    {"y", REINS_JSON_NUMBER, VERTEX_SECTIONS | BIT(NOTES), BIT(NOTES)},
    {"cost", REINS_JSON_NUMBER, LINK_SECTIONS | TERMINAL_SECTIONS, 0},
    {"bend", REINS_JSON_NUMBER, ARC_SECTIONS, 0},
    {"label_dx", REINS_JSON_NUMBER, LINK_SECTIONS, 0},
    {"label_dy", REINS_JSON_NUMBER, LINK_SECTIONS, 0},
    {"enabled", REINS_JSON_BOOLEAN, ARC_SECTIONS, 0},
    {"required", REINS_JSON_BOOLEAN, LINK_SECTIONS, 0},
    {"target", REINS_JSON_BOOLEAN, VERTEX_SECTIONS, 0},
};

typedef struct {
  guint offset;
  guint given; /* a bit for each field */
  Field field; /* whose value comes next */
  GString *strings[X];
  double numbers[UNKNOWN];
  ReinsOwnMembers *extra;
} Row;

typedef struct {
  ReinsBuilder *builder;
  int version;
  ReinsExerciseReader *exercise;
  Section section;
  guint sections_seen;
  guint question_offset;
  GString *key, *value; /* of the top-level member being read */
  GHashTable *keys_seen;
  Row row;
  /* The first fault in the contents waits until the end, since a "version" that explains it may
   * still come. */
  GError *fault;
  guint fault_offset;
} Reader;

static const char *
section_key(Section section)
{
  static const char *const others[] = {"canvas_notes", "exercise", "format", "version"};
  return section < EDGES   ? reins_vertex_kinds[section - STATES].list_key
         : section < NOTES ? reins_arc_kinds[section - EDGES].list_key
                           : others[section - NOTES];
}

static gboolean
has(const Row *row, Field field)
{
  return (row->given & BIT(field)) != 0;
}

static double
token_number(const ReinsJsonToken *token, GString *scratch)
{
  g_string_append_len(g_string_truncate(scratch, 0), token->text, (gssize)token->length);
  return g_ascii_strtod(scratch->str, NULL);
}

static gboolean
fail_repeated_key(const char *key, GError **error)
{
  return reins_fail(error, REINS_ERROR_INVALID, _("The key “%s” is repeated"), key);
}

static gboolean
add_arc(Reader *self, const char *extra, GError **error)
{
  const Row *row = &self->row;
  ReinsArc arc = {.cost = has(row, COST) ? row->numbers[COST] : 1,
                  .extra = extra,
                  .bend = (float)row->numbers[BEND],
                  .label_x = (float)row->numbers[LABEL_DX],
                  .label_y = (float)row->numbers[LABEL_DY]};
  if (has(row, ENABLED) && row->numbers[ENABLED] == 0)
    arc.flags |= REINS_ARC_OFF;
  if (row->numbers[REQUIRED] != 0)
    arc.flags |= REINS_ARC_REQUIRED;
  if (has(row, BEND))
    arc.flags |= REINS_ARC_BENT;
  if (has(row, LABEL_DX) || has(row, LABEL_DY))
    arc.flags |= REINS_ARC_LABEL_MOVED;

  arc.tail = reins_builder_mention(self->builder, row->strings[FROM]->str, row->offset, error);
  if (arc.tail == REINS_NONE)
    return FALSE;
  arc.head = reins_builder_mention(self->builder, row->strings[TO]->str, row->offset, error);
  return arc.head != REINS_NONE &&
         reins_builder_add_arc(self->builder, &arc, self->section - EDGES, row->offset, error);
}

static void
rename_properties(ReinsSystem *system, int version)
{
  g_autofree char *prefix = g_strdup_printf("v%d_", version);
  GArray *properties = system->tables[REINS_PROPERTIES];
  for (guint i = 0; i < properties->len; i++) {
    ReinsProperty *property = &g_array_index(properties, ReinsProperty, i);
    ReinsJsonToken key = {REINS_JSON_KEY, property->key, strlen(property->key)};
    if (!reins_version_lacks_key(version, NULL, &key))
      continue;
    g_autoptr(GString) name = g_string_new(property->key);
    while (reins_system_get_property(system, name->str))
      g_string_prepend(name, prefix);
    property->key = reins_system_keep_string(system, name->str);
  }
}

static gboolean
finish_row(Reader *self, GError **error)
{
  const Row *row = &self->row;
  const char *extra = reins_own_members_finish(row->extra, self->version);
  for (Field field = 0; field <= Y; field++) {
    gboolean needed = (fields[field].needed_in & BIT(self->section)) ||
                      (field >= X && (has(row, X) || has(row, Y)));
    if (needed && !has(row, field))
      /* Translators: two keys of the file, such as “edges” and “from”. */
      return reins_fail(error, REINS_ERROR_INVALID, _("This entry of “%s” has no “%s”"),
                        section_key(self->section), fields[field].key);
  }

  if (BIT(self->section) & ARC_SECTIONS)
    return add_arc(self, extra, error);
  if (self->section == NOTES) {
    ReinsNote note = {row->strings[TEXT]->str, extra, row->numbers[X], row->numbers[Y]};
    reins_system_add_note(reins_builder_get_system(self->builder), &note);
    return TRUE;
  }
  ReinsVertex vertex = {.name = row->strings[NAME]->str,
                        .extra = extra,
                        .x = row->numbers[X],
                        .y = row->numbers[Y],
                        .kind = self->section - STATES,
                        .placed = has(row, X),
                        .is_target = row->numbers[TARGET] != 0,
                        .cost = row->numbers[COST]};
  if (vertex.is_target && vertex.kind != REINS_STATE)
    return reins_fail(error, REINS_ERROR_INVALID,
                      _("“%s” cannot be a target, because it is not a state"), vertex.name);
  return reins_builder_add_vertex(self->builder, &vertex, row->offset, error) != REINS_NONE;
}

static gboolean
fail_wrong_type(Field field, GError **error)
{
  const char *key = fields[field].key;
  if (fields[field].type == REINS_JSON_STRING)
    return reins_fail(error, REINS_ERROR_INVALID, _("“%s” must be text in quotation marks"), key);
  if (fields[field].type == REINS_JSON_NUMBER)
    return reins_fail(error, REINS_ERROR_INVALID,
                      _("“%s” must be a number, with no quotation marks"), key);
  /* Translators: %s is a key. “true” and “false” are JSON, and stay in English. */
  return reins_fail(error, REINS_ERROR_INVALID, _("“%s” must be true or false"), key);
}

static gboolean
read_field(Reader *self, const ReinsJsonToken *token, GError **error)
{
  Row *row = &self->row;
  Field field = row->field;
  if (token->type == REINS_JSON_NULL && (field == X || field == Y))
    return TRUE;
  if (token->type != fields[field].type)
    return fail_wrong_type(field, error);
  if (has(row, field))
    return fail_repeated_key(fields[field].key, error);
  row->given |= BIT(field);

  if (token->type == REINS_JSON_STRING) {
    g_string_append_len(g_string_truncate(row->strings[field], 0), token->text,
                        (gssize)token->length);
    return g_utf8_validate_len(token->text, token->length, NULL) ||
           reins_fail(
               error, REINS_ERROR_INVALID,
               /* Translators: %s is a key. An escape is a sequence that starts with a backslash. */
               _("“%s” has an escape that stands for no character"), fields[field].key);
  }
  row->numbers[field] = token->type == REINS_JSON_NUMBER ? token_number(token, self->value)
                                                         : reins_json_token_is(token, "true");
  return field == COST || fabs(row->numbers[field]) <= REINS_MAX_COORDINATE ||
         reins_fail(error, REINS_ERROR_LIMIT, _("“%s” is past the limit of ±1e9"),
                    fields[field].key);
}

static Field
find_field(Section section, const ReinsJsonToken *key)
{
  Field field = 0;
  while (field < UNKNOWN &&
         !((fields[field].known_in & BIT(section)) && reins_json_token_is(key, fields[field].key)))
    field++;
  return field;
}

static void
read_key(Reader *self, const ReinsJsonToken *key)
{
  Row *row = &self->row;
  gboolean is_users_own = reins_version_lacks_key(self->version, section_key(self->section), key);
  row->field = is_users_own ? UNKNOWN : find_field(self->section, key);
  if (row->field == UNKNOWN)
    reins_own_members_add_key(row->extra, key, is_users_own);
}

static gboolean
read_list_token(Reader *self, const ReinsJsonToken *token, GError **error)
{
  Row *row = &self->row;
  if (token->depth == 1)
    return token->type == REINS_JSON_ARRAY || token->type == REINS_JSON_END ||
           token->type == REINS_JSON_NULL ||
           reins_fail(error, REINS_ERROR_INVALID, _("“%s” must be a list in square brackets"),
                      section_key(self->section));
  if (token->depth == 2 && token->type == REINS_JSON_END)
    return finish_row(self, error);
  if (token->depth == 2) {
    row->offset = token->offset;
    row->given = 0;
    memset(row->numbers, 0, sizeof row->numbers);
    g_string_truncate(row->extra->json, 0);
    return token->type == REINS_JSON_OBJECT ||
           reins_fail(error, REINS_ERROR_INVALID,
                      _("Each entry of “%s” must be an object in braces"),
                      section_key(self->section));
  }

  if (token->depth == 3 && token->type == REINS_JSON_KEY) {
    read_key(self, token);
    return TRUE;
  }
  if (row->field != UNKNOWN)
    return read_field(self, token, error);
  reins_json_token_append(token, row->extra->json);
  return TRUE;
}

static gboolean
start_section(Reader *self, const ReinsJsonToken *key, GError **error)
{
  g_autofree char *text = g_utf8_make_valid(key->text, (gssize)key->length);
  g_string_assign(self->key, text);
  g_string_truncate(self->value, 0);
  self->section = 0;
  while (self->section < OTHER && !g_str_equal(text, section_key(self->section)))
    self->section++;
  if (reins_version_lacks_key(self->version, NULL, key))
    self->section = OTHER;
  self->sections_seen |= BIT(self->section);
  if (g_str_equal(text, REINS_QUESTION_PROPERTY))
    self->question_offset = key->offset;
  return g_hash_table_add(self->keys_seen, g_strdup(text)) || fail_repeated_key(text, error);
}

static void
read_other_token(Reader *self, const ReinsJsonToken *token)
{
  reins_json_token_append(token, self->value);
  if (token->depth > 1 || token->type == REINS_JSON_OBJECT || token->type == REINS_JSON_ARRAY)
    return;
  ReinsSystem *system = reins_builder_get_system(self->builder);
  ReinsProperty property = {reins_system_keep_string(system, self->key->str),
                            reins_system_keep_string(system, self->value->str)};
  g_array_append_val(system->tables[REINS_PROPERTIES], property);
}

static gboolean
read_version(Reader *self, const ReinsJsonToken *token, GError **error)
{
  double version = token->type == REINS_JSON_NUMBER ? token_number(token, self->value) : 0;
  if (version > REINS_FORMAT_VERSION)
    return reins_fail(
        error, REINS_ERROR_VERSION,
        /* Translators: the file's version, and then the one that this program reads. */
        _("The file has format version %s, from a newer Reins; this one reads up to version %d"),
        reins_number_exact(version).text, REINS_FORMAT_VERSION);
  return (version >= 1 && version == floor(version)) ||
         /* Translators: “version” is a key in the file, and stays in English. */
         reins_fail(error, REINS_ERROR_INVALID, _("“version” must be an integer from 1 to %d"),
                    REINS_FORMAT_VERSION);
}

static gboolean
fail_not_reins(GError **error)
{
  return reins_fail(
      error, REINS_ERROR_INVALID,
      _("This is not a Reins file: it must be a JSON object with \"format\": \"reins\""));
}

static gboolean
read_token(const ReinsJsonToken *token, gpointer data, GError **error)
{
  Reader *self = data;
  if (token->depth == 0)
    return token->type == REINS_JSON_OBJECT || token->type == REINS_JSON_END ||
           fail_not_reins(error);
  if (token->depth == 1 && token->type == REINS_JSON_KEY)
    return start_section(self, token, error);
  if (self->section == EXERCISE)
    return reins_exercise_reader_take(self->exercise, token, error);
  if (self->section == FORMAT)
    return reins_json_token_is(token, "reins") || fail_not_reins(error);
  if (self->section == VERSION)
    return read_version(self, token, error);

  if (self->section == OTHER) {
    read_other_token(self, token);
  } else if (!self->fault && !read_list_token(self, token, &self->fault)) {
    self->fault_offset =
        token->depth == 2 && token->type == REINS_JSON_END ? self->row.offset : token->offset;
    if (self->fault->code == REINS_ERROR_LIMIT) {
      g_propagate_error(error, g_error_copy(self->fault));
      return FALSE;
    }
  }
  return TRUE;
}

static gboolean
check_question(const Reader *self, const ReinsSystem *system, guint *offset, GError **error)
{
  GError *fault = NULL;
  *offset = self->question_offset;
  if (reins_question_recall(system, &(ReinsQuestion){0}, &(ReinsSide){0}, &fault) || !fault)
    return TRUE;
  g_propagate_error(error, fault);
  return FALSE;
}

static ReinsSystem *
read_system(Reader *self, GBytes *text, ReinsProgress *progress, guint *offset, GError **error)
{
  if (!reins_json_scan(text, read_token, self, progress, offset, error))
    return NULL;
  *offset = 0;
  if (!(self->sections_seen & BIT(FORMAT))) {
    fail_not_reins(error);
  } else if (!(self->sections_seen & BIT(VERSION))) {
    /* Translators: “version” is a key in the file, and stays in English. */
    reins_fail(error, REINS_ERROR_INVALID, _("The file has no “version”; add \"version\": %d"),
               REINS_FORMAT_VERSION);
  } else if (self->fault) {
    *offset = self->fault_offset;
    g_propagate_error(error, g_error_copy(self->fault));
  } else {
    rename_properties(reins_builder_get_system(self->builder), self->version);
    g_autoptr(ReinsSystem) system = reins_builder_finish(self->builder, offset, error);
    if (system && reins_exercise_reader_finish(self->exercise, system, offset, error) &&
        check_question(self, system, offset, error))
      return g_steal_pointer(&system);
  }
  return NULL;
}

ReinsSystem *
reins_format_read(GBytes *text, ReinsProgress *progress, GError **error)
{
  g_autoptr(ReinsBuilder) builder = reins_builder_new();
  g_autoptr(GHashTable) keys_seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr(GString) key = g_string_new(NULL);
  g_autoptr(GString) value = g_string_new(NULL);
  g_autoptr(ReinsOwnMembers) extra = reins_own_members_new();
  int version = reins_version_peek(text, progress);
  g_autoptr(ReinsExerciseReader) exercise = reins_exercise_reader_new(version);
  Reader reader = {.builder = builder,
                   .version = version,
                   .exercise = exercise,
                   .key = key,
                   .value = value,
                   .keys_seen = keys_seen,
                   .row.extra = extra};
  for (Field field = 0; field < X; field++)
    reader.row.strings[field] = g_string_new(NULL);

  guint offset = 0, line, column;
  ReinsSystem *system = read_system(&reader, text, progress, &offset, error);
  if (!system) {
    reins_text_locate(g_bytes_get_data(text, NULL), offset, &line, &column);
    g_prefix_error(error, "%u:%u: ", line, column);
  }
  for (Field field = 0; field < X; field++)
    g_string_free(reader.row.strings[field], TRUE);
  g_clear_error(&reader.fault);
  if (system && !reins_equations_restore_model(system, progress, error))
    g_clear_pointer(&system, reins_system_unref);
  return system;
}
