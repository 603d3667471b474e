/* The values of MATLAB and Python. A real scalar is its ReinsExpr, and any other value is the
 * number of an object. Nothing fails outright: what cannot be computed is a *poison*, which
 * spreads, and is a fault only if it reaches the model. */
#pragma once

#include "algebra/expression.h"
#include "formats/code/syntax.h"

#define REINS_CODE_MOST_AXES 4

typedef guint ReinsValue;
typedef struct ReinsMachine ReinsMachine;

enum {
  REINS_UNSET = 1 << 28,
  REINS_NOTHING, /* None */
  REINS_FALSEHOOD,
  REINS_VERITY,
};

/* Arrays may hold these in place of numbers, which reins_code_item() makes of them when they are
 * needed. */
#define REINS_LAZY_INTEGER (1U << 30)      /* plus its value */
#define REINS_LAZY_LITERAL (1U << 31)      /* plus its place in the text */
#define REINS_FREE_ZERO REINS_LAZY_INTEGER /* a symbol that is 0, as an entry of a pattern */

typedef enum {
  REINS_VALUE_REAL,
  REINS_VALUE_TRUTH,
  REINS_VALUE_COMPLEX,
  REINS_VALUE_UNKNOWN,
  REINS_VALUE_POISON,
  REINS_VALUE_UNSET,
  REINS_VALUE_NONE,
  REINS_VALUE_TEXT,
  REINS_VALUE_ARRAY,
  REINS_VALUE_LIST,
  REINS_VALUE_RECORD,
  REINS_VALUE_CLOSURE,
  REINS_VALUE_BUILTIN,
  REINS_VALUE_SLICE,
} ReinsValueKind;

typedef enum {
  REINS_WITH_STATE = 1 << 0,
  REINS_WITH_INPUT = 1 << 1,
  REINS_WITH_TIME = 1 << 2,
} ReinsVariation;

typedef struct {
  ReinsValue id; /* which grows with the time of its making */
  guint8 kind;
  guint8 is_private; /* only one MATLAB variable has it, so it may be changed in place */
  GSList *twins;     /* the objects that it may be, according to a branch */
} ReinsObject;

/* A truth, a complex number, or a slice's start, stop and step. */
typedef struct {
  ReinsObject object;
  ReinsValue parts[3];
} ReinsValueParts;

/* A text, or a poison's message. */
typedef struct {
  ReinsObject object;
  const char *text;
  guint line;
  gboolean is_constant; /* no state can have had a part in it */
  ReinsMatrix *displayed;
} ReinsCodeText;

typedef struct {
  guint rank, size[REINS_CODE_MOST_AXES];
} ReinsSizes;

/* Row by row. In MATLAB it has at least two axes. */
typedef struct {
  ReinsObject object;
  ReinsSizes shape;
  guint count, capacity;
  ReinsValue *items;
  const guint *places; /* of a view, in `items`; or NULL */
  ReinsObject *owner;  /* of `items` */
  guint8 is_cell;
  guint8 is_matrix;  /* in Python, * is its matrix product */
  guint8 is_written; /* entry by entry */
  guint8 is_guessed; /* it has an entry that is not sure to be a scalar */
  guint8 is_open;    /* zeros whose number is not known */
} ReinsArray;

typedef struct {
  ReinsObject object;
  ReinsValue cells; /* an array */
  gboolean is_tuple;
} ReinsList;

typedef struct ReinsCodeVariable ReinsCodeVariable;
struct ReinsCodeVariable {
  const char *name; /* interned */
  ReinsValue value, key;
  ReinsObject *owner;
  const ReinsSyntax *source; /* that last gave it a value */
  guint line;
  guint8 was_read, is_counter;
  ReinsCodeVariable *global; /* that it stands for, or NULL */
};

typedef enum {
  REINS_RECORD_STRUCT,
  REINS_RECORD_DICT,
  REINS_RECORD_CLASS,
  REINS_RECORD_SCOPE,
  REINS_RECORD_STATE_SPACE,
} ReinsRecordRole;

typedef struct ReinsCodeRecord ReinsCodeRecord;
struct ReinsCodeRecord {
  ReinsObject object;
  ReinsRecordRole role;
  ReinsCodeVariable **variables;
  guint count, capacity;
  GHashTable *index;          /* of many variables */
  ReinsCodeRecord *outer;     /* the enclosing scope; or the class, or its base */
  ReinsCodeRecord *enclosing; /* the scope in which a class stands */
  const ReinsFunction *function;
  ReinsValue fallback; /* the poison that any missing name has, or REINS_UNSET */
};

/* A value of unknown size. It is either a *leaf*, such as a name with no value, or what scalar
 * arithmetic has made of leaves. */
typedef struct ReinsUnsized ReinsUnsized;
struct ReinsUnsized {
  ReinsObject object;
  ReinsValue scalar; /* its value if it is a scalar */
  const char *name, *key;
  ReinsUnsized *operands[3], *whole;
  ReinsUnsized *leaf;      /* one that the operands come from */
  ReinsCodeRecord *parts;  /* the fields and elements that the code has set */
  ReinsValue changed;      /* a poison once it has any */
  ReinsValue cause;        /* a poison that says why it is not known, or REINS_UNSET */
  ReinsCodeRecord *system; /* the arguments with which python-control made it, or NULL */
  const char *function;    /* that gave it */
  guint visit;
  guint8 is_scalar, is_input, is_element, has_elements, may_be_renamed, is_one_of_several;
  guint8 was_spread;  /* over an array's elements, which may each have had their own */
  guint8 was_assumed; /* to be a scalar factor */
};

typedef struct {
  ReinsObject object;
  const ReinsFunction *function;
  ReinsCodeRecord *scope;
  ReinsValue *defaults;
  ReinsValue receiver; /* or REINS_UNSET */
} ReinsClosure;

/* A function or a module of a library. */
typedef struct {
  ReinsObject object;
  const char *name, *module; /* the outermost one, or "" */
  ReinsValue receiver;
} ReinsBuiltin;

/* values.c */
gpointer reins_code_alloc(ReinsMachine *self, gsize size);
gpointer reins_code_new(ReinsMachine *self, ReinsValueKind kind, gsize size);
ReinsValueKind reins_code_kind(const ReinsMachine *self, ReinsValue value);
/* NULL unless it is of that @kind. */
gpointer reins_code_as(const ReinsMachine *self, ReinsValue value, ReinsValueKind kind);
gboolean reins_code_is_scalar(const ReinsMachine *self, ReinsValue value);
const char *reins_code_intern(ReinsMachine *self, const char *format, ...) G_GNUC_PRINTF(2, 3);
ReinsValue reins_code_fail(ReinsMachine *self, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Why @value is no number or array of them. */
ReinsValue reins_code_not_numbers(ReinsMachine *self, ReinsValue value);
ReinsValue reins_code_integer(ReinsMachine *self, gint64 integer);
gboolean reins_code_get_integer(ReinsMachine *self, ReinsValue value, gint64 *integer);
ReinsValue reins_code_decimal(ReinsMachine *self, const char *text);
ReinsValue reins_code_parts(ReinsMachine *self, ReinsValueKind kind, ReinsValue first,
                            ReinsValue second, ReinsValue third);
ReinsValue reins_code_boolean(ReinsMachine *self, ReinsExpr truth);
ReinsValue reins_code_text(ReinsMachine *self, const char *text);
/* NULL unless it is a text. */
const char *reins_code_get_text(const ReinsMachine *self, ReinsValue value);
ReinsValue reins_code_builtin(ReinsMachine *self, const char *name, const char *module,
                              ReinsValue receiver);
ReinsValue reins_code_list(ReinsMachine *self, const ReinsValue *items, guint count,
                           gboolean is_tuple);
ReinsVariation reins_code_variation(ReinsMachine *self, ReinsValue value);
void reins_code_set_variation(ReinsMachine *self, ReinsExpr symbol, ReinsVariation variation);
/* Notes that @value may have two owners now, and returns it. */
ReinsValue reins_code_share(ReinsMachine *self, ReinsValue value);

/* records.c */
ReinsCodeRecord *reins_code_record(ReinsMachine *self, ReinsRecordRole role);
ReinsCodeVariable *reins_code_find(const ReinsCodeRecord *record, const char *name);
ReinsCodeVariable *reins_code_declare(ReinsMachine *self, ReinsCodeRecord *record,
                                      const char *name);
/* From now on, @name stands for @global. */
void reins_code_link(ReinsMachine *self, ReinsCodeRecord *record, const char *name,
                     ReinsCodeVariable *global);
ReinsValue reins_code_get(const ReinsCodeRecord *record, const char *name);
/* Its class's fields count too. */
gboolean reins_code_has_field(const ReinsCodeRecord *record, const char *name);
ReinsCodeVariable *reins_code_put(ReinsMachine *self, ReinsCodeRecord *record, const char *name,
                                  ReinsValue value);
ReinsCodeRecord *reins_code_copy_record(ReinsMachine *self, const ReinsCodeRecord *record);
/* The name under which a dictionary keeps @key, or NULL where that is not known. */
const char *reins_code_key(ReinsMachine *self, ReinsValue key);
/* Gives @poison to all that a function could change in @value. */
void reins_code_spoil(ReinsMachine *self, ReinsValue value, ReinsValue poison);

/* unknowns.c */
/* The leaf for a name with no value. */
ReinsUnsized *reins_code_unknown(ReinsMachine *self, const char *name);
ReinsUnsized *reins_code_input(ReinsMachine *self, const char *name);
/* For what could not be computed: a new leaf outside the right-hand side, and else @cause. */
ReinsValue reins_code_opaque(ReinsMachine *self, ReinsValue cause);
ReinsUnsized *reins_code_unknown_field(ReinsMachine *self, ReinsUnsized *whole, const char *name);
ReinsValue reins_code_unknown_element(ReinsMachine *self, ReinsUnsized *whole, const guint *indices,
                                      guint count);
/* @scalar as the result of arithmetic on @operands. */
ReinsValue reins_code_derive(ReinsMachine *self, ReinsValue scalar, const ReinsValue *operands,
                             guint count);
/* Takes @value for a scalar, since nothing else could stand there. */
ReinsValue reins_code_demand_scalar(ReinsMachine *self, ReinsValue value);
/* The scalar that @unknown stands for beside @array, or a poison. */
ReinsValue reins_code_scalar_beside(ReinsMachine *self, ReinsUnsized *unknown,
                                    const ReinsArray *array, ReinsInfix op);
/* Notes a factor of the whole state that could be a matrix. */
void reins_code_note_factor(ReinsMachine *self, ReinsValue factor, ReinsValue other);
ReinsValue reins_code_size_fault(ReinsMachine *self, ReinsUnsized *unknown);
/* Why @value is no fixed number. */
ReinsValue reins_code_not_fixed(ReinsMachine *self, ReinsValue value);

/* arrays.c */
ReinsSizes reins_code_vector_shape(const ReinsMachine *self, guint count);
guint64 reins_code_count(ReinsSizes shape);
/* Of zeros. NULL past the limit, for which reins_code_wrap() gives a poison. */
ReinsArray *reins_code_array(ReinsMachine *self, ReinsSizes shape);
ReinsArray *reins_code_array_of(ReinsMachine *self, ReinsSizes shape, const ReinsValue *items);
ReinsValue reins_code_item(ReinsMachine *self, const ReinsArray *array, guint index);
/* An array of one element may become a scalar. */
ReinsValue reins_code_wrap(ReinsMachine *self, ReinsArray *array);
/* A scalar or a list as an array. NULL for what has no known size, or holds no numbers. */
ReinsArray *reins_code_numbers(ReinsMachine *self, ReinsValue value);
/* What a loop over @value takes in turn, or NULL. */
ReinsArray *reins_code_items(ReinsMachine *self, ReinsValue value);
/* The elements at the places in @taken, which it frees, with 0 for REINS_NONE. */
ReinsArray *reins_code_gather(ReinsMachine *self, const ReinsArray *array, ReinsSizes shape,
                              guint *taken, gboolean as_view);
ReinsArray *reins_code_copy(ReinsMachine *self, const ReinsArray *array);
ReinsArray *reins_code_reshape(ReinsMachine *self, const ReinsArray *array, ReinsSizes shape,
                               gboolean by_columns);
ReinsArray *reins_code_transpose(ReinsMachine *self, const ReinsArray *array);
/* Where the element that MATLAB numbers @index is, from 0. */
guint reins_code_place_by_columns(ReinsSizes shape, guint index);
/* Widens @shape so that @other broadcasts to it. */
gboolean reins_code_broadcast(const ReinsMachine *self, ReinsSizes *shape, ReinsSizes other);
guint reins_code_broadcast_place(const ReinsMachine *self, ReinsSizes from, ReinsSizes to,
                                 guint index);
ReinsValue reins_code_mismatch(ReinsMachine *self, ReinsSizes one, ReinsSizes other);
/* Scalars and arrays side by side along @axis, each given at least @rank axes. */
ReinsValue reins_code_concatenate(ReinsMachine *self, const ReinsValue *parts, guint count,
                                  guint axis, guint rank);

static inline ReinsValue *
reins_code_slot(const ReinsArray *array, guint index)
{
  return array->items + (array->places ? array->places[index] : index);
}

static inline ReinsSizes
reins_code_matrix_shape(guint n_rows, guint n_columns)
{
  return (ReinsSizes){2, {n_rows, n_columns}};
}

/* arithmetic.c */
typedef ReinsValue (*ReinsScalarFunction)(ReinsMachine *self, const ReinsValue *arguments,
                                          gconstpointer data);

/* Element by element, with broadcasting. @op says how an unknown size beside an array is treated.
 */
ReinsValue reins_code_map(ReinsMachine *self, ReinsScalarFunction function, gconstpointer data,
                          ReinsInfix op, const ReinsValue *arguments, guint count);
/* With all that the language makes of @op, such as joining lists. */
ReinsValue reins_code_binary(ReinsMachine *self, ReinsInfix op, ReinsValue a, ReinsValue b);
/* Of numbers, element by element. */
ReinsValue reins_code_combine(ReinsMachine *self, ReinsInfix op, ReinsValue a, ReinsValue b);
/* A scalar function of algebra/functions.h, or real, imag, conj or angle. */
ReinsValue reins_code_apply(ReinsMachine *self, const char *name, const ReinsValue *arguments,
                            guint count);
ReinsValue reins_code_select(ReinsMachine *self, ReinsExpr truth, ReinsValue then,
                             ReinsValue otherwise);
/* As a condition: a truth of algebra/expression.h, or a poison. */
ReinsValue reins_code_truth(ReinsMachine *self, ReinsValue value);
ReinsValue reins_code_complex(ReinsMachine *self, ReinsExpr real, ReinsExpr imaginary);

/* products.c */
ReinsValue reins_code_matrix_operation(ReinsMachine *self, ReinsInfix op, ReinsValue a,
                                       ReinsValue b);
ReinsValue reins_code_inverse(ReinsMachine *self, ReinsValue matrix);
ReinsValue reins_code_determinant(ReinsMachine *self, ReinsValue matrix);
ReinsValue reins_code_identity(ReinsMachine *self, guint n_rows, guint n_columns, gint64 diagonal);

/* subscripts.c */
typedef struct {
  ReinsSizes shape;
  guint *places; /* in the array, to be freed */
  gboolean is_view;
} ReinsElements;

/* REINS_UNSET, or a poison. */
ReinsValue reins_code_locate(ReinsMachine *self, const ReinsArray *array,
                             const ReinsValue *subscripts, guint count, ReinsElements *selection);
/* The place of the one element that integers take, or REINS_NONE. */
guint reins_code_locate_one(ReinsMachine *self, const ReinsArray *array,
                            const ReinsValue *subscripts, guint count);
ReinsValue reins_code_index(ReinsMachine *self, ReinsValue base, const ReinsValue *subscripts,
                            guint count);
/* The places from 0 that one subscript takes of an axis, or NULL. MATLAB's may be past @size. */
GArray *reins_code_positions(ReinsMachine *self, ReinsValue subscript, guint size);
/* Whether @array, which may be NULL, holds truths. */
gboolean reins_code_is_mask(const ReinsMachine *self, const ReinsArray *array);
gboolean reins_code_is_colon(const ReinsMachine *self, ReinsValue value);

/* stores.c. They give the changed @base, which in MATLAB may be a copy. */
ReinsValue reins_code_store(ReinsMachine *self, ReinsValue base, const ReinsValue *subscripts,
                            guint count, ReinsValue value, gboolean in_braces);
ReinsValue reins_code_store_field(ReinsMachine *self, ReinsValue base, const char *name,
                                  ReinsValue value);
ReinsValue reins_code_delete(ReinsMachine *self, ReinsValue base, const ReinsValue *subscripts,
                             guint count);
void reins_code_append(ReinsMachine *self, ReinsList *list, ReinsValue item);
