/* What the text of one entry of a matrix or a table stands for. */
#pragma once

#include "base/text.h"

/* The text of any mark that stands for a value of its own. */
#define REINS_FREE_ENTRY "*"

typedef enum {
  REINS_CELL_EMPTY,
  REINS_CELL_NUMBER,
  REINS_CELL_UNCLEAR, /* "1,250": not zero, but its mark may be a decimal or a thousands mark */
  REINS_CELL_FREE,    /* not zero, and no real number: "*", "1/2", "2i" */
  REINS_CELL_WORD,    /* a symbol or a name */
  REINS_CELL_NAN,     /* "NaN", "NA", "#DIV/0!" */
  REINS_CELL_JUNK,    /* "1.2.3" */
} ReinsCellKind;

/* The marks that are known to be decimal marks. */
typedef enum {
  REINS_DECIMAL_POINT = 1 << 0,
  REINS_DECIMAL_COMMA = 1 << 1,
} ReinsDecimalMarks;

typedef struct {
  ReinsCellKind kind;
  double value;     /* of a number; where unclear, with the mark taken as a decimal mark */
  const char *text; /* of a symbol or a formula; else NULL */
} ReinsCell;

/* @text has no spaces around it. */
ReinsCell reins_cell_read(const char *text, ReinsDecimalMarks marks);
/* The mark that @text shows to be a decimal mark, as "2,5" does and "1,250" does not; or 0. */
ReinsDecimalMarks reins_cell_proven_mark(const char *text);

gboolean reins_cell_is_zero(ReinsCell cell);
/* Whether it is an integer from 0 up, which may stand for a vertex. */
gboolean reins_cell_is_id(ReinsCell cell);
/* Refuses a workbook's date, where a name or a number should be. */
gboolean reins_cell_refuse_date(const char *text, guint line, GError **error);
/* Refuses that, NaN and a spreadsheet's errors as the name of a vertex. */
gboolean reins_cell_check_name(const char *text, guint line, GError **error);
/* Refuses a cell that is no cost. @text, which may be NULL, is quoted in the message. */
gboolean reins_cell_check_cost(ReinsCell cell, const char *text, GError **error);
