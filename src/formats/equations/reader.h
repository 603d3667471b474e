/* What the readers of mathematics and of code share. */
#pragma once

#include "formats/equations/equations.h"

typedef enum {
  REINS_DIALECT_MATHEMATICS,
  REINS_DIALECT_MATLAB,
  REINS_DIALECT_PYTHON,
} ReinsDialect;

typedef enum {
  REINS_TOKEN_END,
  REINS_TOKEN_BREAK, /* its sign is '\n', ';' for a firm one, or '&' for a mere gap */
  REINS_TOKEN_NAME,
  REINS_TOKEN_NUMBER,
  REINS_TOKEN_SIGN,
  REINS_TOKEN_STRING,
  REINS_TOKEN_FAULT, /* its key is the message */
} ReinsTokenType;

typedef struct {
  const char *key;      /* the same for x_1, x_{1} and x₁ */
  const char *spelling; /* as it is shown */
  double number;
  ReinsExpr value; /* of a number, exactly */
  ReinsTokenType type;
  guint line;
  int order; /* of the derivative, or the shift in time */
  char sign;
  guint8 is_spaced;  /* a blank comes before it */
  guint8 is_whole;   /* it is never a product of shorter names */
  guint8 is_quoted;  /* nor has it any other meaning */
  guint8 is_timed;   /* it has an argument such as (t) or [k] */
  guint8 is_initial; /* it has the argument (0) */
  guint8 is_bold;    /* it is a vector or a matrix */
  guint8 n_primes;   /* which count in its order */
} ReinsToken;

typedef enum {
  REINS_ROLE_INPUT,
  REINS_ROLE_OUTPUT,
  REINS_ROLE_PARAMETER,
  REINS_ROLE_STATE,
  REINS_ROLE_UNKNOWN,
  REINS_ROLE_FUNCTION,
} ReinsRole;

typedef struct {
  ReinsToken name;
  ReinsRole role;
  gboolean may_be_prose; /* it stands in a comment, so an unknown name is no fault */
} ReinsDeclaration;

typedef struct {
  ReinsEquations *result;
  ReinsProgress *progress;
  GStringChunk *strings;
  GArray *declarations;
  GHashTable *roles; /* key → role + 1 */
  ReinsDynamics dynamics;
  GHashTable *parameters;   /* name → ReinsExpr */
  GString *operating_point; /* what follows each "at:", in the lines that it had */
  char step;                /* the k of x(k+1), or 0 */
} ReinsEquationReader;

void reins_reader_init(ReinsEquationReader *self, ReinsProgress *progress);
void reins_reader_clear(ReinsEquationReader *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ReinsEquationReader, reins_reader_clear)

/* Notes a fault, unless @line has one. Returns FALSE. */
gboolean reins_reader_fault(ReinsEquationReader *self, guint line, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
gboolean reins_reader_fault_unexpected(ReinsEquationReader *self, const ReinsToken *token);
/* A string that lasts as long as the reader. */
const char *reins_reader_print(ReinsEquationReader *self, const char *format, ...)
    G_GNUC_PRINTF(2, 3);
gboolean reins_reader_has_role(const ReinsEquationReader *self, const char *key, ReinsRole role);

/* Takes the lines such as "inputs: F" out of @text. */
void reins_read_declarations(ReinsEquationReader *self, char *text, ReinsDialect dialect);

/* Fills `dynamics.fixed`, once the quantities and the parameters are known. */
void reins_read_operating_point(ReinsEquationReader *self);

gboolean reins_mathematics_recognise(ReinsEquationReader *self, const char *text);
void reins_read_mathematics(ReinsEquationReader *self, const char *text);

static inline gboolean
reins_token_is(const ReinsToken *token, char sign)
{
  return token->type == REINS_TOKEN_SIGN && token->sign == sign;
}

static inline gboolean
reins_token_is_any(const ReinsToken *token, const char *signs)
{
  return token->type == REINS_TOKEN_SIGN && strchr(signs, token->sign);
}

static inline gboolean
reins_token_is_word(const ReinsToken *token, const char *word)
{
  return token->type == REINS_TOKEN_NAME && g_str_equal(token->key, word);
}

static inline gboolean
reins_token_ends_statement(const ReinsToken *token)
{
  return token->type == REINS_TOKEN_END || token->type == REINS_TOKEN_BREAK;
}

/* How far @token changes the depth of brackets. */
static inline int
reins_token_nesting(const ReinsToken *token)
{
  return reins_token_is_any(token, "([{") - reins_token_is_any(token, ")]}");
}
