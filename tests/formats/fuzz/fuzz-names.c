#include "exercise.h"
#include "export/tex-text.h"
#include "figure/wrapping.h"
#include "model/validation.h"

/* Searching all fonts for a rare character would take most of the fuzzer's time. */
static gboolean
is_in_usual_fonts(const char *text)
{
  for (const char *c = text; *c; c = g_utf8_next_char(c))
    if (g_utf8_get_char(c) > 0xff && !g_utf8_strchr("θΔẋ₁′\u0307", -1, g_utf8_get_char(c)))
      return FALSE;
  return TRUE;
}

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
    if (!is_in_usual_fonts(text))
      continue;
    g_autoptr(ReinsRuns) runs = reins_runs_new(text, reading, FALSE);
    g_assert_cmpuint(reins_runs_typed_offset(runs, runs->string->len), ==, strlen(text));
  }
  if (is_in_usual_fonts(text) && g_utf8_strlen(text, -1) <= REINS_MAX_NAME_LENGTH)
    g_assert_true(isfinite(reins_name_measure(text, &reins_style_state.font).x));
  return 0;
}
