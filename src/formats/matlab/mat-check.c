/* libmatio takes a version 5 file on trust. It ignores the checksums of compressed variables, reads
 * on past the end of one that claims too many entries, and drops one that is cut short. Each of
 * those would give a wrong system without a word, so the framing is checked first. Before 1.6
 * it also loses the names of objects, and fails on the nameless variable that holds their data. */
#include "formats/matlab/mat-file.h"

#include "base/place.h"
#include "formats/workspace.h"

#include <glib/gi18n.h>

#define HEADER_BYTES 128
#define OBJECT_DATA_OFFSET 116 /* where the header points to the nameless variable */
#define TAG_BYTES 8
#define CHUNK_BYTES 65536
#define TYPE_MATRIX 14
#define TYPE_COMPRESSED 15
#define CLASS_DOUBLE 6
#define CLASS_UINT64 15
#define CLASS_FUNCTION 16
#define CLASS_OPAQUE 17

typedef struct {
  const guint8 *data;
  gsize size, at;
  gboolean little;
} Cursor;

typedef struct {
  guint32 type, length;
  gsize start;
} Element;

typedef struct {
  char *name;
  ReinsMatState state;
} Unreadable;

static void
unreadable_clear(Unreadable *self)
{
  g_free(self->name);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Unreadable, unreadable_clear)

/* 0 past the end. */
static guint32
word_at(const Cursor *self, gsize offset)
{
  guint32 word = 0;
  if (offset + sizeof word <= self->size)
    memcpy(&word, self->data + offset, sizeof word);
  return self->little ? GUINT32_FROM_LE(word) : GUINT32_FROM_BE(word);
}

/* Up to four bytes of data share eight with their tag. Others are padded to a multiple of eight. */
static Element
next_element(Cursor *self)
{
  guint32 first = word_at(self, self->at);
  Element element = {first, word_at(self, self->at + 4), self->at + TAG_BYTES};
  if (first >> 16)
    element = (Element){first & 0xffff, first >> 16, self->at + 4};
  gsize padding = element.type == TYPE_COMPRESSED ? 1 : TAG_BYTES;
  self->at += (element.start - self->at + element.length + padding - 1) / padding * padding;
  return element;
}

/* Whether a dense matrix, of which @variable holds at least the start, has the entries it claims.
 */
static gboolean
has_its_entries(Cursor variable)
{
  static const guint8 sizes[] = {0, 1, 1, 2, 2, 4, 4, 4, 0, 8, 0, 0, 8, 8};
  guint class = word_at(&variable, next_element(&variable).start) & 0xff;
  Element dimensions = next_element(&variable);
  guint64 count =
      (guint64)word_at(&variable, dimensions.start) * word_at(&variable, dimensions.start + 4);
  next_element(&variable);
  Element real = next_element(&variable);
  if (class < CLASS_DOUBLE || class > CLASS_UINT64 || dimensions.length != 8 || count == 0 ||
      count > REINS_MAT_MOST_DENSE_ENTRIES)
    return TRUE;
  return real.type < G_N_ELEMENTS(sizes) && real.length == count * sizes[real.type];
}

/* Fills in @unreadable for an object, a function handle, or the nameless variable. */
static gboolean
inspect(Cursor variable, Unreadable *unreadable)
{
  Cursor header = variable;
  guint class = word_at(&header, next_element(&header).start) & 0xff;
  if (class != CLASS_OPAQUE)
    next_element(&header); /* the dimensions */
  Element name = next_element(&header);
  if (!unreadable->name && name.start + name.length <= header.size &&
      (class == CLASS_OPAQUE || class == CLASS_FUNCTION || name.length == 0))
    *unreadable =
        (Unreadable){g_utf8_make_valid((const char *)header.data + name.start, name.length),
                     class == CLASS_OPAQUE ? REINS_MAT_OBJECT : REINS_MAT_OTHER};
  return has_its_entries(variable);
}

static gboolean
inflates_whole(const Cursor *file, Element element, Unreadable *unreadable, ReinsProgress *progress)
{
  g_autoptr(GZlibDecompressor) inflater = g_zlib_decompressor_new(G_ZLIB_COMPRESSOR_FORMAT_ZLIB);
  g_autofree guint8 *chunk = g_malloc(CHUNK_BYTES);
  GConverterResult result = G_CONVERTER_CONVERTED;
  guint64 wanted = 0, total = 0;
  for (gsize done = 0; result == G_CONVERTER_CONVERTED && total <= wanted;) {
    gsize read = 0, written = 0;
    result = g_converter_convert(G_CONVERTER(inflater), file->data + element.start + done,
                                 element.length - done, chunk, CHUNK_BYTES,
                                 G_CONVERTER_INPUT_AT_END, &read, &written, NULL);
    Cursor variable = {chunk, written, TAG_BYTES, file->little};
    if (reins_progress_stopped(progress) || (done == 0 && !inspect(variable, unreadable)))
      return FALSE;
    if (done == 0)
      wanted = (guint64)word_at(&variable, 4) + CHUNK_BYTES;
    done += read;
    total += written;
  }
  return result == G_CONVERTER_FINISHED;
}

static gboolean
fail_truncated(GError **error)
{
  return reins_fail_at(error, 0, _("The MAT-file is truncated"));
}

static gboolean
sift(Cursor file, GByteArray *kept, ReinsSource *source, ReinsProgress *progress, GError **error)
{
  while (file.at < file.size) {
    /* A few zeros at the end are only padding. */
    if (file.at + TAG_BYTES > file.size && !file.data[file.at] && !file.data[file.size - 1])
      break;
    gsize start = file.at;
    Element element = next_element(&file);
    if (element.start + element.length > file.size)
      return fail_truncated(error);
    g_auto(Unreadable) unreadable = {NULL};
    Cursor variable = {file.data + element.start, element.length, 0, file.little};
    if (element.type == TYPE_COMPRESSED
            ? !inflates_whole(&file, element, &unreadable, progress)
            : element.type != TYPE_MATRIX || !inspect(variable, &unreadable))
      return reins_progress_check(progress, error) &&
             reins_fail_at(error, 0, _("The MAT-file is damaged"));
    if (!unreadable.name)
      g_byte_array_append(kept, file.data + start, MIN(file.at, file.size) - start);
    else if (*unreadable.name)
      reins_workspace_add_unreadable(source, unreadable.name, unreadable.state, 0);
  }
  return TRUE;
}

GBytes *
reins_mat_sift(GBytes *bytes, ReinsSource *source, ReinsProgress *progress, GError **error)
{
  Cursor file = {.at = HEADER_BYTES};
  file.data = g_bytes_get_data(bytes, &file.size);
  if (file.size < HEADER_BYTES)
    return !g_str_has_prefix((const char *)file.data, "MATLAB ") || fail_truncated(error)
               ? g_bytes_ref(bytes)
               : NULL;
  file.little = memcmp(file.data + 124, "\0\1IM", 4) == 0;
  if (!file.little && memcmp(file.data + 124, "\1\0MI", 4) != 0)
    return g_bytes_ref(bytes);

  g_autoptr(GByteArray) kept = g_byte_array_append(g_byte_array_new(), file.data, HEADER_BYTES);
  memset(kept->data + OBJECT_DATA_OFFSET, 0, sizeof(guint64));
  return sift(file, kept, source, progress, error)
             ? g_byte_array_free_to_bytes(g_steal_pointer(&kept))
             : NULL;
}
