#include "config.h"

#include "base/language.h"

/* In the C locale gettext ignores LANGUAGE, and its cache keeps each locale apart. */
ReinsLanguage
reins_language_of_files(void)
{
  static locale_t plain;
  if (g_once_init_enter(&plain)) {
    /* GLib decides once, at its first lookup, whether to translate at all. */
    g_dgettext(GETTEXT_PACKAGE, "");
    g_once_init_leave(&plain, newlocale(LC_ALL_MASK, "C", NULL));
  }
  return uselocale(plain);
}

ReinsLanguage
reins_language_of_user(void)
{
  return uselocale(LC_GLOBAL_LOCALE);
}
