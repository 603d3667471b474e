#include "formats/cell.h"

#include "base/number.h"
#include "base/place.h"
#include "formats/helper/protocol.h"
#include "model/validation.h"

#include <float.h>
#include <glib/gi18n.h>
#include <math.h>

#define DIGITS "0123456789"
#define LONGEST_NUMBER 400
#define MINUS_SIGN "\u2212"

/* The length of the decimal number that starts @text, or 0. */
static gsize
scan_real(const char *text, double *value)
{
  const char *digits = text + (*text == '+' || *text == '-');
  gsize mantissa = strspn(digits, DIGITS ".");
  if (mantissa == 0 || g_ascii_tolower(digits[mantissa]) == 'x')
    return 0;
  char *end = NULL;
  *value = g_ascii_strtod(text, &end);
  /* 1e-999 is too small to hold, but is no fixed zero. */
  if (*value == 0 && strspn(digits, "0.") < MIN(mantissa, (gsize)(end - digits)))
    *value = *text == '-' ? -DBL_TRUE_MIN : DBL_TRUE_MIN;
  return end - text;
}

/* A real or complex number with a decimal point. NumPy puts complex ones in parentheses. */
static gboolean
read_number(const char *text, ReinsCell *cell)
{
  gboolean bracketed = *text == '(';
  const char *at = text + bracketed;
  double real = 0, imaginary = 0;
  gsize length = scan_real(at, &real);
  if (length == 0)
    return FALSE;
  at += length;
  if (*at == 'i' || *at == 'j') {
    imaginary = real;
    at++;
  } else if ((*at == '+' || *at == '-') && (length = scan_real(at, &imaginary)) > 0) {
    at += length;
    if (*at != 'i' && *at != 'j')
      return FALSE;
    at++;
  }
  *cell = (ReinsCell){imaginary == 0 ? REINS_CELL_NUMBER : REINS_CELL_FREE, real};
  return g_str_equal(at, bracketed ? ")" : "");
}

/* Copies @text without its spaces of any width, and with a plain minus. */
static gboolean
simplify(const char *text, char *plain)
{
  gsize length = 0;
  for (const char *c = text; *c; c = g_utf8_next_char(c)) {
    gunichar character = g_utf8_get_char(c);
    if (length == LONGEST_NUMBER)
      return FALSE;
    if (g_str_has_prefix(c, MINUS_SIGN))
      plain[length++] = '-';
    else if (g_unichar_isspace(character) || character == '\'')
      plain[length++] = ' ';
    else if (character < 0x80)
      plain[length++] = *c;
    else
      return FALSE;
  }
  plain[length] = 0;
  return TRUE;
}

/* Takes the marks out of a number such as 1,234,567.5, and says how many there were. */
static guint
ungroup(char *text, char *mark)
{
  char *digits = text + (*text == '+' || *text == '-');
  gsize lead = strspn(digits, DIGITS);
  *mark = digits[lead];
  if (lead == 0 || lead > 3 || *digits == '0' || !*mark || !strchr("., ", *mark))
    return 0;
  guint groups = 0;
  const char *at = digits + lead;
  for (; *at == *mark && strspn(at + 1, DIGITS) == 3; at += 4)
    groups++;
  if (*at && (*at == *mark || !strchr(".,", *at)))
    return 0;
  char *out = digits;
  for (const char *c = digits; *c; c++)
    if (*c != *mark)
      *out++ = *c;
  *out = 0;
  return groups;
}

static gboolean
read_written_number(const char *text, ReinsDecimalMarks marks, ReinsCell *cell)
{
  char plain[LONGEST_NUMBER + 1], mark;
  if (!simplify(text, plain))
    return FALSE;
  gboolean one_mark = ungroup(plain, &mark) == 1 && mark != ' ' && !strpbrk(plain, ".,");
  if (one_mark)
    simplify(text, plain);
  if (!read_number(g_strdelimit(plain, ",", '.'), cell))
    return FALSE;
  if (one_mark && !(marks & (mark == '.' ? REINS_DECIMAL_POINT : REINS_DECIMAL_COMMA)))
    cell->kind = REINS_CELL_UNCLEAR;
  return TRUE;
}

static gboolean
is_written_zero(const char *start, const char *end)
{
  g_autofree char *factor = g_strstrip(g_strndup(start, end - start));
  ReinsCell cell;
  return read_number(factor, &cell) && reins_cell_is_zero(cell);
}

/* "0*b" and "k*0/m" are zero whatever the symbols stand for, but "0*b + c" and "k/0" are not. */
static gboolean
is_zero_product(const char *text)
{
  const char *factor = text;
  gboolean has_zero = FALSE, divides = FALSE;
  char last = '*';
  guint depth = 0;
  for (const char *c = text; *c; c++) {
    depth += *c == '(' || *c == '[';
    depth -= (*c == ')' || *c == ']') && depth > 0;
    if (depth == 0 && (*c == '+' || *c == '-' || g_str_has_prefix(c, MINUS_SIGN)) &&
        !strchr("*/^", last))
      return FALSE;
    gboolean in_power = *c == '*' && (c[1] == '*' || last == '*'); /* Python's ** */
    if (depth == 0 && (*c == '/' || *c == '*') && !in_power) {
      has_zero |= !divides && is_written_zero(factor, c);
      divides = *c == '/';
      factor = c + 1;
    }
    if (*c != ' ')
      last = *c;
  }
  return has_zero || (!divides && is_written_zero(factor, factor + strlen(factor)));
}

static ReinsCell
read_word(const char *text)
{
  if (reins_word_is_among(text, "false - . · ⋅ – —"))
    return (ReinsCell){REINS_CELL_NUMBER, 0};
  if (reins_word_is_among(text, "true"))
    return (ReinsCell){REINS_CELL_NUMBER, 1};
  if (reins_word_is_among(text, "inf +inf infinity ∞ np.inf -inf"))
    return (ReinsCell){REINS_CELL_NUMBER, *text == '-' ? -INFINITY : INFINITY};
  /* A spreadsheet's errors are in capitals in every language; "#1 pump" is a name. */
  if ((*text == '#' && g_regex_match_simple("^#[#¡¿\\p{Lu}][#/0!?_\\p{Lu}]*$", text, 0, 0)) ||
      g_str_has_prefix(text, "Err:") ||
      reins_word_is_among(text, "nan -nan +nan np.nan numpy.nan math.nan n/a <na> null none 0/0") ||
      g_str_equal(text, "NA"))
    return (ReinsCell){REINS_CELL_NAN, 0};
  if (reins_word_is_among(text, "* ∗ ★ ⋆ × • ● ✓ ? +"))
    return (ReinsCell){REINS_CELL_FREE, 0, REINS_FREE_ENTRY};
  if (strpbrk(text, "*/") && is_zero_product(text))
    return (ReinsCell){REINS_CELL_NUMBER, 0};
  for (const char *c = text; *c; c = g_utf8_next_char(c))
    if (g_unichar_isalpha(g_utf8_get_char(c)))
      return (ReinsCell){REINS_CELL_WORD, 0, text};
  return (ReinsCell){strpbrk(text, "*/^") ? REINS_CELL_FREE : REINS_CELL_JUNK, 0, text};
}

ReinsCell
reins_cell_read(const char *text, ReinsDecimalMarks marks)
{
  ReinsCell cell = {REINS_CELL_EMPTY, 0};
  if (!*text)
    return cell;
  if (g_ascii_isdigit(*text) && !text[1])
    return (ReinsCell){REINS_CELL_NUMBER, *text - '0'};
  if ((marks & REINS_DECIMAL_POINT) && read_number(text, &cell))
    return cell;
  return read_written_number(text, marks, &cell) ? cell : read_word(text);
}

ReinsDecimalMarks
reins_cell_proven_mark(const char *text)
{
  const char *mark = strpbrk(text, ".,");
  if (!mark || strpbrk(mark + 1, ".,") || !g_ascii_isdigit(mark[1]) ||
      reins_cell_read(text, 0).kind != REINS_CELL_NUMBER)
    return 0;
  return *mark == '.' ? REINS_DECIMAL_POINT : REINS_DECIMAL_COMMA;
}

gboolean
reins_cell_is_zero(ReinsCell cell)
{
  return cell.kind <= REINS_CELL_NUMBER && cell.value == 0;
}

gboolean
reins_cell_is_id(ReinsCell cell)
{
  return cell.kind == REINS_CELL_NUMBER && cell.value >= 0 && cell.value < 1e18 &&
         cell.value == floor(cell.value);
}

gboolean
reins_cell_refuse_date(const char *text, guint line, GError **error)
{
  return !g_str_has_prefix(text, REINS_DATE_MARK) ||
         /* Translators: %s is a cell's address, such as B3. */
         reins_fail_at(error, line,
                       _("Cell %s holds a date or a time; give it the format of a number or of "
                         "text, and type it again"),
                       reins_excerpt(text + strlen(REINS_DATE_MARK)).text);
}

gboolean
reins_cell_check_name(const char *text, guint line, GError **error)
{
  if (g_ascii_tolower(*text) == 'n' && g_str_equal(text + 1, "aN"))
    return reins_fail_at(error, line, _("A vertex is NaN"));
  if (*text == '#' && (g_str_has_suffix(text, "!") || reins_word_is_among(text, "#N/A #NAME?")))
    return reins_fail_at(error, line, _("A vertex is the spreadsheet error “%s”"),
                         reins_excerpt(text).text);
  return reins_cell_refuse_date(text, line, error);
}

gboolean
reins_cell_check_cost(ReinsCell cell, const char *text, GError **error)
{
  if (text && !reins_cell_refuse_date(text, 0, error))
    return FALSE;
  if (cell.kind <= REINS_CELL_NUMBER)
    return reins_cost_validate(cell.value, error);
  if (cell.kind == REINS_CELL_UNCLEAR)
    return reins_fail_at(
        /* Translators: two numbers, as 1250 and 1.25 for “1,250”. The mark is the comma. */
        error, 0, _("The cost could mean %s or %s; write it with no mark, or with four decimals"),
        reins_number_exact(round(cell.value * 1000)).text, reins_number_exact(cell.value).text);
  if (cell.kind == REINS_CELL_NAN)
    return reins_fail_at(error, 0, _("The cost is NaN, not a number"));
  if (text)
    return reins_fail_at(error, 0, _("The cost “%s” is not a number"), reins_excerpt(text).text);
  return reins_fail_at(error, 0, _("The cost is not a real number"));
}
