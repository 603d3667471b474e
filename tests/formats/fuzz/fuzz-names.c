#include "exercise.h"
#include "export/tex-text.h"
#include "figure/wrapping.h"
#include "model/validation.h"

int
LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
  g_autofree char *text = g_strndup(size > 0 ? (const char *)data : "", size);
  if (!g_utf8_validate(text, -1, NULL))
    return 0;
  for (ReinsReading reading = REINS_READ_TEXT; reading <= REINS_READ_NAME; reading++) {
    g_autoptr(GString) tex = g_string_new(NULL);
    reins_tex_append(tex, text, reading);
    g_assert_null(strstr(tex->str, "\\input"));
    g_assert_null(strstr(tex->str, "^^"));
    g_autofree char *spoken = reins_text_without_markup(text, reading);
    g_assert_true(g_utf8_validate(spoken, -1, NULL));
    g_autoptr(ReinsRuns) runs = reins_runs_new(text, reading, FALSE);
    g_assert_cmpuint(reins_runs_typed_offset(runs, runs->string->len), ==, strlen(text));
  }
  if (g_utf8_strlen(text, -1) <= REINS_MAX_NAME_LENGTH)
    g_assert_true(isfinite(reins_name_measure(text, &reins_style_state.font).x));
  return 0;
}
