/* JSON as a stream of tokens, on yajl. No tree is built, so memory follows the system's size. */
#pragma once

#include "base/progress.h"

typedef enum {
  REINS_JSON_NULL,
  REINS_JSON_BOOLEAN,
  REINS_JSON_NUMBER,
  REINS_JSON_STRING,
  REINS_JSON_KEY,
  REINS_JSON_OBJECT,
  REINS_JSON_ARRAY,
  REINS_JSON_END, /* of an object or an array */
} ReinsJsonType;

typedef struct {
  ReinsJsonType type;
  const char *text; /* unescaped for a key or a string, else as written; no NUL follows it */
  gsize length;
  guint depth;  /* how many objects and arrays are open around it */
  guint offset; /* of its last byte */
} ReinsJsonToken;

typedef gboolean (*ReinsJsonHandler)(const ReinsJsonToken *token, gpointer data, GError **error);

/* Hands every token to @handler, until that fails. On an error, @offset is where it arose. */
gboolean reins_json_scan(GBytes *text, ReinsJsonHandler handler, gpointer data,
                         ReinsProgress *progress, guint *offset, GError **error);

gboolean reins_json_token_is(const ReinsJsonToken *token, const char *text);
/* Writes @token back as JSON, so that a run of tokens becomes one line of text. */
void reins_json_token_append(const ReinsJsonToken *token, GString *json);
