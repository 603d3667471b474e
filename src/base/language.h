/* Which language this thread's messages are in. What goes into a file is English in every locale,
 * although the screen shows the same figures and sentences translated.
 *
 * Each function switches until its result, a g_auto() variable, goes out of scope. */
#pragma once

#include <glib.h>
#include <locale.h>

/* The one to go back to. */
typedef locale_t ReinsLanguage;

ReinsLanguage reins_language_of_files(void);
/* For the errors and the progress of work that may be part of making a file. */
ReinsLanguage reins_language_of_user(void);

G_DEFINE_AUTO_CLEANUP_FREE_FUNC(ReinsLanguage, uselocale, NULL)
