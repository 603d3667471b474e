#include "algebra/functions.h"

#include "algebra/residue.h"

#define UNKNOWN_DEGREE 256

/* Each is an operator, or a formula in a and b with the other functions and p for π. */
typedef struct {
  const char *names, *formula;
  ReinsOperator op;
} Function;

static const Function functions[] = {
    {"exp", .op = REINS_OP_EXP},
    {"log ln reallog", .op = REINS_OP_LOG},
    {"sin", .op = REINS_OP_SIN},
    {"cos", .op = REINS_OP_COS},
    {"atan arctan arctg", .op = REINS_OP_ATAN},
    {"erf", .op = REINS_OP_ERF},
    {"sign sgn", .op = REINS_OP_SIGN},
    {"floor", .op = REINS_OP_FLOOR},
    {"heaviside", .op = REINS_OP_IS_POSITIVE},
    {"expm1", "exp(a)-1"},
    {"exp2", "2^a"},
    {"log1p", "log(1+a)"},
    {"log2", "log(a)/log(2)"},
    {"log10 lg", "log(a)/log(10)"},
    {"sqrt realsqrt", "a^(1/2)"},
    {"cbrt", "sign(a)*abs(a)^(1/3)"},
    {"nthroot", "sign(a)*abs(a)^(1/b)"},
    {"square", "a*a"},
    {"pow power realpow float_power", "a^b"},
    {"hypot", "sqrt(a*a+b*b)"},
    {"tan tg", "sin(a)/cos(a)"},
    {"cot ctg", "cos(a)/sin(a)"},
    {"sec", "1/cos(a)"},
    {"csc cosec", "1/sin(a)"},
    {"sind", "sin(radians(a))"},
    {"cosd", "cos(radians(a))"},
    {"tand", "tan(radians(a))"},
    {"asin arcsin", "2*atan(a/(1+sqrt(1-a*a)))"},
    {"acos arccos", "p/2-asin(a)"},
    {"acot arccot", "atan(1/a)"},
    {"atan2 arctan2", "2*atan(a/(hypot(a,b)+b))"},
    {"sinh", "(exp(a)-1/exp(a))/2"},
    {"cosh", "(exp(a)+1/exp(a))/2"},
    {"tanh", "1-2/(exp(2*a)+1)"},
    {"coth", "1/tanh(a)"},
    {"sech", "1/cosh(a)"},
    {"csch", "1/sinh(a)"},
    {"asinh arcsinh arsinh", "log(a+sqrt(a*a+1))"},
    {"acosh arccosh arcosh", "log(a+sqrt(a*a-1))"},
    {"atanh arctanh artanh", "log((1+a)/(1-a))/2"},
    {"expit", "1-1/(1+exp(a))"},
    {"erfc", "1-erf(a)"},
    {"radians deg2rad", "a*p/180"},
    {"degrees rad2deg", "a*180/p"},
    {"abs fabs absolute", "a*sign(a)"},
    {"copysign", "abs(a)*sign(b)"},
    {"ceil ceiling", "0-floor(0-a)"},
    {"fix trunc", "sign(a)*floor(abs(a))"},
    {"round", "sign(a)*floor(abs(a)+1/2)"},
    {"mod", "a-b*floor(a/b)"},
    {"rem fmod", "a-b*fix(a/b)"},
    {"max maximum fmax", "heaviside(a-b)*a+(1-heaviside(a-b))*b"},
    {"min minimum fmin", "heaviside(a-b)*b+(1-heaviside(a-b))*a"},
};

typedef struct {
  ReinsExpressions *graph;
  const ReinsExpr *arguments;
  const char *c;
} Formula;

static const Function *
find_function(const char *name, gsize length)
{
  for (guint i = 0; i < G_N_ELEMENTS(functions); i++)
    for (const char *c = functions[i].names; *c; c += strcspn(c, " "), c += *c == ' ')
      if (strcspn(c, " ") == length && strncmp(c, name, length) == 0)
        return &functions[i];
  return NULL;
}

guint
reins_function_arity(const char *name)
{
  const Function *function = find_function(name, strlen(name));
  if (!function)
    return 0;
  for (const char *c = function->formula ? function->formula : ""; *c; c++)
    if (c[0] == 'b' && !g_ascii_isalpha(c[1]))
      return 2;
  return 1;
}

/* NOLINTBEGIN(misc-no-recursion): the table has no cycle */
static ReinsExpr read_level(Formula *self, guint level);

static ReinsExpr
call(ReinsExpressions *graph, const Function *function, const ReinsExpr *arguments)
{
  return function->formula ? read_level(&(Formula){graph, arguments, function->formula}, 0)
                           : reins_expr_function(graph, function->op, arguments[0]);
}

static ReinsExpr
read_primary(Formula *self)
{
  const char *word = self->c;
  gsize length = strspn(word, G_CSET_a_2_z G_CSET_DIGITS);
  self->c += length;
  if (g_ascii_isdigit(*word))
    return reins_expr_decimal(self->graph, word, length);
  if (length == 1)
    return *word == 'p' ? REINS_PI : self->arguments[*word - 'a'];
  ReinsExpr inside[2] = {0};
  for (guint i = 0; *self->c++ != ')'; i++)
    inside[i % 2] = read_level(self, 0);
  return length > 0 ? call(self->graph, find_function(word, length), inside) : inside[0];
}

static ReinsExpr
read_level(Formula *self, guint level)
{
  static const char signs[] = "+-*/^";
  if (level > 2)
    return read_primary(self);
  ReinsExpr value = read_level(self, level + 1);
  for (const char *sign;
       *self->c && (sign = strchr(signs, *self->c)) && (sign - signs) / 2 == level;) {
    self->c++;
    ReinsExpr next = read_level(self, level + 1);
    value = *sign == '^'
                ? reins_expr_power(self->graph, value, next)
                : reins_expr_apply(self->graph, REINS_OP_ADD + (sign - signs), value, next);
  }
  return value;
}
/* NOLINTEND(misc-no-recursion) */

ReinsExpr
reins_expr_call(ReinsExpressions *self, const char *name, const ReinsExpr *arguments)
{
  const Function *function = find_function(name, strlen(name));
  g_return_val_if_fail(function, REINS_UNDEFINED);
  return call(self, function, arguments);
}

static ReinsExpr
next_coefficient(ReinsExpressions *self, guint64 key, guint *n_taken)
{
  return reins_expr_hidden(self, key, (*n_taken)++);
}

static ReinsExpr
add_pole(ReinsExpressions *self, ReinsExpr sum, ReinsExpr argument, guint64 key, guint *n_taken)
{
  ReinsExpr divisor = reins_expr_add(self, next_coefficient(self, key, n_taken), argument);
  return reins_expr_add(self, sum,
                        reins_expr_divide(self, next_coefficient(self, key, n_taken), divisor));
}

/* A constant, a pole in each argument and one in a mix of them, all with general coefficients. That
 * has no symmetry. The last pole p becomes (1 + p / N)ᴺ, whose degree is beyond any model's order.
 */
ReinsExpr
reins_expr_call_unknown(ReinsExpressions *self, const char *name, const ReinsExpr *arguments,
                        guint count)
{
  guint64 key = reins_residue_hash(reins_residue_hash_text(name), count);
  guint n_taken = 0;
  ReinsExpr sum = next_coefficient(self, key, &n_taken), mix = REINS_ZERO;
  for (guint i = 0; i < count; i++) {
    sum = add_pole(self, sum, arguments[i], key, &n_taken);
    mix = reins_expr_add(
        self, mix, reins_expr_multiply(self, next_coefficient(self, key, &n_taken), arguments[i]));
  }
  ReinsExpr degree = reins_expr_ratio(self, UNKNOWN_DEGREE, 1);
  ReinsExpr share = reins_expr_divide(self, add_pole(self, REINS_ZERO, mix, key, &n_taken), degree);
  return reins_expr_add(self, sum,
                        reins_expr_power(self, reins_expr_add(self, REINS_ONE, share), degree));
}
