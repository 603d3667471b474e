/* The syntax tree of a MATLAB or Python text. What cannot be parsed is a node too, so that it is a
 * fault only where it matters. */
#pragma once

#include "formats/code/arena.h"
#include "formats/matrix.h"

/* With the children of each. */
typedef enum {
  REINS_SYNTAX_NOTHING, /* a part that is left out, or MATLAB's ~ */
  REINS_SYNTAX_ERROR, /* the names that it may set; it has a message, and `count` 1 for a matrix */
  REINS_SYNTAX_NUMBER,
  REINS_SYNTAX_NUMBERS, /* `count` plain entries of a bracket */
  REINS_SYNTAX_MARK,    /* a free entry, such as a star */
  REINS_SYNTAX_DISPLAY, /* a matrix as MATLAB shows it */
  REINS_SYNTAX_STRING,
  REINS_SYNTAX_NAME,  /* as a parameter, its default */
  REINS_SYNTAX_END,   /* in a subscript */
  REINS_SYNTAX_SLICE, /* start, stop, step */
  REINS_SYNTAX_RANGE, /* start, [step,] stop */
  REINS_SYNTAX_CHAIN, /* operands of one precedence, each but the first with its `op` */
  REINS_SYNTAX_NEGATION,
  REINS_SYNTAX_NOT,
  REINS_SYNTAX_TRANSPOSE, /* `count` is 1 where it conjugates */
  REINS_SYNTAX_CHOICE,    /* then, condition, otherwise */
  REINS_SYNTAX_CALL,      /* base, arguments */
  REINS_SYNTAX_INDEX,     /* base, subscripts in [] or {} */
  REINS_SYNTAX_FIELD,     /* base, name */
  REINS_SYNTAX_MATRIX,    /* lists */
  REINS_SYNTAX_CELLS,     /* lists */
  REINS_SYNTAX_LIST,
  REINS_SYNTAX_TUPLE,
  REINS_SYNTAX_DICT,          /* tuples of a key and a value */
  REINS_SYNTAX_COMPREHENSION, /* element, then loops with no body and conditions */
  REINS_SYNTAX_KEYWORD,       /* value */
  REINS_SYNTAX_SPREAD,        /* value, after `count` stars */
  REINS_SYNTAX_HANDLE,
  REINS_SYNTAX_FUNCTION,

  REINS_SYNTAX_BLOCK,
  REINS_SYNTAX_ASSIGNMENT, /* value, targets */
  REINS_SYNTAX_UPDATE,     /* target, value with its `op` */
  REINS_SYNTAX_IF,         /* condition, block, …, [block] */
  REINS_SYNTAX_SWITCH,     /* subject, case, block, …, [block] */
  REINS_SYNTAX_FOR,        /* target, items, block */
  REINS_SYNTAX_WHILE,      /* condition, block */
  REINS_SYNTAX_TRY,        /* block, handler, block where all went well */
  REINS_SYNTAX_BREAK,
  REINS_SYNTAX_CONTINUE,
  REINS_SYNTAX_RETURN, /* [value] */
  REINS_SYNTAX_RAISE,
  REINS_SYNTAX_GLOBAL, /* names; its text is the keyword */
  REINS_SYNTAX_IMPORT, /* name; its text is the dotted path */
} ReinsSyntaxKind;

typedef enum {
  REINS_INFIX_OR,
  REINS_INFIX_AND,
  REINS_INFIX_IN,
  REINS_INFIX_NOT_IN,
  REINS_INFIX_IS,
  REINS_INFIX_IS_NOT,
  REINS_INFIX_RANGE,
  /* Of matrices. */
  REINS_INFIX_PRODUCT,
  REINS_INFIX_DOT,
  REINS_INFIX_OVER,
  REINS_INFIX_UNDER,
  REINS_INFIX_MATRIX_POWER,
  /* Element by element. */
  REINS_INFIX_EITHER,
  REINS_INFIX_BOTH,
  REINS_INFIX_LESS,
  REINS_INFIX_AT_MOST,
  REINS_INFIX_GREATER,
  REINS_INFIX_AT_LEAST,
  REINS_INFIX_EQUAL,
  REINS_INFIX_UNEQUAL,
  REINS_INFIX_ADD,
  REINS_INFIX_SUBTRACT,
  REINS_INFIX_MULTIPLY,
  REINS_INFIX_DIVIDE,
  REINS_INFIX_POWER,
  REINS_INFIX_FLOOR_DIVIDE,
  REINS_INFIX_MODULO,
  REINS_INFIX_LEAST,
  REINS_INFIX_GREATEST,
} ReinsInfix;

typedef struct ReinsSyntax ReinsSyntax;
typedef struct ReinsFunction ReinsFunction;

struct ReinsSyntax {
  ReinsSyntax *first, *next;
  union {
    const char *text; /* interned, but for numbers, which point into the program's text */
    ReinsFunction *function;
    ReinsMatrix *matrix;
  };
  guint line, count;
  ReinsSyntaxKind kind;
  ReinsInfix op;
};

/* Also a Python class, and a MATLAB script in a file of its own. */
struct ReinsFunction {
  const char *name; /* or NULL */
  const char *decorator;
  ReinsSyntax *parameters, *results, *body; /* the parameters of a class are its bases */
  ReinsFunction *parent;
  GHashTable *names; /* that it mentions, outside its named functions */
  guint line, file;
  gboolean is_expression, is_class, is_script;
  gboolean is_cut; /* the text ends within it */
};

typedef enum {
  REINS_CODE_MATLAB = 1 << 0,
  REINS_CODE_PYTHON = 1 << 1,
  REINS_CODE_MATRICES = 1 << 2, /* it is read for its matrices, which may be patterns */
  REINS_CODE_PRINTED = 1 << 3,  /* it may be what a program printed, with words around it */
} ReinsCodeFlags;

typedef struct {
  const char *text;
  ReinsCodeFlags flags;
  ReinsSyntax *body;
  const ReinsSyntax *first_error;
  GPtrArray *functions, *displays;
  GStringChunk *strings;
  ReinsArena arena;
} ReinsProgram;

/* What follows such a line, with a name and ".m", is another MATLAB file. */
#define REINS_CODE_FILE_MARK "%% Added from the file "

/* @text is UTF-8 whose lines end in LF, and must outlive the result. */
ReinsProgram *reins_program_parse(const char *text, ReinsCodeFlags flags, ReinsProgress *progress);
void reins_program_free(ReinsProgram *self);

/* The first node at or below @node that passes @test. It enters functions. */
const ReinsSyntax *reins_syntax_find(const ReinsSyntax *node,
                                     gboolean (*test)(const ReinsSyntax *, gconstpointer),
                                     gconstpointer data);
gboolean reins_syntax_is_name(const ReinsSyntax *node, gconstpointer name);
gboolean reins_syntax_is_kind(const ReinsSyntax *node, gconstpointer kind);
/* The name, or the last part of a dotted one; else "". */
const char *reins_syntax_last_name(const ReinsSyntax *node);
/* NULL past the last. */
const ReinsSyntax *reins_syntax_child(const ReinsSyntax *node, guint index);
/* The length of the unsigned decimal number at @text, or 0. */
gsize reins_syntax_measure_number(const char *text);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ReinsProgram, reins_program_free)
