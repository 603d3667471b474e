#include "formats/helper/npy.h"

#include "base/limits.h"
#include "formats/helper/protocol.h"

#include <float.h>
#include <math.h>

#define LONGEST_NUMBER 16

static char *
find_value(const char *header, const char *key, const char *pattern)
{
  g_autofree char *whole = g_strdup_printf("['\"]%s['\"]\\s*:\\s*%s", key, pattern);
  g_autoptr(GRegex) regex = g_regex_new(whole, G_REGEX_RAW, 0, NULL);
  g_autoptr(GMatchInfo) match = NULL;
  return g_regex_match(regex, header, 0, &match) ? g_match_info_fetch(match, 1) : NULL;
}

static void
read_shape(ReinsNpy *self, const char *text)
{
  self->count = self->shape[0] = self->shape[1] = self->shape[2] = 1;
  for (char *end = NULL; (text = strpbrk(text, "0123456789")); text = end, self->rank++) {
    guint64 size = g_ascii_strtoull(text, &end, 10);
    if (self->rank < G_N_ELEMENTS(self->shape))
      self->shape[self->rank] = size;
    if (!g_uint64_checked_mul(&self->count, self->count, size))
      self->count = G_MAXUINT64;
  }
}

/* Such as "<f8". Records have a list here, and so no kind. */
static void
read_type(ReinsNpy *self, const char *text)
{
  self->is_swapped = *text == (G_BYTE_ORDER == G_LITTLE_ENDIAN ? '>' : '<');
  text += strspn(text, "<>|=");
  self->kind = *text;
  if (*text)
    self->item_size =
        MIN(g_ascii_strtoull(text + 1, NULL, 10), REINS_MAX_FILE_BYTES) * (*text == 'U' ? 4 : 1);
}

gboolean
reins_npy_holds_numbers(const ReinsNpy *self)
{
  gsize size = self->kind == 'c' ? self->item_size / 2 : self->item_size;
  if (self->kind == 'f' || self->kind == 'c')
    return size == 2 || size == 4 || size == 8 || size == sizeof(long double);
  return (self->kind == 'b' || self->kind == 'i' || self->kind == 'u') && size >= 1 && size <= 8;
}

gboolean
reins_npy_open(ReinsNpy *self, GBytes *file)
{
  gsize size = 0;
  const guint8 *data = file ? g_bytes_get_data(file, &size) : NULL;
  *self = (ReinsNpy){0};
  if (size < 12 || memcmp(data, REINS_NPY_SIGNATURE, strlen(REINS_NPY_SIGNATURE)) != 0)
    return FALSE;
  /* The header's length has two bytes in version 1, and four since. */
  gsize start = data[6] == 1 ? 10 : 12, length = 0;
  for (gsize i = start; i-- > 8;)
    length = length << 8 | data[i];
  if (length > size - start)
    return FALSE;
  g_autofree char *header = g_strndup((const char *)data + start, length);
  g_autofree char *type = find_value(header, "descr", "(?:\\[|['\"])([^'\"]*)");
  g_autofree char *order = find_value(header, "fortran_order", "(True|False)");
  g_autofree char *shape = find_value(header, "shape", "\\(([0-9L, ]*)\\)");
  if (!type || !order || !shape)
    return FALSE;
  read_type(self, type);
  read_shape(self, shape);
  self->is_fortran = *order == 'T';
  if (!reins_npy_holds_numbers(self) &&
      !((self->kind == 'S' || self->kind == 'U') && self->item_size > 0))
    return TRUE;
  self->items = data + start + length;
  return self->count <= (size - start - length) / self->item_size;
}

gsize
reins_npy_locate(const ReinsNpy *self, gsize i, gsize j, gsize k)
{
  const guint64 *shape = self->shape;
  return self->is_fortran ? (k * shape[1] + j) * shape[0] + i : (i * shape[1] + j) * shape[2] + k;
}

/* IEEE 754 binary16. */
static double
widen_half(guint16 bits)
{
  int exponent = bits >> 10 & 31, fraction = bits & 1023;
  double size = exponent == 0 ? ldexp(fraction, -24) : ldexp(fraction + 1024, exponent - 25);
  if (exponent == 31)
    size = fraction ? NAN : INFINITY;
  return bits >> 15 ? -size : size;
}

static guint64
read_unsigned(const ReinsNpy *self, const guint8 *bytes, gsize size)
{
  gboolean is_little = (G_BYTE_ORDER == G_LITTLE_ENDIAN) != self->is_swapped;
  guint64 value = 0;
  for (gsize i = 0; i < size; i++)
    value = value << 8 | bytes[is_little ? size - 1 - i : i];
  return value;
}

static double
read_float(const ReinsNpy *self, const guint8 *bytes, gsize size)
{
  union {
    guint8 bytes[LONGEST_NUMBER];
    guint16 half;
    float single;
    double usual;
    long double extended;
  } number = {{0}};
  for (gsize i = 0; i < size; i++)
    number.bytes[i] = bytes[self->is_swapped ? size - 1 - i : i];
  if (size == sizeof number.usual)
    return number.usual;
  if (size < sizeof number.usual)
    return size == sizeof number.single ? number.single : widen_half(number.half);
  /* What is too small for a double is still no fixed zero. */
  return number.extended != 0 && (double)number.extended == 0 ? DBL_TRUE_MIN
                                                              : (double)number.extended;
}

double
reins_npy_real(const ReinsNpy *self, gsize index)
{
  gsize size = self->item_size;
  const guint8 *bytes = self->items + index * size;
  if (self->kind == 'f' || self->kind == 'c')
    return read_float(self, bytes, self->kind == 'c' ? size / 2 : size);
  guint64 value = read_unsigned(self, bytes, size), sign = (guint64)1 << (8 * size - 1);
  return self->kind == 'i' && (value & sign) ? -(double)(sign - (value ^ sign)) : (double)value;
}

double
reins_npy_imaginary(const ReinsNpy *self, gsize index)
{
  gsize size = self->item_size;
  return self->kind == 'c' ? read_float(self, self->items + index * size + size / 2, size / 2) : 0;
}

char *
reins_npy_text(const ReinsNpy *self, gsize index)
{
  const guint8 *bytes = self->items + index * self->item_size;
  if (self->kind == 'S') {
    g_autofree char *text = g_strndup((const char *)bytes, self->item_size);
    return g_strstrip(g_utf8_make_valid(text, -1));
  }
  GString *text = g_string_new(NULL);
  for (gsize at = 0; at < self->item_size; at += 4) {
    gunichar character = read_unsigned(self, bytes + at, 4);
    if (!character)
      break;
    g_string_append_unichar(text, g_unichar_validate(character) ? character : 0xfffd);
  }
  return g_strstrip(g_string_free(text, FALSE));
}
