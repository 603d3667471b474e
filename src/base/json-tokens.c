#include "base/json-tokens.h"

#include "base/json-text.h"
#include "base/limits.h"
#include "base/place.h"

#include <glib/gi18n.h>
#include <yajl/yajl_parse.h>

#define TOKENS_PER_POLL 16384
#define EXCERPT_CHARACTERS 16

typedef struct {
  yajl_handle parser;
  ReinsJsonHandler handler;
  gpointer data;
  ReinsProgress *progress;
  gsize size;
  guint depth, n_tokens;
  guint offset;
  GError *error;
} Scanner;

static int
emit(Scanner *scanner, ReinsJsonType type, const void *text, gsize length)
{
  scanner->offset = MAX(scanner->offset + 1, yajl_get_bytes_consumed(scanner->parser)) - 1;
  if (++scanner->n_tokens % TOKENS_PER_POLL == 0) {
    reins_progress_report(scanner->progress, _("Reading the file"),
                          (double)scanner->offset / scanner->size);
    if (!reins_progress_check(scanner->progress, &scanner->error))
      return FALSE;
  }
  scanner->depth -= type == REINS_JSON_END;
  ReinsJsonToken token = {type, text, length, scanner->depth, scanner->offset};
  scanner->depth += type == REINS_JSON_OBJECT || type == REINS_JSON_ARRAY;
  if (scanner->depth > REINS_MAX_NESTING)
    return reins_fail_too_deep(&scanner->error);
  return scanner->handler(&token, scanner->data, &scanner->error);
}

static int
on_null(void *scanner)
{
  return emit(scanner, REINS_JSON_NULL, "null", 4);
}

static int
on_boolean(void *scanner, int value)
{
  return emit(scanner, REINS_JSON_BOOLEAN, value ? "true" : "false", value ? 4 : 5);
}

static int
on_number(void *scanner, const char *text, size_t length)
{
  return emit(scanner, REINS_JSON_NUMBER, text, length);
}

static int
on_string(void *scanner, const unsigned char *text, size_t length)
{
  return emit(scanner, REINS_JSON_STRING, text, length);
}

static int
on_key(void *scanner, const unsigned char *text, size_t length)
{
  return emit(scanner, REINS_JSON_KEY, text, length);
}

static int
on_object(void *scanner)
{
  return emit(scanner, REINS_JSON_OBJECT, "{", 1);
}

static int
on_object_end(void *scanner)
{
  return emit(scanner, REINS_JSON_END, "}", 1);
}

static int
on_array(void *scanner)
{
  return emit(scanner, REINS_JSON_ARRAY, "[", 1);
}

static int
on_array_end(void *scanner)
{
  return emit(scanner, REINS_JSON_END, "]", 1);
}

/* yajl's own messages are in English and speak of lexers, so the text at the fault is quoted. */
static void
explain_syntax_error(Scanner *scanner, const char *text)
{
  const char *fault = text + scanner->offset + (scanner->n_tokens > 0);
  fault += strspn(fault, " \t\r\n");
  gboolean after_comma = *fault == ',';
  fault += *fault == ',' || *fault == ':';
  fault += strspn(fault, " \t\r\n");
  scanner->offset = fault - text;

  const char *end = fault;
  for (int i = 0; i < EXCERPT_CHARACTERS && *end && !g_ascii_iscntrl(*end); i++)
    end = g_utf8_next_char(end);
  g_autofree char *excerpt = g_strndup(fault, end - fault);
  if (g_regex_match_simple("^-?(NaN|Inf)", excerpt, G_REGEX_CASELESS, 0))
    reins_fail(&scanner->error, REINS_ERROR_INVALID,
               _("NaN and Infinity are not allowed: costs and positions must be finite numbers"));
  else if (after_comma && (*fault == ']' || *fault == '}'))
    reins_fail(&scanner->error, REINS_ERROR_INVALID,
               _("This is not valid JSON: no comma may stand before “%c”"), *fault);
  else
    reins_fail(&scanner->error, REINS_ERROR_INVALID,
               _("This is not valid JSON: “%s” is not expected here"), excerpt);
}

gboolean
reins_json_scan(GBytes *text, ReinsJsonHandler handler, gpointer data, ReinsProgress *progress,
                guint *offset, GError **error)
{
  static const yajl_callbacks callbacks = {on_null,       on_boolean, NULL,        NULL,
                                           on_number,     on_string,  on_object,   on_key,
                                           on_object_end, on_array,   on_array_end};
  Scanner scanner = {.handler = handler, .data = data, .progress = progress};
  const char *bytes = g_bytes_get_data(text, &scanner.size);
  scanner.parser = yajl_alloc(&callbacks, NULL, &scanner);
  yajl_config(scanner.parser, yajl_dont_validate_strings, 1);

  if (yajl_parse(scanner.parser, (const guchar *)bytes, scanner.size) == yajl_status_error) {
    explain_syntax_error(&scanner, bytes);
  } else if (!scanner.error && yajl_complete_parse(scanner.parser) != yajl_status_ok &&
             !scanner.error) {
    scanner.offset = scanner.size;
    reins_fail(&scanner.error, REINS_ERROR_INVALID, "%s",
               bytes[strspn(bytes, " \t\r\n")]
                   ? _("The file ends before its JSON does; it may have been truncated")
                   : _("The file is empty"));
  }
  yajl_free(scanner.parser);
  *offset = scanner.offset;
  if (!scanner.error)
    return TRUE;
  g_propagate_error(error, scanner.error);
  return FALSE;
}

gboolean
reins_json_token_is(const ReinsJsonToken *token, const char *text)
{
  return strlen(text) == token->length && memcmp(token->text, text, token->length) == 0;
}

void
reins_json_token_append(const ReinsJsonToken *token, GString *json)
{
  if (token->type != REINS_JSON_END)
    reins_json_append_separator(json);
  if (token->type == REINS_JSON_KEY || token->type == REINS_JSON_STRING) {
    gsize start = json->len;
    reins_json_append_string(json, token->text, (gssize)token->length);
    /* An escape of half a surrogate pair decodes to bytes that are not UTF-8. */
    if (!g_utf8_validate(json->str + start, -1, NULL)) {
      g_autofree char *valid = g_utf8_make_valid(json->str + start, -1);
      g_string_append(g_string_truncate(json, start), valid);
    }
  } else {
    g_string_append_len(json, token->text, (gssize)token->length);
  }
  if (token->type == REINS_JSON_KEY)
    g_string_append(json, ": ");
}
